// Strings, and lists of them. Each new string lasts until the job ends.
#ifndef BASE_STRINGS_H
#define BASE_STRINGS_H

#include "base/list.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define PRINTS(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

// Like sprintf and vsprintf.
char *text_of(const char *format, ...) PRINTS(1) __attribute__((returns_nonnull));
char *text_of_va_list(const char *format, va_list arguments) __attribute__((returns_nonnull));

char *text_between(const char *start, const char *end);
char *text_before(const char *text, const char *stops); // up to the first of those characters
const char *lower_case(const char *text);

// Inline, as the lexers try many prefixes at each token.
static inline bool starts_with(const char *text, const char *prefix)
{
    return !*prefix || (*text == *prefix && strncmp(text, prefix, strlen(prefix)) == 0);
}
bool starts_with_any_case(const char *text, const char *prefix);

bool is_in_list(const char *word, const char *list); // the list has spaces between its words
size_t name_length(const char *text);                // of the letters, digits and _ at its start
bool is_identifier(const char *text);                // as in Verilog, which also allows $

// FNV-1a. It starts from EMPTY_HASH, or goes on from an earlier result.
#define EMPTY_HASH UINT64_C(0xCBF29CE484222325)
uint64_t hash_bytes(uint64_t hash, const char *bytes, size_t count);

typedef LIST_OF(const char *) texts;

bool has_text(texts list, const char *text);
void add_text_once(texts *list, const char *text);
const char *joined(texts list, const char *between);
const char *some_of(texts list, size_t most); // for messages: "a, b, c and 4 more"

// The parts between those characters, without the empty ones. words_of cuts at spaces and tabs.
texts split_text(const char *text, const char *separators);
texts words_of(const char *text);

// Collects what is written to `out`, until close_draft gives it as text.
struct draft {
    FILE *out;
    char *text;
    size_t size;
};
struct draft *open_draft(void);
const char *close_draft(struct draft *draft);

#endif
