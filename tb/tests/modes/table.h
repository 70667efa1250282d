// VESA's figures, kept apart from those of the RTL and of the monitor.
#ifndef TESTS_MODES_TABLE_H
#define TESTS_MODES_TABLE_H

#include "devices/timing.h"

struct expected_mode {
    struct video_mode video;
    int columns, rows; // of text
};

// NULL if there is none of that name.
const struct expected_mode *expected_mode(const char *name);

#endif
