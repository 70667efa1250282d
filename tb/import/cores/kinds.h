// What the files of this folder share: choosing a part's core, and making each kind of stand-in.
#ifndef IMPORT_CORES_KINDS_H
#define IMPORT_CORES_KINDS_H

#include "import/cores/clocks.h"
#include "import/cores/shell.h"

// Each fills in the shell of one kind of core from its settings.
void make_block_memory(struct shell *shell);
void make_distributed_memory(struct shell *shell);
void make_fifo(struct shell *shell);
void make_multiplier(struct shell *shell);
void make_divider(struct shell *shell);
void make_converter(struct shell *shell);
void make_ila(struct shell *shell);
void make_vio(struct shell *shell);

// The Clocking Wizard.
struct wizard read_wizard(const struct core *core, const struct part *part, bool described);

// Takes a slot for each clock.
void make_wizard(struct shell *shell, const struct wizard *wizard, int first_slot);

texts wizard_ports(const struct core *core, const struct part *part);
struct generator wizard_input(const struct core *core, const struct part *part);

// For a part with no .xci. If its instance shows that it is such a core, each sets the core's kind
// and settings, and gives true.
bool describe_wizard(struct core *core, const struct part *part);
bool describe_converter(struct core *core, const struct part *part);
bool describe_debug_core(struct core *core, const struct part *part);

// Notes what it had to assume. `others` are all parts that have no core, this one too.
bool describe_memory(struct core *core, const struct part *part, const struct project *project,
                     parts others);

// Which of several cores of one name a part gets.
struct choice {
    const struct core *core; // NULL if the project has none of that name
    bool stray;              // it lacks a port of the instance, and nothing says that it belongs
    const struct core *alternative; // one that differs and would do as well, or NULL
};

// By USE, then the Vivado project, then the instance's ports, then nearness to the instance.
struct choice choose_core(const struct project *project, const struct part *part);

#endif
