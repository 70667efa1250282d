// Chooses the nodes whose values are kept in variables of their own. A cached node is worked out
// when one of its inputs has changed, and not each time that it is used.
#ifndef VERILATOR_DATAFLOW_CACHING_H
#define VERILATOR_DATAFLOW_CACHING_H

#include "verilator/dataflow/rates.h"

// Sizes and costs are in instructions.
struct weight {
    double size; // of its code, down to cached nodes and variables
    double cost; // of one run of that, which takes only some branches
};

// For each node, by its number.
struct weight *weigh_nodes(const struct plan *plan);

// How much of the time that it is worked out a node needs that operand.
double chance_of_operand(const struct node *node, size_t place);

// Caches the tests that seldom change though their inputs do, such as `timer == LIMIT`, where much
// logic would otherwise run for them.
void cache_tests(struct plan *plan);

#endif
