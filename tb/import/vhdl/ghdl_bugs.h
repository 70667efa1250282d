// Bugs of some versions of GHDL, and the way round each.
#ifndef IMPORT_VHDL_GHDL_BUGS_H
#define IMPORT_VHDL_GHDL_BUGS_H

#include "import/vhdl/design_units.h"
#include "import/vhdl/netlist.h"

// It joins the indexes of a memory with two dimensions as if each length were a power of two.
bool has_doubtful_address(circuits list);

// It makes 'X' of a latch unless something before it has read the signal. These are the signals
// that are 'X'; add_readers has them read first.
gates unknown_signals(circuits list);
void add_readers(const struct design_unit *architecture, texts names);

// It makes 'Z' of a part of a signal that nothing assigns, and warns in its log. This gives such a
// part its initial value.
void restore_unassigned_parts(circuits list, const char *log, texts paths);

// As an index, it takes a std_logic's '0' and '1' for 'U' and 'X', the type's first two values.
void refuse_logic_index(circuits list, design_units sources);

// It compares plain vectors of different lengths by `<` where the text has `<=`.
void refuse_unequal_comparison(circuits list, const char *log, design_units sources);

// It loses some wide constants; probes.c finds them again.

// The names of the signals that may have lost a value. Notes a table that is all 0.
texts find_suspects(circuits list);

// Probes their initial values, and the constants that are assigned to them.
void add_probes(const struct design_unit *entity, const struct design_unit *architecture,
                texts suspects);

// Puts the true values in the netlist.
void restore_constants(circuits list);

// It refuses integer ports whose ranges differ; ranges.c adds conversions.

// Instances, each by the name of its component or entity.
struct range_mismatches {
    name_tokens port_maps; // a port differs from its signal
    name_tokens bindings;  // a component's port differs from its entity's
};

// `token` is where GHDL complains. Gives whether that is a new instance.
bool add_range_mismatch(struct range_mismatches *found, design_units list,
                        const struct token *token);

void convert_ranges(const struct range_mismatches *found, design_units list);

#endif
