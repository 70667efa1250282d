// Synthesis passes. A board runs what synthesis makes of a design, and a simulator reads some
// Verilog differently. These passes rewrite each module until the two agree.
#ifndef IMPORT_PASSES_PASSES_H
#define IMPORT_PASSES_PASSES_H

#include "import/cores/cores.h"
#include "import/modules/hierarchy.h"

// Runs the passes below in their order, each on freshly parsed units. Adds the files that they make
// the model read.
void run_synthesis_passes(struct hierarchy *hierarchy, data_files *data);

// Rewrites small mistakes that synthesis accepts and Verilator refuses, such as 4'hFF.
void fix_tolerated_mistakes(struct unit *unit);

// Makes an output of an `input` that is driven inside, and the reverse, as synthesis does.
void fix_port_directions(struct hierarchy *hierarchy);

// Changes nothing. Warns of latches and of signals with two drivers, where a board may differ.
void note_latches_and_drivers(struct unit *unit);

// Gives blocks with no clock `@*`, because synthesis ignores their sensitivity lists.
void complete_sensitivity(struct unit *unit);

// Marks the modules that get z as a parameter, so that the next pass fixes their comparisons.
void find_z_parameters(struct unit *unit);

// Splits a variable that is set to z into a value and an enable: Verilator needs z in an `assign`.
void make_tristate_buffers(struct unit *unit);

// Starts a register that has no initial value at its reset value, as its flip-flop would.
void infer_initial_values(struct unit *unit);

// Turns a long chain of ?: into `else if`, so that the next pass can find it.
void unfold_ternary_chains(struct unit *unit);

// Replaces long chains of tests on constants with tables, which compile and run much faster.
void make_lookup_tables(struct unit *unit, data_files *data);

// Keeps clocked blocks from seeing an edge while signals settle at power-up.
void suppress_power_up_edges(struct unit *unit);

// Gives each `for` its own counter, or blocks that share one would seem to depend on each other.
void make_loop_counters_local(struct unit *unit);

// Rewrites = and <= so that the result does not depend on the order in which blocks run.
void order_assignments(struct unit *unit);

// The same for arrays, which are too large to copy on every clock.
void order_array_writes(struct unit *unit);

// Helpers for the passes

// The statement itself, or the only one in its `begin` and `end`.
struct statement *unwrapped(struct statement *statement);

// The `posedge x` and `negedge x` that a clocked process tests, and so resets with.
spans asynchronous_resets(const struct process *process);

// Warns that this access could not be made to act as on a board.
void note_unordered(const struct access *access);

// A name for something of ours that belongs to the symbol.
const char *name_beside(const struct symbol *symbol, const char *ending);

// Whether the value has a z in it.
bool drives_z(struct span value);

#endif
