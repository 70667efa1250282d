// The files are polled. Under WSL, inotify tells nothing of what Windows saves in /mnt/c, which is
// where a Vivado project lies; and a path outlasts an editor that replaces its file.
#include "base/clock.h"
#include "base/process.h"
#include "formats/encoding/users_text.h"
#include "import/project/paths.h"
#include "tools/board/board.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

// Of other files only the coming and going counts, until a build reads them: one may be a log.
#define SOURCES "v sv vh svh vhd vhdl xdc xpr xci xcix xco tcl coe"
#define OTHERS "mem mif hex dat data txt bin list rom h inc"

enum {
    MOST_READ = 4096,
    PAUSE_US = 200000,
    PAUSE_TO_SCAN = 4, // at least, where scanning is slow
};

// Builds and scans are processes of their own, which share this.
static struct watched {
    const struct request *request;
    bool changed;    // at the last scan
    uint64_t folder; // its state then
    size_t count;
    struct {
        uint64_t state; // at the last scan, or just before it was first read
        char path[PATH_MAX];
    } read[MOST_READ];
} * watched;

static uint64_t digest(const char *text)
{
    return hash_bytes(EMPTY_HASH, text, strlen(text));
}

static void add_read_file(const char *path)
{
    for (size_t i = 0; i < watched->count; i++)
        if (strcmp(watched->read[i].path, path) == 0)
            return;
    if (watched->count == MOST_READ)
        return;
    snprintf(watched->read[watched->count].path, PATH_MAX, "%s", path);
    watched->read[watched->count++].state = digest(stamp_of(path));
}

static void describe_folder(void *description)
{
    const char *design = watched->request->design;
    const char *folder = is_file(design) ? folder_of(design) : design;
    const texts paths = list_folder(folder, watched->request->folder);
    EACH (path, paths) {
        if (is_generated(path_within(folder, *path)))
            continue;
        if (has_any_extension(*path, SOURCES))
            fprintf(description, "%s %s\n", *path, stamp_of(*path));
        else if (has_any_extension(*path, OTHERS))
            fprintf(description, "%s\n", *path);
    }
}

static void compare(uint64_t *state, const char *now)
{
    watched->changed |= *state != digest(now);
    *state = digest(now);
}

static void scan(void *unused)
{
    (void)unused;
    struct draft *description = open_draft();
    try_step(describe_folder, description->out); // a folder that is gone has no files
    compare(&watched->folder, close_draft(description));
    for (size_t i = 0; i < watched->count; i++)
        compare(&watched->read[i].state, stamp_of(watched->read[i].path));
}

static bool changes_after_a_pause(void)
{
    static long last_scan_us;
    usleep(PAUSE_US + PAUSE_TO_SCAN * last_scan_us);
    const double start = real_seconds();
    watched->changed = false;
    run_job_in_child(scan, NULL);
    last_scan_us = (long)((real_seconds() - start) * 1e6);
    last_scan_us = last_scan_us > 10L * PAUSE_US ? 10L * PAUSE_US : last_scan_us;
    return watched->changed;
}

void start_watching(const struct request *request)
{
    watched = shared_alloc(sizeof *watched);
    watched->request = request;
    before_users_text = add_read_file;
    run_job_in_child(scan, NULL);
}

void wait_for_change(void)
{
    while (!changes_after_a_pause())
        continue;
    while (changes_after_a_pause())
        continue;
}
