// The terminal under test. The linker chooses it: board.c is the design, seen through its pins;
// xterm.c is a real xterm, on which the tests' own expectations are checked.
#ifndef TESTS_SERIAL_TERMINALS_TERMINAL_H
#define TESTS_SERIAL_TERMINALS_TERMINAL_H

#include "tests/serial/bytes.h"
#include "tests/serial/reference/grid.h"

// A terminal answers this question only when it has carried out all that came before.
#define DONE_QUESTION "\e[5n"
#define DONE_ANSWER "\e[0n"

// xterm's own RIS leaves the alternate screen and its saved cursor as they are.
#define RESET "\ec\e[?47h\e[2J\e7\ec"

struct terminal {
    int rows, columns;
    struct bytes replies; // to the last terminal_send
    char difference[200]; // the first that terminal_shows found
    struct board *board;  // or NULL
};

// Exits if it cannot.
struct terminal *terminal_open(void);
void terminal_close(struct terminal *terminal);

// Sends the bytes and DONE_QUESTION, and waits for its answer. Fails the test if none comes.
void terminal_send(struct terminal *terminal, const char *bytes, size_t count);

// Compares every cell, and the cursor.
bool terminal_shows(struct terminal *terminal, const struct grid *grid);

#endif
