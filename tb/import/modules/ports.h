// The ports of a top, with their ranges.
#ifndef IMPORT_MODULES_PORTS_H
#define IMPORT_MODULES_PORTS_H

#include "import/pins/pins.h"
#include "import/verilog/tree.h"

// Gives whether all ranges could be worked out from the module's text. If not, Verilator can be
// asked: it answers the question when that stands in the module, and read_answers takes its log.
bool read_ports(const struct unit *module, struct top *top);
const char *question_on_ports(const struct top *top);
void read_answers(const char *log, struct top *top);

#endif
