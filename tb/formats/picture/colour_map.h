// The colours of a picture whose words only number them.
#ifndef FORMATS_PICTURE_COLOUR_MAP_H
#define FORMATS_PICTURE_COLOUR_MAP_H

#include "formats/encoding/source.h"
#include "formats/picture/picture.h"

enum {
    MOST_COLOURS = 256 // of a palette that is not a list of its own, or that is searched for
};

struct colour_table {
    const struct pixel *pixels;
    size_t count;
    bool may_be_numbers; // its words are so short that they may be no colours
    const char *path;
    const char *name, *module; // in Verilog or VHDL; else ""
    const char *module_text;   // the same; else NULL
    size_t module_length;
    struct colour_table *next; // in the same file
};

// The palette that scripts save beside such a picture, or NULL.
const char *palette_beside(const char *picture);

// A palette has a word for each colour, or three bytes; or it is the red one of three files.
// Verilog or VHDL may have several.
struct colour_table *read_colour_tables(const char *path);

// Each array, case or run of assignments that gives colours by number. NULL if there is none.
struct colour_table *find_hdl_colours(struct source source);

struct pixel *look_up_colours(const struct colour_table *table, const uint32_t *numbers,
                              size_t count);

// A picture whose words may be such numbers. palette_search.c finds its palette.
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
