// Reads what only Vivado writes: .xpr projects, IP cores' files and Tcl scripts.
#ifndef IMPORT_VIVADO_VIVADO_H
#define IMPORT_VIVADO_VIVADO_H

#include "import/project/manifest.h"

struct manifest read_xpr(const struct project *project, const char *path);

// Synthesis keeps a copy of the pins that it was given. These are the copies, if the project may
// have lost the original; else none.
texts pins_of_last_runs(const struct manifest *manifest);

// The manifest of the .xpr that USE names, or of the folder's likeliest; empty if there is none.
struct manifest choose_xpr(const struct project *project, const char *top);

bool is_core_file(const char *path);

// Never refuses: what is wrong with the file becomes the core's problem.
struct core read_core(const char *path);

// A block design, which cannot be simulated.
struct core block_design(const char *name, struct place place);

// Whether Vivado wrote that file for the core whose .xci is in `folder`.
bool belongs_to_core(const char *path, const char *folder, const char *core);

// What the Tcl scripts in a project's folder make.
struct scripts {
    struct manifest manifest; // of the likeliest script that lists files; empty if none does
    LIST_OF(struct core) cores;
    texts constraints; // scripts that give ports their pins
};

// With `wants_manifest` false, only those that make cores are run.
struct scripts read_scripts(const char *home, const struct project *project, bool wants_manifest);

static inline bool is_true(const char *value)
{
    return strcmp(value, "1") == 0 || strcasecmp(value, "true") == 0;
}

#endif
