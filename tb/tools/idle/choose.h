// Chooses idle states from the samples, by an estimate of what each would save.
#ifndef TOOLS_IDLE_CHOOSE_H
#define TOOLS_IDLE_CHOOSE_H

#include "tools/idle/samples.h"

// Each is a set of the facts that were seen.
typedef LIST_OF(set) sets;

// The lulls that save most instructions for their size, in a table's order.
sets choose_lulls(const struct edge *edge, const struct glimpses *seen, size_t seed);

// cost.c: the instructions that a lull's function takes for a clock.
enum {
    TEST_COST = 2 // of a fact, after a clock that may have changed it
};

struct scales {
    const struct edge *edge;
    const struct glimpses *seen;
    set (*arms)[2]; // for each `if`, the samples that reach `then` and `otherwise`
    facts known;

    // Left by weigh
    set covered; // the samples in which the lull holds
    int *cost;   // for each of those
    int size;    // of all its code
};

struct scales make_scales(const struct edge *edge, const struct glimpses *seen);
void weigh(struct scales *scales, const uint64_t *lull);

// The facts that a lull may have. Those about data would fit the scenes that were watched, and no
// others.
set eligible_facts(const struct edge *edge, const struct glimpses *seen);

#endif
