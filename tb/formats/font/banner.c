// Up to four large characters, drawn from an outline font.
#include "formats/font/export.h"
#include "formats/font/font.h"
#include "formats/font/freetype.h"
#include "formats/list/write.h"

enum {
    MOST_CHARACTERS = 4,
    BOX = 64,      // pixels, each way, for a character
    EM = 62,       // makes ideographs about 56 pixels across
    BASELINE = 54, // centres them in the box
    ROW_SIZE = MOST_CHARACTERS * BOX / 8,
};

static void draw_loaded_glyph(FT_Face face, uint8_t banner[BOX][ROW_SIZE], int box_left)
{
    int left = (BOX - (int)(face->glyph->advance.x / 64)) / 2 + face->glyph->bitmap_left;
    int top = BASELINE - face->glyph->bitmap_top;
    int overhang = top + (int)face->glyph->bitmap.rows - BOX; // of a descender
    if (overhang > 0)
        top -= overhang;
    for (int y = 0; y < BOX; y++)
        for (int x = 0; x < BOX; x++)
            if (has_ink(face, x - left, y - top))
                banner[y][(box_left + x) / 8] |= 0x80 >> (box_left + x) % 8;
}

void write_banner(struct source text, const char *folder)
{
    FT_Face face = open_face(read_banner_font());
    uint32_t codes[MOST_CHARACTERS];
    int count = 0;
    while (*text.at) {
        const char *at = text.at;
        uint32_t code = next_code(&text.at);
        if (count == MOST_CHARACTERS)
            refuse_at(&text, at, "more than %d characters", MOST_CHARACTERS);
        if (code_width(code) == 0 || !FT_Get_Char_Index(face, code))
            refuse_at(&text, at, "%s is not in the font %s", code_name(code), face->family_name);
        codes[count++] = code;
    }

    uint8_t banner[BOX][ROW_SIZE] = {0};
    for (int i = 0; i < count; i++) {
        // Hinting differs between versions of FreeType, and does little at this size.
        if (FT_Set_Pixel_Sizes(face, 0, EM) ||
            FT_Load_Char(face, codes[i], FT_LOAD_RENDER | FT_LOAD_NO_HINTING))
            refuse("%s: the font cannot draw %s", text.path, code_name(codes[i]));
        draw_loaded_glyph(face, banner, (MOST_CHARACTERS - count) * BOX / 2 + i * BOX);
    }
    write_memory(folder, "banner", (const uint8_t *)banner, sizeof banner);
}
