// The tests of a top in one mode, and what they share.
#ifndef TESTS_MODES_MODES_H
#define TESTS_MODES_MODES_H

#include "tests/modes/table.h"
#include "tests/xterm/support/desk.h"
#include "tests/xterm/support/pictures.h"
#include "tests/xterm/support/words.h"

extern const struct expected_mode *mode; // of this run

void test_signal(struct board *b);
void test_keyboard(struct board *b);
void test_vgasim(struct board *b);
void test_xterm(struct board *b);
void test_xterm_serial(struct board *b);

// Each is about the last frame.
void expect_colour_in_the_active_area_only(struct board *b);
void expect_black_below_the_last_row(struct board *b);

#endif
