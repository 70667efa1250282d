// Running GHDL on copies of the VHDL, in a folder of the model's that is named after their content.
#ifndef IMPORT_VHDL_GHDL_H
#define IMPORT_VHDL_GHDL_H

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

#endif
