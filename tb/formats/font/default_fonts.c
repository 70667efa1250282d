// The fonts that come from the system's packages.
#include "formats/font/font.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct file read_default(const char *folder, const char *name, const char *package)
{
    const char *own_folder = getenv("XTERMINAL_FONTS");
    const char *path = text_of("%s/%s", own_folder ? own_folder : folder, name);
    if (access(path, F_OK) != 0)
        refuse("%s is missing: install the package %s, or name its folder in XTERMINAL_FONTS", path,
               package);
    return read_file(path, FONT_FILE_LIMIT);
}

struct font *read_terminus(void)
{
    return read_font(
        read_default("/usr/share/fonts/X11/misc", "ter-u16n_unicode.pcf.gz", "xfonts-terminus"),
        NARROW, (struct font_layout){0});
}

struct font *read_unifont(void)
{
    return read_font(read_default("/usr/share/unifont", "unifont.hex", "unifont"), WIDE,
                     (struct font_layout){0});
}

struct file read_banner_font(void)
{
    return read_default("/usr/share/fonts/truetype/wqy", "wqy-microhei.ttc", "fonts-wqy-microhei");
}

// Ink that spans more than a cell shares columns; ink that spans less is centred.
static struct glyph narrowed(struct glyph glyph)
{
    unsigned ink = 0;
    for (int y = 0; y < CELL_HEIGHT; y++)
        ink |= glyph.rows[y];
    struct glyph narrow = {.cells = NARROW};
    if (!ink)
        return narrow;
    int left = __builtin_clz(ink) - 16;
    int span = 16 - __builtin_ctz(ink) - left;
    for (int x = 0; x < span; x++) {
        int column = span <= CELL_WIDTH ? x + (CELL_WIDTH - span) / 2
                                        : (2 * x + 1) * CELL_WIDTH / (2 * span);
        for (int y = 0; y < CELL_HEIGHT; y++)
            if (glyph.rows[y] & 0x8000 >> (left + x))
                narrow.rows[y] |= 0x8000 >> column;
    }
    return narrow;
}

struct glyph fit_glyph(struct glyph glyph, int cells)
{
    if (glyph.cells == cells)
        return glyph;
    if (cells == NARROW)
        return narrowed(glyph);
    for (int y = 0; y < CELL_HEIGHT; y++)
        glyph.rows[y] >>= CELL_WIDTH / 2;
    glyph.cells = WIDE;
    return glyph;
}

struct glyph align_with_terminus(struct glyph glyph, uint32_t code)
{
    enum {
        BASELINES_APART = 2,
        FIRST_DRAWING = 0x2300
    };
    for (int i = 0; i < BASELINES_APART; i++) {
        if (glyph.cells == WIDE || code >= FIRST_DRAWING || glyph.rows[0])
            break;
        memmove(glyph.rows, glyph.rows + 1, sizeof glyph.rows - sizeof glyph.rows[0]);
        glyph.rows[CELL_HEIGHT - 1] = 0;
    }
    return glyph;
}
