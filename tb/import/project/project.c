// Sorts a folder's files into sources, constraints and cores, guided by a manifest if it has one.
#include "import/project/project.h"

#include "formats/encoding/users_text.h"
#include "import/project/paths.h"
#include "import/vivado/vivado.h"

#include <string.h>

enum {
    MOST_SOURCES = 1000,
    MISSING_NAMED = 4,
};

// The order in which files are offered.
enum priority {
    PREFERRED,
    LISTED,
    IDLE,
    UNLISTED,
    UNUSED,
    PRIORITIES,
};

struct core_folder {
    const char *folder, *core;
};

struct sorting {
    struct project *project;
    struct manifest manifest;
    LIST_OF(struct core_folder) core_folders;
    bool lists_sources; // if not, the project is no guide to them
    size_t needed_sources;
};

static const char *normalised_path(const char *design)
{
    // A path that starts like an option would be one to the tools.
    char *name = text_of("%s%s", design[0] == '-' ? "./" : "", from_home(design));
    for (size_t end = strlen(name); end > 1 && name[end - 1] == '/';)
        name[--end] = '\0';
    return name;
}

static bool is_source(const char *path)
{
    return has_any_extension(path, "v sv vhd vhdl");
}

static enum language language_of(const struct listed_file *file)
{
    if (strcasecmp(file->type, "SVerilog") == 0 || strcasecmp(file->type, "SystemVerilog") == 0)
        return SYSTEM_VERILOG;
    if (starts_with_any_case(file->type, "VHDL") || has_any_extension(file->path, "vhd vhdl"))
        return VHDL;
    return has_any_extension(file->path, "sv svh") ? SYSTEM_VERILOG : VERILOG;
}

static void find_core_folders(struct sorting *sorting)
{
    EACH (path, sorting->project->files) {
        if (!is_core_file(*path) || has_extension(*path, "xco"))
            continue;
        const struct core_folder home = {folder_of(*path), stem_of(*path)};
        if (starts_with(base_name(home.folder), home.core) &&
            sorting->core_folders.count < MOST_SOURCES &&
            strcmp(home.folder, sorting->project->folder) != 0)
            APPEND(sorting->core_folders, home);
    }
}

static bool is_made_by_tools(const struct sorting *sorting, const char *path)
{
    if (is_generated(path_within(sorting->project->folder, path)))
        return true;
    if (!is_source(path) && !has_extension(path, "xdc"))
        return false;
    EACH (home, sorting->core_folders)
        if (belongs_to_core(path, home->folder, home->core))
            return true;
    return false;
}

static void add_source(struct sorting *sorting, const struct listed_file *file, bool spare)
{
    struct project *project = sorting->project;
    if (!spare && ++sorting->needed_sources > MOST_SOURCES)
        refuse("%s holds over %d Verilog files; name the folder of one design", project->folder,
               MOST_SOURCES);
    if (spare && project->sources.count >= MOST_SOURCES)
        return;
    const bool default_library =
        strcmp(file->library, "xil_defaultlib") == 0 || strcmp(file->library, "work") == 0;
    APPEND(project->sources, {file->path, language_of(file), file->global && !spare, spare,
                              default_library ? "" : file->library});
}

// ISE's clocking cores come with plain Verilog, which serves as it is.
static bool has_own_verilog(const char *core_file)
{
    const char *verilog = text_of("%s/%s.v", folder_of(core_file), stem_of(core_file));
    return has_extension(core_file, "xco") && is_file(verilog) &&
           !strstr(read_users_text(verilog), "XilinxCoreLib");
}

static void add_core(struct project *project, const char *path, bool spare)
{
    if (project->cores.count >= MOST_SOURCES || has_own_verilog(path))
        return;
    struct core core = read_core(path);
    core.spare = spare;
    APPEND(project->cores, core);
    if (strcmp(core.name, stem_of(path)) != 0) { // a renamed file may be meant by either name
        core.name = stem_of(path);
        APPEND(project->cores, core);
    }
}

static void add_file(struct sorting *sorting, const struct listed_file *file,
                     enum priority priority)
{
    struct project *project = sorting->project;
    const bool spare = priority == UNUSED || (priority == UNLISTED && sorting->lists_sources);
    if (has_extension(file->path, "xdc") || (file->constraints && has_extension(file->path, "tcl")))
        APPEND(project->constraints, file->path);
    else if (is_core_file(file->path))
        add_core(project, file->path, spare);
    else if (is_source(file->path) || file->global)
        add_source(sorting, file, spare);
}

// What the manifest says of a file. One that is in several sets counts where it is used.
static const struct listed_file *listed_as(const struct manifest *manifest, const char *path)
{
    const struct listed_file *found = NULL;
    EACH (file, manifest->files)
        if (strcmp(file->path, path) == 0 && (!found || found->unused))
            found = file;
    return found;
}

static enum priority priority_of(const struct sorting *sorting, const char *path,
                                 const struct listed_file *file)
{
    if (is_preferred(sorting->project, path))
        return PREFERRED;
    if (file)
        return file->unused ? UNUSED : file->idle ? IDLE : LISTED;
    return is_for_simulation(path_within(sorting->project->folder, path)) ? UNUSED : UNLISTED;
}

static void sort_files(struct sorting *sorting)
{
    struct project *project = sorting->project;
    LIST_OF(struct listed_file) by_priority[PRIORITIES] = {0};
    EACH (file, sorting->manifest.files)
        if (listed_as(&sorting->manifest, file->path) == file)
            APPEND(by_priority[priority_of(sorting, file->path, file)], *file);
    EACH (path, project->files)
        if (is_preferred(project, *path) || !is_made_by_tools(sorting, *path))
            if (!listed_as(&sorting->manifest, *path))
                APPEND(by_priority[priority_of(sorting, *path, NULL)],
                       {.path = *path, .type = "", .library = ""});
    for (enum priority priority = 0; priority < PRIORITIES; priority++)
        EACH (file, by_priority[priority])
            add_file(sorting, file, priority);
}

// The constraints that the project lists go first, in its order.
static void order_constraints(struct project *project)
{
    texts ordered = {0};
    EACH (path, project->listed)
        if (has_text(project->constraints, *path))
            APPEND(ordered, *path);
    project->listed_constraints = ordered.count;
    EACH (path, project->constraints)
        add_text_once(&ordered, *path);
    project->constraints = ordered;
}

static void add_last_resorts(struct project *project, texts constraints)
{
    EACH (path, constraints)
        add_text_once(&project->constraints, *path);
}

// Files outside the folder join its list, at the front.
static void add_external_file(struct project *project, const char *path)
{
    if (has_text(project->files, path))
        return;
    APPEND(project->files, path);
    memmove(project->files.at + 1, project->files.at, (project->files.count - 1) * sizeof path);
    project->files.at[0] = path;
}

static void apply_manifest(struct sorting *sorting)
{
    struct project *project = sorting->project;
    const struct manifest *manifest = &sorting->manifest;
    project->top = manifest->top;
    project->part = manifest->part;
    project->defines = manifest->defines;
    project->parameters = manifest->parameters;
    EACH (file, manifest->files) {
        add_external_file(project, file->path);
        if (file->unused)
            continue;
        add_text_once(&project->listed, file->path);
        if (file->moved && !has_extension(file->path, "coe")) // each core finds its own
            note_guess(project, file->path);
        sorting->lists_sources |=
            is_source(file->path) && (*project->file || (*manifest->top && !manifest->partial));
    }
    texts missing = {0};
    EACH (name, manifest->missing)
        if (**name)
            add_text_once(&missing, *name);
    if (missing.count)
        note_in(whole_file(manifest->path), "it lists %s, which %s not there",
                some_of(missing, MISSING_NAMED), missing.count == 1 ? "is" : "are");
}

static void add_script_cores(struct project *project, const struct scripts *scripts)
{
    const __typeof__(project->cores) from_files = project->cores;
    project->cores = (__typeof__(project->cores)){0};
    EACH (core, scripts->cores)
        if (is_preferred(project, core->place.path))
            APPEND(project->cores, *core);
    APPEND_ALL(project->cores, from_files);
    // A script that fails alone may work where another sources it.
    for (int broken = false; broken <= true; broken++) {
        EACH (core, scripts->cores) {
            core->spare = *project->file;
            if (!is_preferred(project, core->place.path) && (core->problem != NULL) == broken)
                APPEND(project->cores, *core);
        }
    }
}

struct project read_project(const struct request *request)
{
    const char *name = normalised_path(request->design);
    const bool names_xpr = has_extension(name, "xpr") && is_file(name);
    struct project project = {.folder = names_xpr ? folder_of(name) : name};
    if (!is_folder(project.folder))
        refuse("DESIGN: %s is no folder; name the one that holds your Verilog and .xdc", name);
    project.files = list_folder(project.folder, request->folder);
    project.preferred = files_to_use(&project, request->use);
    EACH (path, project.preferred)
        add_external_file(&project, *path);

    struct sorting sorting = {.project = &project};
    sorting.manifest = names_xpr
                           ? read_xpr(&project, text_of("%s/%s", project.folder, base_name(name)))
                           : choose_xpr(&project, request->top);
    project.file = sorting.manifest.path;
    const struct scripts scripts = read_scripts(request->home, &project, !*project.file);
    if (!*project.file)
        sorting.manifest = scripts.manifest;
    apply_manifest(&sorting);

    find_core_folders(&sorting);
    sort_files(&sorting);
    order_constraints(&project);
    add_last_resorts(&project, scripts.constraints);
    add_last_resorts(&project, pins_of_last_runs(&sorting.manifest));
    add_script_cores(&project, &scripts);
    if (!project.sources.count)
        refuse("%s holds no Verilog (.v or .sv) and no VHDL", project.folder);
    return project;
}

const struct setting *find_setting(const struct core *core, const char *name)
{
    for (size_t i = core->settings.count; i-- > 0;)
        if (strcasecmp(core->settings.at[i].name, name) == 0)
            return &core->settings.at[i];
    return NULL;
}
