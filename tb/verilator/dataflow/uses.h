// The uses of variables in a group's code, with the bits that matter at each.
#ifndef VERILATOR_DATAFLOW_USES_H
#define VERILATOR_DATAFLOW_USES_H

#include "verilator/reader/tree.h"

struct use {
    struct variable *variable;
    uint64_t bits_read; // 0 where it is written
    bool written, in_loop;
};

void for_each_use(statements block, void (*visit)(struct use use, void *context), void *context);

#endif
