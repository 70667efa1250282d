// Writes a font for a design's own ROM, or as a sheet to look at.
#include "formats/font/export.h"

#include <assert.h>

#include "formats/font/rom.h"
#include "formats/list/write.h"
#include "formats/picture/export.h"

struct rom_image {
    const struct glyph *glyphs;
    size_t count;
    int word_bits;
    bool *bits; // each word's, from its lowest
};

// In the order of code page 437, or of GB2312.
static struct rom_image glyphs_of(const struct font *font, int cells, struct font_output output)
{
    size_t end = cells == WIDE ? GB_ROWS * GB_ROW_LENGTH : UINT8_MAX + 1;
    size_t first = output.layout.first, count = output.count ? output.count : end - first;
    if (first + count > end)
        refuse("%zu glyphs from number %zu pass the last, number %zu", count, first, end - 1);
    struct glyph *glyphs = arena_alloc(count, sizeof *glyphs);
    iconv_t decoder = open_decoder(cells == WIDE ? "GB2312" : "CP437");
    for (size_t i = 0; i < count; i++) {
        unsigned number = cells == WIDE ? gb2312_number(first + i) : first + i;
        const struct glyph *glyph = find_glyph(font, decode_number(decoder, number));
        if (glyph && glyph->cells == cells)
            glyphs[i] = *glyph;
    }
    return (struct rom_image){.glyphs = glyphs, .count = count};
}

static bool has_ink_at(const struct glyph *glyph, size_t x, size_t y)
{
    return glyph->rows[y] & 0x8000 >> x;
}

// White on black, in a grey grid. A line of the sheet is 16 codes, or a row of GB2312.
static void write_sheet(const char *path, struct rom_image rom, int cells)
{
    static const struct pixel grid = {72, 72, 72, UINT8_MAX}, paper = {0, 0, 0, UINT8_MAX},
                              ink = {UINT8_MAX, UINT8_MAX, UINT8_MAX, UINT8_MAX};
    size_t across = cells == WIDE ? GB_ROW_LENGTH : 16, scale = cells == WIDE ? 1 : 3;
    size_t width = cells * scale * CELL_WIDTH + 1, height = scale * CELL_HEIGHT + 1;
    size_t down = (rom.count + across - 1) / across;
    struct picture sheet = new_picture(path, across * width + 1, down * height + 1);
    for (size_t y = 0; y < sheet.height; y++) {
        for (size_t x = 0; x < sheet.width; x++) {
            size_t number = y / height * across + x / width;
            struct pixel *pixel = &sheet.pixels[y * sheet.width + x];
            if (x % width == 0 || y % height == 0 || number >= rom.count)
                *pixel = grid;
            else if (has_ink_at(&rom.glyphs[number], (x % width - 1) / scale,
                                (y % height - 1) / scale))
                *pixel = ink;
            else
                *pixel = paper;
        }
    }
    write_png(path, sheet);
}

static unsigned digit_of(const void *words, size_t address, int shift)
{
    const struct rom_image *rom = words;
    unsigned digit = 0;
    for (int bit = 0; bit < 4 && shift + bit < rom->word_bits; bit++)
        digit |= rom->bits[address * rom->word_bits + shift + bit] << bit;
    return digit;
}

// Fills in what is left open. A row is padded to a word that is a little longer, as of 12 bits.
static void settle(struct font_output *output, int cells, const char *path)
{
    struct font_layout *layout = &output->layout, usual = usual_layout(cells, 0);
    layout->lines = layout->lines ? layout->lines : usual.lines;
    layout->bit_order = layout->bit_order ? layout->bit_order : usual.bit_order;
    if (!layout->width) {
        bool pads = layout->lines == IN_ROWS && output->word_bits > usual.width &&
                    output->word_bits <= WIDE * CELL_WIDTH;
        layout->width = pads ? output->word_bits : usual.width;
        layout->height = usual.height;
    }
    if (layout->width < usual.width || layout->height < usual.height)
        refuse("%s: glyphs of %dx%d do not fit in %dx%d", path, usual.width, usual.height,
               layout->width, layout->height);
    if (!output->word_bits)
        output->word_bits = layout->lines == IN_ROWS ? layout->width : 8;
    assert(output->word_bits > 0);
    if (layout->lines == IN_ROWS && output->word_bits > layout->width &&
        output->word_bits <= WIDE * CELL_WIDTH && output->word_bits % layout->width)
        layout->width = output->word_bits;
    if (layout->width * layout->height % output->word_bits)
        refuse("%s: a glyph of %dx%d is no whole number of %d-bit words", path, layout->width,
               layout->height, output->word_bits);
}

static void write_rom(const char *path, struct rom_image rom, int cells, struct font_output output)
{
    settle(&output, cells, path);
    const struct font_layout *layout = &output.layout;
    size_t size = (size_t)layout->width * layout->height;
    rom.word_bits = output.word_bits;
    rom.bits = arena_alloc(rom.count * size, sizeof *rom.bits);
    for (size_t i = 0; i < rom.count * size; i++) {
        int x = (int)(i % layout->width), y = (int)(i % size / layout->width);
        size_t place = i / size * size + place_in_glyph(layout, x, y);
        int nth = (int)(place % rom.word_bits);
        rom.bits[place - nth + bit_in_word(layout, nth, rom.word_bits)] =
            has_ink_at(&rom.glyphs[i / size], x, y) != layout->inverted;
    }
    const char *comment =
        text_of("%zu glyphs of %s, as %s", rom.count, cells == WIDE ? "GB2312" : "code page 437",
                font_layout_name(*layout));
    struct listing listing = {comment,       false,    rom.count * size / rom.word_bits,
                              rom.word_bits, digit_of, &rom};
    if (!write_listing(path, &listing))
        refuse("%s: the output must end in .png, .coe, .mif, .hex or .mem", path);
}

void export_font(const struct font *font, int cells, const char *path, struct font_output output)
{
    struct rom_image rom = glyphs_of(font, cells, output);
    if (has_extension(path, "png"))
        write_sheet(path, rom, cells);
    else
        write_rom(path, rom, cells, output);
}
