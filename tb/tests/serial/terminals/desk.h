// What tests can do with the board, and not with another terminal.
#ifndef TESTS_SERIAL_TERMINALS_DESK_H
#define TESTS_SERIAL_TERMINALS_DESK_H

#include "devices/board.h"
#include "tests/nexys_a7.h"
#include "tests/serial/terminals/terminal.h"
#include "tests/typing.h"

enum {
    LED_BAD_FRAME = 1 << 6,
    LED_DROPPED = 1 << 7,
    LED_FAULTS = LED_BAD_FRAME | LED_DROPPED,
};

void press_reset(struct terminal *terminal);

// Runs until the keyboard and both serial lines are quiet, and leaves what came in `replies`.
void listen_out(struct terminal *terminal);

#endif
