// Step 4: the board, the constraints that apply, and a pin for each of the top's port bits.
#ifndef IMPORT_PINS_PINS_H
#define IMPORT_PINS_PINS_H

#include "boards/board.h"
#include "import/project/project.h"

// Refuses a BOARD that there is no table for, and constraints that are all for an unknown board.
// It needs no top, so it can come before any error in the sources. Gives the likeliest board.
const struct board *check_board(const struct request *request, const struct project *project);

// A module that could be the top.
struct candidate {
    const char *name;
    struct place place;
    texts ports;
    size_t size;    // the modules under it
    size_t missing; // those of them that have no source or core
    bool held; // by another module. It counts only if it is named, or alone has the picture's pins
};
typedef LIST_OF(struct candidate) candidates;

// The one that the constraints were written for, with a note if it had rivals. Two copies of one
// module may be among them, the likelier first.
const struct candidate *choose_top(const struct request *request, const struct project *project,
                                   candidates tops);

enum direction {
    INPUT,
    OUTPUT,
    INOUT,
};

struct port {
    const char *name;
    enum direction direction;
    int left, right; // its range
    bool vector;     // it is declared with one
};

struct top {
    const char *name;   // as the user knows it
    const char *module; // as Verilator does
    LIST_OF(struct port) ports;
    texts parameters; // NAME=VALUE, in Verilog
    bool any_case;    // its ports' names may have lost their case, as VHDL's do

    // Only for our own tops.
    bool ours;
    texts strings; // NAME=TEXT: parameters whose text needs quoting
    unsigned baud;
    const char *font_set; // or NULL
};

struct wiring {
    const struct board *board;
    const char *board_v;  // `module board`, around the top
    const char *design_c; // the `design` of model/model.h
};

// The `design` of a test's own `module board`, which has no constraints and may use any pin.
const char *bench_design(const struct request *request);

struct wiring wire_top(const struct request *request, const struct project *project,
                       const struct top *top, int clock_count);

#endif
