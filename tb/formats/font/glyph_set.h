// The glyphs that one top stores, and its table from code points to them.
#ifndef FORMATS_FONT_GLYPH_SET_H
#define FORMATS_FONT_GLYPH_SET_H

#include "formats/font/font.h"

struct glyph_set;

// Each starts with the fixed glyphs. The user's fonts may be NULL.
struct glyph_set *new_shell_set(const struct font *narrow, const struct font *wide);
struct glyph_set *new_serial_set(const struct font *narrow, const struct font *wide);

// Adds the character that stands at `at`; false if no font has it. `set` is a glyph_set.
bool offer_glyph(void *set, uint32_t code, const struct source *source, const char *at);

// The same, but refuses such a character.
void need_glyph(struct glyph_set *set, uint32_t code, const struct source *source, const char *at);

// Notes the first character since the last call that the user's fonts left to the stock ones.
void note_borrowed_glyphs(struct glyph_set *set, bool wanted);

void write_glyph_set(const struct glyph_set *set, const char *folder);

// code_table.c
enum {
    WIDE_REPLACEMENT = 0,
    FIRST_RAIN = 2,
    NARROW_REPLACEMENT = 127,
    FIRST_FREE = 128
};

// `numbers` has each code point's glyph, or 0. The table has a word for each possible glyph.
void write_code_table(FILE *memory, const uint16_t *numbers, int glyph_bits);

#endif
