// The strip under the picture: the board's digits, LEDs, switches and buttons, and the verdict.
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include "sim/paint.h"
#include "sim/remote.h"

#include <SDL.h>

enum {
    PANEL_WIDTH = 640,
    PANEL_HEIGHT = 96,
    PANEL_COLOUR = 0x20242A,
};

// What can be clicked: one of the board's controls, or of the window's own buttons.
struct control {
    enum {
        NO_CONTROL,
        BOARD_BUTTON,
        BOARD_SWITCH,
        PASTE_BUTTON,
        GRAB_BUTTON,
        RASTER_BUTTON,
    } kind;
    pins_in pin;
};

struct panel {
    const struct font *font; // with none there are no labels
    bool has_mouse;
    bool grabbed, shows_raster; // the window's own buttons are on
    bool building;
};

// Resizes the canvas's picture to suit.
void panel_draw(const struct canvas *canvas, const struct panel *panel,
                const struct readings *readings);

// The working control at a point of the canvas.
struct control panel_control_at(const struct panel *panel, int x, int y);

// Writes text in the middle of a canvas.
void panel_write(const struct canvas *canvas, const char *text);

#endif
