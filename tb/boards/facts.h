// What the simulator knows of its board. The importer writes it from the board's table.
#ifndef BOARDS_FACTS_H
#define BOARDS_FACTS_H

#include "boards/pins.h"

#include <stdbool.h>

// The grid of the window's panel. Its top row has fewer columns.
enum {
    BUTTON_ROWS = 2,
    BUTTON_COLUMNS = 6,
    TOP_BUTTON_COLUMNS = 3,
};

struct button {
    const char *name; // NULL after the last
    pins_in pin;      // 0 for a button that only other boards have
    const char *label;
    int row, column, columns; // from 0
};

struct board_facts {
    const char *name;
    pins_in inputs; // a bit for each pin that the board has
    pins_panel panel;
    const char *hsync_pin, *vsync_pin;

    double crystal_hz;
    pins_in at_rest; // with nothing pressed, switched on or sent
    const struct button *buttons;
    int first_switch, first_select; // bits of pins_in and of pins_panel
    bool own_segments;              // the digits are in pins_segments
};

static inline pins_in switches_of(const struct board_facts *board)
{
    return board->inputs >> board->first_switch << board->first_switch;
}

static inline pins_in buttons_of(const struct board_facts *board)
{
    return board->inputs & ~switches_of(board) & ~(pins_in)(PIN_FIRST_CONTROL - 1);
}

static inline uint32_t leds_in(const struct board_facts *board, pins_panel panel)
{
    return (uint32_t)(panel & (((pins_panel)1 << board->first_select) - 1));
}

static inline int led_count(const struct board_facts *board)
{
    return __builtin_popcount(leds_in(board, board->panel));
}

static inline int digit_count(const struct board_facts *board)
{
    return __builtin_popcount((uint8_t)(board->panel >> board->first_select));
}

#endif
