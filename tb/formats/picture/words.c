// A list of words as a picture: its size and its order.
#include <stdlib.h>
#include <string.h>

#include "formats/picture/depth.h"
#include "formats/picture/pixels.h"

#define SIZE_ADVICE "IMAGE_SIZE or --size"

enum {
    LONGEST_DUMP_LINE = 64, // words; a script that writes more to a line writes a row
    PADDED_COLUMN = 512,
    SCREEN_WORDS = SCREEN_WIDTH * SCREEN_HEIGHT,
    PADDED_WORDS = SCREEN_WIDTH * PADDED_COLUMN
};

// Quartus gives 0 to what a MIF leaves out; $readmemh leaves it undefined.
static void check_gaps(const struct list *list, size_t needed)
{
    size_t first = 0, count = 0;
    for (size_t address = 0; address < needed; address++)
        if ((address >= list->count || !list->given[address]) && count++ == 0)
            first = address;
    if (count && !list->depth)
        refuse_at(&list->source, list->source.at,
                  "the list ends with no word for address %zu (hexadecimal %zX)", first, first);
    if (count)
        note("%s: no word is given for address %zu%s; such words are 0", list->source.path, first,
             count > 1 ? text_of(" and %zu more", count - 1) : "");
}

static void check_size(const struct list *list, const struct run *run, struct size size)
{
    size_t area = size.width * size.height, words = (area + run->per_word - 1) / run->per_word;
    if (run->room < area)
        refuse_at(&list->source, list->source.at,
                  "the list ends after %zu words; %zux%zu needs %zu (" SIZE_ADVICE
                  " sets the size)",
                  list->count, size.width, size.height, words);
    // The end of a script's last buffer is less than a line.
    bool has_stub = size.height > 1 && run->needed < area + size.width;
    if (run->needed > area && has_stub)
        note("%s: the last %zu words are left out, as %zux%zu has no room for them",
             list->source.path, list->count - words, size.width, size.height);
    else if (run->needed > area)
        refuse_at(&list->source, list->first_unwanted ? list->first_unwanted : list->source.at,
                  "too many words: %zux%zu has %zu, and the list %zu", size.width, size.height,
                  words, list->count);
}

static struct size screen_size(size_t count)
{
    if (count == SCREEN_WORDS / 4)
        return (struct size){SCREEN_WIDTH / 2, SCREEN_HEIGHT / 2, NULL, ANY_ORDER};
    if (count == SCREEN_WORDS || count == PADDED_WORDS)
        return (struct size){SCREEN_WIDTH, count / SCREEN_WIDTH, NULL, ANY_ORDER};
    return (struct size){0};
}

// A comment on a whole screen's list is often that of the picture turned on its side.
static struct size expected_size(const struct list *list, const struct run *run)
{
    struct size screen = screen_size(run->count), stated = stated_size(list, run);
    // MATLAB gives the height first, and no picture for the screen is as high as that is wide.
    if (stated.height == SCREEN_WIDTH && stated.width < SCREEN_HEIGHT)
        stated = (struct size){stated.height, stated.width, stated.origin, stated.order};
    bool is_turned = stated.width == screen.height && screen.width == SCREEN_WIDTH;
    bool is_exact = stated.width * stated.height == run->count;
    if (stated.width && (!screen.width || (is_exact && stated.width != screen.width && !is_turned)))
        return stated;
    if (screen.width)
        return screen;
    size_t written = words_per_line(list);
    if (written > LONGEST_DUMP_LINE && written < list->count && run->per_word == 1)
        return (struct size){written, list->count / written, "from the lines, each taken as a row",
                             ROWS};
    if (run->per_word > 8)
        return (struct size){run->per_word, list->count, "from the words, each taken as a row",
                             ROWS};
    return screen_size(run->room);
}

static noreturn void refuse_size(const struct list *list, const struct run *run, size_t length)
{
    const char *cause = length && length != SCREEN_WIDTH
                            ? text_of("its lines seem to have %zu pixels, and the last has %zu",
                                      length, run->count % length)
                            : text_of("640x480 needs %d, or %d with columns of %d", SCREEN_WORDS,
                                      PADDED_WORDS, PADDED_COLUMN);
    refuse_at(&list->source, list->source.at,
              "the list ends after %zu words; %s; give any other size with " SIZE_ADVICE,
              list->count, cause);
}

static struct size find_size(const struct list *list, const struct run *run, enum order order)
{
    struct size expected = expected_size(list, run);
    size_t written = words_per_line(list) * run->per_word;
    struct mismatch mismatch = measure_mismatch(run);
    size_t length = best_line_length(mismatch, run, written);
    size_t lines = length ? run->count / length : 0;
    if (length && run->count % length)
        lines = (run->needed + length - 1) / length;
    bool is_whole = length && lines * length <= run->count;
    if (expected.width && expected.width == written && written > LONGEST_DUMP_LINE)
        return expected;
    // Patterns and dithering repeat within a line, or every few lines.
    if (expected.width && !(is_whole && length % expected.width && length % expected.height &&
                            expected.width % length && expected.height % length &&
                            matches_far_better(mismatch, length, expected.width) &&
                            matches_far_better(mismatch, length, expected.height)))
        return expected;
    if (!is_whole)
        refuse_size(list, run, length);
    if (order == COLUMNS)
        return (struct size){lines, length, "where columns match best", COLUMNS};
    return (struct size){length, lines, "where rows match best", ROWS};
}

// The converter's own lists start with a comment that can be relied on, as in
// "; 40x30 pixels {grey} of 8 bits, column by column".
static struct layout with_own_comment(struct layout given, const char *text)
{
    char *at = text_before(text_of("%.100s", text), "\n");
    struct layout own = {.width = strtoul(at + strspn(at, ";/- "), &at, 10)};
    own.height = *at == 'x' ? strtoul(at + 1, &at, 10) : 0;
    if (!own.width || !own.height || own.width > LIST_LIMIT / own.height ||
        strstr(at, " pixels {") != at)
        return given;
    const char *of = strstr(at, "} of ");
    long bits = of ? strtol(of + strlen("} of "), NULL, 10) : 0;
    if (!given.width) {
        given.width = own.width;
        given.height = own.height;
    }
    if (!given.bits && bits == (int)bits && is_known_depth((int)bits))
        given.bits = (int)bits;
    if (given.tone == ANY_TONE)
        given.tone = strstr(at, "{grey}") ? GREY : COLOUR;
    if (given.order == ANY_ORDER)
        given.order = strstr(at, "column by column") ? COLUMNS : of ? ROWS : ANY_ORDER;
    return given;
}

static struct picture lay_out(const char *path, const struct run *run, struct size size,
                              size_t column_length, enum order order)
{
    struct picture picture = new_picture(path, size.width, size.height);
    for (size_t y = 0; y < size.height; y++)
        for (size_t x = 0; x < size.width; x++)
            picture.pixels[y * size.width + x] =
                run->pixels[order == ROWS ? y * size.width + x : x * column_length + y];
    return picture;
}

struct picture read_word_list(struct file file, struct layout given)
{
    struct list *list = new_list(decode_listing(file));
    struct layout layout = with_own_comment(given, list->source.start);
    if (layout.width)
        check_picture_size(file.path, layout.width, layout.height);
    list->wanted_count = layout.width * layout.height;
    list->wanted_bits = layout.bits;
    if (!read_memory_list(list))
        refuse_at(&list->source, list->source.at,
                  "not a PNG, JPEG, BMP, COE, MIF or $readmemh file");
    struct run run = pixels_of(list, layout);
    struct size size = {.width = layout.width, .height = layout.height};
    if (size.width)
        check_size(list, &run, size);
    else
        size = find_size(list, &run, layout.order);
    check_gaps(list, size.width * size.height / run.per_word);

    size_t column_length = size.height;
    if (!layout.width && size.width == SCREEN_WIDTH && size.height == PADDED_COLUMN)
        size.height = SCREEN_HEIGHT;
    enum order order = layout.order == ANY_ORDER ? size.order : layout.order;
    if (order == ANY_ORDER)
        order = smoother_order(run.pixels, size.width, column_length);
    if (given.order == ANY_ORDER || (!given.bits && !list->bits && run.bits != 12))
        note("%s: %zux%zu, %d-bit words, taken as %s%s", file.path, size.width, size.height,
             run.bits, order == ROWS ? "rows" : text_of("columns of %zu", column_length),
             given.order == ANY_ORDER ? " (ORDER or --order overrides)" : "");
    if (size.origin)
        note("%s: the size, %zux%zu, is %s (" SIZE_ADVICE " overrides)", file.path, size.width,
             size.height, size.origin);
    if (run.remark)
        note("%s: %s (IMAGE_BITS or --bits overrides)", file.path, run.remark);
    if (run.colour_remark)
        note("%s: %s", file.path, run.colour_remark);
    return lay_out(file.path, &run, size, column_length, order);
}
