#ifndef TOOLS_IDLE_CHOOSE_H
#define TOOLS_IDLE_CHOOSE_H

#include "tools/idle/samples.h"

// Each is a set of the facts that were seen.
typedef LIST_OF(set) sets;

// The lulls that save most instructions for their size, in a table's order.
sets choose_lulls(const struct edge *edge, const struct glimpses *seen, size_t seed);

#endif
