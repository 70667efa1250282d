// The code that Verilator has written for a clock's rising edge.
//
//   read_edge -> simplify_edge -> for each idle state: fold_edge, and print what is left
#ifndef VERILATOR_IDLE_EDGE_H
#define VERILATOR_IDLE_EDGE_H

#include "verilator/reader/scheduler.h"

struct edge {
    variables variables;
    statements body;
    statements wires; // what brings the wires up to date with the registers
    size_t ifs;

    // An edit may add a falling edge, a divided clock or an asynchronous reset. What those run is
    // not folded for each idle state.
    trigger_set rise, fall; // of the clock
    blocks other_blocks;    // those that have a trigger beside its rise
    statements other_turn;  // runs them for the triggers in `fired`
    bool *combinational;    // for each variable: Verilator says so; NULL with no such blocks
};

// Refuses a design with loops, or with logic that reads the level of the clock. The body sets the
// triggers that it fires in `next`.
struct edge *read_edge(const struct scheduler *scheduler);

// Rids it of the work that Verilator does for every signal on every clock.
void simplify_edge(struct edge *edge);

// Given each variable's `at_start`, finds what is constant, which branches are taken, and which
// statements are still needed.
void fold_edge(const struct edge *edge);
void fold_other_turn(const struct edge *edge);
void fold_wires(const struct edge *edge);

#endif
