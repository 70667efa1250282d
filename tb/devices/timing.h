// Measuring a frame's sync pulses, and finding the mode that they are meant to be.
#ifndef DEVICES_TIMING_H
#define DEVICES_TIMING_H

#include "boards/pins.h"
#include "devices/modes.h"

#include <stdbool.h>
#include <stddef.h>

enum {
    MOST_LINES = 4096
};

// The pins from one leading edge of vsync to the next.
struct frame {
    const pins_out *samples;
    int clocks;
    int vsync_clocks;
    pins_out before;             // the sample before the first
    int line_starts[MOST_LINES]; // hsync's leading edges; timing_measure finds them
    struct known_mode nearest;   // and this, which the timing points to
};

// What was measured, in the design's clocks and in lines.
struct timing {
    int frame_clocks, frame_lines;
    int line_clocks, longest_line;   // the shortest and the longest; equal where sync is steady
    int hsync_clocks, longest_hsync; // the same
    int vsync_clocks, vsync_lines;
    int vsync_offset; // from the leading edge of hsync to that of vsync
    bool hsync_high, vsync_high;

    const struct video_mode *mode; // the nearest; NULL where hsync gives no lines
    const char *standard;          // that the mode is from
    bool by_formula;
    int clocks_per_pixel;
    double pixel_hz, line_hz, frame_hz;
};

// `before` is what was last measured in the same struct frame, or all zeros.
struct timing timing_measure(struct frame *frame, double clock_hz, const struct timing *before);

// Whether all lines of the frame are alike.
bool timing_is_even(const struct timing *timing);
bool timing_equal(const struct timing *a, const struct timing *b);

// Whether a monitor can follow it.
bool timing_in_range(const struct timing *timing);

#endif
