// VHDL. Each entity first joins the library as a stub, so that tops and copies are chosen
// as for Verilog. GHDL then synthesises the stubs that are under the top, if there are any.
#ifndef IMPORT_VHDL_VHDL_H
#define IMPORT_VHDL_VHDL_H

#include "import/cores/cores.h"
#include "import/modules/hierarchy.h"

struct vhdl *add_vhdl_stubs(struct library *library);

// Puts Verilog in place of the hierarchy's stubs, and adds the files that it makes the model
// read. Gives whether the top is an entity; the project's generics are then built in.
bool synthesise_vhdl(const struct request *request, struct vhdl *vhdl, struct hierarchy *hierarchy,
                     data_files *data);

#endif
