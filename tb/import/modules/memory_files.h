// The files that a design reads with $readmemh. The model reads copies of them when it starts, so a
// new picture or font compiles nothing.
#ifndef IMPORT_MODULES_MEMORY_FILES_H
#define IMPORT_MODULES_MEMORY_FILES_H

#include "import/cores/cores.h"
#include "import/modules/hierarchy.h"

// Puts the copies' names in place of the design's paths, which are mostly of another computer.
void collect_memory_files(const struct hierarchy *hierarchy, data_files *data);

// Replaces the folder's content.
void store_data_files(const char *folder, data_files data);

#endif
