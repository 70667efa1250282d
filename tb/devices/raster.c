#include "devices/raster.h"

#include "devices/samples.h"

#include <math.h>
#include <string.h>

enum {
    LONGEST_LINE = 4096 // pixels; a line is at most a tenth longer than its mode's
};

// Clocks from one pixel to the next. Where a line is far from its mode's length, the design's
// clock is no multiple of the mode's, and a monitor would spread its pixels over the line.
static double pixel_step(const struct timing *timing)
{
    const double NEAR = 0.1;
    const double spread = (double)timing->line_clocks / axis_total(&timing->mode->h);
    return fabs(spread / timing->clocks_per_pixel - 1) < NEAR ? timing->clocks_per_pixel : spread;
}

// The number of the line that starts at the frame's first hsync pulse. Line 0 is the first whose
// pixels come in the vsync pulse, which designs start anywhere in a line.
static int first_line(const struct frame *frame, const struct timing *timing, double step)
{
    const struct axis *h = &timing->mode->h;
    const int middle = (int)((axis_start(h) + h->active / 2.0) * step);
    return frame->line_starts[0] + middle > timing->line_clocks ? 1 : 0;
}

// `length` pixels from the clock `start`, each read in its middle, in place or in `spare`. The
// frame's last line runs on into the next frame, which is taken to begin as this one did.
static const pins_out *read_line(const struct frame *frame, int start, double step, int length,
                                 pins_out *spare)
{
    if (step == 1 && start + length <= frame->clocks)
        return frame->samples + start;
    const int whole = (int)step;
    if (step == whole && start + length * whole <= frame->clocks) {
        const pins_out *middle = frame->samples + start + whole / 2;
        for (int x = 0; x < length; x++)
            spare[x] = middle[(ptrdiff_t)x * whole];
        return spare;
    }
    for (int x = 0; x < length; x++) {
        const int clock = start + (int)((x + 0.5) * step);
        spare[x] = frame->samples[clock < frame->clocks ? clock : clock % frame->clocks];
    }
    return spare;
}

// `lit` tells for each of `total` places whether any colour was there.
static struct spill measure_spill(const pins_out *lit, int total, const struct axis *axis)
{
    const int start = axis_start(axis), end = start + axis->active;
    const int blanking = total - axis->active;
    struct spill spill = {0};
    if (blanking <= 0)
        return spill;

    // The longest black stretch parts what trails one picture from what leads the next.
    int longest = 0;
    for (int i = 0, run = 0; i < blanking; i++) {
        run = lit[(end + i) % total] & PIN_VGA_COLOUR ? 0 : run + 1;
        if (run > longest) {
            longest = run;
            spill.after = i + 1 - run;
            spill.before = blanking - 1 - i;
        }
    }
    spill.throughout = longest == 0;
    while (spill.dark_start < axis->active &&
           !(lit[(start + spill.dark_start) % total] & PIN_VGA_COLOUR))
        spill.dark_start++;
    while (spill.dark_end < axis->active &&
           !(lit[(end - 1 - spill.dark_end) % total] & PIN_VGA_COLOUR))
        spill.dark_end++;
    return spill;
}

struct spills raster_scan(const struct frame *frame, const struct timing *timing,
                          struct picture *picture)
{
    const struct axis *h = &timing->mode->h, *v = &timing->mode->v;
    const double step = pixel_step(timing);
    const int length = (int)lround(timing->line_clocks / step), lines = timing->frame_lines;
    const int width = length - axis_start(h) < h->active ? length - axis_start(h) : h->active;
    const int first = first_line(frame, timing, step);

    picture->width = h->active;
    picture->height = v->active;
    if (width < h->active || lines < axis_start(v) + v->active)
        memset(picture->pixels, 0, picture_bytes(picture));

    pins_out lit_columns[LONGEST_LINE] = {0}, lit_lines[MOST_LINES] = {0};
    pins_out spare[LONGEST_LINE] = {0};
    for (int i = 0; i < lines; i++) {
        const pins_out *pixels = read_line(frame, frame->line_starts[i], step, length, spare);
        const pins_out *active = pixels + axis_start(h);
        const int line = (first + i) % lines, y = line - axis_start(v);
        pins_merge(lit_columns, pixels, length);
        lit_lines[line] = (int)pins_steady_for(active, width, PIN_VGA_COLOUR, 0) < width;
        if (y >= 0 && y < v->active)
            pins_copy(picture->pixels + (size_t)y * h->active, active, width, PIN_VGA_COLOUR);
    }
    return (struct spills){measure_spill(lit_columns, length, h),
                           measure_spill(lit_lines, lines, v)};
}

void raster_copy(const struct frame *frame, const struct timing *timing, struct picture *raster)
{
    const double step = pixel_step(timing);
    const int length = (int)lround(timing->line_clocks / step), lines = timing->frame_lines;
    const int first = first_line(frame, timing, step);
    pins_out spare[LONGEST_LINE];
    picture_resize(raster, length, lines);
    for (int i = 0; i < lines; i++)
        memcpy(raster->pixels + (size_t)((first + i) % lines) * length,
               read_line(frame, frame->line_starts[i], step, length, spare),
               length * sizeof(pins_out));
}
