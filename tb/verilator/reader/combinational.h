// Tells combinational logic from clocked, which Verilator's blocks hold side by side.
#ifndef VERILATOR_READER_COMBINATIONAL_H
#define VERILATOR_READER_COMBINATIONAL_H

#include "verilator/reader/scheduler.h"

// For each variable: whether only combinational logic sets it, in those blocks.
bool *find_combinational(struct program *program, blocks all);

#endif
