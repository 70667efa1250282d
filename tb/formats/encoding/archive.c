#include "formats/encoding/archive.h"

#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

// Where the fields lie in an entry of the archive's directory, and in a member's own header.
enum {
    ENTRY_METHOD = 10,
    ENTRY_PACKED_SIZE = 20,
    ENTRY_SIZE = 24,
    ENTRY_NAME_LENGTH = 28,
    ENTRY_OFFSET = 42,
    ENTRY_NAME = 46,
    HEADER_NAME_LENGTH = 26,
    HEADER_EXTRA_LENGTH = 28,
    HEADER_NAME = 30,
    STORED = 0,
};

static noreturn void refuse_archive(struct file archive, size_t offset, const char *cause)
{
    refuse("%s: byte %zu: %s; copy it again from the Vivado project", archive.path, offset, cause);
}

static const uint8_t *bytes_at(struct file archive, size_t offset, size_t count)
{
    if (offset > archive.size || count > archive.size - offset)
        refuse_archive(archive, archive.size, "the archive ends too soon");
    return archive.data + offset;
}

static size_t number_at(struct file archive, size_t offset, size_t size)
{
    const uint8_t *bytes = bytes_at(archive, offset, size);
    return size == 4 ? little_endian_32(bytes) : (size_t)(bytes[0] | bytes[1] << 8);
}

static size_t find_entry(struct file archive, const char *extension)
{
    size_t best = 0, shortest = SIZE_MAX;
    for (size_t at = 0; at + ENTRY_NAME <= archive.size; at++) {
        if (archive.data[at] != 'P' || !has_at(archive, at, "PK\1\2"))
            continue;
        const size_t length = number_at(archive, at + ENTRY_NAME_LENGTH, 2);
        if (length >= shortest || length > archive.size - at - ENTRY_NAME || length > UINT8_MAX)
            continue;
        char name[UINT8_MAX + 1] = "";
        memcpy(name, archive.data + at + ENTRY_NAME, length);
        if (has_extension(name, extension)) {
            best = at;
            shortest = length;
        }
    }
    if (shortest == SIZE_MAX)
        refuse_archive(archive, 0, text_of("no ZIP archive with an .%s in it", extension));
    return best;
}

// Gives whether the data ended as it should. `stream` tells how far it got.
static bool inflate_all(z_stream *stream, int window_bits)
{
    if (inflateInit2(stream, window_bits) != Z_OK)
        refuse("out of memory");
    const int result = inflate(stream, Z_FINISH);
    inflateEnd(stream);
    return result == Z_STREAM_END;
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
    if (!inflate_all(&stream, GZIP_HEADER + MAX_WBITS))
        refuse("%s: byte %lu: the gzip data is damaged or cut short", file.path, stream.total_in);
    return (struct file){file.path, data, stream.total_out};
}

struct file unzip_member(struct file archive, const char *extension, size_t limit)
{
    const size_t entry = find_entry(archive, extension);
    const size_t header = number_at(archive, entry + ENTRY_OFFSET, 4);
    const size_t start = header + HEADER_NAME + number_at(archive, header + HEADER_NAME_LENGTH, 2) +
                         number_at(archive, header + HEADER_EXTRA_LENGTH, 2);
    const size_t packed_size = number_at(archive, entry + ENTRY_PACKED_SIZE, 4);
    const size_t size = number_at(archive, entry + ENTRY_SIZE, 4);
    const uint8_t *packed = bytes_at(archive, start, packed_size);
    if (size > limit)
        refuse_archive(archive, entry, text_of("its .%s is over %zu MiB", extension, limit / MIB));
    if (number_at(archive, entry + ENTRY_METHOD, 2) == STORED)
        return (struct file){archive.path, packed, packed_size};

    uint8_t *data = arena_alloc(size, 1);
    z_stream stream = {
        .next_in = packed, .avail_in = packed_size, .next_out = data, .avail_out = size};
    if (!inflate_all(&stream, -MAX_WBITS) || stream.avail_out != 0)
        refuse_archive(archive, start, text_of("its .%s is damaged", extension));
    return (struct file){archive.path, data, size};
}
