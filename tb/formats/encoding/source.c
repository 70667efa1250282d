#include "formats/encoding/source.h"

#include <string.h>

#include "formats/encoding/encoding.h"
#include "formats/encoding/unicode.h"

#define ENCODING_ADVICE "ENCODING or --encoding"

enum {
    END_OF_DOS_FILE = 0x1A
};

// CR LF, a lone CR, and the CR CR LF of a file converted twice each become LF.
static void unify_line_ends(char *text)
{
    char *out = text;
    for (const char *in = text; *in; in++) {
        if (*in == '\r' && (in[1] == '\n' || (in[1] == '\r' && in[2] == '\n')))
            continue;
        *out++ = (char)(*in == '\r' ? '\n' : *in);
    }
    if (out > text && out[-1] == END_OF_DOS_FILE)
        out--;
    *out = '\0';
}

static struct source decode(struct file file, const struct encoding *encoding, bool marked,
                            bool strict)
{
    size_t skipped = marked ? encoding->mark_size : 0;
    struct reading reading =
        read_as(encoding, (struct file){file.path, file.data + skipped, file.size - skipped});
    struct source source = source_of(file.path, reading.text);

    const char *cause = NULL;
    if (strlen(reading.text) < reading.length) {
        cause = "a zero byte: the file is neither text nor of a known format";
    } else if (strict && reading.faults) {
        reading.text[reading.first_fault] = '\0';
        cause = reading.cut_short
                    ? text_of("the file ends within a %s character", encoding->name)
                    : text_of("bytes that are not %s; save the file as UTF-8%s", encoding->name,
                              marked ? "" : ", or name its encoding with " ENCODING_ADVICE);
    }
    unify_line_ends(reading.text);
    if (cause)
        refuse_at(&source, strchr(reading.text, '\0'), "%s", cause);
    return source;
}

struct source checked_utf8(struct source source)
{
    for (const char *next = source.at; *next;) {
        const char *at = next;
        if (next_code(&next) == REPLACEMENT && next == at + 1)
            refuse_at(&source, at, "bytes that are not UTF-8");
    }
    return source;
}

// No one writes the characters that an old encoding leaves to private use.
static void check_guess(struct source source, const struct encoding *encoding)
{
    enum {
        FIRST_PRIVATE = 0xE000,
        LAST_PRIVATE = 0xF8FF
    };
    while (encoding->language != ANY_LANGUAGE && *source.at) {
        const char *at = source.at;
        uint32_t code = next_code(&source.at);
        if (code >= FIRST_PRIVATE && code <= LAST_PRIVATE)
            refuse_at(&source, at,
                      "the encoding is not UTF-8, and seems not to be %s; save the file as UTF-8, "
                      "or name its encoding with " ENCODING_ADVICE,
                      encoding->name);
    }
}

static struct source decode_by_guess(struct file file)
{
    struct guess guess = guess_encoding(file, false);
    const char *name = guess.encoding->name;
    struct source source = decode(file, guess.encoding, false, true);
    check_guess(source, guess.encoding);
    // Most users' texts are UTF-8 or GBK, so a doubt about those is no more than a note.
    if (guess.alternative && guess.encoding != utf8_encoding && strcmp(name, "GBK") != 0)
        refuse("%s: the encoding may be %s or %s; save the file as UTF-8, or name its encoding "
               "with " ENCODING_ADVICE,
               file.path, name, guess.alternative->name);
    if (guess.alternative)
        note("%s: read as %s, though it may be %s (" ENCODING_ADVICE " overrides)", file.path, name,
             guess.alternative->name);
    else if (guess.encoding != utf8_encoding)
        note("%s: read as %s (" ENCODING_ADVICE " overrides)", file.path, name);
    return source;
}

struct source decode_prose(struct file file, const char *name)
{
    const struct encoding *marked = marked_encoding(file);
    const struct encoding *named = name ? named_encoding(name) : NULL;
    if (name && !named)
        refuse("%s: the encoding \"%s\" is unknown; choose UTF-8, GBK, Big5, Shift-JIS, EUC-KR, "
               "Windows-1252 or one of iconv -l",
               file.path, name);
    if (marked && named && named != marked)
        note("%s: read as %s, which its byte-order mark names", file.path, marked->name);
    // iconv lets codes past U+10FFFF through.
    return checked_utf8(marked || named ? decode(file, marked ? marked : named, marked, true)
                                        : decode_by_guess(file));
}

struct source decode_listing(struct file file)
{
    const struct encoding *marked = marked_encoding(file);
    return decode(file, marked ? marked : guess_encoding(file, true).encoding, marked, false);
}

struct source source_of(const char *name, const char *text)
{
    return (struct source){name, text, text};
}

const char *place_of(const struct source *source, const char *at)
{
    size_t line = 1;
    size_t column = 1;
    for (const char *each = source->start; each < at; each++) {
        bool continues_character = (*each & 0xC0) == 0x80;
        line += *each == '\n';
        column = *each == '\n' ? 1 : column + !continues_character;
    }
    return text_of("%s:%zu:%zu", source->path, line, column);
}
