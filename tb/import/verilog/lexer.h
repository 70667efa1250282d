// From text to tokens. Comments, attributes and translate_off regions are left out.
#ifndef IMPORT_VERILOG_LEXER_H
#define IMPORT_VERILOG_LEXER_H

#include "import/verilog/token.h"

// Every word comes out as a NAME, and the last token is END_OF_TEXT. Without `counting`, all tokens
// get the place that the text starts at.
tokens lex(const char *text, struct place start, bool counting);

// Appends it, but a size and the number after it become one token.
void add_token(tokens *list, struct token token);
void add_tokens_of(tokens *list, const char *text, struct place place); // the text may be NULL

// The span as its edits have made it, ending in END_OF_TEXT.
tokens apply_edits(struct span span);
const char *edited_text(struct span span);

// Tells keywords from names.
void classify(struct span span, bool system_verilog);

// For VHDL's lexer too. A word has letters, digits and the characters in `also`.
const char *after_word(const char *at, const char *also);
const char *after_operator(const char *at, const char *const *long_ones, size_t count);

#endif
