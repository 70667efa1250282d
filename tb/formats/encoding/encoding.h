// The encodings that users' text comes in, and how to tell them apart.
#ifndef FORMATS_ENCODING_ENCODING_H
#define FORMATS_ENCODING_ENCODING_H

#include "base/files.h"

// What an encoding is mostly used for.
enum language {
    ANY_LANGUAGE,
    SIMPLIFIED_CHINESE,
    TRADITIONAL_CHINESE,
    JAPANESE,
    KOREAN,
    ALPHABETIC
};

struct encoding {
    const char *name;
    const char *iconv_name;
    size_t unit; // bytes
    enum language language;
    unsigned rarity; // the bits of surprise at meeting it with no mark
    const char *mark;
    size_t mark_size;
};

extern const struct encoding *const utf8_encoding;

// Text as UTF-8, with U+FFFD for bytes that the encoding does not have.
struct reading {
    char *text;
    size_t length;
    size_t faults;
    size_t first_fault; // in text
    bool cut_short;     // the first fault is a character that the end of the file cuts
};

struct reading read_as(const struct encoding *encoding, struct file file);

// NULL if the file starts with no byte-order mark.
const struct encoding *marked_encoding(struct file file);

// One of ours or of iconv's, or NULL.
const struct encoding *named_encoding(const char *name);

struct guess {
    const struct encoding *encoding;
    const struct encoding *alternative; // gives other text that is about as likely; or NULL
};

// A listing has ASCII in it, and so in UTF-16 it has zero bytes.
struct guess guess_encoding(struct file file, bool is_listing);

// How unlikely it is that a person wrote this in such an encoding, in bits.
size_t surprise_at(const char *text, size_t length, enum language language);

#endif
