// The variables that Verilator's C++ declares.
#ifndef VERILATOR_READER_DECLARATIONS_H
#define VERILATOR_READER_DECLARATIONS_H

#include "verilator/reader/tree.h"

// With the members of the root, of interfaces and of packages, and the tables of constants.
struct program *open_program(const struct generated *code);

struct variable *root_member(const struct program *program, const char *name); // or NULL

// Reads text that starts as `CData/*2:0*/ state` or `VlUnpacked<VlWide<3>/*64:0*/, 32> words`.
// Gives the place after the name, or NULL where that is no declaration.
const char *parse_variable(const char *text, struct variable *variable);

// The number of elements at that depth of an array, from 0 for the outermost.
size_t length_of_array(const struct variable *array, int dimension);

#endif
