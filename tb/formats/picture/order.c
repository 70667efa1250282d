// Tells from a list of pixels whether it runs along rows or down columns.
#include "formats/picture/pixels.h"

#include <stdlib.h>

struct roughness {
    uint64_t steps;   // from each pixel to the one beside it in the next line
    uint64_t corners; // changes of that step along the line
};

static struct roughness roughness_of(const struct pixel *pixels, size_t length, size_t lines)
{
    struct roughness sum = {0};
    for (size_t line = 1; line < lines; line++, pixels += length) {
        int before[3] = {0};
        for (size_t i = 0; i < length; i++) {
            struct pixel here = pixels[i], next = pixels[i + length];
            int step[3] = {next.red - here.red, next.green - here.green, next.blue - here.blue};
            for (int channel = 0; channel < 3; channel++) {
                sum.steps += abs(step[channel]);
                sum.corners += i > 0 ? abs(step[channel] - before[channel]) : 0;
                before[channel] = step[channel];
            }
        }
    }
    return sum;
}

// Cut at the right length, neighbouring lines are alike. Plain bands are nearly as smooth cut
// either way, but only the wrong way puts corners in them. Noise counts as rows.
enum order smoother_order(const struct pixel *pixels, size_t width, size_t height)
{
    struct roughness rows = roughness_of(pixels, width, height);
    struct roughness columns = roughness_of(pixels, height, width);
    if (3 * rows.steps < 2 * columns.steps)
        return ROWS;
    if (3 * columns.steps < 2 * rows.steps)
        return COLUMNS;
    bool fewer_corners = 100 * columns.corners < 95 * rows.corners;
    bool fewer_steps = 100 * columns.steps < 98 * rows.steps && rows.corners > 0 &&
                       100 * columns.corners < 105 * rows.corners;
    return fewer_corners || fewer_steps ? COLUMNS : ROWS;
}
