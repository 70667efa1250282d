// The committed memory files, read by the rules of docs/memory-files.md.
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "tests/convert/attempt.h"
#include "tests/convert/suites.h"

enum {
    LARGEST_MEMORY = 262144,
    SERIAL_BITS = 14,
    SHELL_BITS = 10,
    FIRST_OTHER_GLYPH = 128
};

static uint64_t words[LARGEST_MEMORY], rows[LARGEST_MEMORY];

static void load(const char *name, uint64_t *memory, size_t count, int bits)
{
    char path[64], line[32];
    snprintf(path, sizeof path, "mem/%s.mem", name);
    FILE *file = fopen(path, "r");
    if (!EXPECT_THAT(file, "no %s", path))
        return;
    size_t done = 0;
    for (char *end; done < count && fgets(line, sizeof line, file); done++) {
        memory[done] = strtoull(line, &end, 16);
        if (end - line != (bits + 3) / 4 || *end != '\n' || memory[done] >> bits)
            break;
    }
    EXPECT_THAT(done == count && fgetc(file) == EOF, "%s: line %zu", path, done + 1);
    fclose(file);
}

struct entry {
    int width;
    unsigned glyph; // 0 if the character has none
};

static struct entry look_up(uint32_t code, int glyph_bits)
{
    size_t at = 0;
    for (size_t step = 1U << (glyph_bits - 1); step; step /= 2)
        if (words[at + step] >> (glyph_bits + 2) <= code)
            at += step;
    unsigned glyph = words[at] & ((1U << glyph_bits) - 1);
    bool own = words[at] >> (glyph_bits + 2) == code && glyph >= FIRST_OTHER_GLYPH;
    return (struct entry){(int)(words[at] >> glyph_bits & 3), own ? glyph : 0};
}

// From Unicode's data, as each version of the C library has widths of its own: 2 for East Asian
// Wide and Fullwidth, and 0 for marks that take no space and for format characters but the soft
// hyphen.
static void serial_widths_are_unicodes(void)
{
    // First, last, width. Not U+FFA0, a filler that C libraries disagree about.
    static const uint32_t RANGES[][3] = {
        {0x00A0, 0x02FF, 1}, {0x0300, 0x036F, 0}, {0x0370, 0x0482, 1},   {0x0483, 0x0489, 0},
        {0x048A, 0x052F, 1}, {0x0E01, 0x0E30, 1}, {0x0E31, 0x0E31, 0},   {0x0E32, 0x0E33, 1},
        {0x0E34, 0x0E3A, 0}, {0x0E3F, 0x0E46, 1}, {0x0E47, 0x0E4E, 0},   {0x0E4F, 0x0E5B, 1},
        {0x2000, 0x200A, 1}, {0x200B, 0x200F, 0}, {0x2010, 0x2027, 1},   {0x202A, 0x202E, 0},
        {0x202F, 0x205F, 1}, {0x2060, 0x2064, 0}, {0x2190, 0x2319, 1},   {0x231A, 0x231B, 2},
        {0x231C, 0x2328, 1}, {0x2329, 0x232A, 2}, {0x232B, 0x23E8, 1},   {0x23E9, 0x23EC, 2},
        {0x23ED, 0x23EF, 1}, {0x23F0, 0x23F0, 2}, {0x23F1, 0x23F2, 1},   {0x23F3, 0x23F3, 2},
        {0x23F4, 0x25FC, 1}, {0x25FD, 0x25FE, 2}, {0x25FF, 0x25FF, 1},   {0x3000, 0x3029, 2},
        {0x302A, 0x302D, 0}, {0x302E, 0x303E, 2}, {0x303F, 0x303F, 1},   {0x3041, 0x3096, 2},
        {0x3099, 0x309A, 0}, {0x309B, 0x30FF, 2}, {0x4E00, 0x9FFF, 2},   {0xAC00, 0xD7A3, 2},
        {0xE000, 0xF8FF, 1}, {0xFE00, 0xFE0F, 0}, {0xFF01, 0xFF60, 2},   {0xFF61, 0xFF9F, 1},
        {0xFFA1, 0xFFDC, 1}, {0xFFE0, 0xFFE6, 2}, {0x1F600, 0x1F64F, 2}, {0x20000, 0x2A6DF, 2},
    };
    load("serial_codes", words, 1 << SERIAL_BITS, 37);
    for (size_t i = 0; i < COUNT_OF(RANGES); i++)
        for (uint32_t code = RANGES[i][0]; code <= RANGES[i][1]; code++)
            if (!EXPECT_THAT(look_up(code, SERIAL_BITS).width == (int)RANGES[i][2], "U+%04X", code))
                return;
}

static void the_serial_font_has_gb2312_and_what_programs_draw(void)
{
    load("serial_codes", words, 1 << SERIAL_BITS, 37);
    iconv_t decoder = iconv_open("WCHAR_T", "GB2312");
    int count = 0;
    for (unsigned pair = 0xA1A1; pair <= 0xF7FE; pair++) {
        wchar_t code;
        char *in = (char[]){(char)(pair >> 8), (char)pair}, *out = (char *)&code;
        if (iconv(decoder, &in, &(size_t){2}, &out, &(size_t){sizeof code}) == 0)
            count += look_up(code, SERIAL_BITS).glyph != 0;
    }
    iconv_close(decoder);
    EXPECT_INT(count, 7445);

    for (uint32_t code = 0; code < 0x25A0; code++)
        if ((code >= 0xA0 && code <= 0xFF) || code >= 0x2500)
            EXPECT_THAT(look_up(code, SERIAL_BITS).glyph, "U+%04X", code);
    for (const wchar_t *code = L"◆▒␉␌␍␊␤␋⎺⎻⎼⎽≤≥π≠▽△…•€✓⣿"; *code; code++)
        EXPECT_THAT(look_up(*code, SERIAL_BITS).glyph, "U+%04X", *code);
}

static const char *digits_of(unsigned glyph, int cells)
{
    static char digits[4 * CELL_HEIGHT + 1];
    for (size_t i = 0; i < (size_t)cells * CELL_HEIGHT; i++)
        sprintf(digits + 2 * i, "%02X",
                (uint8_t)rows[(glyph + i % cells) * CELL_HEIGHT + i / cells]);
    return digits;
}

// The digits are those of the fonts' own sources.
static void expect_known_glyphs(int glyph_bits)
{
    EXPECT_TEXT(digits_of('A', NARROW), "00003C424242427E4242424200000000");
    EXPECT_TEXT(digits_of(look_up(L'字', glyph_bits).glyph, WIDE),
                "020001007FFE400280041FE0004000800100FFFE010001000100010005000200");
}

static void glyphs_are_those_of_terminus_and_unifont(void)
{
    load("serial_codes", words, 1 << SERIAL_BITS, 37);
    for (size_t bank = 0; bank < 1 << (SERIAL_BITS - SHELL_BITS); bank++) {
        char name[32];
        snprintf(name, sizeof name, "serial_font_%zx", bank);
        load(name, &rows[bank * CELL_HEIGHT << SHELL_BITS], CELL_HEIGHT << SHELL_BITS, 8);
    }
    expect_known_glyphs(SERIAL_BITS);
    load("shell_codes", words, 1 << SHELL_BITS, 33);
    load("shell_font_0", rows, CELL_HEIGHT << SHELL_BITS, 8);
    expect_known_glyphs(SHELL_BITS);
    EXPECT_TEXT(digits_of(2, NARROW), "0000FE80905050101010100808040400"); // U+FF71, mirrored
}

static void the_default_text_has_its_glyphs_and_fits_79_columns(void)
{
    static char utf8[TEXT_WORDS];
    static wchar_t codes[TEXT_WORDS];
    load("text", words, TEXT_WORDS, 9);
    for (size_t i = 0; i < TEXT_WORDS; i++)
        utf8[i] = (char)words[i];
    mbstowcs(codes, utf8, TEXT_WORDS);
    load("shell_codes", words, 1 << SHELL_BITS, 33);
    int column = 0, wide = 0;
    for (const wchar_t *code = codes; *code; code++) {
        if (*code == ESC) {
            code += wcscspn(code, L"m");
            continue;
        }
        column = *code == '\n' ? 0 : column + wcwidth(*code);
        wide += wcwidth(*code) == WIDE;
        struct entry entry = look_up(*code, SHELL_BITS);
        EXPECT_THAT(column < 80 && (*code < DEL || (entry.glyph && entry.width == wcwidth(*code))),
                    "U+%04X in column %d", *code, column);
    }
    EXPECT(wide > 0);
}

static void the_palette_is_xterms(void)
{
    static const unsigned known[][2] = {
        {1, 0xC00},  {4, 0x00E},   {7, 0xEEE},   {8, 0x777},   {12, 0x55F},  {16, 0x000},
        {67, 0x58A}, {214, 0xFA0}, {231, 0xFFF}, {232, 0x000}, {244, 0x888}, {255, 0xEEE},
    };
    load("palette", words, 256, 12);
    for (size_t i = 0; i < COUNT_OF(known); i++)
        EXPECT_INT(words[known[i][0]], known[i][1]);
}

static void the_banner_is_four_characters_of_about_56_pixels(void)
{
    load("banner", words, 2048, 8);
    for (int box = 0; box < 4; box++) {
        uint64_t columns = 0, lines = 0;
        for (int y = 0; y < 64; y++) {
            for (int i = 0; i < 8; i++) {
                columns |= words[y * 32 + box * 8 + i] << (56 - 8 * i);
                lines |= (uint64_t)(words[y * 32 + box * 8 + i] != 0) << y;
            }
        }
        int width = 64 - __builtin_clzll(columns | 1) - __builtin_ctzll(columns | 1ULL << 63);
        int height = __builtin_popcountll(lines);
        EXPECT_THAT(abs(width - 56) <= 4 && abs(height - 56) <= 4, "%dx%d", width, height);
    }
}

void test_defaults(void)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    RUN(serial_widths_are_unicodes);
    RUN(the_serial_font_has_gb2312_and_what_programs_draw);
    RUN(glyphs_are_those_of_terminus_and_unifont);
    RUN(the_default_text_has_its_glyphs_and_fits_79_columns);
    RUN(the_palette_is_xterms);
    RUN(the_banner_is_four_characters_of_about_56_pixels);
}
