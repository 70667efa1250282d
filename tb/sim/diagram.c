// The raster view: a whole frame with its blanking, measured and labelled.
#include "sim/paint.h"

#include "base/memory.h"
#include "devices/verdict.h"

#include <math.h>

enum colour {
    PAPER = 0x112,
    INK = 0xDDE,
    WRONG = 0xF76,
    PORCH = 0x445,
    PULSE = 0x26B,
    STRAY = 0xF0F,
    SURPLUS = 0xF90,
    LOUPE_RIM = 0xFE4,
};

enum {
    GAP = 12,
    LEFT = 160, // of the raster
    TOP = 104,
    TRACE = 12, // from a sync pin's low level to its high one
    CELL = 12,  // a pixel under the loupe
    LOUPE_COLUMNS = 16,
    LOUPE_ROWS = 8,
    LOUPE_PITCH = GLYPH_ROWS + 4 + LOUPE_ROWS * CELL + GAP,
    LOUPES = 4,
};

struct diagram {
    const struct canvas *canvas;
    const struct picture *raster;
    const struct timing *timing;
    const struct spills *spills;
    struct box active; // in the raster
};

// One stretch of a line or a frame.
struct part {
    const char *name;
    int start, length, expected;
};

enum {
    SYNC,
    BACK,
    ACTIVE,
    FRONT,
    PARTS
};

static pixel colour_at(const struct diagram *diagram, int x, int y)
{
    const struct timing *timing = diagram->timing;
    const pins_out pins = picture_pixel(diagram->raster, x, y);
    if (box_holds(diagram->active, x, y))
        return pins >> 1 & 0x777; // dimmed, so that nothing in it looks like a mark
    if (pins & PIN_VGA_COLOUR)
        return STRAY;
    if (x >= axis_total(&timing->mode->h) || y >= axis_total(&timing->mode->v))
        return SURPLUS;
    const bool pulse = (bool)(pins & PIN_VGA_HS) == timing->hsync_high ||
                       (bool)(pins & PIN_VGA_VS) == timing->vsync_high;
    return pulse ? PULSE : PORCH;
}

static void draw_raster(const struct diagram *diagram)
{
    struct picture *picture = diagram->canvas->picture;
    for (int y = 0; y < diagram->raster->height; y++)
        for (int x = 0; x < diagram->raster->width; x++)
            picture->pixels[(TOP + y) * picture->width + LEFT + x] = colour_at(diagram, x, y);
}

// The picture is where the mode has it, unless stray colour shows that it has moved or grown.
static void divide(struct part parts[PARTS], const char *sync_name, const struct axis *axis,
                   int sync, int total, const struct spill *spill)
{
    const int start = axis_start(axis) - spill->before + (int)fmin(spill->after, spill->dark_start);
    const int end =
        axis_start(axis) + axis->active + spill->after - (int)fmin(spill->before, spill->dark_end);
    parts[SYNC] = (struct part){sync_name, 0, sync, axis->sync};
    parts[BACK] = (struct part){"back porch", sync, start - sync, axis->back};
    parts[ACTIVE] = (struct part){"active", start, end - start, axis->active};
    parts[FRONT] = (struct part){"front porch", end, total - end, axis->front};
}

struct label {
    char text[64];
    pixel colour;
};

static struct label label_of(const struct part *part, char separator)
{
    const bool right = part->length == part->expected;
    struct label label = {.colour = right ? INK : WRONG};
    snprintf(label.text, sizeof label.text, right ? "%s %d" : "%s %d,%cexpected %d", part->name,
             part->length, separator, part->expected);
    return label;
}

// A box that lies along the line, or turned to lie along the frame. `off` is from the raster's
// edge.
static void paint_along(const struct diagram *diagram, bool down, int start, int length, int off,
                        int thickness, pixel colour)
{
    paint_box(diagram->canvas,
              down ? (struct box){LEFT - off - thickness, TOP + start, thickness, length}
                   : (struct box){LEFT + start, TOP - off - thickness, length, thickness},
              colour);
}

// A bar of the parts, and beyond it the sync pin as on an oscilloscope.
static void draw_ruler(const struct diagram *diagram, bool down, const struct part parts[PARTS],
                       bool pulse_high)
{
    static const pixel COLOURS[PARTS] = {PULSE, PORCH, INK, PORCH};
    enum {
        BAR_OFF = 3,
        BAR = 5,
        LOW_OFF = 13
    };
    for (int i = 0; i < PARTS; i++) {
        const int off = LOW_OFF + ((i == SYNC) == pulse_high ? TRACE : 0);
        paint_along(diagram, down, parts[i].start, parts[i].length, BAR_OFF, BAR, COLOURS[i]);
        paint_along(diagram, down, parts[i].start, parts[i].length, off, 1, INK);
        if (i <= BACK)
            paint_along(diagram, down, parts[i].start, 1, LOW_OFF, TRACE + 1, INK);
    }
}

static void label_line(const struct diagram *diagram)
{
    const struct timing *timing = diagram->timing;
    const int total = diagram->raster->width;
    struct part parts[PARTS];
    divide(parts, "hsync", &timing->mode->h,
           (int)lround((double)timing->hsync_clocks * total / timing->line_clocks), total,
           &diagram->spills->h);
    draw_ruler(diagram, false, parts, timing->hsync_high);
    for (int i = 0; i < PARTS; i++) {
        const struct label label = label_of(&parts[i], ' ');
        const int middle = LEFT + parts[i].start + parts[i].length / 2,
                  width = text_width(label.text);
        const int y = TOP - (i == SYNC || i == ACTIVE ? 68 : 50);
        paint_text(diagram->canvas, i == FRONT ? middle - width - 4 : middle + 4, y, label.text,
                   label.colour);
        paint_box(diagram->canvas, (struct box){middle, y, 1, TOP - 28 - y}, label.colour);
    }
}

static void label_frame(const struct diagram *diagram)
{
    const struct timing *timing = diagram->timing;
    const int total = diagram->raster->height, WIDTH = LEFT - 32 - 4;
    struct part parts[PARTS];
    divide(parts, "vsync", &timing->mode->v, timing->vsync_lines, total, &diagram->spills->v);
    draw_ruler(diagram, true, parts, timing->vsync_high);
    for (int i = 0; i < PARTS; i++) {
        const struct label label = label_of(&parts[i], '\n');
        const int middle = TOP + parts[i].start + parts[i].length / 2,
                  height = paragraph_height(label.text, WIDTH);
        const int y = i == SYNC || i == FRONT ? middle - height : middle + 1;
        paint_paragraph(diagram->canvas, (struct box){4, y, WIDTH, height}, label.text,
                        label.colour);
        paint_box(diagram->canvas, (struct box){4, middle, WIDTH + 4, 1}, label.colour);
    }
}

// Enlarges the pixels around x, y. Gives whether any has stray colour.
static bool draw_loupe(const struct diagram *diagram, int number, const char *name, int x, int y)
{
    const struct picture *raster = diagram->raster;
    const struct box seen = {x - LOUPE_COLUMNS / 2, y - LOUPE_ROWS / 2, LOUPE_COLUMNS, LOUPE_ROWS};
    const struct box glass = {LEFT + raster->width + 2 * GAP,
                              TOP + number * LOUPE_PITCH + GLYPH_ROWS + 4, LOUPE_COLUMNS * CELL,
                              LOUPE_ROWS * CELL};
    paint_box(diagram->canvas,
              (struct box){glass.x, glass.y - GLYPH_ROWS - 4, glass.width, GLYPH_ROWS}, PAPER);
    paint_outline(diagram->canvas, glass, LOUPE_RIM);
    paint_outline(diagram->canvas,
                  (struct box){LEFT + seen.x, TOP + seen.y, seen.width, seen.height}, LOUPE_RIM);

    bool stray = false;
    for (int row = 0; row < LOUPE_ROWS; row++)
        for (int column = 0; column < LOUPE_COLUMNS; column++) {
            const int at_x = (seen.x + column + raster->width) % raster->width;
            const int at_y = (seen.y + row + raster->height) % raster->height;
            const struct box cell = {glass.x + column * CELL, glass.y + row * CELL, CELL - 1,
                                     CELL - 1};
            stray |= colour_at(diagram, at_x, at_y) == STRAY;
            paint_box(diagram->canvas, cell, colour_at(diagram, at_x, at_y));
            if (at_x == x && at_y == y)
                paint_outline(diagram->canvas, cell, INK);
        }
    char caption[64];
    snprintf(caption, sizeof caption, "%s (%d, %d)", name, x - diagram->active.x,
             y - diagram->active.y);
    paint_text(diagram->canvas, glass.x, glass.y - GLYPH_ROWS - 4, caption, stray ? STRAY : INK);
    return stray;
}

// On the picture's corners; but the last is on stray colour, if the corners have none of it.
static void draw_loupes(const struct diagram *diagram)
{
    const struct box *active = &diagram->active;
    const int right = active->x + active->width - 1, bottom = active->y + active->height - 1;
    bool stray = draw_loupe(diagram, 0, "top left", active->x, active->y);
    stray |= draw_loupe(diagram, 1, "top right", right, active->y);
    stray |= draw_loupe(diagram, 2, "bottom left", active->x, bottom);
    for (int y = 0; y < diagram->raster->height && !stray; y++)
        for (int x = 0; x < diagram->raster->width; x++)
            if (colour_at(diagram, x, y) == STRAY) {
                draw_loupe(diagram, 3, "stray colour", x, y);
                return;
            }
    draw_loupe(diagram, 3, "bottom right", right, bottom);
}

static void draw_heading(const struct diagram *diagram, const struct monitor_view *view)
{
    const struct timing *timing = diagram->timing;
    const enum effect effect = verdict_of(view, &view->present).effect;
    char text[256];
    snprintf(text, sizeof text, "%s (%s), %.3f MHz, %d by %d in all: %s", timing->mode->name,
             timing->standard, timing->pixel_hz / 1e6, view->raster.width, view->raster.height,
             effect_words(effect));
    paint_text(diagram->canvas, GAP, 8, text, effect == EFFECT_NONE ? INK : WRONG);
}

static void draw_key(const struct canvas *canvas, int y)
{
    static const struct {
        pixel colour;
        const char *meaning;
    } KEY[] = {{PULSE, "sync pulse"},
               {PORCH, "porch"},
               {STRAY, "colour outside the active area"},
               {SURPLUS, "more than the mode has"}};
    int x = LEFT;
    for (size_t i = 0; i < COUNT_OF(KEY); i++) {
        paint_box(canvas, (struct box){x, y + 2, CELL, CELL}, KEY[i].colour);
        paint_text(canvas, x + CELL + 6, y, KEY[i].meaning, INK);
        x += text_width(KEY[i].meaning) + 3 * CELL;
    }
}

void diagram_draw(const struct canvas *canvas, const struct monitor_view *view)
{
    const struct video_mode *mode = view->timing.mode;
    const struct diagram diagram = {
        canvas,
        &view->raster,
        &view->timing,
        &view->spills,
        {axis_start(&mode->h), axis_start(&mode->v), mode->h.active, mode->v.active}};

    char faults[FAULT_KINDS * FAULT_TEXT_SIZE + 1] = "";
    for (size_t kind = 0, length = 0; kind < FAULT_KINDS; kind++)
        if (faults_have(&view->present, kind))
            length +=
                snprintf(faults + length, sizeof faults - length, "%s\n", view->present.text[kind]);

    const int width = LEFT + view->raster.width + 3 * GAP + LOUPE_COLUMNS * CELL;
    const int key_top = TOP + (int)fmax(view->raster.height, LOUPES * LOUPE_PITCH) + GAP;
    struct box words = {GAP, key_top + GLYPH_ROWS + GAP, width - 2 * GAP, 0};
    words.height = paragraph_height(faults, words.width);
    picture_resize(canvas->picture, width, words.y + words.height + GAP / 2);

    paint_box(canvas, (struct box){0, 0, width, canvas->picture->height}, PAPER);
    draw_heading(&diagram, view);
    draw_raster(&diagram);
    label_line(&diagram);
    label_frame(&diagram);
    draw_loupes(&diagram);
    draw_key(canvas, key_top);
    paint_paragraph(canvas, words, faults, WRONG);
}
