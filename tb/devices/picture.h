// What a monitor shows.
#ifndef DEVICES_PICTURE_H
#define DEVICES_PICTURE_H

#include "boards/pins.h"

#include <stdbool.h>
#include <stddef.h>

enum {
    WIDEST_PICTURE = 2048,
    TALLEST_PICTURE = 1440
};

// A colour, as pins_out has it: 0xRGB, and any finer bits above that.
typedef pins_out pixel;

struct picture {
    int width, height; // 0 where there is none
    pixel *pixels;     // row by row
};

static inline pixel picture_pixel(const struct picture *picture, int x, int y)
{
    return picture->pixels[y * picture->width + x];
}

static inline size_t picture_bytes(const struct picture *picture)
{
    return sizeof *picture->pixels * picture->width * picture->height;
}

// 0xRGB as 0x0R0G0B.
static inline uint32_t spread_levels(uint32_t levels)
{
    return (levels & 0xF00U) << 8 | (levels & 0x0F0U) << 4 | (levels & 0x00FU);
}

// 0xRRGGBB. A level of four bits is taken times 17.
static inline uint32_t colour_in_24_bits(pixel colour)
{
    return spread_levels(colour) * 17 ^ spread_levels(colour >> PIN_FINE_SHIFT);
}

// The reverse.
#define LOW_LEVELS(rgb) (((rgb) >> 8 & 0xF00) | ((rgb) >> 4 & 0xF0) | ((rgb)&0xF))
#define RGB(rgb) (LOW_LEVELS((rgb) >> 4) | LOW_LEVELS((rgb) ^ (rgb) >> 4) << PIN_FINE_SHIFT)

// Makes room for that size, in a picture that is all zeros or was resized before. What it
// showed is lost. Free its pixels in the end.
void picture_resize(struct picture *picture, int width, int height);
void picture_copy(struct picture *to, const struct picture *from); // resizes `to`

// False, with one line in `error`, if the file could not be written.
bool picture_write_png(const struct picture *picture, const char *path, char *error,
                       size_t error_size);

#endif
