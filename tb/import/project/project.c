#include "import/project/project.h"

#include "formats/encoding/users_text.h"
#include "import/project/listing.h"
#include "import/project/lookup.h"
#include "import/project/paths.h"
#include "import/project/script.h"
#include "import/project/xci.h"

#include <fnmatch.h>
#include <string.h>

enum {
    MOST_SOURCES = 1000,
    MISSING_NAMED = 4,
};

// The order in which files are offered.
enum standing {
    PREFERRED,
    LISTED,
    IDLE,
    UNLISTED,
    UNUSED,
    STANDINGS,
};

struct core_home {
    const char *folder, *core;
};

struct sorting {
    struct project *project;
    struct plan plan;
    LIST_OF(struct core_home) homes;
    bool lists_sources; // if not, the project is no guide to them
    size_t needed_sources;
};

static const char *tidy_name(const char *design)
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

static enum language language_of(const struct planned_file *file)
{
    if (strcasecmp(file->type, "SVerilog") == 0 || strcasecmp(file->type, "SystemVerilog") == 0)
        return SYSTEM_VERILOG;
    if (starts_with_any_case(file->type, "VHDL") || has_any_extension(file->path, "vhd vhdl"))
        return VHDL;
    return has_any_extension(file->path, "sv svh") ? SYSTEM_VERILOG : VERILOG;
}

// Vivado writes a core's sources beside its .xci, in a folder that has the core's name.
static bool belongs_to_core(const char *path, const struct core_home *home)
{
    static const char *const kinds[] = {"hdl/*",  "sim/*", "synth/*",    "simulation/*",
                                        "misc/*", "ip/*",  "ipshared/*", "*_v[0-9]*_[0-9]*/*"};
    const char *within = path_within(home->folder, path);
    if (within == path || strstr(within, "_wrapper.")) // a block design's wrapper is the user's
        return false;
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (fnmatch(kinds[i], within, 0) == 0)
            return true;
    return starts_with(within, home->core);
}

static void find_core_homes(struct sorting *sorting)
{
    EACH (path, sorting->project->files) {
        if (!is_core_file(*path) || has_extension(*path, "xco"))
            continue;
        const struct core_home home = {folder_of(*path), stem_of(*path)};
        if (starts_with(base_name(home.folder), home.core) && sorting->homes.count < MOST_SOURCES &&
            strcmp(home.folder, sorting->project->folder) != 0)
            APPEND(sorting->homes, home);
    }
}

static bool is_made_by_tools(const struct sorting *sorting, const char *path)
{
    if (is_generated(path_within(sorting->project->folder, path)))
        return true;
    if (!is_source(path) && !has_extension(path, "xdc"))
        return false;
    EACH (home, sorting->homes)
        if (belongs_to_core(path, home))
            return true;
    return false;
}

static void add_source(struct sorting *sorting, const struct planned_file *file, bool spare)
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

static void add_file(struct sorting *sorting, const struct planned_file *file,
                     enum standing standing)
{
    struct project *project = sorting->project;
    const bool spare = standing == UNUSED || (standing == UNLISTED && sorting->lists_sources);
    if (has_extension(file->path, "xdc") || (file->constraints && has_extension(file->path, "tcl")))
        APPEND(project->constraints, file->path);
    else if (is_core_file(file->path))
        add_core(project, file->path, spare);
    else if (is_source(file->path) || file->global)
        add_source(sorting, file, spare);
}

// What the plan says of a file. One that is in several sets counts where it is used.
static const struct planned_file *planned(const struct plan *plan, const char *path)
{
    const struct planned_file *found = NULL;
    EACH (file, plan->files)
        if (strcmp(file->path, path) == 0 && (!found || found->unused))
            found = file;
    return found;
}

static enum standing standing_of(const struct sorting *sorting, const char *path,
                                 const struct planned_file *file)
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
    LIST_OF(struct planned_file) by_standing[STANDINGS] = {0};
    EACH (file, sorting->plan.files)
        if (planned(&sorting->plan, file->path) == file)
            APPEND(by_standing[standing_of(sorting, file->path, file)], *file);
    EACH (path, project->files)
        if (is_preferred(project, *path) || !is_made_by_tools(sorting, *path))
            if (!planned(&sorting->plan, *path))
                APPEND(by_standing[standing_of(sorting, *path, NULL)],
                       {.path = *path, .type = "", .library = ""});
    for (enum standing standing = 0; standing < STANDINGS; standing++)
        EACH (file, by_standing[standing])
            add_file(sorting, file, standing);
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
static void add_outsider(struct project *project, const char *path)
{
    if (has_text(project->files, path))
        return;
    APPEND(project->files, path);
    memmove(project->files.at + 1, project->files.at, (project->files.count - 1) * sizeof path);
    project->files.at[0] = path;
}

static void follow_plan(struct sorting *sorting)
{
    struct project *project = sorting->project;
    const struct plan *plan = &sorting->plan;
    project->top = plan->top;
    project->part = plan->part;
    project->defines = plan->defines;
    project->parameters = plan->parameters;
    EACH (file, plan->files) {
        add_outsider(project, file->path);
        if (file->unused)
            continue;
        add_text_once(&project->listed, file->path);
        if (file->moved && !has_extension(file->path, "coe")) // each core finds its own
            note_guess(project, file->path);
        sorting->lists_sources |=
            is_source(file->path) && (*project->file || (*plan->top && !plan->partial));
    }
    texts missing = {0};
    EACH (name, plan->missing)
        if (**name)
            add_text_once(&missing, *name);
    if (missing.count)
        note_in(whole_file(plan->path), "it lists %s, which %s not there",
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
    const char *name = tidy_name(request->design);
    const bool names_xpr = has_extension(name, "xpr") && is_file(name);
    struct project project = {.folder = names_xpr ? folder_of(name) : name};
    if (!is_folder(project.folder))
        refuse("DESIGN: %s is no folder; name the one that holds your Verilog and .xdc", name);
    project.files = list_folder(project.folder, request->folder);
    project.preferred = files_to_use(&project, request->use);
    EACH (path, project.preferred)
        add_outsider(&project, *path);

    struct sorting sorting = {.project = &project};
    sorting.plan = names_xpr ? read_xpr(&project, text_of("%s/%s", project.folder, base_name(name)))
                             : choose_xpr(&project, request->top);
    project.file = sorting.plan.path;
    const struct scripts scripts = read_scripts(request->home, &project, !*project.file);
    if (!*project.file)
        sorting.plan = scripts.plan;
    follow_plan(&sorting);

    find_core_homes(&sorting);
    sort_files(&sorting);
    order_constraints(&project);
    add_last_resorts(&project, scripts.constraints);
    add_last_resorts(&project, pins_of_last_runs(&sorting.plan));
    add_script_cores(&project, &scripts);
    if (!project.sources.count)
        refuse("%s holds no Verilog (.v or .sv) and no VHDL", project.folder);
    return project;
}
