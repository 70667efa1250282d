// Palettes that are written out in Verilog or VHDL. A colour is one literal, or one a channel.
#include <string.h>

#include "formats/list/literal.h"
#include "formats/picture/colour_map.h"
#include "formats/picture/depth.h"

enum {
    MOST_TABLES = 256,
    FEWEST_COLOURS = 2,
    LONGEST_NUMBER = 64 // digits
};

struct name {
    const char *at;
    int length;
};

// What the next colour is for.
enum slot {
    NEXT_IN_LIST,
    LABELLED,
    DEFAULT
};

struct reader {
    struct hdl hdl;
    struct name word, target, module; // the last outside brackets; the last before an "="
    int brackets;
    enum slot slot;
    size_t address;
    uint8_t channels[3];
    int channel_count;
    size_t in_statement; // colours

    struct pending_table {
        struct pixel pixels[MOST_COLOURS], otherwise;
        size_t count;
        bool has_labels, is_too_long;
        struct name name;
    } draft;

    struct colour_table *first, **end, **module_start;
    size_t table_count;
};

static void end_table(struct reader *reader)
{
    struct pending_table *draft = &reader->draft;
    if (draft->count >= FEWEST_COLOURS && !draft->is_too_long &&
        reader->table_count++ < MOST_TABLES) {
        // A default often stands for the last colour.
        size_t count = draft->count + (draft->otherwise.alpha && draft->count < MOST_COLOURS);
        struct pixel *pixels = arena_alloc(count, sizeof *pixels);
        for (size_t i = 0; i < count; i++) {
            pixels[i] = draft->pixels[i].alpha ? draft->pixels[i] : draft->otherwise;
            pixels[i].alpha = UINT8_MAX;
        }
        struct colour_table *table =
            ARENA_NEW(struct colour_table, pixels, count, .path = reader->hdl.source.path,
                      .name = text_of("%.*s", draft->name.length, draft->name.at),
                      .module = text_of("%.*s", reader->module.length, reader->module.at));
        *reader->end = table;
        reader->end = &table->next;
    }
    if (draft->count || draft->is_too_long || draft->otherwise.alpha)
        *draft = (struct pending_table){0};
}

static void end_module(struct reader *reader)
{
    end_table(reader);
    for (struct colour_table *table = *reader->module_start; table; table = table->next) {
        table->module_text = reader->module.at;
        table->module_length = reader->hdl.source.at - reader->module.at;
    }
    reader->module_start = reader->end;
}

static bool same_name(struct name one, struct name other)
{
    return one.length == other.length && memcmp(one.at, other.at, one.length) == 0;
}

static void add_colour(struct reader *reader, struct pixel colour)
{
    struct pending_table *draft = &reader->draft;
    enum slot slot = reader->slot;
    reader->slot = NEXT_IN_LIST;
    if (slot == DEFAULT) {
        if (draft->count)
            draft->otherwise = colour;
        return;
    }
    bool is_labelled = slot == LABELLED;
    // In "palette[16] = {a, b", what looked like a's place was the array's size.
    if (!is_labelled && draft->has_labels && reader->in_statement == 1 &&
        reader->address < MOST_COLOURS) {
        const struct pixel first = draft->pixels[reader->address];
        *draft = (struct pending_table){.pixels = {first}, .count = 1, .name = draft->name};
    }
    reader->in_statement++;
    bool is_taken =
        is_labelled && reader->address < MOST_COLOURS && draft->pixels[reader->address].alpha;
    if (draft->count &&
        (is_taken || is_labelled != draft->has_labels || !same_name(draft->name, reader->target)))
        end_table(reader);
    size_t address = is_labelled ? reader->address : draft->count;
    draft->has_labels = is_labelled;
    draft->name = reader->target;
    if (address >= MOST_COLOURS) {
        draft->is_too_long = true;
        return;
    }
    draft->pixels[address] = colour;
    if (address >= draft->count)
        draft->count = address + 1;
}

// Digits such as x and z end the number.
static uint32_t value_of(struct literal literal)
{
    uint32_t value = 0;
    for (const char *at = literal.digits; *at == '_' || digit_value(*at) < literal.radix; at++)
        if (*at != '_')
            value = value * literal.radix + digit_value(*at);
    return value;
}

static void take_literal(struct reader *reader, struct literal literal)
{
    uint32_t value = value_of(literal);
    int bits = literal.bits <= LONGEST_NUMBER ? (int)literal.bits : 0;
    if (is_address(reader->hdl, literal)) {
        reader->slot = LABELLED;
        reader->address = value;
        reader->channel_count = 0;
    } else if (reader->brackets) {
        return;
    } else if (bits == 4 || bits == 8) {
        uint8_t *channels = reader->channels;
        channels[reader->channel_count++] = widen(value, bits);
        if (reader->channel_count == 3) {
            reader->channel_count = 0;
            add_colour(reader, (struct pixel){channels[0], channels[1], channels[2], UINT8_MAX});
        }
    } else if (bits > 8 && is_known_depth(bits) && literal.radix != 10) {
        add_colour(reader, colour_of(value, channels_of(bits, COLOUR)));
    }
}

// A list of colours has nothing between them but commas and braces.
static void end_list(struct reader *reader)
{
    if (reader->slot != NEXT_IN_LIST)
        return;
    reader->channel_count = 0;
    if (!reader->draft.has_labels)
        end_table(reader);
}

static void take_word(struct reader *reader)
{
    struct source *source = &reader->hdl.source;
    struct name word = {source->at, (int)word_length(source)};
    end_list(reader);
    if (accept_keyword(source, "module") || accept_keyword(source, "entity")) {
        end_module(reader);
        skip_hdl_blanks(&reader->hdl);
        reader->module = (struct name){source->at, (int)word_length(source)};
        reader->brackets = 0;
    } else if (accept_keyword(source, "case") || accept_keyword(source, "endcase")) {
        end_table(reader);
        reader->slot = NEXT_IN_LIST;
    } else if (accept_keyword(source, "default") || accept_keyword(source, "others")) {
        reader->slot = DEFAULT;
        reader->channel_count = 0;
    } else if (reader->hdl.is_vhdl && accept_keyword(source, "constant")) {
        skip_hdl_blanks(&reader->hdl);
        reader->target = (struct name){source->at, (int)word_length(source)};
        reader->slot = NEXT_IN_LIST;
    } else {
        source->at += word.length;
        if (!reader->brackets)
            reader->word = word;
    }
}

static void take_sign(struct reader *reader)
{
    struct source *source = &reader->hdl.source;
    if (accept_text(source, "=>") || accept_text(source, ":="))
        return;
    char sign = *source->at++;
    reader->brackets += (sign == '[') - (sign == ']' && reader->brackets > 0);
    if (sign == ';')
        reader->in_statement = 0;
    if (sign == '=')
        reader->target = reader->word;
    if (sign == ';' || sign == '?' || sign == ':')
        end_list(reader);
    // A label whose statement reckons, or gave no colour, is for something else.
    if (strchr("!>+*&|?", sign) || (sign == ';' && reader->channel_count == 0))
        reader->slot = NEXT_IN_LIST;
}

struct colour_table *find_hdl_colours(struct source source)
{
    struct reader *reader = arena_alloc(1, sizeof *reader);
    reader->hdl = hdl_of(source);
    reader->word = reader->target = reader->module = (struct name){source.at, 0};
    reader->end = reader->module_start = &reader->first;
    for (struct literal literal; skip_hdl_blanks(&reader->hdl);) {
        if (accept_literal(&reader->hdl, &literal))
            take_literal(reader, literal);
        else if (word_length(&reader->hdl.source))
            take_word(reader);
        else
            take_sign(reader);
    }
    end_module(reader);
    return reader->first;
}
