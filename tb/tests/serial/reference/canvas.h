// The cells that libvterm's state layer draws on. They stand in for its screen layer, which
// keeps half of a wide character and erases with all of the pen; xterm does neither.
#ifndef TESTS_SERIAL_REFERENCE_CANVAS_H
#define TESTS_SERIAL_REFERENCE_CANVAS_H

#include "tests/serial/bytes.h"
#include "tests/serial/reference/grid.h"

#include <vterm.h>

struct pen {
    VTermColor ink, paper;
    bool bold, underline, blink, reverse, strike;
    bool dim, conceal; // libvterm has neither
};

struct canvas {
    struct grid grid;
    struct grid_cell hidden[MOST_ROWS][MOST_COLUMNS]; // the screen that is not in use
    struct bytes history; // the cells of every row that has left the top, the oldest first
    struct pen pen;
    bool alternate;
    bool frozen;       // characters move the cursor, but are not drawn
    bool line_is_full; // the last character reached the last column
};

void canvas_attach(struct canvas *canvas, VTermState *state, int rows, int columns);
void canvas_use_screen(struct canvas *canvas, bool alternate);

// Moves what is in the area up or to the left; or, by a negative number, down or to the right.
void canvas_scroll(struct canvas *canvas, VTermRect area, int up, int left);

// xterm's colour of that number, in 12 bits.
uint16_t palette_colour(int index);

#endif
