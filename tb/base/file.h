// Reading whole files, and writing a set of files all or not at all.
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include <stdio.h>

#include "base/job.h"

enum {
    MIB = 1 << 20
};

struct file {
    const char *path;
    const uint8_t *data;
    size_t size;
};

// Refuses a file that is empty, or is larger than `limit` bytes, without reading it.
struct file read_file(const char *path, size_t limit);

// The file unpacked, if it is gzip; else the file itself.
struct file gunzip(struct file file, size_t limit);

bool has_at(struct file file, size_t offset, const char *magic);
uint32_t little_endian_32(const uint8_t *bytes);

// What is written here takes the place of `path` only at keep_outputs().
FILE *open_output(const char *path);
void keep_outputs(void);

// Writes FOLDER/NAME.mem.
FILE *open_memory(const char *folder, const char *name);
void write_word(FILE *memory, uint64_t word, int bits);
void write_memory(const char *folder, const char *name, const uint8_t *bytes, size_t count);

#endif
