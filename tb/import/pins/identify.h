// Telling a board by the pins that a design uses, and by its project's part.
#ifndef IMPORT_PINS_IDENTIFY_H
#define IMPORT_PINS_IDENTIFY_H

#include "boards/board.h"
#include "import/pins/pins.h"
#include "import/pins/xdc.h"

struct pin_use {
    const char *pin;
    enum direction direction; // INOUT where it is not known
};
typedef LIST_OF(struct pin_use) pin_uses;

// The boards that a design may be for.
struct bench {
    boards known;
    const struct board *named; // by BOARD, or NULL
    const char *part;          // or ""
};

struct bench bench_for(const struct request *request, const struct project *project);

pin_uses uses_in(const struct xdc *xdc);

// By the pins and the part alone; NULL if no table fits.
const struct board *likeliest_board(const struct bench *bench, pin_uses uses);

// The one that BOARD names, else the likeliest.
const struct board *board_for(const struct bench *bench, pin_uses uses);

bool uses_sync_pins(const struct board *board, pin_uses uses); // false for no board

noreturn void refuse_no_constraints(const struct project *project);
noreturn void refuse_unknown_board(const struct bench *bench, const char *path, pin_uses uses);

#endif
