// The C++ that Verilator has written for a model, as files and functions.
#ifndef VERILATOR_READER_GENERATED_H
#define VERILATOR_READER_GENERATED_H

#include "base/errors.h"
#include "base/table.h"

#define ROOT_CLASS "Vboard___024root"

struct generated_file {
    const char *path, *text;
    bool cold; // it runs only at power-up
};

struct generated_function {
    const char *name;
    const char *parameters; // between its brackets
    const char *body;       // between its braces
    bool cold;
};

struct generated {
    struct table headers; // their texts, by the names of their classes
    LIST_OF(struct generated_file) files;
    LIST_OF(struct generated_function) functions;
};

struct generated read_generated(const char *cpp_folder);
void add_source_file(struct generated *code, struct generated_file file);

const char *header_of(const struct generated *code, const char *class_name); // or ""
const struct generated_function *function_named(const struct generated *code, const char *name);

// A function of the root, such as "eval_nba"; NULL where there is none.
const struct generated_function *root_function(const struct generated *code, const char *name);

#endif
