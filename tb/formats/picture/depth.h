// What colour a word stands for.
#ifndef FORMATS_PICTURE_DEPTH_H
#define FORMATS_PICTURE_DEPTH_H

#include "formats/picture/picture.h"

// The bits of red, green and blue, from the top of the word down; or of grey alone.
struct channels {
    int red, green, blue, grey;
};

bool is_known_depth(int bits);

// Eight bits are RGB332 unless `tone` is GREY.
struct channels channels_of(int bits, enum tone tone);

// A value of so many bits, as one of eight.
uint8_t widen(uint32_t value, int bits);

struct pixel colour_of(uint32_t word, struct channels channels);
struct pixel *colours_of(const uint32_t *words, size_t count, struct channels channels);

// Of words of eight bits.
enum tone likelier_tone(const uint32_t *words, size_t count);

#endif
