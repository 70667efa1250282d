// Finding the files that projects, sources and USE name. See also project.h.
#ifndef IMPORT_PROJECT_LOOKUP_H
#define IMPORT_PROJECT_LOOKUP_H

#include "import/project/project.h"

// The file that a Vivado project lists as `name`, from the folder `from`: where it says, or else
// where it has moved to. NULL if it is nowhere.
const char *locate_listed(const struct project *project, const char *name, const char *from,
                          bool *moved);

// If another file of that name differs from it.
void note_guess(const struct project *project, const char *taken);

// The paths that USE's text names. Refuses a name that fits no file.
texts files_to_use(const struct project *project, const char *use);

#endif
