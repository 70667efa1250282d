#include "tests/serial/bytes.h"

#include "base/memory.h"

#include <stdarg.h>
#include <string.h>

void bytes_add(struct bytes *bytes, const void *more, size_t count)
{
    if (bytes->count + count >= bytes->capacity) {
        bytes->capacity = 2 * (bytes->count + count + 1);
        bytes->data = or_exit(realloc(bytes->data, bytes->capacity));
    }
    memcpy(bytes->data + bytes->count, more, count);
    bytes_cut(bytes, bytes->count + count);
}

void bytes_print(struct bytes *bytes, const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        abort();
    bytes_add(bytes, text, length);
    free(text);
}

void bytes_repeat(struct bytes *bytes, const char *text, size_t times)
{
    while (times-- > 0)
        bytes_add(bytes, text, strlen(text));
}

bool bytes_add_file(struct bytes *bytes, const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    char block[4096];
    for (size_t count; (count = fread(block, 1, sizeof block, file)) > 0;)
        bytes_add(bytes, block, count);
    return fclose(file) == 0;
}

void bytes_cut(struct bytes *bytes, size_t count)
{
    bytes->count = count;
    if (bytes->data)
        bytes->data[count] = '\0';
}

bool bytes_cut_ending(struct bytes *bytes, const char *ending)
{
    const size_t length = strlen(ending);
    if (bytes->count < length || strcmp(bytes_text(bytes) + bytes->count - length, ending) != 0)
        return false;
    bytes_cut(bytes, bytes->count - length);
    return true;
}

void bytes_free(struct bytes *bytes)
{
    free(bytes->data);
    *bytes = (struct bytes){0};
}

const char *bytes_text(const struct bytes *bytes)
{
    return bytes->data ? bytes->data : "";
}

const char *legible(const char *text, size_t count)
{
    enum {
        MOST_BYTES = 600
    };
    static struct bytes results[4];
    static size_t turn;
    struct bytes *result = &results[turn++ % COUNT_OF(results)];
    bytes_cut(result, 0);
    for (size_t i = 0; i < count && i < MOST_BYTES; i++) {
        const unsigned char byte = text[i];
        if (byte == ESC)
            bytes_print(result, "\\e");
        else
            bytes_print(result, byte < ' ' || byte == 0x7F ? "\\x%02X" : "%c", byte);
    }
    return bytes_text(result);
}
