// What any upright font's letters have in common.
#ifndef FORMATS_FONT_SHAPES_H
#define FORMATS_FONT_SHAPES_H

#include "formats/font/font.h"

bool is_blank(const struct glyph *glyph);
int bottom_of(const struct glyph *glyph); // the rows down to the last with ink
bool looks_like_e(const struct glyph *glyph);
bool looks_like_f(const struct glyph *glyph);
bool looks_like_l(const struct glyph *glyph);
bool look_like_o_and_t(const struct glyph *o, const struct glyph *t);
// Of so many glyphs in a row. They are told without knowing their codes, so more is asked of them.
enum {
    CAPITALS = 26,
    DIGITS = 10
};
bool look_like_capitals(const struct glyph glyphs[CAPITALS]);
bool look_like_digits(const struct glyph glyphs[DIGITS]);

// Small letters are lower than capitals, or are capitals again.
bool look_like_small_letters(const struct glyph *capital_o, const struct glyph *o,
                             const struct glyph *l);

bool looks_like_a_rule(const struct glyph *glyph);

// Whether they differ only in where they stand.
bool same_shape(const struct glyph *one, const struct glyph *other);

#endif
