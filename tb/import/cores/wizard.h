// The Clocking Wizard (PG065).
#ifndef IMPORT_CORES_WIZARD_H
#define IMPORT_CORES_WIZARD_H

#include "import/cores/clocks.h"
#include "import/cores/shell.h"

struct wizard read_wizard(const struct core *core, const struct part *part, bool described);

// Takes a slot for each clock.
void make_wizard(struct shell *shell, const struct wizard *wizard, int first_slot);

texts wizard_ports(const struct core *core, const struct part *part);
struct generator wizard_input(const struct core *core, const struct part *part);

#endif
