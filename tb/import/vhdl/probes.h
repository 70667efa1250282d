// GHDL 2.0 makes 0 of a constant whose length is a multiple of 32 bits, and which is 0 but for its
// first 32. The value of an attribute does not go that way, so a second run probes with those.
#ifndef IMPORT_VHDL_PROBES_H
#define IMPORT_VHDL_PROBES_H

#include "import/vhdl/netlist.h"
#include "import/vhdl/pieces.h"

// The names of the signals that may have lost a value. Notes a table that is all 0.
texts find_suspects(circuits list);

// Probes their initial values, and the constants that are assigned to them.
void add_probes(const struct piece *entity, const struct piece *architecture, texts suspects);

// Puts the true values in the netlist.
void restore_constants(circuits list);

#endif
