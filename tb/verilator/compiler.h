// Running the C++ compiler on code that uses Verilator's runtime.
#ifndef VERILATOR_COMPILER_H
#define VERILATOR_COMPILER_H

#include "base/strings.h"
#include "verilator/request.h"

// Every unit of a model starts with this header. The runtime has it precompiled, in that folder.
#define FIRST_HEADER "model/precompiled.h"
#define PRECOMPILED "precompiled"

// One run of a compiler.
struct unit {
    texts command;
    const char *object; // what it makes; its messages go to a .log beside that
};
typedef LIST_OF(struct unit) units;

// The folder that holds Verilator's include/.
const char *verilator_root(const struct request *request);

// The compiler, with the options that the runtime and every model must share.
texts cxx_command(const struct request *request);

// `command`, which is left as it is, with `options` and what makes `object` from `source`.
struct unit unit_of(texts command, const char *options, const char *source, const char *object);

// Runs them on all processors, and shows how far they are if that takes long. Gives NULL, or a line
// about the first that failed.
const char *compile_units(units all, const char *subject);

#endif
