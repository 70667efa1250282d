// Which of a project's palettes is a picture's.
#ifndef FORMATS_PICTURE_PALETTE_SEARCH_H
#define FORMATS_PICTURE_PALETTE_SEARCH_H

#include "formats/picture/colour_map.h"

struct numbered {
    const char *path;
    const uint32_t *numbers;
    size_t count;
    uint32_t highest;
    bool has_few_gaps;         // most numbers up to the highest are used
    int bits;                  // of a word
    const struct pixel *plain; // as it looks with no palette
};

struct palette_choice {
    const struct colour_table *table; // NULL if none is sure
    const char *doubtful;             // then the file of one that may be it, or NULL
    bool is_by_default;               // nothing ties it to the picture, but there is no other
};

struct palette_choice search_for_palette(const struct numbered *picture);

// Of those in one file, the likeliest.
const struct colour_table *choose_palette(const struct numbered *picture, const char *path);

#endif
