// Fonts for a score or a title: only digits or capitals, and at any place in the ROM.
#include "formats/font/rom.h"
#include "formats/font/shapes.h"

enum {
    MOST_GLYPHS = 256 // that are looked through
};

struct finding {
    struct rom rom;
    struct runs runs;
    int glyphs;     // in the runs
    size_t outline; // of those
};

// The first run counts: a second is bold, or inverted.
static int find_run(struct finding *finding, const struct glyph *glyphs, int count, int length,
                    bool (*is_run)(const struct glyph *))
{
    for (int start = 0; start + length <= count; start++) {
        if (!is_run(&glyphs[start]))
            continue;
        finding->glyphs += length;
        for (int i = 0; i < length; i++)
            finding->outline += outline_of(&glyphs[start + i]);
        return start;
    }
    return NO_RUN;
}

static void keep_if_better(const struct rom *trial, void *context)
{
    struct finding *best = context, own = {.rom = *trial};
    struct glyph glyphs[MOST_GLYPHS];
    int count = count_glyphs(trial) < MOST_GLYPHS ? (int)count_glyphs(trial) : MOST_GLYPHS;
    for (int i = 0; i < count; i++)
        glyphs[i] = stored_glyph(trial, i);
    own.runs.capitals = find_run(&own, glyphs, count, CAPITALS, look_like_capitals);
    own.runs.digits = find_run(&own, glyphs, count, DIGITS, look_like_digits);
    if (own.glyphs > best->glyphs || (own.glyphs == best->glyphs && own.outline < best->outline))
        *best = own;
}

bool find_runs(struct rom *rom)
{
    struct finding *best = arena_alloc(1, sizeof *best);
    try_layouts(*rom, (struct font_layout){.has_first = true}, keep_if_better, best);
    if (!best->glyphs)
        return false;
    *rom = best->rom;
    struct runs runs = best->runs;
    // Placed as in ASCII, they have its other characters around them.
    bool is_ascii =
        runs.capitals == NO_RUN ? runs.digits == '0' : runs.capitals - runs.digits == 'A' - '0';
    if (is_ascii && runs.digits != NO_RUN && runs.digits <= '0')
        rom->layout.first = '0' - runs.digits;
    else
        rom->runs = &best->runs;
    return true;
}
