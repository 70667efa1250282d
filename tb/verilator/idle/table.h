// Lulls: states that a design is often in, each given as the values of some registers.
#ifndef VERILATOR_IDLE_TABLE_H
#define VERILATOR_IDLE_TABLE_H

#include "verilator/idle/edge.h"

#include <stdio.h>

struct fact {
    struct variable *variable;
    uint64_t value;
};
typedef LIST_OF(struct fact) facts;

struct lull {
    facts facts;
    LIST_OF(size_t) followers; // the lulls that the next clock is tried in, in this order
};

// The cheapest first. The last has no facts, so it always holds.
typedef LIST_OF(struct lull) lulls;

// Whether a lull can speak of it.
bool is_watched(const struct variable *variable);

// Its name in a table: the path from the top, with dots.
const char *path_of(const struct variable *variable);

// Registers that the design lacks are passed over. The text may be empty.
lulls read_table(const char *text, const struct edge *edge);
void write_table(FILE *out, lulls all, variables rows);

// Folds the edge for a clock that starts with those facts.
void fold_lull(const struct edge *edge, facts known);

// A function for each lull, and what else tb/model/fast_clock.h needs.
void write_lulls(FILE *out, const struct edge *edge, lulls all);

#endif
