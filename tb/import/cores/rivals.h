// Untidy folders hold several cores of one name, and cores that belong to other designs.
#ifndef IMPORT_CORES_RIVALS_H
#define IMPORT_CORES_RIVALS_H

#include "import/cores/cores.h"

struct choice {
    const struct core *core;  // NULL if the project has none of that name
    bool stray;               // it lacks a port of the instance, and nothing says that it belongs
    const struct core *rival; // one that differs and would do as well, or NULL
};

// By USE, then the Vivado project, then the instance's ports, then nearness to the instance.
struct choice choose_core(const struct project *project, const struct part *part);

#endif
