// Comparing a picture with the cells that it should show, pixel by pixel.
#ifndef TESTS_SERIAL_TERMINALS_PIXELS_H
#define TESTS_SERIAL_TERMINALS_PIXELS_H

#include "tests/serial/reference/grid.h"

// `blink_lit`: blinking text is in its visible half. If false is returned, `difference` names the
// first cell that differs.
bool pixels_show(const struct picture *picture, const struct grid *grid, const struct font *font,
                 bool blink_lit, char *difference, size_t difference_size);

#endif
