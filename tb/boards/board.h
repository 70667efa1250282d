// A board, as its table describes it: what is on each pin, and where that lies in pins.h's words.
#ifndef BOARDS_BOARD_H
#define BOARDS_BOARD_H

#include "base/strings.h"
#include "boards/facts.h"

enum word {
    WORD_CLOCK,
    WORD_IN,
    WORD_OUT,
    WORD_PANEL,
    WORD_SEGMENTS,
    WORDS,
};

// A name for one or more pins.
struct signal {
    const char *name;
    enum word word;
    uint64_t lowest_bit; // as a mask
    int width;           // in its word
    int room;            // for pins
    bool rests_high;     // what an output reads while no port drives it
    int pins;
};

// What is on a package pin.
struct pad {
    const char *pin;
    const struct signal *signal; // NULL if it is not simulated
    int bit;
    bool inverted;      // on its way to the word
    const char *device; // if it is not simulated, such as "Pmod JA"
    bool rests_high;    // an input: what it reads while nobody touches it
};

struct board {
    const char *id; // its file's name
    const char *name;
    texts other_names;
    texts parts; // shell patterns
    double mhz;
    LIST_OF(struct signal *) signals; // the clock first, and each word's from its lowest bit up
    LIST_OF(struct pad) pads;
    LIST_OF(struct button) buttons;
};
typedef LIST_OF(struct board) boards;

// These give NULL where there is none.
struct signal *signal_named(const struct board *board, const char *name);
const struct pad *pad_on(const struct board *board, const char *pin);
const struct pad *pad_of(const struct board *board, const struct signal *signal, int bit);
const struct signal *signal_on(const struct board *board, const char *pin);

const char *pin_of(const struct board *board, const char *signal); // one that every board has
const char *clock_pin(const struct board *board);
int shift_of(const struct signal *signal); // in its word
pins_in inputs_at_rest(const struct board *board);

// The pad that gives a bit of a signal its level, or NULL. A colour has its top pins in its word
// and below that, at negative bits; where there are too few, they repeat.
const struct pad *pad_behind(const struct board *board, const struct signal *signal, int bit);

bool has_part(const struct board *board, const char *part);

// These are false for NULL.
bool is_input(const struct signal *signal);
bool is_ps2(const struct signal *signal);
bool is_colour(const struct signal *signal);
bool is_sync(const struct signal *signal);

// In upper case; NULL unless it is a row of one or two letters and then a column, as E3 or AA12.
const char *package_pin(const char *text);

// table.c

struct board read_board(const char *path);

// All that have a table. The first is that of our own tops, and wins where pins fit several alike.
boards known_boards(const char *home);

// The one that BOARD names, which may be the path of a table. NULL if BOARD is not given.
const struct board *named_board(const char *name, boards known);

#endif
