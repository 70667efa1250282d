#include "formats/text/text.h"

#include <string.h>

#include "formats/encoding/unicode.h"
#include "formats/list/write.h"

enum {
    LINE_SEPARATOR = 0x2028,
    PARAGRAPH_SEPARATOR = 0x2029,
    NEXT_LINE = 0x85
};

struct reader {
    struct source source;
    struct text *text;
    const char *item; // the character or sequence being read
    bool coloured;    // blanks may show
    bool noted_mark;
    bool noted_sequence;
    const char *first_replaced; // its place and name
    size_t replaced;
};

static void put(struct reader *reader, uint16_t word)
{
    struct text *text = reader->text;
    if (text->length == TEXT_WORDS - 1)
        refuse_at(&reader->source, reader->item,
                  "the text is too long from here on: %d bytes of UTF-8 fit", TEXT_WORDS - 1);
    text->words[text->length++] = word;
}

static void put_item(struct reader *reader, uint16_t first_flag)
{
    for (const char *at = reader->item; at < reader->source.at; at++)
        put(reader, (uint8_t)*at | (at == reader->item ? first_flag : 0));
}

static bool ends_in(const struct text *text, const char *characters)
{
    uint16_t last = text->length ? text->words[text->length - 1] : 0;
    return last && last < DEL && strchr(characters, last);
}

// Blanks that nobody sees would still wrap lines and fill pages.
static void trim(struct reader *reader, const char *blanks)
{
    while (!reader->coloured && ends_in(reader->text, blanks))
        reader->text->words[--reader->text->length] = 0;
}

static void end_line(struct reader *reader)
{
    trim(reader, " \t");
    put(reader, '\n');
}

static const char *skip_range(const char *at, char first, char last)
{
    while (*at >= first && *at <= last)
        at++;
    return at;
}

// Gives the last byte of the ECMA-48 sequence that follows an ESC, or NULL if it breaks off.
static const char *end_of_sequence(const char *at)
{
    if (*at == ']') {
        at += strcspn(at, "\a\x1B\n");
        if (*at == ESC && at[1] == '\\')
            return at + 1;
        return *at == '\a' ? at : NULL;
    }
    if (*at == '[')
        at = skip_range(at + 1, '0', '?');
    at = skip_range(at, ' ', '/');
    return *at >= '0' && *at <= '~' ? at : NULL;
}

// Colours stay. Other sequences would upset the pager's count of rows.
static void read_sequence(struct reader *reader)
{
    const char *start = reader->source.at;
    const char *last = end_of_sequence(start);
    if (!last)
        refuse_at(&reader->source, reader->item, "this escape sequence breaks off");
    reader->source.at = last + 1;
    bool comes_with_colour = *last == 'K' || *start == '('; // from grep and tput, to no effect
    if (*start == '[' && *last == 'm' && skip_range(start + 1, '0', ';') == last) {
        put_item(reader, 0);
        reader->coloured = skip_range(start + 1, '0', '0') != last;
    } else if (!comes_with_colour && !reader->noted_sequence) {
        note("%s: escape sequences other than colours are left out",
             place_of(&reader->source, reader->item));
        reader->noted_sequence = true;
    }
}

static void leave_out(struct reader *reader, uint32_t code)
{
    if (is_control(code) && code != '\a')
        refuse_at(&reader->source, reader->item, "the control character %s cannot be shown",
                  code_name(code));
    if (!reader->noted_mark)
        note("%s: characters of no width, such as %s here, are left out",
             place_of(&reader->source, reader->item), code_name(code));
    reader->noted_mark = true;
}

// A blank makes up the width, so that columns stay in line.
static void put_replacement(struct reader *reader, uint32_t code)
{
    for (const char *at = code_width(code) == 2 ? "\uFFFD " : "\uFFFD"; *at; at++)
        put(reader, (uint8_t)*at);
    if (reader->replaced++ == 0)
        reader->first_replaced =
            text_of("%s: %s", place_of(&reader->source, reader->item), code_name(code));
}

static bool ends_line(uint32_t code)
{
    return code == '\n' || code == '\v' || code == '\f' || code == NEXT_LINE ||
           code == LINE_SEPARATOR || code == PARAGRAPH_SEPARATOR;
}

struct text *read_text(struct source source, visitor *visit, void *context)
{
    struct reader reader = {.source = composed(source),
                            .text = arena_alloc(1, sizeof *reader.text)};
    while (*reader.source.at) {
        reader.item = reader.source.at;
        uint32_t code = next_code(&reader.source.at);
        if (code == ESC) {
            read_sequence(&reader);
        } else if (ends_line(code)) {
            end_line(&reader);
        } else if (code != '\t' && code_width(code) == 0) {
            leave_out(&reader, code);
        } else if (code != '\t' && !visit(context, code, &reader.source, reader.item)) {
            put_replacement(&reader, code);
        } else {
            put_item(&reader, code_width(code) == 2 ? STARTS_WIDE : 0);
        }
    }
    if (reader.replaced)
        note("%s is in no font; the replacement character stands for it%s", reader.first_replaced,
             reader.replaced > 1 ? text_of(" and for %zu more", reader.replaced - 1) : "");
    trim(&reader, " \t\n");
    if (!ends_in(reader.text, "\n"))
        end_line(&reader);
    return reader.text;
}

void write_text_memory(const struct text *text, const char *folder)
{
    FILE *memory = open_memory(folder, "text");
    for (size_t i = 0; i < TEXT_WORDS; i++)
        write_word(memory, text->words[i], 9);
}
