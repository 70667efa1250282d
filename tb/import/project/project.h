// Step 1, from a folder to a project: which files the FPGA tool would be given, and its IP cores.
#ifndef IMPORT_PROJECT_PROJECT_H
#define IMPORT_PROJECT_PROJECT_H

#include "base/errors.h"
#include "verilator/request.h"

enum language {
    VERILOG,
    SYSTEM_VERILOG,
    VHDL,
};

struct source_file {
    const char *path;
    enum language language;
    bool global;         // a header that every file includes
    bool spare;          // in the folder, but not in its Vivado project: a last resort
    const char *library; // VHDL's; "" for the default
};

struct setting {
    const char *name, *value;
    struct place place;
};

// From an .xci, or from create_ip in a script.
struct core {
    const char *name; // of its module
    const char *kind; // "clk_wiz", "blk_mem_gen", ...
    struct place place;
    LIST_OF(struct setting)
    settings;            // the user's (PARAM_VALUE), then derived ones (MODELPARAM_VALUE)
    const char *problem; // the line to refuse with if it is used, or NULL
    bool spare;          // as for a source: Verilog that the project lists comes before it
};

struct project {
    const char *folder;
    const char *file;       // its .xpr, or ""
    const char *top, *part; // as the .xpr or a script names them, or ""
    texts defines;          // NAME or NAME=TEXT
    texts parameters;       // of the top: NAME=VALUE
    texts preferred;        // the paths that USE names

    LIST_OF(struct source_file) sources; // duplicates too; the likelier copy comes first
    texts constraints;                   // duplicates too
    LIST_OF(struct core) cores;          // duplicates too; the likelier comes first
    texts files;                         // all of them, generated ones last

    // How many of the first constraints the Vivado project lists. Those all apply, in order.
    size_t listed_constraints;
    texts listed; // the files that it lists, of any kind
};

struct project read_project(const struct request *request);

// The file that `name` means, where it stands in the file `near`. The name may be a path on another
// computer, and in the wrong case. NULL if the project has none; a note if it had to guess.
const char *find_project_file(const struct project *project, const char *name, const char *near);

bool is_preferred(const struct project *project, const char *path);

// "USE=..." for a note, ready for a shell: it takes `other` in place of `taken`, and keeps the
// user's other choices.
const char *use_instead(const struct project *project, const char *other, const char *taken);

// The last setting of that name, in any case; or NULL.
const struct setting *find_setting(const struct core *core, const char *name);

#endif
