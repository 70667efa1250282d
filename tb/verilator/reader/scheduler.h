// What Verilator's scheduler does: which changes fire which triggers, and which blocks those run.
// Everything that differs between its versions ends here.
#ifndef VERILATOR_READER_SCHEDULER_H
#define VERILATOR_READER_SCHEDULER_H

#include "verilator/reader/tree.h"

typedef uint64_t trigger_set;
enum {
    MOST_TRIGGERS = 64
};

// An expression that blocks wait on.
struct signal {
    struct expression *now;
    struct expression *before; // where its last value is kept
    trigger_set on_rise, on_fall, on_change;
};
typedef LIST_OF(struct signal) signals;

enum region {
    ICO, // follows the ports; its blocks have no triggers
    ACT, // makes clocks
    NBA, // holds the registers, and what follows them
    REGIONS
};

struct block {
    enum region region;
    trigger_set triggers; // it runs when any of them has fired
    bool once;            // in ACT: but not for one that has fired since NBA last ran
    statements statements;
};
typedef LIST_OF(struct block) blocks;

struct scheduler {
    struct program *program;
    signals signals;
    blocks blocks;    // in the order in which they run
    bool loop_in_ico; // ICO may have to run several times
};

// Refuses, with the reason, a model that it does not wholly understand.
struct scheduler read_scheduler(const struct generated *code);

// What Verilator runs at power-up to settle the design: all its combinational logic, and no other.
statements read_settling(struct program *program);

// For each variable: whether only combinational logic sets it, in those blocks.
bool *find_combinational(struct program *program, blocks all);

#endif
