#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

struct output {
    const char *path;
    const char *draft;
    FILE *stream;
    struct output *next;
};

static struct output *outputs;

static noreturn void refuse_errno(const char *path)
{
    refuse("%s: %s", path, strerror(errno));
}

static void close_descriptor(void *descriptor)
{
    close(*(int *)descriptor);
}

struct file read_file(const char *path, size_t limit)
{
    int *descriptor = arena_alloc(1, sizeof *descriptor);
    *descriptor = open(path, O_RDONLY | O_NONBLOCK); // or a named pipe would wait for its writer
    if (*descriptor < 0)
        refuse_errno(path);
    at_job_end(close_descriptor, descriptor);

    struct stat status;
    if (fstat(*descriptor, &status) != 0)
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
        ssize_t count = read(*descriptor, data + done, size - done);
        if (count <= 0)
            refuse("%s: byte %zu: %s", path, done, count ? strerror(errno) : "the file shrank");
        done += count;
    }
    return (struct file){path, data, size};
}

struct file gunzip(struct file file, size_t limit)
{
    enum {
        GZIP_HEADER = 16,
        TRAILER_SIZE = 8
    };
    if (!has_at(file, 0, "\x1F\x8B\x08") || file.size < TRAILER_SIZE)
        return file;
    size_t size = little_endian_32(file.data + file.size - 4);
    if (size > limit)
        refuse("%s: the gzip data is cut short, or unpacks to over %zu MiB", file.path,
               limit / MIB);
    uint8_t *data = arena_alloc(size, 1);
    z_stream stream = {
        .next_in = file.data, .avail_in = file.size, .next_out = data, .avail_out = size};
    if (inflateInit2(&stream, GZIP_HEADER + MAX_WBITS) != Z_OK)
        refuse("out of memory");
    int result = inflate(&stream, Z_FINISH);
    inflateEnd(&stream);
    if (result != Z_STREAM_END)
        refuse("%s: byte %lu: the gzip data is damaged or cut short", file.path, stream.total_in);
    return (struct file){file.path, data, stream.total_out};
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
    struct output *output = arena_alloc(1, sizeof *output);
    *output = (struct output){path, text_of("%s.%d", path, getpid()), NULL, outputs};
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
        if (rename(output->draft, output->path) != 0)
            refuse_errno(output->path);
}

FILE *open_memory(const char *folder, const char *name)
{
    if (mkdir(folder, 0777) != 0 && errno != EEXIST)
        refuse_errno(folder);
    return open_output(text_of("%s/%s.mem", folder, name));
}

void write_word(FILE *memory, uint64_t word, int bits)
{
    for (int shift = (bits - 1) / 4 * 4; shift >= 0; shift -= 4)
        putc_unlocked("0123456789ABCDEF"[word >> shift & 15], memory);
    putc_unlocked('\n', memory);
}

void write_memory(const char *folder, const char *name, const uint8_t *bytes, size_t count)
{
    FILE *memory = open_memory(folder, name);
    for (size_t i = 0; i < count; i++)
        write_word(memory, bytes[i], 8);
}
