// The user's cache. It has a folder for each design with its settings, and one for each Verilator's
// runtime. Those that have gone unused for longest make room for new ones.
#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "tools/board/board.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

// In each folder. Its users share a lock on it, and its time is that of the last use.
#define USED "used"
#define KEY_PATTERN "*+????????????????"

enum {
    MOST_FOLDERS = 200,
    MOST_BYTES = 500 * MIB,
    OPEN_FOLDERS = 16,
};

struct cached_folder {
    const char *folder;
    double last_use;
};

const char *stamp_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return "";
    return text_of("%ju %jd %jd.%ld %jd.%ld", (uintmax_t)status.st_ino, (intmax_t)status.st_size,
                   (intmax_t)status.st_mtim.tv_sec, status.st_mtim.tv_nsec,
                   (intmax_t)status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

// The XDG specification has a relative path ignored.
static const char *cache_folder(void)
{
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    if (cache && *cache == '/')
        return text_of("%s/xterminal", cache);
    if (!home || !*home)
        refuse("there is no HOME; name a folder to build in as XDG_CACHE_HOME");
    return text_of("%s/.cache/xterminal", home);
}

// Gives the descriptor that holds the lock, or -1.
static int lock(const char *folder, const char *name, int how)
{
    const int file = open(text_of("%s/%s", folder, name), O_RDWR | O_CREAT, 0666);
    if (file < 0)
        refuse_errno(folder);
    if (flock(file, how) == 0 || errno != EWOULDBLOCK)
        return file;
    close(file);
    return -1;
}

static const char *claim(const char *models, const char *name, texts settings)
{
    const char *folder =
        text_of("%s/%s+%s", models, name, fingerprint(joined(settings, "\n"), (texts){0}));
    make_folder(folder);
    futimens(lock(folder, USED, LOCK_SH), NULL);
    return folder;
}

static off_t bytes_counted;

static int count_bytes(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)path, (void)walk;
    bytes_counted += kind == FTW_F ? status->st_size : 0;
    return 0;
}

static int latest_first(const void *first, const void *second)
{
    const struct cached_folder *a = first, *b = second;
    return (a->last_use < b->last_use) - (a->last_use > b->last_use);
}

static void make_room(const char *models)
{
    const texts folders = files_in(models, KEY_PATTERN);
    struct cached_folder *entries = arena_alloc(folders.count, sizeof *entries);
    for (size_t i = 0; i < folders.count; i++) {
        struct stat used = {0};
        stat(text_of("%s/" USED, folders.at[i]), &used);
        entries[i] = (struct cached_folder){folders.at[i], (double)used.st_mtim.tv_sec +
                                                               (double)used.st_mtim.tv_nsec / 1e9};
    }
    qsort(entries, folders.count, sizeof *entries, latest_first);

    bytes_counted = 0;
    for (size_t i = 0; i < folders.count; i++) {
        const char *folder = entries[i].folder;
        nftw(folder, count_bytes, OPEN_FOLDERS, FTW_PHYS);
        if (i < MOST_FOLDERS && bytes_counted <= MOST_BYTES)
            continue;
        const int unused = lock(folder, USED, LOCK_EX | LOCK_NB);
        if (unused >= 0) {
            remove_tree(folder);
            close(unused);
        }
    }
}

static void claim_folders(void *argument)
{
    struct request *request = argument;
    const char *models = text_of("%s/models", cache_folder());
    make_folder(models);
    models = absolute_path(models);
    const int turn = lock(models, "lock", LOCK_EX);

    // What an earlier installation built is of no use to this one.
    texts settings = {0};
    ADD_ARGUMENTS(&settings, stamp_of("/proc/self/exe"), request->verilator, request->cc,
                  request->cxx);
    request->runtime = claim(models, "runtime", settings);
    ADD_ARGUMENTS(&settings, absolute_path(request->design), request->top, request->clk_mhz,
                  absolute_path(request->board), request->use, text_of("%d", request->profile));
    request->folder = claim(models, "design", settings);
    make_room(models);
    close(turn);
}

void claim_cache_folders(struct request *request)
{
    request->name = base_name(absolute_path(request->design));
    const char *refusal = try_step(claim_folders, request);
    if (refusal)
        refuse("%s%s", refusal,
               strstr(refusal, "XDG_") ? ""
                                       : "; XDG_CACHE_HOME can name another folder to build in");
}
