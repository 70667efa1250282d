// Boxes and text on a picture. What falls outside it is left out, and so is all text with no font.
#ifndef SIM_PAINT_H
#define SIM_PAINT_H

#include "devices/font.h"
#include "devices/monitor.h"
#include "devices/picture.h"

struct box {
    int x, y, width, height;
};

struct canvas {
    struct picture *picture;
    const struct font *font;
};

bool box_holds(struct box box, int x, int y);

void paint_box(const struct canvas *canvas, struct box box, pixel colour);
void paint_outline(const struct canvas *canvas, struct box box, pixel colour); // just outside it

// One line, from its top left corner. A character beyond ASCII shows as a question mark.
void paint_text(const struct canvas *canvas, int x, int y, const char *text, pixel colour);
void paint_centred(const struct canvas *canvas, struct box box, const char *text, pixel colour);
int text_width(const char *text);

// Breaks text into lines of the box's width, paints those that fit, and gives the height of all.
int paint_paragraph(const struct canvas *canvas, struct box box, const char *text, pixel colour);
int paragraph_height(const char *text, int width);

// diagram.c

// Whether the monitor has kept a frame to draw.
static inline bool diagram_possible(const struct monitor_view *view)
{
    return view->timing.mode && view->raster.width > 0;
}

// Resizes the canvas's picture to suit.
void diagram_draw(const struct canvas *canvas, const struct monitor_view *view);

#endif
