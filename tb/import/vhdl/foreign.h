// What VHDL instantiates and is not VHDL: Verilog modules, IP cores and Xilinx's primitives.
#ifndef IMPORT_VHDL_FOREIGN_H
#define IMPORT_VHDL_FOREIGN_H

#include "import/modules/hierarchy.h"
#include "import/vhdl/design_units.h"

// The component in the entity that declare_entity writes has this before its name.
#define FOREIGN_PREFIX "board_foreign_"

// The stand-in for a primitive of that name in any case, or NULL.
const struct unit *find_primitive(const struct request *request, const char *name);

// Its declaration in the package VCOMPONENTS.
const char *declare_primitive(const struct unit *primitive);

// For `entity work.NAME`: an entity that holds the module or the core as a black box. It is "" if
// there is no such thing.
const char *declare_entity(const struct request *request, const struct vhdl *vhdl,
                           const struct hierarchy *hierarchy, const struct token *name);

// The module's own port or parameter of that name in any case, or NULL.
const struct symbol *find_any_case(const struct unit *module, const char *name);

#endif
