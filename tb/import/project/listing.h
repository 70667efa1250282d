// The files below a design's folder.
#ifndef IMPORT_PROJECT_LISTING_H
#define IMPORT_PROJECT_LISTING_H

#include "base/strings.h"

enum {
    MOST_FILES = 20000
};

// The likelier first. Left out are hidden files, folders behind links, and the build folder that
// holds `model_folder`.
texts list_folder(const char *folder, const char *model_folder);

#endif
