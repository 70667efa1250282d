// Chooses among the Vivado projects in a folder.
#include "import/vivado/vivado.h"

#include "formats/encoding/users_text.h"
#include "import/project/paths.h"

#include <string.h>

enum {
    MOST_PROJECTS = 100,
    OTHERS_NAMED = 3,
};

texts pins_of_last_runs(const struct manifest *manifest)
{
    bool lost = false;
    EACH (file, manifest->files)
        lost |= file->constraints && file->moved && !file->unused;
    EACH (name, manifest->missing)
        lost |= has_extension(*name, "xdc");
    texts copies = {0};
    if (!lost)
        return copies;
    const texts runs = files_in(
        text_of("%s/%s.runs", folder_of(manifest->path), stem_of(manifest->path)), "synth_*");
    EACH (run, runs) {
        APPEND_ALL(copies, files_in(text_of("%s/.Xil", *run), "*_propImpl.xdc"));
    }
    return copies;
}

struct candidate {
    const struct project *project;
    struct manifest manifest;
    bool has_picture;
};
typedef LIST_OF(struct candidate) candidates;

// Whether a line that is no comment gives a pin to something that sounds like VGA.
static bool mentions_vga(const char *constraints)
{
    const texts lines = split_text(read_users_text(constraints), "\n");
    EACH (each, lines) {
        const char *line = text_before(*each, "#");
        if (strcasestr(line, "sync") || strcasestr(line, "vga") || strcasestr(line, "hs"))
            return true;
    }
    return false;
}

static void read_candidate(void *argument)
{
    struct candidate *candidate = argument;
    candidate->manifest = read_xpr(candidate->project, candidate->manifest.path);
}

static void look_for_picture(void *argument)
{
    struct candidate *candidate = argument;
    EACH (file, candidate->manifest.files)
        if (file->constraints && !file->unused && mentions_vga(file->path))
            candidate->has_picture = true;
}

static size_t count_missing(const struct manifest *manifest)
{
    size_t count = 0;
    EACH (name, manifest->missing)
        count += **name != '\0';
    return count;
}

static bool has_top(const struct manifest *manifest, const char *top)
{
    bool found = strcmp(manifest->top, top) == 0;
    EACH (file, manifest->files)
        found |= !file->unused && strcmp(stem_of(file->path), top) == 0;
    return *top && found;
}

static bool is_likelier(const struct candidate *a, const struct candidate *b, const char *top)
{
    const char *folder = a->project->folder;
    const long reasons[] = {
        has_top(&a->manifest, top) - has_top(&b->manifest, top),
        a->has_picture - b->has_picture,
        staleness(path_within(folder, b->manifest.path)) -
            staleness(path_within(folder, a->manifest.path)),
        !count_missing(&a->manifest) - !count_missing(&b->manifest),
        (long)a->manifest.files.count - (long)b->manifest.files.count,
    };
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        if (reasons[i])
            return reasons[i] > 0;
    return false;
}

// Only a project's file may have been kept, of all that it lists.
static bool has_lost_its_sources(const struct manifest *manifest)
{
    EACH (file, manifest->files)
        if (!file->unused && !file->constraints)
            return false;
    return count_missing(manifest) > 0;
}

// The likeliest first. Refuses if all are broken.
static candidates read_candidates(const struct project *project, texts paths, const char *top)
{
    candidates list = {0};
    texts problems = {0}, sourceless = {0};
    EACH (path, paths) {
        struct candidate candidate = {project, empty_manifest(*path), false};
        const char *problem = try_step(read_candidate, &candidate);
        if (problem) {
            APPEND(problems, problem);
        } else if (has_lost_its_sources(&candidate.manifest)) {
            APPEND(sourceless, *path);
        } else {
            if (paths.count > 1) // broken constraints are reported if they are used
                try_step(look_for_picture, &candidate);
            APPEND(list, candidate);
            size_t at = list.count - 1;
            for (; at > 0 && is_likelier(&candidate, &list.at[at - 1], top); at--)
                list.at[at] = list.at[at - 1];
            list.at[at] = candidate;
        }
    }
    if (problems.count && !list.count)
        refuse("%s", problems.at[0]);
    if (problems.count)
        note("note: a project was passed over: %s", problems.at[0]);
    if (sourceless.count && !list.count)
        note_in(whole_file(sourceless.at[0]), "passed over, as none of its sources is there");
    return list;
}

struct manifest choose_xpr(const struct project *project, const char *top)
{
    EACH (path, project->preferred)
        if (has_extension(*path, "xpr"))
            return read_xpr(project, *path);

    texts paths = {0};
    EACH (path, project->files)
        if (has_extension(*path, "xpr") && !is_generated(path_within(project->folder, *path)))
            APPEND(paths, *path);
    if (paths.count > MOST_PROJECTS)
        refuse("%s holds %zu Vivado projects; name the folder of one, such as %s", project->folder,
               paths.count, folder_of(paths.at[0]));

    const candidates list = read_candidates(project, paths, top);
    if (!list.count)
        return empty_manifest("");
    const struct manifest manifest = list.at[0].manifest;
    texts alternatives = {0};
    for (size_t i = 1; i < list.count; i++)
        APPEND(alternatives, path_within(project->folder, list.at[i].manifest.path));
    if (alternatives.count)
        note_in(whole_file(manifest.path), "took this Vivado project, not %s; to choose, add %s",
                some_of(alternatives, OTHERS_NAMED),
                use_instead(project, list.at[1].manifest.path, manifest.path));
    return manifest;
}
