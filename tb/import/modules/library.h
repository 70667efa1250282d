// All the Verilog in a project, parsed: also stale copies, testbenches and what is broken.
#ifndef IMPORT_MODULES_LIBRARY_H
#define IMPORT_MODULES_LIBRARY_H

#include "import/project/project.h"
#include "import/verilog/preprocess.h"
#include "import/verilog/tree.h"

struct library {
    const struct project *project;
    struct surroundings surroundings;
    struct scope everywhere; // the names in packages, and outside of any module
    units modules;           // the likelier first
    struct table copies;     // a module's name -> its `units`
    struct table declarers;  // another name -> the package or the loose item that brings it
    struct table spare;      // the paths that are not in the Vivado project
    units imports;           // of packages, outside of any module
    texts unread;            // why files could not be read at all
    units broken;            // what could not be parsed, outside of modules
};

struct library *read_library(const struct project *project);

// Adds Verilog that stands for that source.
void add_verilog(struct library *library, const struct source_file *source, const char *text);

units copies_of(const struct library *library, const char *module);
bool is_spare(const struct library *library, const struct unit *unit);

// A few names are ours or Verilator's, so in users' text they get a _ at their end.
const char *free_name(const char *name);
const char *users_name(const char *name);

// The copy that suits the module that holds it best; NULL if there is none.
struct unit *likeliest_copy(const struct library *library, const char *name,
                            const struct unit *holder);

// Says which copy was taken and how to take another, if another differs.
void note_other_copies(const struct library *library, const struct unit *taken);

// Whether an IP core is meant by that name. It wins over Verilog, which is then mostly its stub.
bool has_core(const struct project *project, const char *name);

// Refuses with the cause if the module may be missing because its file is broken. NULL stands for
// any module.
void refuse_broken_source(const struct library *library, const char *module);

#endif
