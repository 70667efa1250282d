// What real programs wrote to a terminal of 80 by 30 cells; recordings/record.sh makes the files.
#ifndef TESTS_SERIAL_RECORDING_H
#define TESTS_SERIAL_RECORDING_H

#include "tests/serial/bytes.h"
#include "tests/serial/reference/reference.h"

enum {
    RECORDINGS = 6,
    MOST_PAUSES = 64,
};

struct recording {
    const char *program;
    enum reference_kind reference; // the one that can show it
    int pauses;
    struct bytes tape;
    size_t pause_at[MOST_PAUSES]; // where the program came to rest
};

// Fails the test if there is no such file. The caller frees the tape.
struct recording recording_read(int index);

#endif
