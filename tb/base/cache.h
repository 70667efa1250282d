// Doing a step again only when what it is made from has changed. Content counts, not time.
#ifndef BASE_CACHE_H
#define BASE_CACHE_H

#include "base/strings.h"

// Changes when the text does, or the content of one of the files.
const char *fingerprint(const char *text, texts files);

// Whether write_text(stamp, key) was the last thing done to that file.
bool is_fresh(const char *stamp, const char *key);

// Makes the folder, and keeps other builds out of it until the job ends.
void enter_folder(const char *folder);

#endif
