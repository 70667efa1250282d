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

size_t name_length(const char *text);
bool has_prefix(const char *text, const char *prefix);

// A macro that lists the members which own memory on the heap, such as strings and queues. A copy
// of their bytes is no copy of them.
const char *heap_members(const struct generated *code);

#endif
