// Finds the files that projects, sources and USE name.
#include "base/files.h"
#include "import/project/manifest.h"
#include "import/project/paths.h"

#include <ctype.h>
#include <string.h>

// How many names at their ends two paths share, in any case, as on Windows.
static size_t shared_ending(const char *a, const char *b)
{
    const texts first = steps_of(a), second = steps_of(b);
    size_t count = 0;
    while (count < first.count && count < second.count &&
           strcasecmp(first.at[first.count - 1 - count], second.at[second.count - 1 - count]) == 0)
        count++;
    return count;
}

static texts files_named(const struct project *project, const char *name)
{
    texts paths = {0};
    name = base_name(name);
    EACH (path, project->files)
        if (strcasecmp(base_name(*path), name) == 0)
            APPEND(paths, *path);
    return paths;
}

static bool is_own(const struct project *project, const char *path)
{
    return !is_generated(path_within(project->folder, path));
}

// The file at just that place, or NULL.
static const char *file_at(const struct project *project, const char *name, const char *from)
{
    const char *path = listed_path(project->folder, path_from(from, name));
    return is_file(path) ? path : NULL;
}

// Above 0 if `a` is likelier than `b` to be the file that `name` means.
static long compare(const struct project *project, const char *name, const char *from,
                    const char *a, const char *b)
{
    const long reasons[] = {
        is_own(project, a) - is_own(project, b),
        (long)shared_ending(name, a) - (long)shared_ending(name, b),
        has_text(project->listed, a) - has_text(project->listed, b),
        staleness(path_within(project->folder, b)) - staleness(path_within(project->folder, a)),
        shared_folders(from, a) - shared_folders(from, b),
    };
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        if (reasons[i])
            return reasons[i];
    return 0;
}

static const char *likeliest(const struct project *project, texts paths, const char *name,
                             const char *from)
{
    const char *best = NULL;
    from = text_of("%s/", from);
    EACH (path, paths)
        if (!best || compare(project, name, from, *path, best) > 0)
            best = *path;
    return best;
}

// The file that a project lists as `name`, from the folder `from`: where it says, or else where it
// has moved to. NULL if it is nowhere.
static const char *locate_listed(const struct project *project, const char *name, const char *from,
                                 bool *moved)
{
    const char *path = file_at(project, name, from);
    *moved = !path;
    return path ? path : likeliest(project, files_named(project, name), name, from);
}

void add_listed_file(struct manifest *manifest, const struct project *project,
                     struct listed_file file)
{
    enum {
        MOST_LISTED = 5000
    };
    if (manifest->files.count + manifest->missing.count >= MOST_LISTED)
        refuse("%s lists over %d files; name the folder of one design", manifest->path,
               MOST_LISTED);
    const char *name = file.path, *from = folder_of(manifest->path);
    file.path = locate_listed(project, name, from, &file.moved);
    if (!file.path && has_extension(name, "xci")) // it may be packed in a container
        file.path = locate_listed(project, text_of("%sx", name), from, &file.moved);
    const bool is_needed = !file.unused && has_any_extension(name, "v sv vhd vhdl xdc xci xcix");
    if (file.path)
        APPEND(manifest->files, file);
    else
        APPEND(manifest->missing, is_needed ? base_name(name) : "");
}

static bool same_content(const char *a, const char *b)
{
    FILE *first = fopen(a, "r"), *second = fopen(b, "r");
    bool same = first && second;
    for (int byte = 0, count = 0; same && byte != EOF && count <= LARGEST_FILE; count++) {
        byte = getc_unlocked(first);
        same = byte == getc_unlocked(second);
    }
    if (first)
        fclose(first);
    if (second)
        fclose(second);
    return same;
}

void note_guess(const struct project *project, const char *taken)
{
    const texts paths = files_named(project, taken);
    EACH (path, paths)
        if (is_preferred(project, *path))
            return;
    EACH (other, paths) {
        if (!is_own(project, *other) || same_content(*other, taken))
            continue;
        const char *advice = use_instead(project, *other, taken);
        if (!strstr(job_notes(), advice))
            note_in(whole_file(taken), "took this %s, not the different %s; for that one, add %s",
                    base_name(taken), *other, advice);
        return;
    }
}

const char *find_project_file(const struct project *project, const char *name, const char *near)
{
    if (!*base_name(name))
        return NULL;
    const texts paths = files_named(project, name);
    const char *from = near && *near ? folder_of(near) : project->folder;
    const char *exact = file_at(project, name, from);
    if (exact && is_preferred(project, exact))
        return exact;
    EACH (path, paths)
        if (is_preferred(project, *path))
            return *path;
    // A path from the root may lead to the project that this one was copied from.
    if (exact && (name[0] != '/' || has_text(paths, exact) || !paths.count))
        return exact;
    const char *best = likeliest(project, paths, name, from);
    if (best)
        note_guess(project, best);
    return best;
}

bool is_preferred(const struct project *project, const char *path)
{
    return has_text(project->preferred, path);
}

// From the design's folder, from the present one, or by the end of its path.
static const char *file_to_use(const struct project *project, const char *name)
{
    const char *path = text_of("%s/%s", project->folder, name);
    if (has_text(project->files, path))
        return path;
    if ((path = file_at(project, name, project->folder)) ||
        (path = file_at(project, from_home(name), ".")))
        return path;
    const texts paths = files_named(project, name);
    EACH (each, paths)
        if (shared_ending(name, *each) == steps_of(name).count)
            return *each;
    return NULL;
}

texts files_to_use(const struct project *project, const char *use)
{
    texts paths = {0};
    for (const char *name = use; *(name += strspn(name, ":"));) {
        // A file's own name may hold a colon.
        const char *end = name, *path = NULL;
        while (!path && *end) {
            end = strchrnul(end + 1, ':');
            path = file_to_use(project, text_between(name, end));
        }
        if (!path)
            refuse("USE: %s has no file %.*s", project->folder, (int)strcspn(name, ":"), name);
        add_text_once(&paths, path);
        name = end;
    }
    return paths;
}

static const char *for_shell(const char *text)
{
    bool plain = true;
    for (const char *at = text; *at; at++)
        plain &= isalnum((unsigned char)*at) || strchr("/._-+:", *at);
    if (plain)
        return text;
    struct draft *draft = open_draft();
    for (const char *at = text; *at; at++)
        fprintf(draft->out, *at == '\'' ? "'\\%c'" : "%c", *at);
    return text_of("'%s'", close_draft(draft));
}

const char *use_instead(const struct project *project, const char *other, const char *taken)
{
    texts names = {0};
    EACH (path, project->preferred)
        if (strcmp(*path, taken) != 0)
            APPEND(names, path_within(project->folder, *path));
    add_text_once(&names, path_within(project->folder, other));
    return text_of("USE=%s", for_shell(joined(names, ":")));
}
