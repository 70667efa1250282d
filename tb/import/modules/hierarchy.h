// Step 2: the top, and one copy of each module under it. The rest of the folder is never compiled.
#ifndef IMPORT_MODULES_HIERARCHY_H
#define IMPORT_MODULES_HIERARCHY_H

#include "import/cores/cores.h"
#include "import/modules/library.h"

struct hierarchy {
    struct library *library;
    struct unit *top;
    units units;         // each after what it needs, so the top is last
    struct table chosen; // a module's name -> its unit; it has no entry for a core or a primitive
};

struct hierarchy find_hierarchy(const struct request *request, struct library *library);

// Points the unit's instances to their modules.
void link_instances(const struct hierarchy *hierarchy, struct unit *unit);

// Parses and links the unit again, after its tokens were edited.
void renew_unit(const struct hierarchy *hierarchy, struct unit *unit);

// Adds copies of the files that the design reads with $readmemh. Their names replace the design's
// paths, which are mostly of another computer.
void collect_memory_files(const struct hierarchy *hierarchy, data_files *data);

// Replaces the folder's content.
void store_data_files(const char *folder, data_files data);

// The modules that the design uses and has no source for.
parts find_parts(const struct hierarchy *hierarchy);

// Gives each MMCM and PLL its clock slots, and notes a generator whose input is not what it
// expects. Gives the first slot that is still free.
int place_generators(const struct hierarchy *hierarchy, parts missing, double crystal_mhz);

#endif
