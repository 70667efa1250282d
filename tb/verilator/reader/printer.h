// From a tree back to C++, which reaches the model through `state`. What is known is written as a
// number, and what fold_edge dropped is left out.
#ifndef VERILATOR_READER_PRINTER_H
#define VERILATOR_READER_PRINTER_H

#include "verilator/reader/tree.h"

#include <stdio.h>

const char *spelling_of(const struct variable *variable);
void print_expression(FILE *out, const struct expression *expression);
void print_statements(FILE *out, statements block);

// Declares Verilator's tables and wide constants.
void print_constants(FILE *out, const struct program *program);

#endif
