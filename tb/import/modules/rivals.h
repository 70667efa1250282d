// Choosing among the copies of a module in an untidy folder.
#ifndef IMPORT_MODULES_RIVALS_H
#define IMPORT_MODULES_RIVALS_H

#include "import/modules/library.h"

// The copy that suits the module that holds it best; NULL if there is none.
struct unit *likeliest_copy(const struct library *library, const char *name,
                            const struct unit *holder);

// Says which copy was taken and how to take another, if another differs.
void note_rivals(const struct library *library, const struct unit *taken);

// Whether an IP core is meant by that name. It wins over Verilog, which is then mostly its stub.
bool has_core(const struct project *project, const char *name);

// Refuses with the cause if the module may be missing because its file is broken. NULL stands for
// any module.
void refuse_broken_source(const struct library *library, const char *module);

#endif
