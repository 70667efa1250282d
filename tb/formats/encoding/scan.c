#include "formats/encoding/scan.h"

#include <string.h>
#include <strings.h>

#include "formats/encoding/unicode.h"

enum {
    NO_DIGIT = 16,
    LONGEST_QUOTE = 24
};

static void skip_block(struct source *source, const char *opening, const char *closing)
{
    const char *start = source->at - strlen(opening);
    while (!accept_text(source, closing))
        if (!*source->at++)
            refuse_at(source, start, "this comment has no closing %s", closing);
}

static bool skip_one(struct source *source, unsigned blanks)
{
    char next = *source->at;
    if (next == ' ' || (next >= '\t' && next <= '\r') || (next == ',' && blanks & COMMAS))
        source->at++;
    else if (digit_value(next) != NO_DIGIT)
        return false;
    else if ((blanks & C_COMMENTS && accept_text(source, "//")) ||
             (blanks & HASH_COMMENTS && accept_text(source, "#")) ||
             (blanks & SEMICOLON_COMMENTS && accept_text(source, ";")) ||
             (blanks & MIF_COMMENTS && accept_text(source, "--")))
        source->at = strchrnul(source->at, '\n');
    else if (blanks & C_COMMENTS && accept_text(source, "/*"))
        skip_block(source, "/*", "*/");
    else if (blanks & MIF_COMMENTS && accept_text(source, "%"))
        skip_block(source, "%", "%");
    else // what editors and web pages leave unseen
        return accept_text(source, "\u00A0") || accept_text(source, "\u3000") ||
               accept_text(source, "\u200B") || accept_text(source, "\uFEFF");
    return true;
}

bool skip(struct source *source, unsigned blanks)
{
    while (skip_one(source, blanks))
        continue;
    return *source->at != '\0';
}

bool accept_text(struct source *source, const char *text)
{
    const char *at = source->at;
    while (*text)
        if (*at++ != *text++)
            return false;
    source->at = at;
    return true;
}

bool accept_keyword(struct source *source, const char *keyword)
{
    size_t length = word_length(source);
    if (length != strlen(keyword) || strncasecmp(source->at, keyword, length) != 0)
        return false;
    source->at += length;
    return true;
}

void expect_text(struct source *source, unsigned blanks, const char *text)
{
    skip(source, blanks);
    if (!accept_text(source, text))
        refuse_unexpected(source, text_of("\"%s\"", text));
}

static const char *quote_next(const struct source *source)
{
    size_t length = word_length(source);
    const char *at = source->at;
    if (length > LONGEST_QUOTE)
        return text_of("\"%.*s...\"", LONGEST_QUOTE, at);
    if (length > 0)
        return text_of("\"%.*s\"", (int)length, at);
    if (*at == '\n')
        return "the end of the line";
    return *at > ' ' && *at < DEL ? text_of("\"%c\"", *at) : code_name(next_code(&at));
}

void refuse_unexpected(const struct source *source, const char *wanted)
{
    if (!*source->at)
        refuse_at(source, source->at, "the file ends where %s should be", wanted);
    refuse_at(source, source->at, "expected %s, not %s", wanted, quote_next(source));
}

size_t word_length(const struct source *source)
{
    return name_length(source->at);
}

unsigned digit_value(char digit)
{
    char lower = (char)(digit | ('a' - 'A'));
    if (digit >= '0' && digit <= '9')
        return digit - '0';
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : NO_DIGIT;
}

uint32_t scan_number(struct source *source, unsigned radix)
{
    const char *end = source->at + word_length(source);
    if (end == source->at || *source->at == '_')
        refuse_unexpected(source, "a number");
    uint64_t value = 0;
    for (const char *at = source->at; at < end; at++) {
        if (*at == '_')
            continue;
        if (digit_value(*at) >= radix)
            refuse_at(source, at, "\"%c\" in %s is not a digit of radix %u", *at,
                      quote_next(source), radix);
        value = value * radix + digit_value(*at);
        if (value > UINT32_MAX)
            refuse_at(source, source->at, "%s is too large", quote_next(source));
    }
    source->at = end;
    return value;
}

uint32_t scan_c_number(struct source *source)
{
    return scan_number(source, accept_text(source, "0x") || accept_text(source, "0X") ? 16 : 10);
}
