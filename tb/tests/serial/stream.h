// Seeded streams that mix text with every sequence that the terminal knows.
#ifndef TESTS_SERIAL_STREAM_H
#define TESTS_SERIAL_STREAM_H

#include "tests/serial/bytes.h"

enum {
    STREAM_STEPS = 150,
    SEEDS_WITH_SIDES = 10000, // from here on, streams have left and right margins too
    NARROW_SEEDS = 20000,     // and from here on, no wide characters
};

// Each adds to `out`, for a screen of that size. A stream is its start, then its steps.
void stream_start(struct bytes *out, int seed, int rows);
void stream_step(struct bytes *out, int seed, int step, int rows, int columns);

#endif
