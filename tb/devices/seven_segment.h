// Up to eight digits, seen as an eye sees them: one that is lit in its turn
// seems lit all the time.
#ifndef DEVICES_SEVEN_SEGMENT_H
#define DEVICES_SEVEN_SEGMENT_H

#include "devices/device.h"

enum {
    SEGMENT_POINT = 1 << 7
};

// Starts as all zeros. Digit 0 is the rightmost.
struct seven_segment {
    uint8_t shapes[DIGITS]; // lit segments: a to g from bit 0, then the point
    double seen[DIGITS];    // when each was last selected
    double turn[DIGITS];    // when its last turn began
    double refresh;         // seconds between the last two turns of a digit
    bool overlapped;        // two digits have been selected at once
    uint8_t selected;
    const struct design *design;
};
extern const struct device_kind SEVEN_SEGMENT;

// What the pins light at one moment: a bit, and a byte, for each digit.
struct lit_digits {
    uint8_t selected;
    uint64_t shapes;
};

// Looks at the pins. `now` is in seconds.
void seven_segment_watch(struct seven_segment *display, struct lit_digits lit, double now);

// From the left: a hexadecimal digit in upper case, a space for a dark one, ? for another shape.
void seven_segment_read(const struct seven_segment *display, char text[DIGITS + 1]);

#endif
