// The files below a design's folder.
#include "base/files.h"
#include "import/project/paths.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MOST_FILES = 20000
};

struct walk {
    const char *top;
    struct stat build; // our own folder; zeros if there is none
    texts folders, files;
    size_t own, generated; // how many files of each kind
};

static struct stat build_folder(const char *model_folder)
{
    struct stat status = {0};
    const char *models = folder_of(model_folder);
    if (strcmp(base_name(models), "models") == 0)
        stat(folder_of(models), &status);
    else
        stat(model_folder, &status);
    return status;
}

// macOS adds a ._NAME beside each file of an archive, or in __MACOSX.
static bool is_ignored(const char *name)
{
    return name[0] == '.' || strcmp(name, "__MACOSX") == 0 || strchr(name, '\n');
}

// What tools generate counts apart, and is only cut short: a design needs none of it.
static bool has_room(struct walk *walk, const char *path)
{
    if (is_generated(path_within(walk->top, path)))
        return walk->generated++ < MOST_FILES;
    return ++walk->own <= MOST_FILES;
}

static void visit(struct walk *walk, const char *path)
{
    struct stat status;
    if (lstat(path, &status) != 0)
        return;
    if (!S_ISDIR(status.st_mode)) {
        if ((S_ISREG(status.st_mode) || is_file(path)) && has_room(walk, path))
            APPEND(walk->files, path);
    } else if (status.st_dev != walk->build.st_dev || status.st_ino != walk->build.st_ino) {
        APPEND(walk->folders, path);
    }
}

static bool is_too_large(const struct walk *walk)
{
    return walk->own > MOST_FILES || walk->folders.count > 2 * (size_t)MOST_FILES;
}

static void read_folder(struct walk *walk, const char *path)
{
    if (walk->generated >= MOST_FILES && is_generated(text_of("%s/", path_within(walk->top, path))))
        return;
    DIR *folder = opendir(path);
    if (!folder) {
        if (path == walk->top)
            refuse_errno(path);
        return;
    }
    for (struct dirent *entry; !is_too_large(walk) && (entry = readdir(folder));)
        if (!is_ignored(entry->d_name))
            visit(walk, text_of("%s/%s", strcmp(path, "/") == 0 ? "" : path, entry->d_name));
    closedir(folder);
}

texts list_folder(const char *folder, const char *model_folder)
{
    struct walk walk = {.top = folder, .build = build_folder(model_folder)};
    APPEND(walk.folders, folder);
    for (size_t i = 0; i < walk.folders.count; i++) {
        read_folder(&walk, walk.folders.at[i]);
        if (is_too_large(&walk))
            refuse("%s holds over %d files; name the folder of one design", folder, MOST_FILES);
    }
    sort_by_likelihood(folder, walk.files);
    return walk.files;
}
