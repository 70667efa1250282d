#include "tests/convert/any_file.h"

#include <stdlib.h>

#include "tests/convert/forms.h"

enum {
    WIDTH = 5,
    HEIGHT = 3,
    PIXELS = WIDTH * HEIGHT,
    SOURCE_COLOURS = 16
};

static struct bytes any_picture(enum use use, uint64_t *seed)
{
    uint16_t colours[PIXELS];
    struct picture picture = random_picture(WIDTH, HEIGHT, colours, seed);
    picture.orientation = 1 + (int)random_below(seed, 8);
    uint32_t format = random_below(seed, 4);
    bool first = random_below(seed, 2), second = random_below(seed, 2);
    struct bytes file = use == AS_LIST ? any_list(colours, PIXELS, seed)
                        : format == 0  ? png_of(picture, first, second)
                        : format == 1  ? jpeg_of(picture, first)
                        : format == 2  ? masked_bmp_of(picture, seed)
                                       : bmp_of(picture, first ? 24 : 32, second);
    free(picture.pixels);
    return file;
}

// A disc on a slope.
static struct bytes any_sprite(uint64_t *seed)
{
    enum {
        ACROSS = 20,
        DOWN = 16
    };
    uint16_t colours[ACROSS * DOWN];
    for (int i = 0; i < ACROSS * DOWN; i++) {
        int x = i % ACROSS - ACROSS / 2, y = i / ACROSS - DOWN / 2;
        colours[i] = x * x + y * y < 30 ? 0xFD0 : 0x800 + i % ACROSS / 2;
    }
    return any_list(colours, COUNT_OF(colours), seed);
}

static struct bytes any_text(uint64_t *seed)
{
    if (random_below(seed, 2))
        return saved_another_way(any_prose(seed), seed);
    const char *encoding;
    struct bytes text = any_foreign_prose(seed, &encoding);
    return encoded(text, encoding);
}

static struct bytes any_rom(enum use use, uint64_t *seed)
{
    struct rom_style style = any_rom_style(seed);
    if (use == AS_ROM_IN_A_LAYOUT)
        style = (struct rom_style){IN_PAGES, 8, 16, 8, ' ', 95, true, .container = style.container};
    return rom_of_style(style);
}

// A palette in one of its forms, and the wiring of blue.
static struct bytes any_source(uint64_t *seed)
{
    static const struct {
        const char *head, *entry, *foot;
    } forms[] = {
        {"module m; localparam [11:0] palette[16] = {\n", "/* %d */ 12'h%03X,\n", "};\n"},
        {"module m; always @* case (n)\n", "4'd%d: colour = 12'h%03X;\n", "endcase\n"},
        {"module m; initial begin\n", "col[%d] = 12'h%03X;\n", "end\n"},
    };
    const size_t form = random_below(seed, COUNT_OF(forms));
    struct bytes file = bytes_of(forms[form].head);
    for (int i = 0; i < SOURCE_COLOURS; i++)
        put(&file, forms[form].entry, i, 0x800 + random_below(seed, 0x800));
    put(&file, "%sassign vga_b = colour[11:8];\nendmodule\n", forms[form].foot);
    return saved_another_way(file, seed);
}

struct bytes any_file(enum use use, uint64_t *seed)
{
    switch (use) {
    case AS_FONT:
        return font_of(random_below(seed, FONT_FORMS), NARROW, seed);
    case AS_CJK_FONT:
        return font_of(random_below(seed, LISTING), WIDE, seed);
    case AS_TEXT:
        return any_text(seed);
    case AS_SPRITE:
        return any_sprite(seed);
    case AS_ROM:
    case AS_ROM_IN_A_LAYOUT:
        return any_rom(use, seed);
    case AS_SOURCE:
        return any_source(seed);
    case AS_TABLE:
        return bytes_of("table 16 2 2 # sizes\n0: 1 0x2F\n3: \"a\\e\\x7F中\" 0\n");
    default:
        return any_picture(use, seed);
    }
}

const char *try_file(enum use use, struct bytes file)
{
    static struct screen screen = {.slide_count = MOST_SLIDES};
    switch (use) {
    case AS_LIST:
        return try_picture(file, (struct layout){.width = WIDTH, .height = HEIGHT}, NULL, 0);
    case AS_PICTURE:
        return try_slide(file, &screen, MOST_SLIDES - 1);
    case AS_TEXT:
        return try_text(file, NULL);
    case AS_TABLE:
        return try_table(file, NULL);
    case AS_SOURCE:
        return try_source(file, SOURCE_COLOURS);
    case AS_SPRITE:
        return try_picture(file, (struct layout){0}, NULL, 0);
    case AS_ROM_IN_A_LAYOUT:
        return try_font_as(file, NARROW, (struct font_layout){.lines = IN_PAGES}, NULL);
    default:
        return try_font(file, use == AS_CJK_FONT ? WIDE : NARROW, NULL);
    }
}
