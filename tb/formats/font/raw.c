// Fonts that are only their glyphs' bits: ASC16, HZK16, memories' listings and source code.
#include <string.h>

#include "formats/font/rom.h"
#include "formats/font/shapes.h"

enum {
    ASCII_GLYPHS = DEL - ' ',
    HZK16_GLYPHS = GB_ROWS * GB_ROW_LENGTH,
    MOST_HZK16_GLYPHS = GB_ROW_LENGTH * GB_ROW_LENGTH, // with the rows left to users
    ASC16_SIZE = 256 * CELL_HEIGHT,
    MOST_ARRAYS = 256
};

// What the container says of the font, beside its words.
enum origin {
    FROM_MEMORY, // nothing
    FROM_ARRAY,  // bytes, most often as in ASC16
    FROM_RAW,    // the same, with nothing to show where it should end
};

const char *layout_advice(int cells)
{
    return cells == WIDE ? "CJK_FONT_LAYOUT or --cjk-font-layout" : "FONT_LAYOUT or --font-layout";
}

static bool has_usual_count(const struct rom *rom, enum origin origin)
{
    size_t count = count_glyphs(rom);
    if (rom->list->count * rom->word_bits != count * rom->layout.width * rom->layout.height)
        return false;
    if (rom->cells == WIDE)
        return count >= HZK16_GLYPHS && count <= MOST_HZK16_GLYPHS;
    if (rom->layout.first == ' ')
        return count == ASCII_GLYPHS + 1 || (count == ASCII_GLYPHS && origin != FROM_RAW);
    return count == 128 || count == 256;
}

// A file that ends early must not pass for a smaller font.
static bool is_complete(const struct rom *rom, enum origin origin)
{
    if (rom->cells == WIDE)
        return has_whole_glyphs(rom) && count_glyphs(rom) >= HZK16_GLYPHS &&
               count_glyphs(rom) <= MOST_HZK16_GLYPHS;
    // From the space on, all of ASCII may be followed by a few more glyphs, and by a line end.
    if (origin == FROM_RAW && rom->layout.first == ' ' && count_glyphs(rom) > ASCII_GLYPHS)
        return true;
    if (origin == FROM_RAW || (origin == FROM_ARRAY && !rom->list->depth))
        return has_usual_count(rom, origin);
    return has_whole_glyphs(rom);
}

// ASC16 and its like are taken on trust, so that their letters may have any shape.
static bool take_usual_layout(struct rom *rom, enum origin origin)
{
    struct rom usual = *rom;
    usual.layout = usual_layout(rom->cells, 0);
    if (rom->cells == NARROW && origin == FROM_ARRAY && count_glyphs(&usual) <= ASCII_GLYPHS + 1)
        usual.layout.first = ' ';
    if (origin == FROM_MEMORY || rom->word_bits != 8 || !has_usual_count(&usual, origin))
        return false;
    *rom = usual;
    return true;
}

static noreturn void refuse_length(const struct rom *rom, enum origin origin)
{
    const struct list *list = rom->list;
    if (origin == FROM_ARRAY && rom->word_bits == 8 && !list->depth)
        refuse_at(&list->source, list->source.at,
                  "the listing ends after %zu bytes; it should have %s", list->count,
                  rom->cells == WIDE ? "32 for each place in GB2312"
                                     : "16 for each of 95, 96, 128 or 256 glyphs");
    refuse_at(&list->source, list->source.at,
              "the list ends after %zu words, which are not %s glyphs of %dx%d", list->count,
              rom->cells == WIDE ? "GB2312's" : "a whole number of", rom->layout.width,
              rom->layout.height);
}

static noreturn void refuse_raw_length(const char *path, size_t size, int cells)
{
    refuse("%s: the file ends at byte %zu; a raw %s font has %d bytes", path, size,
           cells == WIDE ? "16x16 (HZK16)" : "8x16 (ASC16)",
           cells == WIDE ? HZK16_GLYPHS * WIDE * CELL_HEIGHT : ASC16_SIZE);
}

static bool says_something(struct font_layout given)
{
    return given.width || given.lines || given.bit_order || given.has_first || given.reversed ||
           given.inverted;
}

static void add_runs(struct font *font, const struct rom *rom)
{
    struct runs runs = *rom->runs;
    bool has_both = runs.capitals != NO_RUN && runs.digits != NO_RUN;
    const char *fitting = add_rom_glyphs(font, rom, false);
    note("%s: %zu glyphs of %dx%d, not in the order of ASCII; taken are %s%s%s%s (%s overrides)",
         font->path, count_glyphs(rom), rom->layout.width, rom->layout.height,
         runs.capitals != NO_RUN ? text_of("A to Z from glyph %d", runs.capitals) : "",
         has_both ? " and " : "",
         runs.digits != NO_RUN ? text_of("0 to 9 from glyph %d", runs.digits) : "", fitting,
         layout_advice(rom->cells));
}

static void add_rom(struct font *font, struct rom rom, enum origin origin, struct font_layout given)
{
    const struct list *list = rom.list;
    struct rom usual = rom;
    bool may_be_usual = take_usual_layout(&usual, origin);
    bool found = find_layout(&rom, given), trusted = false;
    // A raw file or a bare listing that is cut short would pass for such a font.
    bool has_an_end = origin == FROM_MEMORY || list->depth;
    if (!found && !says_something(given) && rom.cells == NARROW && has_an_end && !may_be_usual)
        found = find_sheet(&rom) || find_runs(&rom);
    if (rom.runs) {
        add_runs(font, &rom);
        return;
    }
    if (!found && says_something(given)) {
        given.width = given.width ? given.width : usual.layout.width;
        given.height = given.height ? given.height : usual.layout.height;
        impose_layout(&rom, given);
    } else if (!found) {
        // Half of ASC16's size with ink in its space is a font of 8x8, or none.
        struct glyph space = stored_glyph(&usual, rom.cells == WIDE ? 0 : ' ');
        trusted = may_be_usual && (is_blank(&space) || list->count >= ASC16_SIZE);
        if (!may_be_usual && origin == FROM_RAW)
            refuse_raw_length(font->path, list->count, rom.cells);
        if (!may_be_usual && origin == FROM_ARRAY && !list->depth)
            refuse_length(&rom, origin);
        if (!trusted)
            refuse("%s: in no layout do its %zu words of %d bits show an F and an "
                   "L; give the layout with %s, as in 8x16,rows,msb,from=32",
                   font->path, list->count, rom.word_bits, layout_advice(rom.cells));
        rom = usual;
    }
    if (!given.width && origin == FROM_RAW && !is_complete(&rom, origin))
        refuse_raw_length(font->path, list->count, rom.cells);
    if (!given.width && !is_complete(&rom, origin))
        refuse_length(&rom, origin);

    const char *name = font_layout_name(rom.layout);
    bool is_usual = may_be_usual && strcmp(name, font_layout_name(usual.layout)) == 0;
    const char *fitting = add_rom_glyphs(font, &rom, is_usual);
    note("%s: %zu glyphs, taken as %s%s%s (%s overrides)", font->path, count_glyphs(&rom), name,
         found ? "" : ", though no F and L show so: look at the result", fitting,
         layout_advice(rom.cells));
}

void read_raw_font(struct font *font, struct file file, int cells, struct font_layout layout)
{
    if (file.size > (size_t)MOST_HZK16_GLYPHS * WIDE * CELL_HEIGHT)
        refuse_raw_length(file.path, file.size, cells);
    add_rom(font, rom_of(list_of_bytes(file), cells), FROM_RAW, layout);
}

struct array {
    struct list *list;
    bool found;
};

static void read_array(void *argument)
{
    struct array *array = argument;
    array->found = read_c_array(array->list);
    struct tally longer = words_longer_than(array->list, 8);
    struct source word = {.at = longer.first};
    if (longer.count == 1)
        refuse_at(&array->list->source, word.at, "%.*s does not fit in a byte",
                  (int)word_length(&word), word.at);
}

// The nearer to the cell's size the better; an array that shows no letters comes last.
static int merit_of(struct rom rom, struct font_layout given)
{
    if (!find_layout(&rom, given))
        return take_usual_layout(&rom, FROM_ARRAY) ? 1 : 0;
    int width = rom.layout.width, room = rom.cells * CELL_WIDTH;
    return 2 + rom.layout.height * (width <= room ? width : 2 * room - width);
}

// A display's library has fonts of several sizes in one file, and other tables between them.
static bool read_best_array(struct font *font, struct source source, int cells,
                            struct font_layout layout)
{
    const struct list *best = NULL;
    const char *first_refusal = NULL;
    int best_merit = -1;
    for (int i = 0; i < MOST_ARRAYS; i++) {
        struct array array = {new_list(source), true};
        const char *refusal = try_step(read_array, &array);
        if (!array.found)
            break;
        bool is_stuck = array.list->source.at == source.at || !*array.list->source.at;
        source = array.list->source;
        int merit = refusal ? -1 : merit_of(rom_of(array.list, cells), layout);
        first_refusal = first_refusal ? first_refusal : refusal;
        if (merit > best_merit) {
            best = array.list;
            best_merit = merit;
        }
        if (is_stuck)
            break;
    }
    if (first_refusal && best_merit < 1)
        refuse("%s", first_refusal);
    if (best)
        add_rom(font, rom_of(best, cells), FROM_ARRAY, layout);
    return best;
}

bool read_listed_font(struct font *font, struct source source, int cells, struct font_layout layout)
{
    struct list *list = new_list(source);
    bool is_bare_c = accept_hex_prefix(&(struct source){.at = source.at});
    if (is_bare_c || !(read_memory_list(list) || read_hdl_rom(list)))
        return read_best_array(font, source, cells, layout);
    check_no_stray_word(list, words_longer_than(list, 12).count ? 12 : 8);
    add_rom(font, rom_of(says_something(layout) ? list : as_pixels(list), cells), FROM_MEMORY,
            layout);
    return true;
}
