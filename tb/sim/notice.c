// The note over the top of the picture: why a build failed, or why there is no picture.
#include "sim/window.h"

enum colour {
    ERROR_PAPER = 0x611,
    ADVICE_PAPER = 0x234,
    HEADING = 0xFD5,
    INK = 0xFFF,
};

static void draw(const struct canvas *canvas, int width, pixel paper, const char *heading,
                 const char *text)
{
    enum {
        MARGIN = 8,
        MOST_HEIGHT = 12 * GLYPH_ROWS
    };
    struct box words = {MARGIN, MARGIN + GLYPH_ROWS + 4, width - 2 * MARGIN, 0};
    words.height = paragraph_height(text, words.width);
    if (words.height > MOST_HEIGHT)
        words.height = MOST_HEIGHT;
    picture_resize(canvas->picture, width, words.y + words.height + MARGIN);
    paint_box(canvas, (struct box){0, 0, width, canvas->picture->height}, paper);
    paint_text(canvas, MARGIN, MARGIN, heading, HEADING);
    paint_paragraph(canvas, words, text, INK);
}

void notice_draw(const struct canvas *canvas, int width, const char *build_error,
                 const struct readings *readings)
{
    if (*build_error)
        draw(canvas, width, ERROR_PAPER, "The build failed. This is the last good design.",
             build_error);
    else if (!readings->mode[0] && readings->fault[0])
        draw(canvas, width, ADVICE_PAPER, "A monitor would show nothing.",
             readings->advice[0] ? readings->advice : readings->fault);
}
