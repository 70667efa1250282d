#include "formats/font/freetype.h"

// FreeType's way to list its messages, which most builds of the library leave out.
#undef FTERRORS_H_
#define FT_ERRORDEF(name, number, message) {number, message},
#define FT_ERROR_START_LIST {
#define FT_ERROR_END_LIST }
static const struct {
    FT_Error number;
    const char *text;
} messages[] =
#include FT_ERRORS_H
    ;

static const char *message_of(FT_Error error)
{
    for (size_t i = 0; i < COUNT_OF(messages); i++)
        if (messages[i].number == error)
            return messages[i].text;
    return "unknown error";
}

static void close_library(void *library)
{
    FT_Done_FreeType(library);
}

FT_Face open_face(struct file file)
{
    FT_Library library;
    if (FT_Init_FreeType(&library))
        refuse("out of memory");
    at_job_end(close_library, library);
    FT_Face face;
    FT_Error error = FT_New_Memory_Face(library, file.data, (FT_Long)file.size, 0, &face);
    if (error)
        refuse("%s: the font is damaged: %s", file.path, message_of(error));
    return face;
}

bool has_ink(FT_Face face, int x, int y)
{
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    if (!bitmap->buffer || x < 0 || y < 0 || x >= (int)bitmap->width || y >= (int)bitmap->rows)
        return false;
    const uint8_t *row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;
    if (bitmap->pixel_mode == FT_PIXEL_MODE_MONO)
        return row[x / 8] << x % 8 & 0x80;
    return bitmap->pixel_mode == FT_PIXEL_MODE_GRAY && row[x] >= 0x80;
}
