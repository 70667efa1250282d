// The sorted table from code points to widths and glyphs. docs/memory-files.md gives its rules.
#ifndef FORMATS_FONT_CODE_TABLE_H
#define FORMATS_FONT_CODE_TABLE_H

#include "base/files.h"

enum {
    WIDE_REPLACEMENT = 0,
    FIRST_RAIN = 2,
    NARROW_REPLACEMENT = 127,
    FIRST_FREE = 128
};

// `numbers` has each code point's glyph, or 0. The table has a word for each possible glyph.
void write_code_table(FILE *memory, const uint16_t *numbers, int glyph_bits);

#endif
