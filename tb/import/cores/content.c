#include "import/cores/content.h"

#include <ctype.h>
#include <string.h>

#include "formats/encoding/users_text.h"
#include "formats/list/coe.h"

enum {
    LONGEST_QUOTE = 20,
    COE_RADIX = 10, // where the file names none
    MIF_RADIX = 2,  // Vivado's .mif is a binary word to a line
};

struct reader {
    struct source source;
    unsigned radix;
    bool ended;
    int count;
    const char *start; // of the last word
    struct word word;
};

static struct place place_at(const struct reader *reader, const char *at)
{
    struct place place = {.path = reader->source.path, .line = 1};
    for (const char *each = reader->source.start; each < at; each++)
        place.line += *each == '\n';
    return place;
}

static const char *quote_word(const struct reader *reader)
{
    size_t length = strcspn(reader->start, " \t\n,;");
    if (length > LONGEST_QUOTE)
        length = LONGEST_QUOTE;
    while ((reader->start[length] & 0xC0) == 0x80) // within a character
        length++;
    char *quote = text_of("%.*s", (int)length, reader->start);
    for (char *each = quote; *each; each++)
        *each = (char)(iscntrl((unsigned char)*each) ? '?' : tolower((unsigned char)*each));
    return quote;
}

static struct reader open_reader(const char *path)
{
    struct reader reader = {.source = source_of(path, read_users_text(path)), .radix = MIF_RADIX};
    if (!has_extension(path, "mif"))
        reader.radix = read_coe_head(&reader.source, COE_RADIX);
    return reader;
}

static bool read_word(struct reader *reader)
{
    struct source *source = &reader->source;
    const bool more = skip_to_coe_word(source);
    if (!more && !reader->count)
        refuse_in(place_at(reader, source->at), "no memory_initialization_vector with words in it");
    if (!more || reader->ended)
        return false;
    reader->start = source->at;
    source->at += word_length(source);
    if (!parse_word(&reader->word, reader->start, source->at - reader->start, reader->radix))
        refuse_in(place_at(reader, reader->start), "\"%s\" is no number of radix %u",
                  quote_word(reader), reader->radix);
    reader->ended = is_at_coe_end(*source);
    reader->count++;
    return true;
}

static void check_fit(const struct reader *reader, int width, int depth)
{
    if (reader->count > depth)
        refuse_in(place_at(reader, reader->start), "more words than the memory's %d", depth);
    if (reader->word.bits > width)
        refuse_in(place_at(reader, reader->start), "%s does not fit the memory's %d bits",
                  quote_word(reader), width);
}

static void write_cells(FILE *out, const struct content *content, const struct word *word)
{
    for (int first = 0; first < content->width; first += content->cell) {
        write_bits(out, word, first, content->cell);
        putc_unlocked('\n', out);
    }
}

// Gives the number of words.
static int write_file(FILE *out, const struct content *content)
{
    struct reader reader = open_reader(content->path);
    while (read_word(&reader)) {
        check_fit(&reader, content->width, content->depth);
        write_cells(out, content, &reader.word);
    }
    if (*reader.source.at)
        note_in(place_at(&reader, reader.start),
                "the semicolon here ends the words, and what follows it is left out");
    return reader.count;
}

const char *content_text(const struct content *content)
{
    struct draft *draft = open_draft();
    int count = content->path ? write_file(draft->out, content) : 0;
    for (; content->fill.bits && count < content->depth; count++)
        write_cells(draft->out, content, &content->fill);
    return close_draft(draft);
}

struct extent measure_content(const char *path)
{
    struct extent extent = {.width = 1};
    struct reader reader = open_reader(path);
    while (read_word(&reader)) {
        check_fit(&reader, WIDEST_WORD, DEEPEST_MEMORY);
        if (reader.word.bits > extent.width)
            extent.width = reader.word.bits;
    }
    extent.depth = reader.count;
    return extent;
}

struct comparison {
    const char *coe, *mif;
    bool same;
};

static void compare_files(void *argument)
{
    struct comparison *files = argument;
    struct reader coe = open_reader(files->coe), mif = open_reader(files->mif);
    while (read_word(&coe))
        if (!read_word(&mif) || !is_same_word(&coe.word, &mif.word))
            return;
    files->same = true;
}

bool was_made_from(const char *mif, const char *coe)
{
    struct comparison files = {.coe = coe, .mif = mif};
    try_step(compare_files, &files); // a file that cannot be read is not the one
    return files.same;
}
