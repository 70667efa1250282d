#include "base/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <ftw.h>
#include <limits.h>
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

bool has_any_extension(const char *path, const char *extensions)
{
    const char *dot = strrchr(base_name(path), '.');
    return dot && !strchr(dot, ' ') && is_in_list(lower_case(dot + 1), extensions);
}

int shared_folders(const char *a, const char *b)
{
    int count = 0;
    for (; *a && *a == *b; a++, b++)
        count += *a == '/';
    return count;
}

const char *absolute_path(const char *path)
{
    char real[PATH_MAX];
    return realpath(path, real) ? text_of("%s", real) : path;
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

// Not by the locale, so that every machine finds the same.
static int by_bytes(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

texts names_in(const char *folder)
{
    texts names = {0};
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, by_bytes);
    for (int i = 0; i < count; i++) {
        APPEND(names, text_of("%s", entries[i]->d_name));
        free(entries[i]);
    }
    free(entries);
    return names;
}

texts files_in(const char *folder, const char *pattern)
{
    texts paths = {0};
    const texts names = names_in(folder);
    EACH (name, names)
        if (fnmatch(pattern, *name, FNM_PERIOD) == 0)
            APPEND(paths, text_of("%s/%s", folder, *name));
    return paths;
}

bool is_empty_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size == 0;
}

static void close_descriptor(void *descriptor)
{
    close(*(int *)descriptor);
}

void close_at_job_end(int descriptor)
{
    at_job_end(close_descriptor, ARENA_NEW(int, descriptor));
}

struct file read_file(const char *path, size_t limit)
{
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK); // or a pipe would wait for its writer
    if (descriptor < 0)
        refuse_errno(path);
    close_at_job_end(descriptor);

    struct stat status;
    if (fstat(descriptor, &status) != 0)
        refuse_errno(path);
    if (!S_ISREG(status.st_mode))
        refuse("%s: %s", path, S_ISDIR(status.st_mode) ? "a folder, not a file" : "not a file");
    size_t size = status.st_size;
    if (size == 0)
        refuse("%s: the file is empty", path);
    if (size > limit)
        refuse("%s: %zu bytes is over the limit of %zu MiB", path, size, limit / MIB);

    uint8_t *data = arena_alloc(size, 1);
    for (size_t done = 0; done < size;) {
        ssize_t count = read(descriptor, data + done, size - done);
        if (count <= 0)
            refuse("%s: byte %zu: %s", path, done, count ? strerror(errno) : "the file shrank");
        done += count;
    }
    return (struct file){path, data, size};
}

bool has_at(struct file file, size_t offset, const char *magic)
{
    size_t length = strlen(magic);
    return file.size >= offset + length && memcmp(file.data + offset, magic, length) == 0;
}

uint32_t little_endian_32(const uint8_t *bytes)
{
    return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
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
            refuse_errno(prefix);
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
        refuse_errno(path);
}

void move_file(const char *from, const char *to)
{
    make_folder(folder_of(to));
    if (rename(from, to) != 0)
        refuse_errno(to);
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

struct output {
    const char *path;
    const char *draft;
    FILE *stream;
    struct output *next;
};

static struct output *outputs;

static void drop_draft(void *thing)
{
    struct output *output = thing;
    if (output->stream)
        fclose(output->stream);
    unlink(output->draft);
    outputs = output->next;
}

FILE *open_output(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        refuse("%s: not a file that can be replaced", path);
    struct output *output =
        ARENA_NEW(struct output, path, text_of("%s.%d", path, getpid()), NULL, outputs);
    output->stream = fopen(output->draft, "wb");
    if (!output->stream)
        refuse_errno(path);
    outputs = output;
    at_job_end(drop_draft, output);
    return output->stream;
}

void keep_outputs(void)
{
    for (struct output *output = outputs; output; output = output->next)
        if (fflush(output->stream) != 0 || ferror(output->stream))
            refuse_errno(output->path);
    for (struct output *output = outputs; output; output = output->next)
        move_file(output->draft, output->path);
}
