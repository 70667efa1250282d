// A file of text, however it was saved, as UTF-8 with LF line ends; and a place in it.
#ifndef FORMATS_ENCODING_SOURCE_H
#define FORMATS_ENCODING_SOURCE_H

#include "base/files.h"

struct source {
    const char *path;
    const char *start; // ends at its only NUL
    const char *at;
};

// For prose, where every character counts: bytes that the encoding does not have are refused, and
// so is a file whose encoding cannot be told. A byte-order mark outweighs `name`, which may be
// NULL.
struct source decode_prose(struct file file, const char *name);

// For lists of numbers, whose comments may be in any encoding: such bytes become U+FFFD.
struct source decode_listing(struct file file);

// Text from the command line, which messages call `name`.
struct source source_of(const char *name, const char *text);

// Refuses a source that is not UTF-8 throughout.
struct source checked_utf8(struct source source);

// "PATH:LINE:COLUMN".
const char *place_of(const struct source *source, const char *at);

#define refuse_at(source, at, ...) refuse("%s: %s", place_of(source, at), text_of(__VA_ARGS__))

#endif
