// How a font that is only its glyphs' bits has them arranged.
#ifndef FORMATS_FONT_LAYOUT_H
#define FORMATS_FONT_LAYOUT_H

#include "base/errors.h"

enum lines {
    ANY_LINES,
    IN_ROWS,
    IN_COLUMNS,
    IN_PAGES // the columns of the upper eight rows, then those of the lower: SSD1306's way
};

enum bit_order {
    ANY_BIT_ORDER,
    HIGH_BIT_FIRST,
    LOW_BIT_FIRST
};

// A field that is 0 is worked out.
struct font_layout {
    int width, height;
    enum lines lines;
    enum bit_order bit_order; // within a word
    bool reversed;            // each line starts at its right, or at its bottom
    bool inverted;            // ink is 0
    bool has_first;
    unsigned first; // the code of the first glyph
};

// Reads words such as "8x16,pages,lsb,from=32". Gives false if one is unknown.
bool parse_font_layout(const char *text, struct font_layout *layout);
const char *font_layout_name(struct font_layout layout);

// Where a pixel is among its glyph's bits.
size_t place_in_glyph(const struct font_layout *layout, int x, int y);

// The bit of a word that comes nth.
static inline int bit_in_word(const struct font_layout *layout, int nth, int word_bits)
{
    return layout->bit_order == LOW_BIT_FIRST ? nth : word_bits - 1 - nth;
}

#endif
