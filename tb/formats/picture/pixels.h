// The pixels of a list, in the order of its words.
#ifndef FORMATS_PICTURE_PIXELS_H
#define FORMATS_PICTURE_PIXELS_H

#include "formats/list/list.h"
#include "formats/picture/picture.h"

struct run {
    const struct pixel *pixels; // `room` of them
    // The same, to find the size by. They leave out a palette that was searched for, so that the
    // size does not hang on which files lie around.
    const struct pixel *shades;
    size_t count; // as the file gives them
    // The picture may have any number between these: a ROM is often larger than what it holds.
    size_t needed, room;
    size_t per_word;
    int bits;                  // of a pixel
    const char *remark;        // on what was guessed of the depth, or NULL
    const char *colour_remark; // on the palette or the order of channels, or NULL
};

// Works out whatever `layout` leaves open of the words' depth.
struct run pixels_of(const struct list *list, struct layout layout);

#endif
