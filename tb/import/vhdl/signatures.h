// The writer takes a gate's ports and parameters by position. A GHDL that has others, or has them
// in another order, must stop the build here and not give a wrong picture.
#ifndef IMPORT_VHDL_SIGNATURES_H
#define IMPORT_VHDL_SIGNATURES_H

#include "import/vhdl/netlist.h"

// A kind of gate that is not known at all is refused when it is written, as it may not be needed.
void check_signatures(circuits list);

#endif
