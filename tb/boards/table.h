// A board, as its table in tb/boards describes it. docs/boards.md has the format.
#ifndef BOARDS_TABLE_H
#define BOARDS_TABLE_H

#include "base/strings.h"
#include "boards/signals.h"

// The board of our own tops, and the one that is taken where pins fit several alike.
#define DEFAULT_BOARD "nexys-a7"

// What is on a package pin.
struct pad {
    const char *pin;
    const struct signal *signal; // NULL if it is not simulated
    int bit;
    bool inverted;      // against the Nexys A7's signal
    const char *device; // if it is not simulated, such as "Pmod JA"
    bool rests_high;    // and what it then reads
};

struct board {
    const char *id; // its file's name
    const char *name;
    texts other_names;
    texts parts; // shell patterns
    LIST_OF(struct pad) pads;
};
typedef LIST_OF(struct board) boards;

struct board read_board(const char *path);

// All that have a table, the default one first.
boards known_boards(const char *home);

// The one that BOARD names, which may be the path of a table. NULL if BOARD is not given.
const struct board *named_board(const char *name, boards known);

const struct pad *pad_on(const struct board *board, const char *pin); // or NULL
const struct pad *pad_of(const struct board *board, const struct signal *signal, int bit);
const struct signal *signal_on(const struct board *board, const char *pin);
const char *pin_of(const struct board *board, const char *signal); // one that every board has
bool has_part(const struct board *board, const char *part);

// In upper case; NULL unless it is a row of one or two letters and then a column, as E3 or AA12.
const char *package_pin(const char *text);

#endif
