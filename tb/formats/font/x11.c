// X11's bitmap fonts, BDF and its compiled form PCF, through FreeType.
#include <string.h>

#include "formats/encoding/scan.h"
#include "formats/font/font.h"
#include "formats/font/freetype.h"
#include FT_BDF_H

// How a font numbers its characters.
struct charset {
    bool is_unicode;
    iconv_t decoder;
    unsigned high_bits; // GB2312 fonts leave them off both bytes
};

static struct charset charset_of(FT_Face face, const char *path)
{
    const char *registry = NULL;
    const char *encoding = NULL;
    FT_Get_BDF_Charset_ID(face, &encoding, &registry);
    if (face->num_charmaps == 0 || FT_Set_Charmap(face, face->charmaps[0]))
        refuse("%s: the font gives its glyphs no character codes", path);
    if (!registry || !encoding || face->charmap->encoding == FT_ENCODING_UNICODE)
        return (struct charset){.is_unicode = true};
    if (starts_with_any_case(registry, "GB2312"))
        return (struct charset){.decoder = open_decoder("GB2312"), .high_bits = 0x8080};

    const char *names[] = {text_of("%s-%s", registry, encoding),
                           text_of("%s%s", registry, encoding), registry, encoding};
    struct charset charset = {0};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strlen(names[i]) > 2 && find_decoder(names[i], &charset.decoder))
            return charset;
    note("%s: the character set %s is unknown; only its ASCII is used", path, names[0]);
    return (struct charset){.decoder = open_decoder("ASCII")};
}

static uint32_t code_of(const struct charset *charset, FT_ULong number)
{
    if (charset->is_unicode)
        return number < CODE_COUNT ? number : 0;
    return decode_number(charset->decoder,
                         number > UINT8_MAX ? number | charset->high_bits : number);
}

// Rows of the cell that lie above the baseline. Some fonts of 16 rows count a gap between lines
// into their height; that is cut off evenly.
static int ascent_of(FT_Face face, const char *path)
{
    enum {
        LARGEST_GAP = 3
    };
    if (FT_Select_Size(face, 0))
        refuse("%s: the font has no bitmaps", path);
    long ascent = face->size->metrics.ascender / 64;
    long height = ascent - face->size->metrics.descender / 64;
    if (height < CELL_HEIGHT || height > CELL_HEIGHT + LARGEST_GAP)
        refuse("%s: the font is %ld pixels high, not %d", path, height, CELL_HEIGHT);
    return (int)(ascent - (height - CELL_HEIGHT) / 2);
}

static struct glyph loaded_glyph(FT_Face face, int cells, int ascent)
{
    // A glyph that fits the cell is moved into it, rather than cut.
    int top = ascent - face->glyph->bitmap_top;
    int spare = CELL_HEIGHT - (int)face->glyph->bitmap.rows;
    if (spare >= 0)
        top = top < 0 ? 0 : top > spare ? spare : top;
    struct glyph glyph = {.cells = cells};
    for (int y = 0; y < CELL_HEIGHT; y++)
        for (int x = 0; x < cells * CELL_WIDTH; x++)
            if (has_ink(face, x - face->glyph->bitmap_left, y - top))
                glyph.rows[y] |= 0x8000 >> x;
    return glyph;
}

void read_x11_font(struct font *font, struct file file)
{
    FT_Face face = open_face(file);
    int ascent = ascent_of(face, file.path);
    struct charset charset = charset_of(face, file.path);
    FT_UInt index;
    for (FT_ULong number = FT_Get_First_Char(face, &index); index != 0 && number < CODE_COUNT;
         number = FT_Get_Next_Char(face, number, &index)) {
        if (FT_Load_Glyph(face, index, FT_LOAD_DEFAULT))
            refuse("%s: the glyph of character %lu is damaged or cut short", file.path, number);
        long advance = face->glyph->advance.x / 64;
        if (advance == CELL_WIDTH || advance == (long)WIDE * CELL_WIDTH)
            add_glyph(font, code_of(&charset, number),
                      loaded_glyph(face, (int)(advance / CELL_WIDTH), ascent));
    }
}

// FreeType takes a bad digit for 0 and a missing row for a blank one, and names no places.
static void check_bitmap(struct source *source, uint32_t rows)
{
    for (; rows > 0; rows--) {
        skip(source, SPACES);
        if (word_length(source) == 0 || starts_with(source->at, "ENDCHAR"))
            refuse_unexpected(source, "a row of the glyph");
        for (size_t left = word_length(source); left > 0; left--, source->at++)
            if (digit_value(*source->at) > 15)
                refuse_at(source, source->at, "\"%c\" is not a digit of radix 16", *source->at);
    }
    expect_text(source, SPACES, "ENDCHAR");
}

static void check_bdf(struct source source)
{
    uint32_t rows = 0;
    while (skip(&source, SPACES) && !accept_keyword(&source, "ENDFONT")) {
        if (accept_keyword(&source, "BBX")) {
            for (int field = 0; field < 2; field++) { // the width, then the height
                skip(&source, SPACES);
                rows = scan_number(&source, 10);
            }
        } else if (accept_keyword(&source, "BITMAP")) {
            check_bitmap(&source, rows);
            rows = 0;
        } else if (rows > 0 && accept_keyword(&source, "ENDCHAR")) {
            refuse_at(&source, source.at, "this glyph ends with no BITMAP");
        }
        source.at = strchrnul(source.at, '\n');
        if (!skip(&source, SPACES))
            refuse_unexpected(&source, "ENDFONT");
    }
}

// FreeType wants each keyword at the start of its line, and the last line ended.
void read_bdf_font(struct font *font, struct source source)
{
    check_bdf(source);
    char *text = arena_alloc(strlen(source.at) + 2, 1);
    char *end = text;
    while (skip(&source, SPACES)) {
        size_t length = strcspn(source.at, "\n");
        end = mempcpy(end, source.at, length);
        *end++ = '\n';
        source.at += length;
    }
    read_x11_font(font, (struct file){source.path, (uint8_t *)text, end - text});
}
