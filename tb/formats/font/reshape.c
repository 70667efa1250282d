// Lists of a font that no layout describes, rewritten so that one does.
#include "formats/font/rom.h"

// Words of only two values, such as 000 and FFF, are the colours of single pixels.
const struct list *as_pixels(const struct list *list)
{
    uint32_t ink = 0;
    for (size_t i = 0; i < list->count; i++) {
        uint32_t word = word_at(list, i);
        if (word && ink && word != ink)
            return list;
        ink |= word;
    }
    if (ink <= 1 || list->longest > LIMB_BITS)
        return list;
    struct list *pixels = new_list(list->source);
    pixels->bits = 1;
    for (size_t i = 0; i < list->count; i++)
        set_word(pixels, i, word_at(list, i) != 0);
    return pixels;
}

// A byte for each row of each glyph.
static const struct list *cut_sheet(const struct rom *rom, size_t across, size_t height)
{
    enum {
        MOST_GLYPHS = 256
    };
    size_t bytes = rom->list->count * rom->word_bits / CELL_WIDTH;
    size_t count = bytes / (across * height) * across;
    struct list *rows = new_list(rom->list->source);
    rows->bits = CELL_WIDTH;
    for (size_t glyph = 0; glyph < count && glyph < MOST_GLYPHS; glyph++) {
        for (size_t y = 0; y < height; y++) {
            size_t start = ((glyph / across * height + y) * across + glyph % across) * CELL_WIDTH;
            uint32_t row = 0;
            for (size_t at = start; at < start + CELL_WIDTH; at++)
                row = row << 1 | bit_at(rom->list, at / rom->word_bits,
                                        rom->word_bits - 1 - at % rom->word_bits);
            set_word(rows, rows->count, row);
        }
    }
    return rows;
}

bool find_sheet(struct rom *rom)
{
    static const size_t glyphs_across[] = {16, 32, 64, 96, 128, 256};
    for (size_t i = 0; i < COUNT_OF(glyphs_across); i++) {
        for (int height = CELL_HEIGHT / 2; height <= CELL_HEIGHT; height *= 2) {
            struct rom cut = rom_of(cut_sheet(rom, glyphs_across[i], height), NARROW);
            struct font_layout given = {CELL_WIDTH, height, .lines = IN_ROWS};
            if (find_layout(&cut, given) && shows_capitals(&cut)) {
                *rom = cut;
                return true;
            }
        }
    }
    return false;
}
