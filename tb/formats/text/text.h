// What `txt` prints.
#ifndef FORMATS_TEXT_TEXT_H
#define FORMATS_TEXT_TEXT_H

#include "formats/encoding/source.h"

enum {
    TEXT_WORDS = 16384,
    STARTS_WIDE = 0x100
};

struct text {
    uint16_t words[TEXT_WORDS];
    size_t length;
};

// Calls visit() for every character that takes a cell. It gives false for one with no glyph.
typedef bool visitor(void *context, uint32_t code, const struct source *source, const char *at);

struct text *read_text(struct source source, visitor *visit, void *context);
void write_text_memory(const struct text *text, const char *folder);

// Joins letters and the accents that follow them.
struct source composed(struct source source);

#endif
