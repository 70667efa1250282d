// What a Vivado project says of a design, whether in an .xpr or in the script that makes one.
#ifndef IMPORT_PROJECT_PLAN_H
#define IMPORT_PROJECT_PLAN_H

#include "import/project/project.h"

struct planned_file {
    const char *path;
    const char *type;    // such as "SVerilog" or "Verilog Header"; "" where its extension says it
    const char *library; // or ""
    bool constraints;    // it is in a set of those
    bool global;
    bool moved;  // and found by its name
    bool idle;   // not under the top when the project was saved
    bool unused; // disabled, or in a set that is not synthesised
};

struct plan {
    const char *path; // "" for a folder with no project
    const char *top, *part;
    texts defines, parameters;
    LIST_OF(struct planned_file) files;
    texts missing; // the names of design files that it lists and that are nowhere
    bool partial;  // a command of its script failed, so it may have listed more
};

static inline struct plan empty_plan(const char *path)
{
    return (struct plan){.path = path, .top = "", .part = ""};
}

// Adds the file that `file.path` names from the plan's folder, or counts it as missing.
void plan_file(struct plan *plan, const struct project *project, struct planned_file file);

struct plan read_xpr(const struct project *project, const char *path);

// Synthesis keeps a copy of the pins that it was given. These are the copies, if the project may
// have lost the original; else none.
texts pins_of_last_runs(const struct plan *plan);

// The plan of the .xpr that USE names, or of the folder's likeliest; empty if there is none.
struct plan choose_xpr(const struct project *project, const char *top);

#endif
