#include "devices/font.h"

#include "base/memory.h"

#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <string.h>

enum {
    WIDE_REPLACEMENT = 0,
    FIRST_NARROW = 2,
    NARROW_REPLACEMENT = 127,
    MOST_GLYPHS = 16384,
    BANK_GLYPHS = 1024,
    BANK_WORDS = BANK_GLYPHS * GLYPH_ROWS,
    LAST_CODE = 0x10FFFF,
    CHAIN_BITS = 15,
};

struct character {
    uint32_t code;
    int width, glyph;
};

struct font {
    struct glyph glyphs[MOST_GLYPHS + 1]; // a last left half has a right half too
    struct character characters[MOST_GLYPHS];
    size_t glyph_count, character_count;
    const struct glyph *chains[1 << CHAIN_BITS];
};

// Gives the number of words, or 0 with one line in `error`.
static size_t read_words(const char *path, uint64_t *words, size_t limit, char *error,
                         size_t error_size)
{
    FILE *file = fopen(path, "r");
    if (!file) {
        snprintf(error, error_size, "cannot read %s: %s", path, strerror(errno));
        return 0;
    }
    size_t count = 0;
    for (char line[64]; count < limit && fgets(line, sizeof line, file);) {
        char *end;
        words[count] = strtoull(line, &end, 16);
        count += end != line;
    }
    fclose(file);
    if (count == 0)
        snprintf(error, error_size, "%s: this memory file has no words", path);
    return count;
}

static size_t chain_of(const uint8_t rows[GLYPH_ROWS])
{
    uint32_t hash = 0;
    for (int row = 0; row < GLYPH_ROWS; row++)
        if (row != STRIKE_ROW && row != UNDERLINE_ROW)
            hash = (hash + rows[row]) * 0x9E3779B1;
    return hash >> (32 - CHAIN_BITS);
}

static void take_glyphs(struct font *font, const uint64_t *words, size_t count)
{
    font->glyph_count = count;
    for (int number = 0; number < (int)font->glyph_count; number++) {
        struct glyph *glyph = &font->glyphs[number];
        for (int row = 0; row < GLYPH_ROWS; row++)
            glyph->rows[row] = (uint8_t)*words++;
        glyph->number = number;
        glyph->code = number >= ' ' && number <= '~' ? number : REPLACEMENT_CHARACTER;
        glyph->width = number >= FIRST_NARROW && number <= NARROW_REPLACEMENT;
    }
    font->glyphs[WIDE_REPLACEMENT].width = 2;
}

static void take_characters(struct font *font, const uint64_t *words, size_t count)
{
    const int glyph_bits = __builtin_ctzll(font->glyph_count | MOST_GLYPHS);
    for (size_t i = 0; i < count && words[i] >> (glyph_bits + 2) <= LAST_CODE; i++) {
        const struct character character = {.code = (uint32_t)(words[i] >> (glyph_bits + 2)),
                                            .width = (int)(words[i] >> glyph_bits & 3),
                                            .glyph = (int)(words[i] % (1U << glyph_bits))};
        font->characters[font->character_count++] = character;
        struct glyph *glyph = &font->glyphs[character.glyph];
        if (character.glyph > NARROW_REPLACEMENT && glyph->width == 0) {
            glyph->code = character.code;
            glyph->width = character.width;
        }
    }
}

static void link_chains(struct font *font)
{
    // Each goes in front of the one before, so count down, to end at the space.
    for (size_t i = font->glyph_count; i-- > 0;) {
        struct glyph *glyph = &font->glyphs[(i + ' ') % font->glyph_count];
        if (glyph->width > 0) {
            const struct glyph **chain = &font->chains[chain_of(glyph->rows)];
            glyph->next_alike = *chain;
            *chain = glyph;
        }
    }
}

struct font *font_open(const char *mem_dir, const char *set, char *error, size_t error_size)
{
    struct font *font = allocate(1, sizeof *font);
    uint64_t *rows = allocate(MOST_GLYPHS, GLYPH_ROWS * sizeof *rows);
    uint64_t *codes = allocate(MOST_GLYPHS, sizeof *codes);
    char path[PATH_MAX];

    // The code table has a word for each glyph, so it tells how many banks there are.
    snprintf(path, sizeof path, "%s/%s_codes.mem", mem_dir, set);
    const size_t glyphs = read_words(path, codes, MOST_GLYPHS, error, error_size);
    bool found = glyphs > 0;
    for (size_t bank = 0; found && bank * BANK_GLYPHS < glyphs; bank++) {
        snprintf(path, sizeof path, "%s/%s_font_%zx.mem", mem_dir, set, bank);
        found = read_words(path, &rows[bank * BANK_WORDS], BANK_WORDS, error, error_size) > 0;
    }
    if (found) {
        take_glyphs(font, rows, glyphs);
        take_characters(font, codes, glyphs);
        link_chains(font);
    } else {
        free(font);
    }
    free(rows);
    free(codes);
    return found ? font : NULL;
}

void font_close(struct font *font)
{
    free(font);
}

const struct glyph *font_glyph(const struct font *font, uint32_t code)
{
    if (code >= ' ' && code <= '~')
        return &font->glyphs[code];

    size_t low = 0, high = font->character_count; // its word is from low, and before high
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (font->characters[middle].code <= code)
            low = middle;
        else
            high = middle;
    }
    const struct character *character = &font->characters[low];
    if (character->width == 0)
        return NULL;
    if (character->code == code)
        return &font->glyphs[character->glyph];
    return &font->glyphs[character->width == 2 ? WIDE_REPLACEMENT : NARROW_REPLACEMENT];
}

const struct glyph *font_alike(const struct font *font, const uint8_t rows[GLYPH_ROWS])
{
    return font->chains[chain_of(rows)];
}
