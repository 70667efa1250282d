// Fitting a ROM's glyphs, of whatever size, to the screen's cells.
#include "formats/font/font.h"
#include "formats/font/rom.h"
#include "formats/font/shapes.h"

enum {
    CODE_PAGE_LENGTH = 256,
    RULE_IN_CODE_PAGE = 0xC4,
    LEFT_CELL = 0xFF00
};

struct fit {
    int left;     // the first of the eight columns that are kept; may be less than 0
    int span;     // the columns in which ASCII has ink
    int squeezed; // glyphs, so far
};

// The eight columns with the most ink. Of equals, those at the left, else at the right.
static struct fit find_fit(const struct rom *rom)
{
    int width = rom->layout.width;
    unsigned columns = 0, ink[2 * CELL_WIDTH] = {0}, most = 0;
    for (unsigned code = ' '; code < DEL; code++) {
        struct glyph glyph = stored_glyph(rom, code);
        for (int y = 0; y < CELL_HEIGHT; y++) {
            columns |= glyph.rows[y];
            for (int x = 0; x < width; x++)
                ink[x] += glyph.rows[y] >> (15 - x) & 1;
        }
    }
    struct fit fit = {.left = width < CELL_WIDTH ? (width - CELL_WIDTH) / 2 : 0};
    fit.span = columns ? 32 - __builtin_clz(columns) - __builtin_ctz(columns) : 0;
    for (int left = 0; left + CELL_WIDTH <= width; left++) {
        unsigned sum = 0;
        for (int x = left; x < left + CELL_WIDTH; x++)
            sum += ink[x];
        if (sum > most || (sum == most && fit.left > 0))
            fit.left = left;
        most = sum > most ? sum : most;
    }
    return fit;
}

// VGA's ninth column is only there to part the letters.
static bool squeezes(struct fit fit)
{
    return fit.span > CELL_WIDTH + 1;
}

static struct glyph fit_narrow(struct glyph stored, int height, struct fit *fit)
{
    struct glyph glyph = {.cells = NARROW};
    unsigned lost = 0;
    for (int y = 0; fit->left >= 0 && y < height; y++)
        lost |= stored.rows[y] & ~(LEFT_CELL >> fit->left);
    int left = fit->left, times = 2 * height <= CELL_HEIGHT ? 2 : 1;
    if (lost && squeezes(*fit)) {
        stored = fit_glyph(stored, NARROW);
        left = 0;
        fit->squeezed++;
    }
    int top = (CELL_HEIGHT - times * height) / 2;
    for (int y = 0; y < times * height; y++) {
        unsigned row = stored.rows[y / times];
        glyph.rows[top + y] = (left < 0 ? row >> -left : row << left) & LEFT_CELL;
    }
    return glyph;
}

// A font of capitals may put the signs that follow "z" in the small letters' places.
static bool has_small_letters(const struct rom *rom)
{
    int count = 0;
    for (unsigned code = 'e'; code <= 'z'; code++) {
        struct glyph glyph = stored_glyph(rom, code);
        count += !is_blank(&glyph);
    }
    // KOI-7 has Cyrillic capitals there.
    struct glyph capital = stored_glyph(rom, 'O'), o = stored_glyph(rom, 'o'),
                 l = stored_glyph(rom, 'l');
    return count > 0 && (!shows_capitals(rom) || look_like_small_letters(&capital, &o, &l));
}

static const char *add_narrow_glyphs(struct font *font, const struct rom *rom, bool is_asc16)
{
    struct fit fit = find_fit(rom);
    struct glyph rule = stored_glyph(rom, RULE_IN_CODE_PAGE);
    unsigned end = has_small_letters(rom) ? DEL : 'a';
    if (is_asc16 || looks_like_a_rule(&rule))
        end = CODE_PAGE_LENGTH;
    bool left_out = false;
    iconv_t decoder = open_decoder("CP437");
    for (unsigned code = ' '; code < CODE_PAGE_LENGTH; code++) {
        struct glyph stored = stored_glyph(rom, code);
        if (code == ' ' && !is_asc16)
            stored = (struct glyph){.cells = WIDE};
        if (code < end)
            add_glyph(font, decode_number(decoder, code),
                      fit_narrow(stored, rom->layout.height, &fit));
        else
            left_out |= code != DEL && !is_blank(&stored);
    }
    return text_of(
        "%s%s%s%s%s", 2 * rom->layout.height <= CELL_HEIGHT ? "; rows are doubled" : "",
        fit.span > CELL_WIDTH && !squeezes(fit) ? "; the ninth column is dropped" : "",
        fit.squeezed ? text_of("; %d are squeezed to 8 columns", fit.squeezed) : "",
        end == CODE_PAGE_LENGTH && !is_asc16 ? "; those from code 128 on are read as code page 437"
                                             : "",
        left_out ? text_of("; those from code %u on are left out, as their order is unknown", end)
                 : "");
}

const char *add_rom_glyphs(struct font *font, const struct rom *rom, bool is_asc16)
{
    if (rom->cells == NARROW)
        return add_narrow_glyphs(font, rom, is_asc16);
    iconv_t decoder = open_decoder("GB2312");
    for (unsigned i = 0; i < GB_ROWS * GB_ROW_LENGTH; i++)
        add_glyph(font, decode_number(decoder, gb2312_number(i)), stored_glyph(rom, i));
    return "";
}
