#include "formats/text/table.h"

#include <string.h>

#include "formats/encoding/scan.h"
#include "formats/list/literal.h"

enum {
    MOST_BYTES = 65536,
    MOST_NAMES = 1024
};

struct name {
    const char *text;
    size_t length;
    uint32_t value;
};

struct assembler {
    struct source source;
    struct table table;
    size_t size;      // bytes
    size_t slot_size; // bytes
    size_t next;      // where the next byte goes
    bool in_entry;
    bool *filled;
    char *quoted;
    struct name names[MOST_NAMES];
    size_t name_count;
};

static bool at_digit(const struct source *source)
{
    return digit_value(*source->at) < 10;
}

// 12, 8'h1B, 'd7.
static uint32_t scan_verilog_number(struct source *verilog)
{
    uint32_t value = at_digit(verilog) ? scan_number(verilog, 10) : 0;
    if (!accept_text(verilog, "'"))
        return value;
    const unsigned radix = radix_of(*verilog->at);
    if (!radix)
        refuse_unexpected(verilog, "b, o, d or h");
    verilog->at++;
    return scan_number(verilog, radix);
}

static void read_names(struct assembler *as, struct source verilog)
{
    while (skip(&verilog, C_COMMENTS)) {
        struct name name = {verilog.at, word_length(&verilog), 0};
        verilog.at += name.length ? name.length : 1;
        skip(&verilog, C_COMMENTS);
        if (!name.length || !accept_text(&verilog, "="))
            continue;
        skip(&verilog, C_COMMENTS);
        if (!at_digit(&verilog) && *verilog.at != '\'')
            continue;
        name.value = scan_verilog_number(&verilog);
        skip(&verilog, C_COMMENTS);
        if (!strchr(",;)", *verilog.at))
            continue; // the number only starts an expression
        if (as->name_count == MOST_NAMES)
            refuse_at(&verilog, name.text, "more than %d names", MOST_NAMES);
        as->names[as->name_count++] = name;
    }
}

// The path counts from the table's folder.
static void include_names(struct assembler *as)
{
    struct source *source = &as->source;
    if (!skip(source, SPACES))
        refuse_unexpected(source, "a file's name");
    int length = (int)strcspn(source->at, " \t\n");
    int folder_length = (int)(basename(source->path) - source->path);
    const char *path = text_of("%.*s%.*s", folder_length, source->path, length, source->at);
    source->at += length;
    read_names(as, decode_listing(read_file(path, MIB)));
}

static uint32_t scan_value(struct assembler *as)
{
    struct source *source = &as->source;
    if (at_digit(source))
        return scan_c_number(source);
    size_t length = word_length(source);
    if (length == 0)
        refuse_unexpected(source, "a number, a name or a string");
    for (const struct name *name = as->names; name < as->names + as->name_count; name++) {
        if (name->length == length && memcmp(name->text, source->at, length) == 0) {
            source->at += length;
            return name->value;
        }
    }
    refuse_at(source, source->at, "no \"names\" file gives %.*s a number", (int)length, source->at);
}

static void put_byte(struct assembler *as, const char *at, uint32_t value)
{
    if (!as->in_entry)
        refuse_at(&as->source, at, "an item before the first \"SLOT:\"");
    if (value > UINT8_MAX)
        refuse_at(&as->source, at, "%u does not fit in a byte", value);
    if (as->next == as->size)
        refuse_at(&as->source, at, "this runs past the end of the table");
    if (as->filled[as->next])
        refuse_at(&as->source, at, "this runs into another entry, in slot %zu",
                  as->next / as->slot_size);
    as->filled[as->next] = true;
    as->table.bytes[as->next++] = value;
}

static uint8_t scan_escape(struct source *source)
{
    static const char letters[] = "erntb\\\"";
    static const char bytes[] = "\x1B\r\n\t\b\\\"";
    const char *at = source->at;
    const char *letter = *at ? strchr(letters, *at) : NULL;
    if (letter) {
        source->at++;
        return bytes[letter - letters];
    }
    if (*at != 'x' || digit_value(at[1]) > 15 || digit_value(at[2]) > 15)
        refuse_at(source, at - 1, "the escapes are \\e \\r \\n \\t \\b \\\\ \\\" and \\xNN");
    source->at += 3;
    return digit_value(at[1]) << 4 | digit_value(at[2]);
}

static void put_string(struct assembler *as)
{
    struct source *source = &as->source;
    const char *opening = source->at - 1;
    while (!accept_text(source, "\"")) {
        const char *at = source->at++;
        if (*at == '\0' || *at == '\n')
            refuse_at(source, opening, "this string has no closing quote");
        put_byte(as, at, *at == '\\' ? scan_escape(source) : (uint8_t)*at);
        as->quoted[at - source->start] = *at;
    }
}

static void put_value_or_start_entry(struct assembler *as)
{
    const char *at = as->source.at;
    uint32_t value = scan_value(as);
    if (!accept_text(&as->source, ":")) {
        put_byte(as, at, value);
        return;
    }
    if (value * as->slot_size >= as->size)
        refuse_at(&as->source, at, "slot %u is past the end of the table", value);
    as->next = value * as->slot_size;
    as->in_entry = true;
}

static size_t scan_size(struct source *source, size_t most)
{
    skip(source, SPACES);
    const char *at = source->at;
    size_t size = scan_c_number(source);
    if (size == 0 || size > most)
        refuse_at(source, at, "this size must be from 1 to %zu", most);
    return size;
}

static void read_header(struct assembler *as)
{
    expect_text(&as->source, HASH_COMMENTS, "table");
    as->table.words = scan_size(&as->source, MOST_BYTES);
    as->table.word_size = scan_size(&as->source, MOST_BYTES / as->table.words);
    as->slot_size = scan_size(&as->source, as->table.words) * as->table.word_size;
    as->size = as->table.words * as->table.word_size;
    as->table.bytes = arena_alloc(as->size, 1);
    as->filled = arena_alloc(as->size, sizeof *as->filled);
}

// Keeps the line ends, so that places stay the same.
static char *blank_copy(const char *text)
{
    char *copy = text_of("%s", text);
    for (char *at = copy; *at; at++)
        if (*at != '\n')
            *at = ' ';
    return copy;
}

struct table assemble_table(struct file file)
{
    struct assembler *as = arena_alloc(1, sizeof *as);
    as->source = decode_prose(file, NULL);
    as->quoted = blank_copy(as->source.start);
    as->table.quoted = source_of(file.path, as->quoted);
    read_header(as);
    while (skip(&as->source, HASH_COMMENTS)) {
        if (accept_text(&as->source, "names "))
            include_names(as);
        else if (accept_text(&as->source, "\""))
            put_string(as);
        else
            put_value_or_start_entry(as);
    }
    return as->table;
}

void write_table(const struct table *table, FILE *memory)
{
    for (size_t i = 0; i < table->words * table->word_size; i++)
        fprintf(memory, "%02X%s", table->bytes[i], (i + 1) % table->word_size ? "" : "\n");
}
