// A string that grows, and may hold NULs. An empty one is all zeros.
#ifndef TESTS_SERIAL_BYTES_H
#define TESTS_SERIAL_BYTES_H

#include <stdbool.h>
#include <stddef.h>

enum {
    SO = 0x0E,
    SI = 0x0F,
    CAN = 0x18,
    SUB = 0x1A,
    ESC = 0x1B,
};

struct bytes {
    char *data;
    size_t count, capacity;
};

void bytes_add(struct bytes *bytes, const void *more, size_t count);
void bytes_print(struct bytes *bytes, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void bytes_repeat(struct bytes *bytes, const char *text, size_t times);
bool bytes_add_file(struct bytes *bytes, const char *path);
void bytes_cut(struct bytes *bytes, size_t count);              // keeps that many
bool bytes_cut_ending(struct bytes *bytes, const char *ending); // false if it has another
void bytes_free(struct bytes *bytes);

const char *bytes_text(const struct bytes *bytes);

// The start of the text with its controls spelt out, for a message. It lasts for a few calls.
const char *legible(const char *text, size_t count);

#endif
