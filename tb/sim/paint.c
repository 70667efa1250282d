#include "sim/paint.h"

#include <string.h>

bool box_holds(struct box box, int x, int y)
{
    return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

void paint_box(const struct canvas *canvas, struct box box, pixel colour)
{
    struct picture *picture = canvas->picture;
    const int right = box.x + box.width < picture->width ? box.x + box.width : picture->width;
    for (int y = box.y > 0 ? box.y : 0; y < box.y + box.height && y < picture->height; y++)
        for (int x = box.x > 0 ? box.x : 0; x < right; x++)
            picture->pixels[y * picture->width + x] = colour;
}

void paint_outline(const struct canvas *canvas, struct box box, pixel colour)
{
    paint_box(canvas, (struct box){box.x - 1, box.y - 1, box.width + 2, 1}, colour);
    paint_box(canvas, (struct box){box.x - 1, box.y + box.height, box.width + 2, 1}, colour);
    paint_box(canvas, (struct box){box.x - 1, box.y, 1, box.height}, colour);
    paint_box(canvas, (struct box){box.x + box.width, box.y, 1, box.height}, colour);
}

static void paint_bytes(const struct canvas *canvas, int left, int top, const char *text,
                        size_t count, pixel colour)
{
    for (size_t i = 0; canvas->font && i < count; i++) {
        const unsigned char byte = text[i];
        if ((byte & 0xC0) == 0x80) // it continues a character
            continue;
        const struct glyph *glyph = font_glyph(canvas->font, byte < ' '   ? ' '
                                                             : byte > '~' ? '?'
                                                                          : byte);
        for (int y = 0; y < GLYPH_ROWS; y++)
            for (int x = 0; x < GLYPH_COLUMNS; x++)
                if (glyph->rows[y] & 0x80 >> x)
                    paint_box(canvas, (struct box){left + x, top + y, 1, 1}, colour);
        left += GLYPH_COLUMNS;
    }
}

void paint_text(const struct canvas *canvas, int x, int y, const char *text, pixel colour)
{
    paint_bytes(canvas, x, y, text, strlen(text), colour);
}

int text_width(const char *text)
{
    return (int)strlen(text) * GLYPH_COLUMNS;
}

void paint_centred(const struct canvas *canvas, struct box box, const char *text, pixel colour)
{
    paint_text(canvas, box.x + (box.width - text_width(text)) / 2,
               box.y + (box.height - GLYPH_ROWS) / 2, text, colour);
}

// Up to a line end, or the last space that fits.
static size_t line_length(const char *text, size_t columns)
{
    const size_t whole = strcspn(text, "\n");
    if (whole <= columns)
        return whole;
    const char *space = memrchr(text, ' ', columns + 1);
    return space ? (size_t)(space - text) : columns;
}

int paint_paragraph(const struct canvas *canvas, struct box box, const char *text, pixel colour)
{
    int height = 0;
    for (; *text; height += GLYPH_ROWS) {
        const size_t length = line_length(text, (size_t)box.width / GLYPH_COLUMNS);
        if (height + GLYPH_ROWS <= box.height)
            paint_bytes(canvas, box.x, box.y + height, text, length, colour);
        text += length + (text[length] == ' ' || text[length] == '\n');
    }
    return height;
}

int paragraph_height(const char *text, int width)
{
    return paint_paragraph(&(struct canvas){0}, (struct box){.width = width}, text, 0);
}
