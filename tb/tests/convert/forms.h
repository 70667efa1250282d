// Writers of every format that users bring. They share no code with the converter.
#ifndef TESTS_CONVERT_FORMS_H
#define TESTS_CONVERT_FORMS_H

#include "formats/font/font.h"
#include "formats/picture/picture.h"
#include "tests/convert/bytes.h"

// The colours as a COE, MIF or $readmemh file, in a style that the seed chooses.
// The converter can only tell the words' width if many are bright.
struct bytes any_list(const uint16_t *colours, size_t count, uint64_t *seed);

// The picture's orientation goes into the EXIF data of the first two.
struct bytes png_of(struct picture picture, bool deep, bool interlaced);
struct bytes jpeg_of(struct picture picture, bool progressive);
struct bytes bmp_of(struct picture picture, int depth, bool from_the_top);
struct bytes masked_bmp_of(struct picture picture, uint64_t *seed);

// Random opaque pixels of 12-bit colours, which also go to `colours`. The caller frees them.
struct picture random_picture(size_t width, size_t height, uint16_t *colours, uint64_t *seed);

// A made-up glyph, different for each character.
struct glyph glyph_for(uint32_t code, int cells);

// Fonts of such glyphs: for printable ASCII, or for WIDE_SAMPLE.
#define WIDE_SAMPLE U"、啊南京齄"
enum font_form {
    RAW,
    HEX,
    BDF,
    LISTING,
    PSF1,
    PSF2,
    FONT_FORMS
};
struct bytes font_of(enum font_form form, int cells, uint64_t *seed);
bool is_text_form(enum font_form form);

// A made-up glyph of so many rows, but a true F and L.
struct glyph letter_for(uint32_t code, int height);

// A font of such glyphs, as a memory's words.
struct rom_style {
    enum lines lines;
    int width, height, word_bits;
    uint32_t first, count;
    bool low_bit_first, binary;
    enum container {
        IN_COE,
        IN_MIF,
        IN_READMEM,
        IN_C,
        IN_VERILOG,
        IN_VHDL,
        CONTAINERS
    } container;
};
struct rom_style any_rom_style(uint64_t *seed);
struct bytes rom_of_style(struct rom_style style);

// A line in UTF-8, of a language that the old `encoding` is for.
struct bytes any_foreign_prose(uint64_t *seed, const char **encoding);

// Lines of ASCII, common Chinese, tabs and colours, with no blank at any line's end.
struct bytes any_prose(uint64_t *seed);

#endif
