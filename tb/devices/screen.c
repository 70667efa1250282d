#include "devices/screen.h"

#include <string.h>

enum {
    BLACK = 0x000,
    FULL_ROW = 0xFF,
    CURSOR_FIRST_ROW = 14,
    CURSOR_BAR_COLUMNS = 2
};

// What a reading costs. A row is read in the cheapest way, since half of a wide character may
// look like a narrow one.
enum {
    COST_ASCII = 4,
    COST_BOX = 5,
    COST_NARROW = 7,
    COST_WIDE = 11,
    COST_LINE = 8,
    COST_UNKNOWN = 100
};

// A cell's pixels, with one of its colours taken for ink.
struct shape {
    uint8_t rows[GLYPH_ROWS];
    pixel ink, paper;
};

struct patch {
    struct shape shapes[2]; // the darker paper first
    int count;              // 0 where it has too many colours
    enum cursor_shape cursor;
};

struct match {
    struct cell cell;
    int cost;
};

struct pixels {
    pixel at[GLYPH_ROWS][GLYPH_COLUMNS];
};

int screen_scale(const struct picture *picture)
{
    return picture->height >= 1024 ? 2 : 1;
}

// False where a doubled pixel is not of one colour.
static bool cut_out(const struct picture *picture, int row, int column, struct pixels *pixels)
{
    const int scale = screen_scale(picture);
    const int left = column * GLYPH_COLUMNS * scale, top = row * GLYPH_ROWS * scale;
    for (int y = 0; y < GLYPH_ROWS; y++)
        for (int x = 0; x < GLYPH_COLUMNS; x++)
            pixels->at[y][x] = picture_pixel(picture, left + x * scale, top + y * scale);
    for (int y = 0; scale == 2 && y < 2 * GLYPH_ROWS; y++)
        for (int x = 0; x < 2 * GLYPH_COLUMNS; x++)
            if (picture_pixel(picture, left + x, top + y) != pixels->at[y / 2][x / 2])
                return false;
    return true;
}

static bool covers(enum cursor_shape cursor, int x, int y)
{
    return cursor == CURSOR_BLOCK || (cursor == CURSOR_UNDERLINE && y >= CURSOR_FIRST_ROW) ||
           (cursor == CURSOR_BAR && x < CURSOR_BAR_COLUMNS);
}

static int brightness(pixel colour)
{
    return (int)((colour >> 8 & 0xF) + (colour >> 4 & 0xF) + (colour & 0xF));
}

// Reads the pixels as two colours under a cursor of this shape, which is black where it covers ink.
static struct patch separate(const struct pixels *pixels, enum cursor_shape cursor)
{
    const struct patch NOTHING = {0};
    pixel colours[2] = {BLACK, BLACK};
    uint8_t rows[2][GLYPH_ROWS] = {0}; // with each colour as ink
    int known = 0;
    bool cursor_seen = false;
    for (int y = 0; y < GLYPH_ROWS; y++)
        for (int x = 0; x < GLYPH_COLUMNS; x++) {
            const pixel colour = pixels->at[y][x];
            const uint8_t bit = 0x80 >> x;
            if (!covers(cursor, x, y)) {
                if (known == 0 || (known == 1 && colour != colours[0]))
                    colours[known++] = colour;
                if ((colour != colours[0] && colour != colours[1]) ||
                    (cursor != CURSOR_NONE && colour == CURSOR_COLOUR))
                    return NOTHING;
                rows[colour != colours[0]][y] |= bit;
            } else if (colour == BLACK) {
                rows[0][y] |= bit;
                rows[1][y] |= bit;
            } else if (colour == CURSOR_COLOUR) {
                cursor_seen = true;
            } else {
                return NOTHING;
            }
        }
    if (cursor != CURSOR_NONE && !cursor_seen)
        return NOTHING;
    if (known == 1)
        colours[1] = colours[0];

    struct patch patch = {.count = 2, .cursor = cursor};
    const int first_ink = brightness(colours[1]) >= brightness(colours[0]);
    for (int i = 0; i < 2; i++) {
        const int ink = first_ink ^ i;
        patch.shapes[i] = (struct shape){.ink = colours[ink], .paper = colours[!ink]};
        memcpy(patch.shapes[i].rows, rows[ink], GLYPH_ROWS);
    }
    return patch;
}

static bool fits(const struct shape *shape, const struct glyph *glyph, struct cell *cell)
{
    for (int row = 0; row < GLYPH_ROWS; row++) {
        if (shape->rows[row] == glyph->rows[row])
            continue;
        if (shape->rows[row] != FULL_ROW || (row != STRIKE_ROW && row != UNDERLINE_ROW))
            return false;
        cell->strike |= row == STRIKE_ROW;
        cell->underline |= row == UNDERLINE_ROW;
    }
    return true;
}

static int cost_of(const struct glyph *glyph)
{
    enum {
        FIRST_BOX = 0x2500,
        LAST_BLOCK = 0x259F
    };
    if (glyph->width == 2)
        return COST_WIDE;
    if (glyph->code <= '~')
        return COST_ASCII;
    return glyph->code >= FIRST_BOX && glyph->code <= LAST_BLOCK ? COST_BOX : COST_NARROW;
}

// Tries a glyph on a cell's shape and, if it is wide, on that of the next.
static void try_glyph(struct match *best, const struct glyph *glyph, const struct shape *left,
                      const struct shape *right)
{
    struct cell cell = {glyph->code, glyph->number, glyph->width, left->ink, left->paper, 0, 0};
    if (glyph->width != (right ? 2 : 1) || !fits(left, glyph, &cell))
        return;
    if (right && !fits(right, glyph + 1, &cell))
        return;
    if (right && left->ink == left->paper) {
        cell.ink = right->ink;
        cell.paper = right->paper;
    }
    const int cost = cost_of(glyph) + COST_LINE * (cell.underline + cell.strike);
    if (cost < best->cost)
        *best = (struct match){cell, cost};
}

// The best narrow character for `left`; or, with `right`, the best wide one for the two.
static struct match find_glyph(const struct font *font, const struct patch *left,
                               const struct patch *right)
{
    struct match best = {{.code = REPLACEMENT_CHARACTER, .glyph = NO_GLYPH, .width = 1},
                         right ? 3 * COST_UNKNOWN : COST_UNKNOWN};
    for (const struct shape *shape = left->shapes; shape < left->shapes + left->count; shape++)
        for (const struct glyph *glyph = font_alike(font, shape->rows); glyph;
             glyph = glyph->next_alike) {
            if (!right)
                try_glyph(&best, glyph, shape, NULL);
            for (int i = 0; right && i < right->count; i++)
                try_glyph(&best, glyph, shape, &right->shapes[i]);
            if (best.cost == COST_ASCII)
                return best;
        }
    return best;
}

static struct patch read_patch(const struct picture *picture, int row, int column)
{
    struct pixels pixels;
    if (!cut_out(picture, row, column, &pixels))
        return (struct patch){0};
    for (enum cursor_shape cursor = CURSOR_UNDERLINE; cursor <= CURSOR_BLOCK; cursor++) {
        const struct patch patch = separate(&pixels, cursor);
        if (patch.count > 0)
            return patch;
    }
    return separate(&pixels, CURSOR_NONE);
}

// Text in the cursor's own colour on black looks like a block cursor over no known glyph.
static void doubt_cursor(struct patch *patch)
{
    patch->shapes[0].ink = patch->shapes[1].paper = BLACK;
    patch->shapes[0].paper = patch->shapes[1].ink = CURSOR_COLOUR;
    for (int row = 0; row < GLYPH_ROWS; row++)
        patch->shapes[1].rows[row] = ~patch->shapes[0].rows[row];
}

static char *put_utf8(char *text, uint32_t code)
{
    static const uint8_t LEADS[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *text++ = (char)(LEADS[more] | code >> 6 * more);
    while (more-- > 0)
        *text++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return text;
}

static void write_text(char *text, const struct cell *cells, int columns)
{
    while (columns > 0 && cells[columns - 1].code == ' ')
        columns--;
    for (int column = 0; column < columns; column += cells[column].width)
        text = put_utf8(text, cells[column].code);
    *text = '\0';
}

static void read_row(struct screen *screen, int row, const struct picture *picture,
                     const struct font *font)
{
    struct patch patches[MOST_COLUMNS];
    struct cell *cells = screen->cells[row];
    int cost_from[MOST_COLUMNS + 1] = {0};
    for (int column = screen->columns - 1; column >= 0; column--) {
        struct patch *patch = &patches[column];
        *patch = read_patch(picture, row, column);
        if (patch->cursor == CURSOR_BLOCK)
            doubt_cursor(patch);

        struct match match = find_glyph(font, patch, NULL);
        match.cost += cost_from[column + 1];
        if (column + 1 < screen->columns && match.cost > COST_WIDE + cost_from[column + 2]) {
            struct match wide = find_glyph(font, patch, patch + 1);
            wide.cost += cost_from[column + 2];
            if (wide.cost < match.cost)
                match = wide;
        }
        cells[column] = match.cell;
        cost_from[column] = match.cost;
    }

    for (int column = 0; column < screen->columns; column++) {
        if (column > 0 && cells[column - 1].width == 2) {
            cells[column] = cells[column - 1];
            cells[column].glyph++;
            cells[column].width = 0;
        }
        const bool is_text =
            cells[column].ink == CURSOR_COLOUR && patches[column].cursor == CURSOR_BLOCK;
        if (patches[column].cursor != CURSOR_NONE && !is_text && screen->cursor == CURSOR_NONE) {
            screen->cursor = patches[column].cursor;
            screen->cursor_row = row;
            screen->cursor_column = column;
        }
    }
    write_text(screen->text[row], cells, screen->columns);
}

void screen_read(struct screen *screen, const struct picture *picture, const struct font *font)
{
    memset(screen, 0, sizeof *screen);
    screen->rows = picture->height / (GLYPH_ROWS * screen_scale(picture));
    screen->columns = picture->width / (GLYPH_COLUMNS * screen_scale(picture));
    screen->cursor_row = screen->cursor_column = -1;
    for (int row = 0; row < screen->rows; row++)
        read_row(screen, row, picture, font);
}
