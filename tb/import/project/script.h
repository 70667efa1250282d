// Scripts that make a Vivado project, as write_project_tcl's do, or IP cores.
#ifndef IMPORT_PROJECT_SCRIPT_H
#define IMPORT_PROJECT_SCRIPT_H

#include "import/project/plan.h"

struct scripts {
    struct plan plan; // of the likeliest script that lists files; empty if none does
    LIST_OF(struct core) cores;
    texts constraints; // scripts that give ports their pins
};

// With `wants_plan` false, only those that make cores are run.
struct scripts read_scripts(const char *home, const struct project *project, bool wants_plan);

#endif
