// The modules that a design uses and has no source for, as the cores' step needs to know them.
#ifndef IMPORT_MODULES_PARTS_H
#define IMPORT_MODULES_PARTS_H

#include "import/cores/cores.h"
#include "import/modules/hierarchy.h"

parts find_parts(const struct hierarchy *hierarchy);

// Gives each MMCM and PLL its clock slots, and notes a generator whose input is not what it
// expects. Gives the first slot that is still free.
int place_generators(const struct hierarchy *hierarchy, parts missing, double crystal_mhz);

#endif
