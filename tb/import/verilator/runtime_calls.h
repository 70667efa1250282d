// What the functions of Verilator's runtime give, and which of their operands they set.
#ifndef IMPORT_VERILATOR_RUNTIME_CALLS_H
#define IMPORT_VERILATOR_RUNTIME_CALLS_H

#include "import/verilator/tree.h"

// Sets a call's type. Gives whether its result is all that it does.
bool type_call(struct expression *call);

// A call or a method as a statement. One that is not known may set each variable that it is given.
struct statement *call_statement(struct expression *call);

#endif
