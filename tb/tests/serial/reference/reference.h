// libvterm, as the terminal that the design is compared with.
#ifndef TESTS_SERIAL_REFERENCE_REFERENCE_H
#define TESTS_SERIAL_REFERENCE_REFERENCE_H

#include "tests/serial/reference/grid.h"

enum reference_kind {
    LIBVTERM_AS_IT_IS,
    LIBVTERM_AMENDED, // where it differs from xterm; docs/sequences.md lists the cases
};

struct reference;

struct reference *reference_open(enum reference_kind kind, int rows, int columns);
void reference_close(struct reference *reference);

// Takes valid UTF-8, and sequences of up to 16 parameters: libvterm's limit.
void reference_send(struct reference *reference, const char *bytes, size_t count);

const struct grid *reference_grid(struct reference *reference);
const char *reference_replies(const struct reference *reference); // all so far

// The rows that have left the top of the screen. Age 1 is the newest.
int reference_old_rows(const struct reference *reference);
const struct grid_cell *reference_old_row(const struct reference *reference, int age);

#endif
