// The branches of a group's code, and the place of each node among them. branches.c decides those,
// and statements.c writes them out.
#ifndef VERILATOR_DATAFLOW_BRANCHES_H
#define VERILATOR_DATAFLOW_BRANCHES_H

#include "verilator/dataflow/plan.h"

// One arm of a branch, or the whole of a group.
struct scope {
    struct item *branch; // NULL for the whole
    int depth;
    LIST_OF(struct item *) branches;
    LIST_OF(struct item *) first; // reads of arrays that are written further on
    LIST_OF(struct item *) roots; // stores, and the branches that hold them, in their order
    size_t visit;
};

// A store, or a branch.
struct item {
    struct scope *scope;
    int level;                    // 0 for a root; otherwise more than that of any item that uses it
    LIST_OF(struct item *) needs; // those of its scope that must come before it
    bool written;

    struct store store;     // with no condition
    struct node *condition; // of a branch; otherwise NULL
    struct scope arms[2];   // for when that holds, and for when it fails
};

// How a node is worked out in the present group.
struct placement {
    size_t uses, tests; // as an operand, and of those as a choice's condition
    int height;         // of the expression that it is; 0 where it shares a node with another
    int size;
    LIST_OF(struct item *) users;
    struct variable *temporary; // NULL where it is written out at each use
    struct item *item;          // that sets the temporary
};

// Whether the code reads the node from somewhere, and has no need of its operands.
bool is_given(const struct node *node);

// The result lasts until the next call.
struct scope *place_stores(struct plan *plan, stores all);

#endif
