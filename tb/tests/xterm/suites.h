// The tests of xterm at 640x480@60, a function for each file.
#ifndef TESTS_XTERM_SUITES_H
#define TESTS_XTERM_SUITES_H

#include "tests/xterm/support/desk.h"
#include "tests/xterm/support/first_screen.h"
#include "tests/xterm/support/pictures.h"
#include "tests/xterm/support/words.h"

#include <stdlib.h>
#include <string.h>

void test_keys(void);
void test_ps2(void);
void test_panel(void);
void test_reset(void);
void test_editor(void);
void test_history(void);
void test_typist(void);
void test_commands(void);
void test_calculator(void);
void test_text(void);
void test_video(void);
void test_pictures(void);
void test_matrix(void);

#endif
