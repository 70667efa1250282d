// Vivado joins two integers of any ranges. GHDL wants a port's range to cover its signal's, or to
// be the same, unless the value is converted. So the copy has a conversion that changes nothing.
#ifndef IMPORT_VHDL_RANGES_H
#define IMPORT_VHDL_RANGES_H

#include "import/vhdl/pieces.h"

// Instances, each by the name of its component or entity.
struct range_mismatches {
    mentions port_maps; // a port differs from its signal
    mentions bindings;  // a component's port differs from its entity's
};

// `token` is where GHDL complains. Gives whether that is a new instance.
bool add_range_mismatch(struct range_mismatches *found, pieces list, const struct token *token);

void convert_ranges(const struct range_mismatches *found, pieces list);

#endif
