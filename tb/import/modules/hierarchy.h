// Step 2: the top, and one copy of each module under it. The rest of the folder is never compiled.
#ifndef IMPORT_MODULES_HIERARCHY_H
#define IMPORT_MODULES_HIERARCHY_H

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

#endif
