// The text in a picture, read back from its pixels.
//
// Pixels cannot tell all: characters with one glyph read as ASCII, box drawing or the lowest
// of them, a cell of one colour as a space, and a glyph that is another's inverse as the one with
// the darker paper. A test that knows what a cell should hold can compare with font_glyph instead.
#ifndef DEVICES_SCREEN_H
#define DEVICES_SCREEN_H

#include "devices/font.h"
#include "devices/picture.h"

enum {
    MOST_ROWS = 64,
    MOST_COLUMNS = 200,
    CURSOR_COLOUR = 0xFB0,
    NO_GLYPH = -1
};

enum cursor_shape {
    CURSOR_NONE,
    CURSOR_UNDERLINE,
    CURSOR_BAR,
    CURSOR_BLOCK
};

struct cell {
    uint32_t code;    // REPLACEMENT_CHARACTER also where the pixels are no glyph
    int glyph;        // its number, or NO_GLYPH
    int width;        // 1; or 2, then 0, for the halves of a wide character
    pixel ink, paper; // equal in a cell of one colour; unknown under a block cursor
    bool underline, strike;
};

struct screen {
    int rows, columns; // 0 where there is no picture
    enum cursor_shape cursor;
    int cursor_row, cursor_column; // -1 while it is dark
    struct cell cells[MOST_ROWS][MOST_COLUMNS];
    char text[MOST_ROWS][4 * MOST_COLUMNS + 1]; // UTF-8, without trailing spaces
};

// The pixels across that a glyph's pixel takes: 2 in the two largest modes.
int screen_scale(const struct picture *picture);

void screen_read(struct screen *screen, const struct picture *picture, const struct font *font);

#endif
