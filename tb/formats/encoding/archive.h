// Compressed files: gzip, and ZIP, which is what a core container (.xcix) is.
#ifndef FORMATS_ENCODING_ARCHIVE_H
#define FORMATS_ENCODING_ARCHIVE_H

#include "base/files.h"

// The file unpacked, if it is gzip; else the file itself.
struct file gunzip(struct file file, size_t limit);

// The member with that extension that has the shortest path. Refuses an archive with none.
struct file unzip_member(struct file archive, const char *extension, size_t limit);

#endif
