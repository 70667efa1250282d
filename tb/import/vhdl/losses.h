// Faults of some GHDLs that show in what they print, and the way round each.
#ifndef IMPORT_VHDL_LOSSES_H
#define IMPORT_VHDL_LOSSES_H

#include "import/vhdl/netlist.h"
#include "import/vhdl/pieces.h"

// It joins the indexes of a memory with two dimensions as if each length were a power of two.
bool has_doubtful_address(circuits list);

// It makes 'X' of a latch unless something before it has read the signal. These are the signals
// that are 'X'; add_readers has them read first.
gates unknown_signals(circuits list);
void add_readers(const struct piece *architecture, texts names);

// It makes 'Z' of a part of a signal that nothing assigns, and warns in its log. This gives such a
// part its initial value.
void restore_unassigned_parts(circuits list, const char *log, texts paths);

// As an index, it takes a std_logic's '0' and '1' for 'U' and 'X', the type's first two values.
void refuse_logic_index(circuits list, pieces sources);

// It compares plain vectors of different lengths by `<` where the text has `<=`.
void refuse_unequal_comparison(circuits list, const char *log, pieces sources);

#endif
