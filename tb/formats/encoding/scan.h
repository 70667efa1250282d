// The pieces that the formats of text share: blanks, comments, words and numbers.
#ifndef FORMATS_ENCODING_SCAN_H
#define FORMATS_ENCODING_SCAN_H

#include "formats/encoding/source.h"

// What a format ignores. White space always is.
enum blanks {
    SPACES = 0,
    COMMAS = 1 << 0,
    C_COMMENTS = 1 << 1,         // both kinds
    HASH_COMMENTS = 1 << 2,      // # to the line's end
    SEMICOLON_COMMENTS = 1 << 3, // ; to the line's end
    MIF_COMMENTS = 1 << 4,       // -- to the line's end, and % to %
};

// Gives false at the end of the text.
bool skip(struct source *source, unsigned blanks);

// Each steps over what it is given, if that comes next. A keyword is a whole word, in any case.
bool accept_text(struct source *source, const char *text);
bool accept_keyword(struct source *source, const char *keyword);

// Skips blanks, then refuses anything but `text`.
void expect_text(struct source *source, unsigned blanks, const char *text);
noreturn void refuse_unexpected(const struct source *source, const char *wanted);

// Of the letters, digits and underscores that come next.
size_t word_length(const struct source *source);

// 0 to 15, or more for what is no digit.
unsigned digit_value(char digit);

// Reads a whole word as a number of up to 32 bits. Underscores may part its digits.
uint32_t scan_number(struct source *source, unsigned radix);

// Decimal, or hexadecimal after 0x.
uint32_t scan_c_number(struct source *source);

#endif
