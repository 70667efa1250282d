// What `image` shows: 640x480 pixels of 12 bits.
#ifndef FORMATS_PICTURE_SCREEN_H
#define FORMATS_PICTURE_SCREEN_H

#include "formats/picture/depth.h"

enum {
    MOST_SLIDES = 4,
    SCREEN_BITS = 12,
    SCREEN_PIXELS = SCREEN_WIDTH * SCREEN_HEIGHT
};

struct screen {
    uint16_t pixels[SCREEN_PIXELS]; // {R, G, B}, row by row
    int slide_count;
};

// Turns the picture upright, scales it to fit, and centres it in the slide's part of the screen.
void place_picture(struct screen *screen, int slide, struct picture picture);

// The same, for a box of any size and words of any depth. They come row by row.
uint32_t *fit_picture(struct picture picture, size_t box_width, size_t box_height,
                      struct channels channels);

#endif
