// The video modes that a monitor knows: VESA's table, and its two formulas for the same sizes.
#ifndef DEVICES_MODES_H
#define DEVICES_MODES_H

#include <stdbool.h>

// One direction of a mode, in pixels or in lines.
struct axis {
    int sync, back, active, front;
    bool pulse_high;
};

struct video_mode {
    char name[16];
    double pixel_hz;
    struct axis h, v;
};

static inline int axis_start(const struct axis *axis)
{
    return axis->sync + axis->back;
}

static inline int axis_total(const struct axis *axis)
{
    return axis->sync + axis->back + axis->active + axis->front;
}

// All that a monitor has to tell a mode by.
struct pulses {
    int line_clocks, hsync_clocks;
    int frame_lines, vsync_lines;
    bool hsync_high, vsync_high;
    double line_hz;
};

struct known_mode {
    struct video_mode mode;
    const char *standard; // such as "DMT" or "GTF"
    int formula_rate;     // what a formula was asked for, or 0 for a mode from a table
    int clocks_per_pixel;
};

// The mode that the designer most likely meant.
struct known_mode mode_nearest(const struct pulses *pulses);

// Whether an ordinary office monitor follows these rates.
bool rates_in_range(double line_hz, double frame_hz);

// mode_formulas.c

// People take their figures from calculators, which differ a little in small modes.
enum formula {
    FORMULA_CVT,
    FORMULA_CVT_EARLY, // its first edition, whose vertical back porch may be a line shorter
    FORMULA_CVT_XORG,  // the same, with the pulses as X.Org's `cvt` has them
    FORMULA_CVT_REDUCED,
    FORMULA_CVT_REDUCED_EARLY,
    FORMULA_CVT_REDUCED_XORG,
    FORMULA_CVT_REDUCED_2,
    FORMULA_GTF,
    FORMULAS,
};

// The mode has no name yet.
struct known_mode mode_by_formula(enum formula formula, int width, int height, int rate);

#endif
