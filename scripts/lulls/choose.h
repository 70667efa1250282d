#ifndef LULLS_CHOOSE_H
#define LULLS_CHOOSE_H

#include "lulls/glimpses.h"

// Each is a set of the facts that were seen.
typedef LIST_OF(set) sets;

// The lulls that save most instructions for their size, in a table's order.
sets choose_lulls(const struct edge *edge, const struct glimpses *seen, size_t seed);

#endif
