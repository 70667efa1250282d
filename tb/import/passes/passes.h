// A design means what synthesis makes of it, and a simulator reads some Verilog otherwise. These
// steps rewrite a module until the two agree. Each edits a freshly parsed unit.
#ifndef IMPORT_PASSES_PASSES_H
#define IMPORT_PASSES_PASSES_H

#include "import/cores/cores.h"
#include "import/modules/hierarchy.h"

// Runs all steps on all units, and adds the files that they make the model read.
void give_board_meaning(struct hierarchy *hierarchy, data_files *data);

void tidy(struct unit *unit);
void turn_ports(struct hierarchy *hierarchy);
void unfold_conditions(struct unit *unit);
void make_tables(struct unit *unit, data_files *data);
void note_hazards(struct unit *unit);
void complete_sensitivity(struct unit *unit);
void find_z_parameters(struct unit *unit);
void make_buffers(struct unit *unit);
void start_at_set_values(struct unit *unit);
void wait_for_power(struct unit *unit);
void make_counters_local(struct unit *unit);
void order_assignments(struct unit *unit);
void order_array_writes(struct unit *unit);

// The statement itself, or the only one in its `begin` and `end`.
struct statement *unwrapped(struct statement *statement);

// The `posedge x` and `negedge x` that a clocked process tests, and so resets with.
spans asynchronous_resets(const struct process *process);

// Says that this access could not be given the board's meaning.
void note_unordered(const struct access *access);

// A name for something of ours that belongs to the symbol.
const char *name_beside(const struct symbol *symbol, const char *ending);

// Whether the value has a z in it.
bool lets_go(struct span value);

#endif
