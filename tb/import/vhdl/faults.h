// Faults of some GHDLs that do not show in a design's netlist. A small design of ours shows them.
#ifndef IMPORT_VHDL_FAULTS_H
#define IMPORT_VHDL_FAULTS_H

#include "import/vhdl/netlist.h"

struct faults {
    bool loses_constants;   // see probes.h
    bool swaps_subtraction; // in its own numeric_std's `integer - signed`
};

#define FAULT_ENTITY "board_faults"
extern const char FAULT_DESIGN[];

// From the netlist of that design.
struct faults faults_in(const struct circuit *circuit);

#endif
