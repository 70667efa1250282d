#include "formats/font/shapes.h"

#include <stdlib.h>
#include <string.h>

// A glyph's ink, moved to the top and to the lowest bits.
struct ink {
    uint16_t rows[CELL_HEIGHT];
    int width, height;
};

static struct ink ink_of(const struct glyph *glyph)
{
    struct ink ink = {0};
    unsigned columns = 0;
    int top = 0;
    for (int y = 0; y < CELL_HEIGHT; y++) {
        top += !columns && !glyph->rows[y];
        columns |= glyph->rows[y];
        if (glyph->rows[y])
            ink.height = y + 1 - top;
    }
    for (int y = 0; y < ink.height; y++)
        ink.rows[y] = glyph->rows[top + y] >> __builtin_ctz(columns);
    ink.width = columns ? 32 - __builtin_clz(columns) - __builtin_ctz(columns) : 0;
    return ink;
}

bool is_blank(const struct glyph *glyph)
{
    return ink_of(glyph).height == 0;
}

int bottom_of(const struct glyph *glyph)
{
    int bottom = CELL_HEIGHT;
    while (bottom > 0 && !glyph->rows[bottom - 1])
        bottom--;
    return bottom;
}

static bool has_stem_on_the_left(const struct ink *ink)
{
    enum {
        NARROWEST = 3,
        SHORTEST = 5
    };
    unsigned everywhere = UINT16_MAX;
    for (int y = 0; y < ink->height; y++)
        everywhere &= ink->rows[y];
    return ink->width >= NARROWEST && ink->height >= SHORTEST && everywhere >> ink->width / 2;
}

// Among `count` rows from `first`.
static int longest_row(const struct ink *ink, int first, int count)
{
    int longest = 0;
    for (int y = first; y < first + count; y++)
        if (__builtin_popcount(ink->rows[y]) > longest)
            longest = __builtin_popcount(ink->rows[y]);
    return longest;
}

static bool has_bar(const struct ink *ink, int first, int count)
{
    return 3 * longest_row(ink, first, count) >= 2 * ink->width;
}

static bool is_open_on_the_right(const struct ink *ink, int first, int count)
{
    unsigned columns = 0;
    for (int y = first; y < first + count; y++)
        columns |= ink->rows[y];
    int gap = ink->width < 8 ? 1 : ink->width / 4;
    return !(columns & ((1U << gap) - 1));
}

bool looks_like_e(const struct glyph *glyph)
{
    struct ink ink = ink_of(glyph);
    int quarter = ink.height / 4;
    return has_stem_on_the_left(&ink) && has_bar(&ink, 0, quarter) &&
           has_bar(&ink, ink.height - quarter, quarter);
}

bool looks_like_f(const struct glyph *glyph)
{
    struct ink ink = ink_of(glyph);
    int quarter = ink.height / 4;
    return has_stem_on_the_left(&ink) && has_bar(&ink, 0, quarter) &&
           2 * longest_row(&ink, quarter, ink.height - 2 * quarter) >= ink.width &&
           is_open_on_the_right(&ink, ink.height - quarter, quarter);
}

bool looks_like_l(const struct glyph *glyph)
{
    struct ink ink = ink_of(glyph);
    int quarter = ink.height / 4;
    return has_stem_on_the_left(&ink) && has_bar(&ink, ink.height - quarter, quarter) &&
           is_open_on_the_right(&ink, 0, ink.height / 2);
}

// All are of one height and stand on one line, but for a few with a tail, such as Q.
static bool stand_in_line(const struct glyph *glyphs, int count, int most_odd)
{
    enum {
        SHORTEST = 5
    };
    int height = ink_of(glyphs).height, bottom = bottom_of(glyphs), odd = 0;
    for (int i = 0; i < count && odd <= most_odd; i++) {
        if (ink_of(&glyphs[i]).height < SHORTEST)
            return false;
        odd += abs(ink_of(&glyphs[i]).height - height) > height / CELL_WIDTH ||
               abs(bottom_of(&glyphs[i]) - bottom) > height / CELL_WIDTH;
    }
    return odd <= most_odd;
}

// Ink on the right less ink on the left, among `count` rows from `first`.
static int lean_of(const struct ink *ink, int first, int count)
{
    int lean = 0;
    for (int y = first; y < first + count; y++)
        lean += __builtin_popcount(ink->rows[y] & ((1U << ink->width / 2) - 1)) -
                __builtin_popcount(ink->rows[y] >> (ink->width + 1) / 2);
    return lean;
}

// In the second quarter from the top, and from the bottom.
static int upper_lean(const struct ink *ink)
{
    return lean_of(ink, ink->height / 4, ink->height / 2 - ink->height / 4);
}

static int lower_lean(const struct ink *ink)
{
    return lean_of(ink, (ink->height + 1) / 2, ink->height / 2 - ink->height / 4);
}

static bool has_top_bar_alone(const struct ink *ink)
{
    return ink->height > 0 && has_bar(ink, 0, ink->height / 4) &&
           longest_row(ink, ink->height - 1, 1) < longest_row(ink, 0, ink->height / 4);
}

// Both sides have ink in the middle rows.
static bool is_ring(const struct ink *ink)
{
    int side = (ink->width + 2) / 4;
    unsigned right = (1U << side) - 1, left = right << (ink->width - side);
    for (int y = ink->height / 3; y < ink->height - ink->height / 3; y++)
        if (!(ink->rows[y] & left) || !(ink->rows[y] & right))
            return false;
    // Else a plain stroke would be one.
    return 3 * ink->width > ink->height;
}

// Ink that touches at a corner is joined. Noise falls into pieces.
static bool is_one_piece(const struct ink *ink)
{
    unsigned reached[CELL_HEIGHT + 2] = {0, ink->rows[0] & -ink->rows[0]};
    bool grew = true, is_whole = false;
    while (grew) {
        grew = false;
        is_whole = true;
        for (int y = 0; y < ink->height; y++) {
            unsigned near = reached[y] | reached[y + 1] | reached[y + 2];
            near = (near | near << 1 | near >> 1) & ink->rows[y];
            grew |= near != reached[y + 1];
            is_whole &= near == ink->rows[y];
            reached[y + 1] = near;
        }
    }
    return is_whole;
}

bool look_like_o_and_t(const struct glyph *o, const struct glyph *t)
{
    struct ink ring = ink_of(o), tee = ink_of(t);
    return is_ring(&ring) && has_top_bar_alone(&tee) && !is_ring(&tee);
}

bool look_like_capitals(const struct glyph glyphs[CAPITALS])
{
    enum {
        MOST_TAILS = 3,
        MOST_FLAWED = 2
    };
    if (!looks_like_f(&glyphs['F' - 'A']) || !looks_like_l(&glyphs['L' - 'A']) ||
        !looks_like_e(&glyphs['E' - 'A']) || !stand_in_line(glyphs, CAPITALS, MOST_TAILS))
        return false;
    // Blank glyphs that are read as inverted are all alike.
    int flawed = 0;
    for (int i = 1; i < CAPITALS; i++) {
        struct ink ink = ink_of(&glyphs[i]);
        flawed += !is_one_piece(&ink) || same_shape(&glyphs[i], &glyphs[i - 1]);
    }
    return flawed <= MOST_FLAWED && look_like_o_and_t(&glyphs['O' - 'A'], &glyphs['T' - 'A']);
}

bool look_like_digits(const struct glyph glyphs[DIGITS])
{
    if (!stand_in_line(glyphs, DIGITS, 0))
        return false;
    struct ink inks[DIGITS];
    for (int i = 0; i < DIGITS; i++) {
        inks[i] = ink_of(&glyphs[i]);
        // A zero may have a dot.
        if (i > 0 && !is_one_piece(&inks[i]))
            return false;
    }
    int quarter = inks[2].height / 4;
    return is_ring(&inks[0]) && !is_ring(&inks[1]) && !is_ring(&inks[7]) &&
           has_bar(&inks[2], inks[2].height - quarter, quarter) && lower_lean(&inks[2]) < 0 &&
           lower_lean(&inks[3]) > 0 && has_bar(&inks[5], 0, quarter) && upper_lean(&inks[5]) < 0 &&
           lower_lean(&inks[5]) > 0 && upper_lean(&inks[6]) < 0 && has_top_bar_alone(&inks[7]) &&
           upper_lean(&inks[7]) > 0 && lower_lean(&inks[9]) > 0;
}

bool look_like_small_letters(const struct glyph *capital_o, const struct glyph *o,
                             const struct glyph *l)
{
    return ink_of(o).height < ink_of(capital_o).height || looks_like_l(l);
}

bool looks_like_a_rule(const struct glyph *glyph)
{
    struct ink ink = ink_of(glyph);
    return ink.height > 0 && ink.height <= 2 && longest_row(&ink, 0, 1) > CELL_WIDTH / 2;
}

bool same_shape(const struct glyph *one, const struct glyph *other)
{
    struct ink inks[] = {ink_of(one), ink_of(other)};
    return memcmp(inks[0].rows, inks[1].rows, sizeof inks[0].rows) == 0;
}
