// Which end of a word a design sends to the screen's red.
#ifndef FORMATS_PICTURE_WIRING_H
#define FORMATS_PICTURE_WIRING_H

#include <stdbool.h>

// Whether Verilog or VHDL takes that channel, such as "red", from the top of 12 bits.
bool has_at_top(const char *text, const char *channel);

// The source in the picture's project that takes blue from the top of 12 bits. NULL if there is
// none, or if any takes red from there.
const char *source_with_blue_first(const char *picture);

#endif
