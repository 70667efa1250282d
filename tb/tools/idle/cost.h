// A guess at the instructions that a lull's function takes for a clock.
#ifndef TOOLS_IDLE_COST_H
#define TOOLS_IDLE_COST_H

#include "tools/idle/samples.h"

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

#endif
