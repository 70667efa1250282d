// Macros, conditions and included files. What is wrong becomes a FLAW token, as the file may turn
// out to be no part of the design.
#ifndef IMPORT_VERILOG_PREPROCESS_H
#define IMPORT_VERILOG_PREPROCESS_H

#include "base/table.h"
#include "import/verilog/token.h"

// Vivado reads a project's files one after the other, in an order that a folder does not tell.
// So each file is read alone, and may borrow what the others define.
struct surroundings {
    const char *(*find_file)(const void *context, const char *name, const char *near); // or NULL
    const void *context;
    struct table given;  // macros that every file starts with
    struct table spares; // macros for a file that uses one without defining it
};

struct preprocessed {
    tokens tokens;
    struct table macros; // as they are at its end
    texts included;      // paths
    texts lacked;        // macros that it used or tested, and that were not defined
};

struct preprocessed preprocess(const char *text, const char *path,
                               const struct surroundings *surroundings);

// Adds to `macros` those of `more` that it lacks.
void add_macros(struct table *macros, const struct table *more);

#endif
