#include "formats/picture/pixels.h"

#include <stdlib.h>
#include <string.h>

#include "formats/picture/colour_map.h"
#include "formats/picture/depth.h"
#include "formats/picture/project.h"

#define BITS_ADVICE "IMAGE_BITS or --bits"

enum {
    FLAGGED = 13,
    DEEPEST = 24
};

// Of the words as they are written, whatever they hold.
static int word_bits(const struct list *list)
{
    if (list->bits)
        return list->bits;
    return digit_bits(list) ? digit_bits(list) : (list->longest + 7) / 8 * 8;
}

static bool is_new_word(const struct list *list, size_t address)
{
    for (size_t earlier = 0; earlier < address; earlier++)
        if (word_at(list, earlier) == word_at(list, address))
            return false;
    return true;
}

// A small drawing in one colour is written as a binary word for each row. Its bits come in runs,
// as do those of only a few colours: red, green, blue and their mixtures.
static bool has_rows_of_dots(const struct list *list)
{
    enum {
        MOST_ROWS = 512,
        TALLEST = 8192, // a strip of sprites
        PURE_COLOURS = 8
    };
    int bits = word_bits(list);
    if (list->radix != 2 || bits < 8 || !is_padded(list))
        return false;
    if (!is_known_depth(bits) && bits != FLAGGED)
        return list->longest > 12 &&
               (list->count <= MOST_ROWS || (bits > DEEPEST && list->count <= TALLEST));
    if (list->count > MOST_ROWS)
        return false;
    size_t kinds = 0, changes = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!is_new_word(list, i))
            continue;
        uint32_t word = word_at(list, i);
        kinds++;
        changes += __builtin_popcount((word ^ word >> 1) & ((1U << (bits - 1)) - 1));
    }
    return (kinds > PURE_COLOURS || 2 * kinds > list->count) && 4 * changes < kinds * bits;
}

// The largest word decides, unless all are written to one length that is a depth. Four
// hexadecimal digits do not mean 16, as 12-bit words are often padded so.
static int guess_bits(const struct list *list)
{
    int written = is_padded(list) ? digit_bits(list) : 0;
    if (written == DEEPEST)
        return DEEPEST;
    check_no_stray_word(list, list->longest > 16 ? 16 : 12);
    if (list->radix == 16 && list->fewest_digits == 2 && list->most_digits == 4)
        check_no_stray_word(list, 8);
    if (list->radix == 2 && is_known_depth(written) && written != 16 && list->longest > 1)
        return written;
    if (list->radix == 2 && written > 12 && written != 16 && list->longest > 12)
        return written;
    if (list->longest > 12)
        return list->longest > 16 ? DEEPEST : 16;
    if (list->longest > 8 || list->longest == 0 || digit_bits(list) >= 12)
        return 12;
    if (list->longest == 1)
        return 1;
    return list->longest > 4 || written == 8 ? 8 : 4;
}

static void choose_bits(const struct list *list, struct layout layout, struct run *run)
{
    const struct source *source = &list->source;
    int whole = word_bits(list), bits = layout.bits;
    bool has_one_word_each = layout.width && layout.width * layout.height <= list->count;
    if (!bits && !has_one_word_each && has_rows_of_dots(list)) {
        bits = 1;
        run->remark = text_of("each word is taken as %d pixels of one bit", whole);
    }
    if (bits && list->longest > bits && whole % bits == 0 && (bits < 8 || whole > DEEPEST)) {
        run->bits = bits;
        run->per_word = whole / bits;
        return;
    }
    run->per_word = 1;
    if (list->bits && !(bits && bits < list->bits && list->longest <= bits))
        run->bits = list->bits;
    else
        run->bits = bits ? bits : guess_bits(list);
    struct tally longer = words_longer_than(list, run->bits > DEEPEST ? DEEPEST : run->bits);
    if (!(is_known_depth(run->bits) || run->bits == FLAGGED) ||
        (!bits && longer.count > list->count / 2))
        refuse_at(source, longer.count ? longer.first : source->start,
                  "words of %d bits are no known colours; if each holds several pixels, give "
                  "the bits of one with " BITS_ADVICE,
                  whole);
    if (longer.count)
        refuse_at(source, longer.first, "this word has more than %d bits", run->bits);
}

// The first pixel of a word is in its highest bits.
static uint32_t *unpack(const struct list *list, const struct run *run)
{
    uint32_t *words = arena_alloc(run->room, sizeof *words);
    for (size_t i = 0; i < run->count; i++) {
        int lowest = (int)(run->per_word - 1 - i % run->per_word) * run->bits;
        if (run->per_word == 1)
            words[i] = word_at(list, i);
        for (int bit = 0; run->per_word > 1 && bit < run->bits; bit++)
            words[i] |= (uint32_t)bit_at(list, i / run->per_word, lowest + bit) << bit;
    }
    return words;
}

// What fills the rest of a ROM is one word over and over. Scripts also end a list with a zero.
static size_t count_needed(const struct list *list, const uint32_t *words, size_t count)
{
    bool fills_a_rom = list->depth ? list->count == list->depth : !(count & (count - 1));
    size_t needed = count - (words[count - 1] == 0);
    while (fills_a_rom && needed > 0 && words[needed - 1] == words[count - 1] &&
           (needed < count || (count > 1 && words[count - 2] == words[count - 1])))
        needed--;
    return needed;
}

// Thirteen bits are twelve and a flag for transparency, at whichever end leaves smoother colours.
static void drop_flag(uint32_t *words, struct run *run)
{
    uint64_t roughness[2] = {0};
    for (size_t i = 1; i < run->count; i++)
        for (int shift = 0; shift < 12; shift += 4)
            for (int low = 0; low < 2; low++)
                roughness[low] += abs((int)(words[i] >> (shift + low) & 15) -
                                      (int)(words[i - 1] >> (shift + low) & 15));
    bool is_low = roughness[1] < roughness[0];
    for (size_t i = 0; i < run->count; i++)
        words[i] = words[i] >> is_low & 0xFFF;
    run->bits = 12;
    run->remark = text_of("the %s of 13 bits is taken for a flag", is_low ? "lowest" : "highest");
}

static struct numbered numbered_of(const char *path, const struct run *run, const uint32_t *words)
{
    struct numbered picture = {path, words, run->count, .bits = run->bits, .plain = run->pixels};
    bool seen[MOST_COLOURS] = {false};
    size_t kinds = 0;
    for (size_t i = 0; i < run->count; i++) {
        picture.highest = words[i] > picture.highest ? words[i] : picture.highest;
        kinds += !seen[(uint8_t)words[i]];
        seen[(uint8_t)words[i]] = true;
    }
    picture.has_few_gaps = 2 * kinds > picture.highest;
    return picture;
}

// Colours and greys spread over a word's range. A palette is numbered from 0. Three bits are
// nearly always one for each channel.
static bool look_like_numbers(const struct numbered *picture)
{
    return picture->bits != 3 && picture->has_few_gaps && picture->highest > 1 &&
           picture->highest < (1U << picture->bits) - 1;
}

static const char *remark_on(const struct list *list, const struct numbered *picture, bool is_grey,
                             const char *doubtful)
{
    int bits = picture->bits;
    if (bits == 1)
        return "1-bit words are taken as white on black";
    const char *reading =
        bits > 8 ? text_of("the words are written as %d bits, but none has more than 8",
                           list->bits ? list->bits : bits)
                 : text_of("%d-bit words are taken as %s", bits,
                           is_grey     ? "grey"
                           : bits == 8 ? "RGB332"
                                       : "RGB");
    const char *hint = doubtful ? text_of(", which may be %s", doubtful) : "";
    if (look_like_numbers(picture))
        return text_of("%s; they look like a palette's numbers, and no palette was found for sure, "
                       "so the colours may be wrong: give IMAGE_PALETTE%s",
                       reading, hint);
    return text_of("%s; if they number the colours of a palette, give IMAGE_PALETTE%s", reading,
                   hint);
}

static void use_palette(struct run *run, const struct numbered *picture,
                        struct palette_choice choice, bool is_guess)
{
    const struct colour_table *table = choice.table;
    run->pixels = look_up_colours(table, picture->numbers, run->room);
    // A channel's name, such as "B", would not help to find the table.
    const char *name = strlen(table->name) > strlen("green") ? table->name : table->module;
    if (is_guess || table->module_text)
        run->colour_remark =
            text_of("the colours are taken from %s%s%s%s%s", table->path, *name ? ", at " : "",
                    name, choice.is_by_default ? ", as the only palette near" : "",
                    is_guess ? " (IMAGE_PALETTE or --palette overrides)" : "");
}

// Gives false if the words are too long to be a palette's numbers, and none is given.
static bool colour_by_number(struct run *run, const struct list *list, struct layout layout,
                             const uint32_t *words, bool is_grey)
{
    struct numbered picture = numbered_of(list->source.path, run, words);
    const char *path = layout.palette;
    bool is_guess = !path;
    if (is_guess && run->bits > 8 && (picture.highest >= MOST_COLOURS || picture.highest == 0))
        return false;
    if (is_guess && !layout.bits && run->bits <= 8)
        path = palette_beside(picture.path);
    struct palette_choice choice = {0};
    if (path)
        choice.table = choose_palette(&picture, path);
    else if (!layout.bits && (run->bits <= 8 || look_like_numbers(&picture)))
        choice = search_for_palette(&picture);
    if (choice.table)
        use_palette(run, &picture, choice, is_guess);
    if (path)
        run->shades = run->pixels;
    if (!choice.table && !run->remark &&
        (!layout.bits || (run->bits == 8 && layout.tone == ANY_TONE)))
        run->remark = remark_on(list, &picture, is_grey, choice.doubtful);
    return true;
}

static void order_channels(struct run *run, struct pixel *pixels, const char *path,
                           struct layout layout)
{
    const char *source = !layout.bits && run->bits == 12 ? source_with_blue_first(path) : NULL;
    if (source)
        run->colour_remark = text_of(
            "blue is taken from the highest bits, as in %s (" BITS_ADVICE " overrides)", source);
    else if (!layout.bits && layout.order == ANY_ORDER)
        run->colour_remark = text_of("red is taken from the highest bits; if red and blue are "
                                     "swapped, give bgr%d as " BITS_ADVICE,
                                     run->bits);
    for (size_t i = 0; (source || layout.blue_first) && i < run->room; i++)
        pixels[i] = (struct pixel){pixels[i].blue, pixels[i].green, pixels[i].red, UINT8_MAX};
}

struct run pixels_of(const struct list *list, struct layout layout)
{
    const char *path = list->source.path;
    if (list->count == 0)
        refuse_at(&list->source, list->source.at, "the list has no words");
    struct run run = {0};
    choose_bits(list, layout, &run);
    run.count = list->count * run.per_word;
    run.room = (list->depth ? list->depth : list->count) * run.per_word;
    if (run.room > LIST_LIMIT && run.room > layout.width * layout.height)
        refuse("%s: %zu pixels is over the limit of %d for a list", path, run.room, LIST_LIMIT);
    uint32_t *words = unpack(list, &run);
    if (run.bits == FLAGGED)
        drop_flag(words, &run);
    run.needed = count_needed(list, words, run.count);

    enum tone tone = run.bits == 8 ? layout.tone : COLOUR;
    if (tone == ANY_TONE)
        tone = likelier_tone(words, run.count);
    struct channels channels = channels_of(run.bits, tone);
    struct pixel *pixels = colours_of(words, run.room, channels);
    run.pixels = run.shades = pixels;
    bool is_palette = layout.palette && !*layout.palette;
    if (!is_palette &&
        (!colour_by_number(&run, list, layout, words, channels.grey) || layout.blue_first))
        order_channels(&run, pixels, path, layout);
    return run;
}
