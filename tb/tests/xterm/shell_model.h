// The line editor and its screen, as plainly as C can say them. It runs no command.
#ifndef TESTS_XTERM_SHELL_MODEL_H
#define TESTS_XTERM_SHELL_MODEL_H

#include "tests/xterm/support/desk.h"

enum {
    HISTORY_LINES = 8
};

struct line {
    char text[LONGEST_LINE + 1];
};

struct shell_model {
    char cells[ROWS][COLUMNS];
    int start; // of the prompt, in cells from the top left
    int end;   // of what has been printed

    struct line line;
    int cursor;
    struct line history[1 + HISTORY_LINES]; // the draft, then the lines from the newest
    int remembered, age;
};

// As after Ctrl-L on a new board.
void shell_model_start(struct shell_model *m);

// Takes one key, written as in a key script.
void shell_model_press(struct shell_model *m, const char *key);

// Whether the line starts with a command, so that the model cannot follow Enter.
bool shell_model_has_command(const struct shell_model *m);

// Compares every row, and the cursor.
bool shell_model_matches(const struct shell_model *m, struct board *b);

#endif
