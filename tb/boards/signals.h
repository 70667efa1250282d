// What the virtual board can have on a pin, and where that lies in the words of boards/pins.h.
#ifndef BOARDS_SIGNALS_H
#define BOARDS_SIGNALS_H

#include <stdbool.h>
#include <stdint.h>

enum word {
    WORD_CLOCK,
    WORD_IN,
    WORD_OUT,
    WORD_PANEL,
    WORDS,
};

struct signal {
    const char *name;
    enum word word;
    uint32_t lowest_bit; // as a mask
    int width;
    bool rests_high; // what an output reads while no port drives it
};

// The inputs come first. Ends with a NULL name.
extern const struct signal signals[];

const struct signal *signal_named(const char *name); // or NULL

// These are false for NULL.
bool is_input(const struct signal *signal);
bool is_ps2(const struct signal *signal);
bool is_colour(const struct signal *signal);
bool is_sync(const struct signal *signal);

#endif
