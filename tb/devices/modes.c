#include "devices/modes.h"

#include "base/memory.h"

#include <math.h>

enum {
    LOW = false,
    HIGH = true
};

// VESA's Display Monitor Timings, as far as they are in range. A border counts as porch.
static const struct video_mode DMT[] = {
    {"640x350@85", 31.5e6, {64, 96, 640, 32, HIGH}, {3, 60, 350, 32, LOW}},
    {"640x400@85", 31.5e6, {64, 96, 640, 32, LOW}, {3, 41, 400, 1, HIGH}},
    {"720x400@85", 35.5e6, {72, 108, 720, 36, LOW}, {3, 42, 400, 1, HIGH}},
    {"640x480@60", 25.175e6, {96, 48, 640, 16, LOW}, {2, 33, 480, 10, LOW}},
    {"640x480@72", 31.5e6, {40, 128, 640, 24, LOW}, {3, 28, 480, 9, LOW}},
    {"640x480@75", 31.5e6, {64, 120, 640, 16, LOW}, {3, 16, 480, 1, LOW}},
    {"640x480@85", 36e6, {56, 80, 640, 56, LOW}, {3, 25, 480, 1, LOW}},
    {"800x600@56", 36e6, {72, 128, 800, 24, HIGH}, {2, 22, 600, 1, HIGH}},
    {"800x600@60", 40e6, {128, 88, 800, 40, HIGH}, {4, 23, 600, 1, HIGH}},
    {"800x600@72", 50e6, {120, 64, 800, 56, HIGH}, {6, 23, 600, 37, HIGH}},
    {"800x600@75", 49.5e6, {80, 160, 800, 16, HIGH}, {3, 21, 600, 1, HIGH}},
    {"800x600@85", 56.25e6, {64, 152, 800, 32, HIGH}, {3, 27, 600, 1, HIGH}},
    {"848x480@60", 33.75e6, {112, 112, 848, 16, HIGH}, {8, 23, 480, 6, HIGH}},
    {"1024x768@60", 65e6, {136, 160, 1024, 24, LOW}, {6, 29, 768, 3, LOW}},
    {"1024x768@70", 75e6, {136, 144, 1024, 24, LOW}, {6, 29, 768, 3, LOW}},
    {"1024x768@75", 78.75e6, {96, 176, 1024, 16, HIGH}, {3, 28, 768, 1, HIGH}},
    {"1024x768@85", 94.5e6, {96, 208, 1024, 48, HIGH}, {3, 36, 768, 1, HIGH}},
    {"1152x864@75", 108e6, {128, 256, 1152, 64, HIGH}, {3, 32, 864, 1, HIGH}},
    {"1280x720@60", 74.25e6, {40, 220, 1280, 110, HIGH}, {5, 20, 720, 5, HIGH}},
    {"1280x768@60", 68.25e6, {32, 80, 1280, 48, HIGH}, {7, 12, 768, 3, LOW}},
    {"1280x768@60", 79.5e6, {128, 192, 1280, 64, LOW}, {7, 20, 768, 3, HIGH}},
    {"1280x768@75", 102.25e6, {128, 208, 1280, 80, LOW}, {7, 27, 768, 3, HIGH}},
    {"1280x768@85", 117.5e6, {136, 216, 1280, 80, LOW}, {7, 31, 768, 3, HIGH}},
    {"1280x800@60", 71e6, {32, 80, 1280, 48, HIGH}, {6, 14, 800, 3, LOW}},
    {"1280x800@60", 83.5e6, {128, 200, 1280, 72, LOW}, {6, 22, 800, 3, HIGH}},
    {"1280x800@75", 106.5e6, {128, 208, 1280, 80, LOW}, {6, 29, 800, 3, HIGH}},
    {"1280x800@85", 122.5e6, {136, 216, 1280, 80, LOW}, {6, 34, 800, 3, HIGH}},
    {"1280x960@60", 108e6, {112, 312, 1280, 96, HIGH}, {3, 36, 960, 1, HIGH}},
    {"1280x960@85", 148.5e6, {160, 224, 1280, 64, HIGH}, {3, 47, 960, 1, HIGH}},
    {"1280x1024@60", 108e6, {112, 248, 1280, 48, HIGH}, {3, 38, 1024, 1, HIGH}},
    {"1280x1024@75", 135e6, {144, 248, 1280, 16, HIGH}, {3, 38, 1024, 1, HIGH}},
    {"1360x768@60", 85.5e6, {112, 256, 1360, 64, HIGH}, {6, 18, 768, 3, HIGH}},
    {"1366x768@60", 85.5e6, {143, 213, 1366, 70, HIGH}, {3, 24, 768, 3, HIGH}},
    {"1366x768@60", 72e6, {56, 64, 1366, 14, HIGH}, {3, 28, 768, 1, HIGH}},
    {"1400x1050@60", 101e6, {32, 80, 1400, 48, HIGH}, {4, 23, 1050, 3, LOW}},
    {"1400x1050@60", 121.75e6, {144, 232, 1400, 88, LOW}, {4, 32, 1050, 3, HIGH}},
    {"1400x1050@75", 156e6, {144, 248, 1400, 104, LOW}, {4, 42, 1050, 3, HIGH}},
    {"1440x900@60", 88.75e6, {32, 80, 1440, 48, HIGH}, {6, 17, 900, 3, LOW}},
    {"1440x900@60", 106.5e6, {152, 232, 1440, 80, LOW}, {6, 25, 900, 3, HIGH}},
    {"1440x900@75", 136.75e6, {152, 248, 1440, 96, LOW}, {6, 33, 900, 3, HIGH}},
    {"1440x900@85", 157e6, {152, 256, 1440, 104, LOW}, {6, 39, 900, 3, HIGH}},
    {"1600x900@60", 108e6, {80, 96, 1600, 24, HIGH}, {3, 96, 900, 1, HIGH}},
    {"1600x1200@60", 162e6, {192, 304, 1600, 64, HIGH}, {3, 46, 1200, 1, HIGH}},
    {"1600x1200@65", 175.5e6, {192, 304, 1600, 64, HIGH}, {3, 46, 1200, 1, HIGH}},
    {"1600x1200@70", 189e6, {192, 304, 1600, 64, HIGH}, {3, 46, 1200, 1, HIGH}},
    {"1680x1050@60", 119e6, {32, 80, 1680, 48, HIGH}, {6, 21, 1050, 3, LOW}},
    {"1680x1050@60", 146.25e6, {176, 280, 1680, 104, LOW}, {6, 30, 1050, 3, HIGH}},
    {"1680x1050@75", 187e6, {176, 296, 1680, 120, LOW}, {6, 40, 1050, 3, HIGH}},
    {"1792x1344@60", 204.75e6, {200, 328, 1792, 128, LOW}, {3, 46, 1344, 1, HIGH}},
    {"1856x1392@60", 218.25e6, {224, 352, 1856, 96, LOW}, {3, 43, 1392, 1, HIGH}},
    {"1920x1080@60", 148.5e6, {44, 148, 1920, 88, HIGH}, {5, 36, 1080, 4, HIGH}},
    {"1920x1200@60", 154e6, {32, 80, 1920, 48, HIGH}, {6, 26, 1200, 3, LOW}},
    {"1920x1200@60", 193.25e6, {200, 336, 1920, 136, LOW}, {6, 36, 1200, 3, HIGH}},
    {"1920x1440@60", 234e6, {208, 344, 1920, 128, LOW}, {3, 56, 1440, 1, HIGH}},
    {"2048x1152@60", 162e6, {80, 96, 2048, 26, HIGH}, {3, 44, 1152, 1, HIGH}},
};

// The first VGA card's, which is older than the table.
static const struct video_mode VGA_TEXT = {
    "640x400@70", 25.175e6, {96, 48, 640, 16, LOW}, {2, 35, 400, 12, HIGH}};

struct search {
    const struct pulses *pulses;
    struct known_mode best;
    double distance;
};

bool rates_in_range(double line_hz, double frame_hz)
{
    const double LEAST_LINE_HZ = 28e3, MOST_LINE_HZ = 90e3, LEAST_FRAME_HZ = 48, MOST_FRAME_HZ = 86;
    return line_hz >= LEAST_LINE_HZ && line_hz <= MOST_LINE_HZ && frame_hz >= LEAST_FRAME_HZ &&
           frame_hz <= MOST_FRAME_HZ;
}

// A figure that is exactly a mode's says more of the designer's aim than one that is near it, and
// the commonest slip is by one.
static double mismatch(double got, double want, double weight)
{
    const double BY_ONE = 0.04, BY_MORE = 0.1;
    if (got == want)
        return 0;
    return (fabs(got - want) <= 1 ? BY_ONE : BY_MORE) + weight * fabs(log(fmax(got, 0.5) / want));
}

// The handicaps are added to the distance of a mode whose counts are exactly the design's, or not.
static void consider(struct search *search, struct known_mode known, double if_exact, double if_not)
{
    const double LINES = 4, LENGTH = 1, PULSE = 0.05, RATE = 0.3, POLARITY = 0.005; // weights
    const struct pulses *got = search->pulses;
    const struct axis *h = &known.mode.h, *v = &known.mode.v;
    const double pixel = fmax(1, round((double)got->line_clocks / axis_total(h)));
    const double counts = mismatch(got->frame_lines, axis_total(v), LINES) +
                          mismatch(got->line_clocks / pixel, axis_total(h), LENGTH) +
                          mismatch(got->hsync_clocks / pixel, h->sync, PULSE) +
                          mismatch(got->vsync_lines, v->sync, PULSE);
    const double distance =
        counts + (counts == 0 ? if_exact : if_not) +
        RATE * fabs(log(got->line_hz * axis_total(h) / known.mode.pixel_hz)) +
        POLARITY * ((got->hsync_high != h->pulse_high) + (got->vsync_high != v->pulse_high));
    if (distance < search->distance) {
        search->distance = distance;
        search->best = known;
        search->best.clocks_per_pixel = (int)pixel;
    }
}

static void consider_formulas(struct search *search, int rate, double if_exact, double if_not)
{
    for (size_t i = 0; i < COUNT_OF(DMT); i++) {
        const int width = DMT[i].h.active, height = DMT[i].v.active;
        if (i > 0 && width == DMT[i - 1].h.active && height == DMT[i - 1].v.active)
            continue;
        for (enum formula formula = 0; formula < FORMULAS; formula++) {
            const struct known_mode known = mode_by_formula(formula, width, height, rate);
            const double line_hz = known.mode.pixel_hz / axis_total(&known.mode.h);
            if (rates_in_range(line_hz, line_hz / axis_total(&known.mode.v)))
                consider(search, known, if_exact, if_not);
        }
    }
}

// The formulas give so many modes that one is near any mistake. So the table is preferred, and
// a rate that people seldom choose counts only where all else is exact.
struct known_mode mode_nearest(const struct pulses *pulses)
{
    static const int USUAL_RATES[] = {60, 50, 56, 70, 72, 75, 85};
    const double TIE = 0.001, SELDOM = 0.12;
    struct search search = {.pulses = pulses, .distance = INFINITY};
    for (size_t i = 0; i < COUNT_OF(DMT); i++)
        consider(&search, (struct known_mode){.mode = DMT[i], .standard = "DMT"}, 0, 0);
    consider(&search, (struct known_mode){.mode = VGA_TEXT, .standard = "IBM VGA"}, 0, 0);
    if (search.distance < TIE)
        return search.best;

    for (size_t i = 0; i < COUNT_OF(USUAL_RATES); i++)
        consider_formulas(&search, USUAL_RATES[i], TIE, SELDOM);
    const double frame_hz = pulses->line_hz / pulses->frame_lines;
    if (rates_in_range(pulses->line_hz, frame_hz)) // CVT rounds its clock down
        for (int rate = (int)frame_hz; rate <= (int)frame_hz + 2; rate++)
            consider_formulas(&search, rate, 2 * TIE, INFINITY);

    struct video_mode *mode = &search.best.mode;
    if (search.best.formula_rate)
        snprintf(mode->name, sizeof mode->name, "%dx%d@%d", mode->h.active, mode->v.active,
                 search.best.formula_rate);
    return search.best;
}
