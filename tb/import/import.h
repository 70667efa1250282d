// From sources to Verilator's C++, in the request's folder; verilator/compile.h goes on from there.
// The caller has entered the folder, and has made the runtime's file "verilator".
#ifndef IMPORT_IMPORT_H
#define IMPORT_IMPORT_H

#include "import/pins/pins.h"
#include "import/verilog/print.h"

// The user's design. Its folder is only read. Its memory files are copied to a folder of their own
// in `data_home`, and only if all goes well, so that the last good simulator outlives a mistake.
void import_design(const struct request *request, const char *data_home);

// One of the tops in rtl/. `top` comes with its name and its settings.
void import_our_top(const struct request *request, struct top top);

// A `module board` that a test or a benchmark has written by hand.
void import_bench(const struct request *request, const char *name);

// The file in the model's folder that the design is printed to.
#define PRINTED_DESIGN "design.sv"

// Turns Verilator's first error into one line about the user's own file.
noreturn void explain_error(const struct request *request, const struct printed *design);

#endif
