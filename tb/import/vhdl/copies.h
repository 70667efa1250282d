// What GHDL is given: the pieces that an entity needs, mended where Vivado takes what GHDL does
// not. A copy has the lines of its original.
#ifndef IMPORT_VHDL_COPIES_H
#define IMPORT_VHDL_COPIES_H

#include "import/vhdl/ghdl.h"
#include "import/vhdl/ghdl_bugs.h"

// An edit where GHDL has complained.
struct repair {
    void (*make)(struct token *token);
    struct token *token;
};

// What earlier tries have shown to be necessary.
struct remedies {
    bool real_packages; // as ours lack something
    bool no_memories;   // arrays stay vectors
    bool copies_slices; // see mend_slices
    bool shows_z;       // no shield may hide that a driver lets go
    texts apart;        // entities to leave as black boxes, as their components differ from them
    LIST_OF(struct repair) repairs;
    struct range_mismatches ranges;
    texts latches;  // signals to read first
    texts suspects; // signals to probe
};

struct copies {
    const char *top;
    pieces pieces;
    texts paths;      // of the originals of 0.vhd, 1.vhd and so on
    data_files files; // those, then ours, then what the design reads
};

struct copies make_copies(struct ghdl *ghdl, const struct synthesis *synthesis, texts generics,
                          const struct remedies *remedies);

// mend.c
void mend_libraries(const struct piece *piece, const struct remedies *remedies);
void mend_files(const struct project *project, const struct piece *piece, data_files *files);
void mend_slices(const struct piece *piece);
void shield_processes(const struct piece *architecture, const struct remedies *remedies);
void drop_shields(circuits list);

// repairs.c: these give whether there is something new to try. `token` is where GHDL complains, or
// NULL.
bool find_remedy(struct remedies *remedies, pieces list, const char *complaint,
                 struct token *token);
bool avoid_crash(struct remedies *remedies, const char *log);

// packages.c: our version of an arithmetic package.
const char *own_package(const struct request *request, const char *name);

#endif
