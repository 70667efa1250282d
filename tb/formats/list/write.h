// Writing a list of words: for a Block Memory Generator, Quartus or $readmemh.
#ifndef FORMATS_LIST_WRITE_H
#define FORMATS_LIST_WRITE_H

#include "base/files.h"

struct listing {
    const char *comment;
    bool is_bare; // a $readmemh file goes without the comment
    size_t count;
    int bits;
    // The four bits of a word from bit `shift` up.
    unsigned (*digit)(const void *words, size_t address, int shift);
    const void *words;
};

// The path's ending chooses the format. Gives false if it is not .coe, .mif, .hex or .mem.
bool write_listing(const char *path, const struct listing *listing);

// Writes FOLDER/NAME.mem, for our own tops.
FILE *open_memory(const char *folder, const char *name);
void write_word(FILE *memory, uint64_t word, int bits);
void write_memory(const char *folder, const char *name, const uint8_t *bytes, size_t count);

#endif
