// The files that hold an IP core's settings.
#ifndef IMPORT_PROJECT_XCI_H
#define IMPORT_PROJECT_XCI_H

#include "import/project/project.h"

bool is_core_file(const char *path);

// Never refuses: what is wrong with the file becomes the core's problem.
struct core read_core(const char *path);

// A block design, which cannot be simulated.
struct core block_design(const char *name, struct place place);

#endif
