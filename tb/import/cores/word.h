// A memory's word, of any width that a core can have.
#ifndef IMPORT_CORES_WORD_H
#define IMPORT_CORES_WORD_H

#include <stdio.h>

#include "base/errors.h"

enum {
    WIDEST_WORD = 4608,
    LIMB_BITS = 32,
};

struct word {
    int bits; // up to its highest 1; WIDEST_WORD + 1 stands for anything more
    uint32_t limbs[WIDEST_WORD / LIMB_BITS + 1]; // the lowest first, and only as many as it needs
};

// False if the text is no number. Underscores may part its digits, and hexadecimal may start with
// 0x.
bool parse_word(struct word *word, const char *text, size_t length, unsigned radix);

bool is_same_word(const struct word *a, const struct word *b);

// Writes `count` bits from bit `first` on, in hexadecimal.
void write_bits(FILE *out, const struct word *word, int first, int count);

// As a Verilog constant of that width.
const char *constant_of(const struct word *word, int width);

#endif
