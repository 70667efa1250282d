// One file out of a ZIP archive, which is what a core container (.xcix) is.
#ifndef IMPORT_PROJECT_ZIP_H
#define IMPORT_PROJECT_ZIP_H

#include "base/file.h"

// The member with that extension that has the shortest path. Refuses an archive with none.
struct file unzip_member(struct file archive, const char *extension, size_t limit);

#endif
