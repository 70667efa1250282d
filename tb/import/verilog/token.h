// Verilog's tokens, runs of them, and edits to them.
#ifndef IMPORT_VERILOG_TOKEN_H
#define IMPORT_VERILOG_TOKEN_H

#include "base/errors.h"

enum token_kind {
    END_OF_TEXT,
    NAME,
    KEYWORD,
    NUMBER,
    STRING,      // with its quotes
    SYSTEM_NAME, // $clog2
    OPERATOR,    // punctuation too
    DIRECTIVE,   // `define, or the use of a macro
    FLAW,        // its text says what is wrong here
};

struct token {
    const char *text;
    enum token_kind kind;
    bool escaped;     // a name, even if it is spelt like a keyword
    bool spaced;      // white space comes before it
    bool starts_line; // and that has a line end with no \ before it
    struct place place;

    struct scope *scope;   // where the parser met it
    struct symbol *symbol; // what a name stands for, or NULL
    struct access *access; // see access.h
    struct edit *edit;
};
typedef LIST_OF(struct token) tokens;

// From `first` up to, but without, `end`.
struct span {
    struct token *first, *end;
};
typedef LIST_OF(struct span) spans;

// NOLINTBEGIN(bugprone-macro-parentheses): `each` is a name that is being declared
#define EACH_TOKEN(each, span) for (struct token *each = (span).first; each < (span).end; each++)
// NOLINTEND(bugprone-macro-parentheses)

static inline size_t length_of(struct span span)
{
    return (size_t)(span.end - span.first);
}

static inline struct span only(struct token *token)
{
    return (struct span){token, token + 1};
}

// Whether it is that keyword, operator or system name; or one of those in a list with spaces.
bool is(const struct token *token, const char *text);
bool is_among(const struct token *token, const char *list);

bool opens(const struct token *token);
bool closes(const struct token *token);

// The token after this one, or after all that it opens.
struct token *step_over(struct token *token);

// The first of those operators that is in no brackets, or span.end.
struct token *find_outside(struct span span, const char *list);

// The pieces between such operators.
spans split(struct span span, const char *list);

struct span unbracketed(struct span span); // without ( ) around the whole

// As Verilog, on one line and without edits.
const char *spelling(const struct token *token);
const char *span_text(struct span span);

// Edits are collected, and leave the tokens as they are until apply_edits. What is put around a
// span later stands outside what was put there earlier.
struct edit {
    const char *before, *instead, *after;
};
void put_before(struct token *token, const char *text);
void put_after(struct token *token, const char *text);
void wrap(struct span span, const char *before, const char *after);
void replace(struct span span, const char *text);
void drop(struct span span);

bool is_keyword(const char *word, bool system_verilog);

// Whether SystemVerilog takes it as a name without a backslash.
bool is_plain_name(const char *word);

#endif
