// VHDL's text as tokens, and back. They are the tokens of verilog/token.h, so spans and edits work
// on them. A keyword is in lower case, and a name as it was written. Literals other than numbers
// are STRINGs.
#ifndef IMPORT_VHDL_LEXER_H
#define IMPORT_VHDL_LEXER_H

#include "import/verilog/token.h"

// Without comments and translate_off regions. An END_OF_TEXT stands before and after the span.
struct span lex_vhdl(const char *text, const char *path);

// A column is one in a copy, so messages have none.
static inline struct place line_of(struct place place)
{
    return (struct place){place.path, place.line, 0};
}

// Whether it is that name, in any case; or one of those in a list with spaces, in lower case.
bool is_name(const struct token *token, const char *name);
bool is_name_among(const struct token *token, const char *list);

struct span within(struct token *open); // what the bracket holds
// Up to the first of those operators that is in no brackets.
struct span up_to(struct token *first, const char *list);

const char *words_text(struct span span); // on one line and without edits

// With their edits, and each token on the line that it came from. Sets the tokens' columns to those
// in the text. The spans are of one file, in its order.
const char *print_words(spans list);

#endif
