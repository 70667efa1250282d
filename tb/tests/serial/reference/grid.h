// What a screen should hold.
#ifndef TESTS_SERIAL_REFERENCE_GRID_H
#define TESTS_SERIAL_REFERENCE_GRID_H

#include "devices/screen.h"

struct style {
    uint16_t ink, paper; // with bold, dim, reverse and conceal applied
    bool underline, strike, blink;
};

struct grid_cell {
    uint32_t code; // in both halves of a wide character
    bool right_half;
    struct style style;
};

struct grid {
    int rows, columns;
    bool reversed; // DECSCNM
    bool cursor_visible;
    enum cursor_shape cursor_shape;
    int cursor_row, cursor_column;
    struct grid_cell cells[MOST_ROWS][MOST_COLUMNS];
};

#endif
