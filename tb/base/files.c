#include "base/files.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *base_name(const char *path)
{
    const char *name = path;
    for (; *path; path++)
        if (*path == '/' || *path == '\\')
            name = path + 1;
    return name;
}

const char *stem_of(const char *path)
{
    const char *name = base_name(path), *dot = strrchr(name, '.');
    return dot ? text_of("%.*s", (int)(dot - name), name) : name;
}

const char *folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? text_of("%.*s", slash == path ? 1 : (int)(slash - path), path) : ".";
}

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(base_name(path), '.');
    return dot && strcasecmp(dot + 1, extension) == 0;
}

const char *from_home(const char *path)
{
    const char *home = getenv("HOME");
    return home && path[0] == '~' && (path[1] == '/' || !path[1]) ? text_of("%s%s", home, path + 1)
                                                                  : path;
}

bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static int by_bytes(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

texts files_in(const char *folder, const char *pattern)
{
    texts paths = {0};
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, by_bytes);
    for (int i = 0; i < count; i++) {
        if (fnmatch(pattern, entries[i]->d_name, FNM_PERIOD) == 0)
            APPEND(paths, text_of("%s/%s", folder, entries[i]->d_name));
        free(entries[i]);
    }
    free(entries);
    return paths;
}

bool is_empty_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size == 0;
}

const char *read_own_text(const char *path)
{
    if (!is_file(path) || is_empty_file(path))
        return "";
    const struct file file = read_file(path, SIZE_MAX);
    return memcpy(arena_alloc(file.size + 1, 1), file.data, file.size);
}

void make_folder(const char *path)
{
    if (is_folder(path))
        return;
    for (char *prefix = text_of("%s/", path), *end = prefix; (end = strchr(end + 1, '/'));) {
        *end = '\0';
        if (mkdir(prefix, 0777) != 0 && !is_folder(prefix))
            refuse("%s: %s", prefix, strerror(errno));
        *end = '/';
    }
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

void remove_tree(const char *path)
{
    enum {
        OPEN_FOLDERS = 16
    };
    if (nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) != 0 && errno != ENOENT)
        refuse("%s: %s", path, strerror(errno));
}

void write_text(const char *path, const char *text)
{
    if (is_file(path) && strcmp(read_own_text(path), text) == 0)
        return;
    const char *draft = text_of("%s.%d", path, getpid());
    FILE *file = fopen(draft, "w");
    const bool written = file && fputs(text, file) >= 0;
    if (!file || fclose(file) != 0 || !written || rename(draft, path) != 0) {
        const int cause = errno;
        unlink(draft);
        refuse("%s: %s", path, strerror(cause));
    }
}

static void release_draft(void *thing)
{
    struct draft *draft = thing;
    if (draft->out)
        fclose(draft->out);
    free(draft->text);
}

struct draft *open_draft(void)
{
    struct draft *draft = arena_alloc(1, sizeof *draft);
    at_job_end(release_draft, draft);
    draft->out = open_memstream(&draft->text, &draft->size);
    if (!draft->out)
        refuse("out of memory");
    return draft;
}

const char *close_draft(struct draft *draft)
{
    const int problem = fclose(draft->out);
    draft->out = NULL;
    if (problem)
        refuse("out of memory");
    return draft->text;
}
