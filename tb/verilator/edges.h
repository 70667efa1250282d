// Sets of the edges of a design's clocks, as the fast path and the model's wrapper number them.
#ifndef VERILATOR_EDGES_H
#define VERILATOR_EDGES_H

#include <stdint.h>

enum {
    MOST_CLOCKS = 32 // as many as the chip has clock buffers
};

// An edge is numbered 2 x its clock, plus one of these.
enum {
    RISE,
    FALL
};
typedef uint64_t edge_set;
#define EDGE_BIT(clock, way) ((edge_set)1 << (2 * (clock) + (way)))

#endif
