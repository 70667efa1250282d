// A manifest is what a tool's project says of a design: its files, top, part and macros.
#ifndef IMPORT_PROJECT_MANIFEST_H
#define IMPORT_PROJECT_MANIFEST_H

#include "import/project/project.h"

struct listed_file {
    const char *path;
    const char *type;    // such as "SVerilog" or "Verilog Header"; "" where its extension says it
    const char *library; // or ""
    bool constraints;    // it is in a set of those
    bool global;
    bool moved;  // and found by its name
    bool idle;   // not under the top when the project was saved
    bool unused; // disabled, or in a set that is not synthesised
};

struct manifest {
    const char *path; // "" for a folder with no project
    const char *top, *part;
    texts defines, parameters;
    LIST_OF(struct listed_file) files;
    texts missing; // the names of design files that it lists and that are nowhere
    bool partial;  // a command of its script failed, so it may have listed more
};

static inline struct manifest empty_manifest(const char *path)
{
    return (struct manifest){.path = path, .top = "", .part = ""};
}

// Adds the file that `file.path` names from the manifest's folder, or counts it as missing.
void add_listed_file(struct manifest *manifest, const struct project *project,
                     struct listed_file file);

// Notes which file was taken, if another of that name differs from it.
void note_guess(const struct project *project, const char *taken);

// The paths that USE's text names. Refuses a name that fits no file.
texts files_to_use(const struct project *project, const char *use);

#endif
