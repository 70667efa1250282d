// Writing glyphs: as a design's own ROM, as a sheet to look at, or as the banner.
#ifndef FORMATS_FONT_EXPORT_H
#define FORMATS_FONT_EXPORT_H

#include "formats/font/font.h"

struct font_output {
    struct font_layout layout; // what it leaves open is as in ASC16 or HZK16
    int word_bits;             // 0 for a line to a word
    unsigned count;            // of glyphs; 0 for all
};

// The path's ending chooses PNG, COE, MIF or $readmemh. A glyph that the font lacks is blank.
void export_font(const struct font *font, int cells, const char *path, struct font_output output);

// Up to four large characters, drawn from an outline font.
void write_banner(struct source text, const char *folder);

#endif
