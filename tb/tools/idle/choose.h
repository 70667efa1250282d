// Chooses idle states from the samples, by an estimate of what each would save.
#ifndef TOOLS_IDLE_CHOOSE_H
#define TOOLS_IDLE_CHOOSE_H

#include "tools/idle/samples.h"

// Each is a set of the facts that were seen.
typedef LIST_OF(set) sets;

// The idle states that save most instructions for their size, in a table's order.
sets choose_idle_states(const struct edge *edge, const struct samples *seen, size_t seed);

// cost.c: the instructions that an idle state's function takes for a clock.
enum {
    TEST_COST = 2 // of a fact, after a clock that may have changed it
};

struct cost_model {
    const struct edge *edge;
    const struct samples *seen;
    set (*arms)[2]; // for each `if`, the samples that reach `then` and `otherwise`
    facts known;

    // Left by estimate
    set covered; // the samples in which the idle state holds
    int *cost;   // for each of those
    int size;    // of all its code
};

struct cost_model make_cost_model(const struct edge *edge, const struct samples *seen);
void estimate(struct cost_model *model, const uint64_t *idle);

// The facts that an idle state may have. Those about data would fit the scenes that were watched,
// and no others.
set eligible_facts(const struct edge *edge, const struct samples *seen);

#endif
