// The assembler of mem/sources/*.table. docs/memory-files.md gives the language.
#ifndef FORMATS_TEXT_TABLE_H
#define FORMATS_TEXT_TABLE_H

#include "formats/encoding/source.h"

struct table {
    size_t words;
    size_t word_size; // bytes
    uint8_t *bytes;
    struct source quoted; // the source with all but its strings blanked: what needs glyphs
};

struct table assemble_table(struct file file);
void write_table(const struct table *table, FILE *memory);

#endif
