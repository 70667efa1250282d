#include "tests/serial/reference/canvas.h"

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

enum {
    DEFAULT_INK = 0xBBB,
    DEFAULT_BOLD_INK = 0xFFF,
    DEFAULT_PAPER = 0x000,
    BASIC_COLOURS = 8,
};

static uint16_t in_12_bits(int red, int green, int blue)
{
    return (uint16_t)(red / 16 << 8 | green / 16 << 4 | blue / 16);
}

static int cube_level(int step)
{
    return step == 0 ? 0 : 55 + 40 * step;
}

uint16_t palette_colour(int index)
{
    static const uint16_t NAMED[] = {0x000, 0xC00, 0x0C0, 0xCC0, 0x00E, 0xC0C, 0x0CC, 0xEEE,
                                     0x777, 0xF00, 0x0F0, 0xFF0, 0x55F, 0xF0F, 0x0FF, 0xFFF};
    const int cube = index - 16, grey = 8 + 10 * (index - 232);
    if (index < 16)
        return NAMED[index];
    if (index < 232)
        return in_12_bits(cube_level(cube / 36), cube_level(cube / 6 % 6), cube_level(cube % 6));
    return in_12_bits(grey, grey, grey);
}

static uint16_t colour_of(const VTermColor *colour, bool bold)
{
    if (VTERM_COLOR_IS_DEFAULT_FG(colour))
        return bold ? DEFAULT_BOLD_INK : DEFAULT_INK;
    if (VTERM_COLOR_IS_DEFAULT_BG(colour))
        return DEFAULT_PAPER;
    if (VTERM_COLOR_IS_RGB(colour))
        return in_12_bits(colour->rgb.red, colour->rgb.green, colour->rgb.blue);
    const int index = colour->indexed.idx;
    return palette_colour(bold && index < BASIC_COLOURS ? index + BASIC_COLOURS : index);
}

static struct style style_of(const struct pen *pen)
{
    const uint16_t full = colour_of(&pen->ink, pen->bold);
    const uint16_t front = pen->dim ? full >> 1 & 0x777 : full;
    const uint16_t back = colour_of(&pen->paper, false);
    const uint16_t ink = pen->reverse ? back : front, paper = pen->reverse ? front : back;
    return (struct style){pen->conceal ? paper : ink, paper, pen->underline, pen->strike,
                          pen->blink};
}

// Blanks a wide character that lies on both sides of the column's left edge.
static void cut(struct grid *grid, int row, int column)
{
    struct grid_cell *cell = &grid->cells[row][column];
    if (column < grid->columns && cell->right_half)
        cell[-1] = cell[0] = (struct grid_cell){' ', false, cell->style};
}

static void cut_sides(struct grid *grid, VTermRect area)
{
    for (int row = area.start_row; row < area.end_row; row++) {
        cut(grid, row, area.start_col);
        cut(grid, row, area.end_col);
    }
}

static int put_glyph(VTermGlyphInfo *glyph, VTermPos at, void *context)
{
    struct canvas *canvas = context;
    canvas->line_is_full = at.col + glyph->width >= canvas->grid.columns;
    if (canvas->frozen)
        return 1;
    cut_sides(&canvas->grid, (VTermRect){at.row, at.row + 1, at.col, at.col + glyph->width});
    for (int half = 0; half < glyph->width; half++)
        canvas->grid.cells[at.row][at.col + half] =
            (struct grid_cell){glyph->chars[0], half == 1, style_of(&canvas->pen)};
    return 1;
}

static void copy_cell(VTermPos to, VTermPos from, void *context)
{
    struct grid *grid = context;
    grid->cells[to.row][to.col] = grid->cells[from.row][from.col];
}

static int move_cells(VTermRect to, VTermRect from, void *context)
{
    struct grid *grid = &((struct canvas *)context)->grid;
    cut_sides(grid, from);
    if (to.start_col < from.start_col)
        cut(grid, to.start_row, to.start_col);
    vterm_copy_cells(to, from, copy_cell, grid);

    // What is left behind is erased next, and is no half of anything.
    for (VTermPos at = {from.start_row, 0}; at.row < from.end_row; at.row++)
        for (at.col = MIN(from.start_col, to.start_col); at.col < grid->columns; at.col++)
            if (!vterm_rect_contains(to, at))
                grid->cells[at.row][at.col].right_half = false;
    return 1;
}

static int blank(VTermRect area, int selective, void *context)
{
    (void)selective;
    struct canvas *canvas = context;
    const struct pen colours = {.ink = canvas->pen.ink, .paper = canvas->pen.paper};
    for (int row = area.start_row; row < area.end_row; row++)
        for (int column = area.start_col; column < area.end_col; column++)
            canvas->grid.cells[row][column] = (struct grid_cell){' ', false, style_of(&colours)};
    return 1;
}

static int erase(VTermRect area, int selective, void *context)
{
    cut_sides(&((struct canvas *)context)->grid, area);
    return blank(area, selective, context);
}

// Gives 0, so that libvterm goes on to move the cells.
static int keep_leaving_rows(VTermRect area, int up, int left, void *context)
{
    struct canvas *canvas = context;
    const struct grid *grid = &canvas->grid;
    const bool whole_rows = left == 0 && area.end_col - area.start_col == grid->columns;
    if (whole_rows && area.start_row == 0 && !canvas->alternate)
        for (int row = 0; row < MIN(up, area.end_row); row++)
            bytes_add(&canvas->history, grid->cells[row], grid->columns * sizeof(struct grid_cell));
    return 0;
}

static int copy_cells(VTermRect to, VTermRect from, void *context)
{
    vterm_copy_cells(to, from, copy_cell, &((struct canvas *)context)->grid);
    return 1;
}

void canvas_scroll(struct canvas *canvas, VTermRect area, int up, int left)
{
    keep_leaving_rows(area, up, left, canvas);
    cut_sides(&canvas->grid, area);
    if (left != 0 && abs(left) < area.end_col - area.start_col)
        for (int row = area.start_row; row < area.end_row; row++)
            cut(&canvas->grid, row, left + (left > 0 ? area.start_col : area.end_col));
    vterm_scroll_rect(area, up, left, copy_cells, blank, canvas);
}

static int set_pen(VTermAttr attribute, VTermValue *value, void *context)
{
    struct pen *pen = &((struct canvas *)context)->pen;
    bool *const flags[VTERM_N_ATTRS] = {[VTERM_ATTR_BOLD] = &pen->bold,
                                        [VTERM_ATTR_BLINK] = &pen->blink,
                                        [VTERM_ATTR_REVERSE] = &pen->reverse,
                                        [VTERM_ATTR_STRIKE] = &pen->strike};
    if (flags[attribute])
        *flags[attribute] = value->boolean;
    else if (attribute == VTERM_ATTR_UNDERLINE)
        pen->underline = value->number != VTERM_UNDERLINE_OFF;
    else if (attribute == VTERM_ATTR_FOREGROUND)
        pen->ink = value->color;
    else if (attribute == VTERM_ATTR_BACKGROUND)
        pen->paper = value->color;
    return 1;
}

static int set_property(VTermProp property, VTermValue *value, void *context)
{
    static const enum cursor_shape SHAPES[] = {
        [VTERM_PROP_CURSORSHAPE_BLOCK] = CURSOR_BLOCK,
        [VTERM_PROP_CURSORSHAPE_UNDERLINE] = CURSOR_UNDERLINE,
        [VTERM_PROP_CURSORSHAPE_BAR_LEFT] = CURSOR_BAR,
    };
    struct canvas *canvas = context;
    if (property == VTERM_PROP_CURSORVISIBLE)
        canvas->grid.cursor_visible = value->boolean;
    else if (property == VTERM_PROP_CURSORSHAPE)
        canvas->grid.cursor_shape = SHAPES[value->number];
    else if (property == VTERM_PROP_REVERSE)
        canvas->grid.reversed = value->boolean;
    else if (property == VTERM_PROP_ALTSCREEN)
        canvas_use_screen(canvas, value->boolean);
    return 1;
}

void canvas_attach(struct canvas *canvas, VTermState *state, int rows, int columns)
{
    static const VTermStateCallbacks CALLBACKS = {.putglyph = put_glyph,
                                                  .scrollrect = keep_leaving_rows,
                                                  .moverect = move_cells,
                                                  .erase = erase,
                                                  .setpenattr = set_pen,
                                                  .settermprop = set_property};
    bytes_free(&canvas->history);
    memset(canvas, 0, sizeof *canvas);
    canvas->grid.rows = rows;
    canvas->grid.columns = columns;
    vterm_state_set_callbacks(state, &CALLBACKS, canvas);
    vterm_state_reset(state, true);
    memcpy(canvas->hidden, canvas->grid.cells, sizeof canvas->hidden);
}

void canvas_use_screen(struct canvas *canvas, bool alternate)
{
    if (alternate == canvas->alternate)
        return;
    canvas->alternate = alternate;
    for (int row = 0; row < canvas->grid.rows; row++)
        for (int column = 0; column < canvas->grid.columns; column++) {
            const struct grid_cell shown = canvas->grid.cells[row][column];
            canvas->grid.cells[row][column] = canvas->hidden[row][column];
            canvas->hidden[row][column] = shown;
        }
}
