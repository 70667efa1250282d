// What the functions of Verilator's runtime give, and which of their operands they set.
#ifndef VERILATOR_READER_RUNTIME_CALLS_H
#define VERILATOR_READER_RUNTIME_CALLS_H

#include "verilator/reader/tree.h"

// Sets a call's type. Gives whether its result is all that it does.
bool type_call(struct expression *call);

// A call or a method as a statement. One that is not known may set each variable that it is given.
struct statement *call_statement(struct expression *call);

#endif
