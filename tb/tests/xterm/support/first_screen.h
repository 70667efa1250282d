// What xterm shows after power-up and after reset, in any mode.
#ifndef TESTS_XTERM_SUPPORT_FIRST_SCREEN_H
#define TESTS_XTERM_SUPPORT_FIRST_SCREEN_H

#include "devices/board.h"

const char *title(int columns);

// The text, the cursor, the LEDs and the count of key presses.
void expect_first_screen(struct board *b);

#endif
