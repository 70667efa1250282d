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

#endif
