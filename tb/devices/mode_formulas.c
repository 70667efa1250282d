// VESA's formulas, which make a mode of any size and rate.
#include "devices/modes.h"

#include "base/memory.h"

#include <math.h>

enum {
    CELL = 8,          // pixels; horizontal figures are whole cells
    HSYNC_PERCENT = 8, // of a line
    CVT_FRONT_LINES = 3,
    CVT_LEAST_BACK_LINES = 7,
    EARLY_LEAST_BACK_LINES = 6,
};

// Seconds that vsync and the back porch last at least; and all vertical blanking, where reduced.
static const double RETRACE = 550e-6, REDUCED_BLANKING = 460e-6;
static const double CVT_CLOCK_STEP = 250e3;

static double round_down(double value, double step)
{
    return floor(value / step) * step;
}

// The pixels of blanking that a tube needs, at this many seconds a line.
static double ideal_blanking(int width, double line, double least_percent)
{
    const double percent = fmax(30 - 300e3 * line, least_percent);
    return width * percent / (100 - percent);
}

// The pulse ends in the middle of the blanking.
static struct axis centred_pulse(int width, int blanking, int sync)
{
    return (struct axis){sync, blanking / 2, width, blanking / 2 - sync, false};
}

static struct video_mode gtf(int width, int height, int rate)
{
    const int FRONT_LINES = 1, SYNC_LINES = 3;
    const int retrace = (int)lround(RETRACE * (height + FRONT_LINES) / (1.0 / rate - RETRACE));
    const struct axis v = {SYNC_LINES, retrace - SYNC_LINES, height, FRONT_LINES, true};
    const double line = 1.0 / rate / axis_total(&v);
    const int blanking = 2 * CELL * (int)lround(ideal_blanking(width, line, 0) / (2 * CELL));
    const int total = width + blanking;
    const int sync = CELL * (int)lround(total * HSYNC_PERCENT / 100.0 / CELL);
    return (struct video_mode){"", total / line, centred_pulse(width, blanking, sync), v};
}

// The length of vsync tells the picture's shape.
static int cvt_sync_lines(int width, int height, bool as_xorg)
{
    static const struct {
        int across, down, lines;
    } SHAPES[] = {{4, 3, 4}, {16, 9, 5}, {16, 10, 6}, {5, 4, 7}, {15, 9, 7}};
    const int OTHER_SHAPES = 10;
    for (size_t i = 0; i < COUNT_OF(SHAPES); i++)
        if (width * SHAPES[i].down == height * SHAPES[i].across &&
            !(as_xorg && height % SHAPES[i].down))
            return SHAPES[i].lines;
    return OTHER_SHAPES;
}

static struct video_mode cvt(int width, int height, int rate, int least_back, bool as_xorg)
{
    const double LEAST_PERCENT = 20, line = (1.0 / rate - RETRACE) / (height + CVT_FRONT_LINES);
    const int vsync = cvt_sync_lines(width, height, as_xorg);
    const int back = (int)fmax(floor(RETRACE / line) + 1 - vsync, least_back);
    const int blanking = (int)round_down(ideal_blanking(width, line, LEAST_PERCENT), 2 * CELL);
    const int total = width + blanking;
    const int hsync = (total * HSYNC_PERCENT / 100 - as_xorg) / CELL * CELL;
    return (struct video_mode){"",
                               round_down(total / line, CVT_CLOCK_STEP),
                               centred_pulse(width, blanking, hsync),
                               {vsync, back, height, CVT_FRONT_LINES, true}};
}

static int reduced_blanking_lines(int height, int rate)
{
    return (int)(REDUCED_BLANKING * height / (1.0 / rate - REDUCED_BLANKING)) + 1;
}

static struct video_mode at_rate(struct axis h, struct axis v, int rate, double clock_step)
{
    const double hz = (double)rate * axis_total(&h) * axis_total(&v);
    return (struct video_mode){"", round_down(hz, clock_step), h, v};
}

static struct video_mode cvt_reduced(int width, int height, int rate, int least_back, bool as_xorg)
{
    const int sync = cvt_sync_lines(width, height, as_xorg);
    const int back =
        (int)fmax(reduced_blanking_lines(height, rate) - CVT_FRONT_LINES - sync, least_back);
    return at_rate((struct axis){32, 80, width, 48, true},
                   (struct axis){sync, back, height, CVT_FRONT_LINES, false}, rate, CVT_CLOCK_STEP);
}

static struct video_mode cvt_reduced_2(int width, int height, int rate)
{
    const int SYNC_LINES = 8, BACK_LINES = 6, CLOCK_STEP = 1000;
    const int front = (int)fmax(reduced_blanking_lines(height, rate) - SYNC_LINES - BACK_LINES, 1);
    return at_rate((struct axis){32, 40, width, 8, true},
                   (struct axis){SYNC_LINES, BACK_LINES, height, front, false}, rate, CLOCK_STEP);
}

struct known_mode mode_by_formula(enum formula formula, int width, int height, int rate)
{
    const int whole_cells = (width + CELL - 1) / CELL * CELL;
    const int least_back = formula == FORMULA_CVT || formula == FORMULA_CVT_REDUCED
                               ? CVT_LEAST_BACK_LINES
                               : EARLY_LEAST_BACK_LINES;
    struct known_mode known = {.formula_rate = rate};
    switch (formula) {
    case FORMULA_GTF:
        known.standard = "GTF";
        known.mode = gtf(whole_cells, height, rate);
        break;
    case FORMULA_CVT_REDUCED:
    case FORMULA_CVT_REDUCED_EARLY:
    case FORMULA_CVT_REDUCED_XORG:
        known.standard = "CVT, reduced blanking";
        known.mode =
            cvt_reduced(whole_cells, height, rate, least_back, formula == FORMULA_CVT_REDUCED_XORG);
        break;
    case FORMULA_CVT_REDUCED_2:
        known.standard = "CVT, reduced blanking 2";
        known.mode = cvt_reduced_2(width, height, rate);
        break;
    default:
        known.standard = "CVT";
        known.mode = cvt(whole_cells, height, rate, least_back, formula == FORMULA_CVT_XORG);
    }
    return known;
}
