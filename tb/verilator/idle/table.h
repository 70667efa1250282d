// Idle states: states that a design is often in, each given as the values of some registers.
#ifndef VERILATOR_IDLE_TABLE_H
#define VERILATOR_IDLE_TABLE_H

#include "verilator/idle/edge.h"

#include <stdio.h>

struct fact {
    struct variable *variable;
    uint64_t value;
};
typedef LIST_OF(struct fact) facts;

struct idle_state {
    facts facts;
    LIST_OF(size_t) followers; // the idle states that the next clock is tried in, in this order
};

// The cheapest first. The last has no facts, so it always holds.
typedef LIST_OF(struct idle_state) idle_states;

// Whether an idle state can speak of it.
bool is_watched(const struct variable *variable);

// Its name in a table: the path from the top, with dots.
const char *path_of(const struct variable *variable);

// Registers that the design lacks are passed over. The text may be empty.
idle_states read_table(const char *text, const struct edge *edge);
void write_table(FILE *out, idle_states all, variables rows);

// Folds the edge for a clock that starts with those facts.
void fold_idle_state(const struct edge *edge, facts known);

// A function for each idle state, and what else tb/model/fast_clock.h needs.
void write_idle_states(FILE *out, const struct edge *edge, idle_states all);

#endif
