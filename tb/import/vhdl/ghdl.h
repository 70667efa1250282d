// Running GHDL on copies of the VHDL, in a folder of the model's that is named after their content.
#ifndef IMPORT_VHDL_GHDL_H
#define IMPORT_VHDL_GHDL_H

#include "import/vhdl/ghdl_bugs.h"
#include "import/vhdl/writer.h"

struct ghdl {
    const char *folder, *version;
    texts used;  // the folders of this build's runs
    texts noted; // what need not be said again
};

// Installs GHDL if it is missing.
struct ghdl start_ghdl(const struct request *request);

// Gives the synthesis its circuits, or refuses with a place in the user's VHDL.
void run_ghdl(struct ghdl *ghdl, struct synthesis *synthesis, texts generics);

void forget_other_runs(const struct ghdl *ghdl);

// The copies (copies.c)

// An edit where GHDL has complained.
struct repair {
    void (*make)(struct token *token);
    struct token *token;
};

// What earlier tries have shown to be necessary.
struct fallbacks {
    bool real_packages; // as ours lack something
    bool no_memories;   // arrays stay vectors
    bool copies_slices; // see fix_slices
    bool shows_z;       // no dummy `case` may hide that a driver gives 'Z'
    texts black_boxes;  // entities to leave as black boxes, as their components differ from them
    LIST_OF(struct repair) repairs;
    struct range_mismatches ranges;
    texts latches;  // signals to read first
    texts suspects; // signals to probe
};

struct copies {
    const char *top;
    design_units units;
    texts paths;      // of the originals of 0.vhd, 1.vhd and so on
    data_files files; // those, then ours, then what the design reads
};

struct copies make_copies(struct ghdl *ghdl, const struct synthesis *synthesis, texts generics,
                          const struct fallbacks *fallbacks);

// fixes.c
void fix_libraries(const struct design_unit *unit, const struct fallbacks *fallbacks);
void fix_files(const struct project *project, const struct design_unit *unit, data_files *files);
void fix_slices(const struct design_unit *unit);
void wrap_processes_in_case(const struct design_unit *architecture,
                            const struct fallbacks *fallbacks);
void drop_dummy_cases(circuits list);

// repairs.c: these give whether there is something new to try. `token` is where GHDL complains, or
// NULL.
bool find_fallback(struct fallbacks *fallbacks, design_units list, const char *complaint,
                   struct token *token);
bool avoid_crash(struct fallbacks *fallbacks, const char *log);

// packages.c: our version of an arithmetic package.
const char *own_package(const struct request *request, const char *name);

// generics.c

// For each of the entity's generics its value in VHDL, or "" for its default.
texts generics_from_instance(const struct design_unit *entity, const struct instance *instance);
texts generics_from_project(const struct design_unit *entity, const struct project *project);

// Edits them into the entity as its defaults. GHDL's own -g takes too few types.
void set_generics(const struct design_unit *entity, texts values);

// A Verilog expression that holds when the instance's parameters have their present values.
const char *test_of_parameters(const struct instance *instance);

#endif
