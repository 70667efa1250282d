// Values for an entity's generics, from a Verilog instance or from the Vivado project.
#ifndef IMPORT_VHDL_GENERICS_H
#define IMPORT_VHDL_GENERICS_H

#include "import/vhdl/design_units.h"

// For each of the entity's generics its value in VHDL, or "" for its default.
texts generics_from_instance(const struct design_unit *entity, const struct instance *instance);
texts generics_from_project(const struct design_unit *entity, const struct project *project);

// Edits them into the entity as its defaults. GHDL's own -g takes too few types.
void set_generics(const struct design_unit *entity, texts values);

// A Verilog expression that holds when the instance's parameters have their present values.
const char *test_of_parameters(const struct instance *instance);

#endif
