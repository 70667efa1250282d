// Turns Verilator's first error into one line about the user's own file.
#ifndef IMPORT_EXPLAIN_H
#define IMPORT_EXPLAIN_H

#include "import/verilog/print.h"
#include "verilator/request.h"

// The file in the model's folder that the design is printed to.
#define PRINTED_DESIGN "design.sv"

noreturn void explain_error(const struct request *request, const struct printed *design);

#endif
