// A file in memory, as the tests write it.
#ifndef TESTS_CONVERT_BYTES_H
#define TESTS_CONVERT_BYTES_H

#include "base/errors.h"
#include "tests/check.h"

struct bytes {
    uint8_t *data;
    size_t size;
};

void put(struct bytes *bytes, const char *format, ...) PRINTS(2);
void put_raw(struct bytes *bytes, const void *data, size_t size);
void put_little_endian(struct bytes *bytes, uint32_t value, int size);
void put_utf8(struct bytes *bytes, uint32_t code);

struct bytes bytes_of(const char *text);
struct bytes copy_of(const void *data, size_t size);
struct bytes read_bytes(const char *path);

// These free what they are given. The first takes UTF-8.
struct bytes encoded(struct bytes text, const char *encoding);
// With other line ends and another encoding, with or without a byte-order mark.
struct bytes saved_another_way(struct bytes text, uint64_t *seed);
// With a few bytes changed, lost or doubled, or with its end cut off.
struct bytes damaged(struct bytes file, uint64_t *seed);

#define ONE_OF(seed, ...) \
    ((const char *[]){__VA_ARGS__})[random_below(seed, COUNT_OF(((const char *[]){__VA_ARGS__})))]

#endif
