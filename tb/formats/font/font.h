// A bitmap font of 8x16 and 16x16 glyphs, and the readers of its formats.
#ifndef FORMATS_FONT_FONT_H
#define FORMATS_FONT_FONT_H

#include "formats/encoding/source.h"
#include "formats/encoding/unicode.h"
#include "formats/font/layout.h"

enum {
    CELL_WIDTH = 8,
    CELL_HEIGHT = 16,
    NARROW = 1,
    WIDE = 2,
    PAGE_LENGTH = 256
};
enum {
    FONT_FILE_LIMIT = 64 * MIB
};

struct glyph {
    uint16_t rows[CELL_HEIGHT]; // leftmost pixel in bit 15
    uint16_t cells;             // NARROW, WIDE, or 0 for no glyph
};

struct font {
    const char *path;
    struct glyph *pages[CODE_COUNT / PAGE_LENGTH];
    size_t counts[WIDE + 1]; // of glyphs, by their cells
};

// Knows the format by the content. Refuses a font with no glyphs that are `cells` wide.
// `layout` is for the formats that do not declare their own.
struct font *read_font(struct file file, int cells, struct font_layout layout);

// NULL if the font lacks it.
struct glyph *find_glyph(const struct font *font, uint32_t code);

// For the readers. A blank glyph counts as missing, except for a space.
void add_glyph(struct font *font, uint32_t code, struct glyph glyph);
struct glyph glyph_from_bytes(const uint8_t *bytes, int cells);

// The variable and the option that give a layout, for messages.
const char *layout_advice(int cells);

void read_raw_font(struct font *font, struct file file, int cells, struct font_layout layout);
// Gives false if the text has no list of words.
bool read_listed_font(struct font *font, struct source source, int cells,
                      struct font_layout layout);
void read_hex_font(struct font *font, struct source source);
bool is_psf_font(struct file file);
void read_psf_font(struct font *font, struct file file);
void read_x11_font(struct font *font, struct file file);
void read_bdf_font(struct font *font, struct source source);

// The default fonts, from the system's packages.
struct font *read_terminus(void);
struct font *read_unifont(void);
struct file read_banner_font(void);

// The glyph, made `cells` wide.
struct glyph fit_glyph(struct glyph glyph, int cells);

// A glyph of Unifont's, raised to stand on Terminus's baseline if it is part of running text.
struct glyph align_with_terminus(struct glyph glyph, uint32_t code);

#endif
