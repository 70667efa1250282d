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

#endif
