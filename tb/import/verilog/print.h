// Writes units as SystemVerilog, and remembers where each token came from.
#ifndef IMPORT_VERILOG_PRINT_H
#define IMPORT_VERILOG_PRINT_H

#include "import/verilog/tree.h"

struct printed_token {
    int line, column;
    const struct token *token;
    const struct unit *unit;
};

struct printed {
    const char *text;
    LIST_OF(struct printed_token) tokens;
};

struct printed print_units(units list);

// The last token that starts at or before that place of the text, or NULL.
const struct printed_token *printed_at(const struct printed *printed, int line, int column);

#endif
