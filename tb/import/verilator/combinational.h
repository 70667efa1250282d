// Tells combinational logic from clocked, which Verilator's blocks hold side by side.
#ifndef IMPORT_VERILATOR_COMBINATIONAL_H
#define IMPORT_VERILATOR_COMBINATIONAL_H

#include "import/verilator/scheduler.h"

// For each variable: whether only combinational logic sets it, in those blocks.
bool *find_combinational(struct program *program, blocks all);

#endif
