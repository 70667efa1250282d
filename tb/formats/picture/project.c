#include "formats/picture/project.h"

#include <string.h>
#include <sys/stat.h>

enum {
    MOST_STEPS_UP = 6,
    MOST_STEPS_DOWN = 6,
    MOST_ENTRIES = 20000,
    LARGEST_SOURCE = 256 * 1024,
    MOST_SOURCE_BYTES = 16 * MIB
};

#define SOURCE_EXTENSIONS "v sv vh svh vhd vhdl"
#define LIST_EXTENSIONS "coe mif mem hex txt dat data list pal"
#define PROJECT_EXTENSIONS "git xpr qpf xise"
// Folders that tools fill, with copies and with nothing of the design's own.
#define GENERATED_EXTENSIONS "runs cache sim gen ip_user_files"
#define GENERATED_NAMES "build db incremental_db"

struct folder {
    const char *path; // "" or with a last slash
    texts names;
};

struct search {
    struct project_file *first, **end;
    bool in_project; // if not, a project that is met is someone else's
    int steps_up;
    struct stat searched; // the folder that the last step came up from
    size_t entries, source_bytes;
};

bool names_file(const char *text, size_t length, const char *path)
{
    const char *name = text_of("%s\"", basename(path)), *end = text + length;
    for (const char *at = text; (at = memmem(at, end - at, name, strlen(name))); at++)
        if (at > text && strchr("\"/\\", at[-1]))
            return true;
    return false;
}

// One that cannot be read is empty.
static const struct folder *open_folder(const char *path)
{
    return ARENA_NEW(struct folder, path, names_in(*path ? path : "."));
}

static bool is_project(const struct folder *folder)
{
    EACH (name, folder->names)
        if (has_any_extension(*name, PROJECT_EXTENSIONS))
            return true;
    return false;
}

// Not by read_file(), which would hold thousands of files open until the job ends.
static void read_source(void *argument)
{
    struct project_file *file = argument;
    uint8_t *data = arena_alloc(file->size, 1);
    FILE *stream = fopen(file->path, "rb");
    if (!stream)
        return;
    size_t size = fread(data, 1, file->size, stream);
    fclose(stream);
    if (size)
        file->source = decode_listing((struct file){file->path, data, size});
}

static void add_file(struct search *search, const char *path, size_t size, int steps_down)
{
    bool is_source = has_any_extension(path, SOURCE_EXTENSIONS);
    if (size > LARGEST_SOURCE || !(is_source || has_any_extension(path, LIST_EXTENSIONS)))
        return;
    struct project_file *file = ARENA_NEW(struct project_file, path, size, search->steps_up,
                                          .steps_down = steps_down, search->in_project);
    if (is_source && ((search->source_bytes += size) > MOST_SOURCE_BYTES ||
                      try_step(read_source, file) || !file->source.start))
        return;
    *search->end = file;
    search->end = &file->next;
}

// Folder by folder, the shallowest first. Links are not followed.
static void search_tree(struct search *search, const struct folder *top, int most_steps)
{
    struct visit {
        const char *path;
        int steps;
        struct visit *next;
    } first = {top->path, 0, NULL}, *last = &first;
    for (struct visit *visit = &first; visit && search->entries < MOST_ENTRIES;
         visit = visit->next) {
        const struct folder *folder = visit->steps ? open_folder(visit->path) : top;
        if (visit->steps && !search->in_project && is_project(folder))
            continue;
        for (size_t i = 0; i < folder->names.count && search->entries++ < MOST_ENTRIES; i++) {
            const char *name = folder->names.at[i];
            const char *path = text_of("%s%s", folder->path, name);
            struct stat status;
            if (*name == '.' || lstat(path, &status) != 0)
                continue;
            if (S_ISREG(status.st_mode))
                add_file(search, path, status.st_size, visit->steps);
            bool is_searched = status.st_ino == search->searched.st_ino &&
                               status.st_dev == search->searched.st_dev;
            if (!S_ISDIR(status.st_mode) || visit->steps == most_steps || is_searched ||
                has_any_extension(name, GENERATED_EXTENSIONS) ||
                has_text(words_of(GENERATED_NAMES), lower_case(name)))
                continue;
            last = last->next =
                ARENA_NEW(struct visit, text_of("%s/", path), visit->steps + 1, NULL);
        }
    }
    stat(*top->path ? top->path : ".", &search->searched);
}

static const char *parent_of(const char *folder)
{
    size_t length = strlen(folder);
    const char *whole = text_of("%.*s", length ? (int)length - 1 : 0, folder);
    const char *name = basename(whole);
    if (!*name || *name == '.')
        return text_of("%s../", folder);
    return text_between(whole, name);
}

const struct project_file *files_around(const char *picture)
{
    const struct folder *folders[MOST_STEPS_UP + 1];
    folders[0] = open_folder(text_between(picture, basename(picture)));
    if (!folders[0]->names.count)
        return NULL;
    int top = 0;
    for (; top < MOST_STEPS_UP && !is_project(folders[top]); top++)
        folders[top + 1] = open_folder(parent_of(folders[top]->path));
    struct search search = {.end = &search.first, .in_project = is_project(folders[top])};
    for (; search.steps_up <= (search.in_project ? top : 1); search.steps_up++)
        search_tree(&search, folders[search.steps_up], search.in_project ? MOST_STEPS_DOWN : 1);
    return search.first;
}
