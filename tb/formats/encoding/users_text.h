// Reading a user's source file, in whatever encoding it has.
#ifndef FORMATS_ENCODING_USERS_TEXT_H
#define FORMATS_ENCODING_USERS_TEXT_H

#include "base/files.h"

// A user's file, however it was saved, as UTF-8 with LF line ends. It may be empty.
const char *read_users_text(const char *path);
extern void (*before_users_text)(const char *path); // is told of each, if it is set

#endif
