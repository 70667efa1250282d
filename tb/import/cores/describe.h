// A core whose .xci was not kept: its kind and settings, as far as its instance shows them.
#ifndef IMPORT_CORES_DESCRIBE_H
#define IMPORT_CORES_DESCRIBE_H

#include "import/cores/shell.h"

// Each sets the core's kind and settings if the part is such a core, and gives whether it is.
bool describe_wizard(struct core *core, const struct part *part);
bool describe_converter(struct core *core, const struct part *part);
bool describe_debug_core(struct core *core, const struct part *part);

// Notes what it had to assume. `others` are all parts that have no core, this one too.
bool describe_memory(struct core *core, const struct part *part, const struct project *project,
                     parts others);

#endif
