#include "formats/font/font.h"

#include <string.h>

#include "formats/encoding/archive.h"
#include "formats/encoding/scan.h"

struct glyph *find_glyph(const struct font *font, uint32_t code)
{
    struct glyph *page = font ? font->pages[code / PAGE_LENGTH] : NULL;
    return page && page[code % PAGE_LENGTH].cells ? &page[code % PAGE_LENGTH] : NULL;
}

static bool is_space(uint32_t code)
{
    return code == ' ' || code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F ||
           code == 0x205F || code == 0x2800 || code == 0x3000;
}

void add_glyph(struct font *font, uint32_t code, struct glyph glyph)
{
    static const struct glyph blank;
    if (code >= CODE_COUNT || is_control(code) || find_glyph(font, code))
        return;
    if (memcmp(glyph.rows, blank.rows, sizeof blank.rows) == 0 && !is_space(code))
        return;
    struct glyph **page = &font->pages[code / PAGE_LENGTH];
    if (!*page)
        *page = arena_alloc(PAGE_LENGTH, sizeof **page);
    (*page)[code % PAGE_LENGTH] = glyph;
    font->counts[glyph.cells]++;
}

struct glyph glyph_from_bytes(const uint8_t *bytes, int cells)
{
    struct glyph glyph = {.cells = cells};
    for (int row = 0; row < CELL_HEIGHT; row++, bytes += cells)
        glyph.rows[row] = bytes[0] << 8 | (cells == WIDE ? bytes[1] : 0);
    return glyph;
}

// A raw font is full of blank rows. Text has no run of zero bytes as long, even in UTF-32.
static bool is_binary(struct file file)
{
    static const uint8_t zeros[8];
    return memmem(file.data, file.size, zeros, sizeof zeros) != NULL;
}

static void read_font_text(struct font *font, struct source source, int cells,
                           struct font_layout layout)
{
    skip(&source, C_COMMENTS | HASH_COMMENTS);
    struct source ahead = source;
    if (accept_keyword(&ahead, "STARTFONT") || accept_keyword(&ahead, "COMMENT"))
        read_bdf_font(font, source);
    else if (digit_value(*source.at) < 16 && source.at[word_length(&source)] == ':')
        read_hex_font(font, source);
    else if (!read_listed_font(font, source, cells, layout))
        refuse_at(
            &source, source.at,
            "not a raw, listed, BDF, PSF or Unifont hex font, nor a COE, MIF or $readmemh file");
}

struct font *read_font(struct file file, int cells, struct font_layout layout)
{
    struct font *font = arena_alloc(1, sizeof *font);
    font->path = file.path;
    file = gunzip(file, FONT_FILE_LIMIT);
    bool is_outline = has_at(file, 0, "OTTO") || has_at(file, 0, "ttcf") ||
                      (file.size > 16 && memcmp(file.data, "\0\1\0\0\0", 5) == 0);
    if (is_outline)
        refuse("%s: an outline font; a bitmap font 16 pixels high is needed", file.path);
    if (is_psf_font(file))
        read_psf_font(font, file);
    else if (has_at(file, 0, "\1fcp"))
        read_x11_font(font, file);
    else if (is_binary(file))
        read_raw_font(font, file, cells, layout);
    else
        read_font_text(font, decode_listing(file), cells, layout);
    if (font->counts[cells] == 0)
        refuse("%s: the font has no %dx%d glyphs", file.path, cells * CELL_WIDTH, CELL_HEIGHT);
    return font;
}
