#include "sim/panel.h"

#include "base/memory.h"

enum colour {
    LABEL = RGB(0xC8CCD2),
    RECESS = RGB(0x0C0D0F),
    SEGMENT_LIT = RGB(0xFF4030),
    SEGMENT_DARK = RGB(0x281616),
    LED_LIT = RGB(0x50F060),
    LED_DARK = RGB(0x2C3C30),
    BUTTON_UP = RGB(0x454C57),
    BUTTON_DOWN = RGB(0x2F6FD0),
    UNUSED = RGB(0x282D34), // what the board has, and the design has no port for
    FAINT_LABEL = RGB(0x69707A),
    BRIGHT_LABEL = RGB(0xFFFFFF),
    GOOD = RGB(0x1E8040),
    DOUBTFUL = RGB(0xB06A00),
    BAD = RGB(0xC02828),
};

enum {
    VERDICT_TOP = 72
};

// The first is Paste, or with a mouse Grab.
static const struct box SOCKET_BOX = {562, 10, 66, 24}, RASTER_BOX = {562, VERDICT_TOP, 66, 20};

static void draw_digits(const struct canvas *canvas, const uint8_t shapes[DIGITS])
{
    // a to g, then the point
    static const struct box SEGMENTS[] = {{3, 0, 10, 3},  {13, 3, 3, 12}, {13, 18, 3, 12},
                                          {3, 30, 10, 3}, {0, 18, 3, 12}, {0, 3, 3, 12},
                                          {3, 15, 10, 3}, {17, 30, 3, 3}};
    const int count = digit_count(&design.board);
    if (count > 0)
        paint_box(canvas, (struct box){12, 19, 14 + 22 * count + 6 * ((count - 1) / 4), 43},
                  RECESS);
    for (int digit = 0; digit < count; digit++) {
        const int place = count - 1 - digit;
        for (size_t i = 0; i < COUNT_OF(SEGMENTS); i++) {
            struct box box = SEGMENTS[i];
            box.x += 20 + 22 * place + 6 * (place / 4);
            box.y += 24;
            paint_box(canvas, box, shapes[digit] >> i & 1 ? SEGMENT_LIT : SEGMENT_DARK);
        }
    }
}

// An LED and the switch under it share a column. Over 16 of them are drawn narrower.
static struct box column_of(int number, int top, int height)
{
    const int most = SDL_max(design.board.first_select, 32 - design.board.first_switch);
    const int columns = (most + 3) / 4 * 4, place = columns - 1 - number;
    return (struct box){224 + (15 * place + 5 * (place / 4)) * 16 / columns, top, 12 * 16 / columns,
                        height};
}

static struct box switch_box(int number)
{
    return column_of(number, 26, 22);
}

static struct box button_box(const struct button *button)
{
    const int left = 492 + 24 * button->column;
    const int edge = button->row ? SOCKET_BOX.x + SOCKET_BOX.width : SOCKET_BOX.x - 4;
    return (struct box){left, 10 + 28 * button->row, SDL_min(24 * button->columns - 4, edge - left),
                        24};
}

// 0 past the last.
static pins_in switch_pin(int number)
{
    return (pins_in)((uint64_t)1 << (design.board.first_switch + number));
}

static void draw_leds(const struct canvas *canvas, uint32_t lit)
{
    const bool alone = !(design.inputs & switches_of(&design.board));
    for (int led = 0; led < led_count(&design.board); led++) {
        paint_box(canvas, column_of(led, alone ? 22 : 10, 10), lit >> led & 1 ? LED_LIT : LED_DARK);
        char number[12];
        snprintf(number, sizeof number, "%d", led);
        if (led % 4 == 0 || (led == led_count(&design.board) - 1 && led % 4 > 1))
            paint_centred(canvas, column_of(led, alone ? 36 : 51, GLYPH_ROWS), number, LABEL);
    }
}

static void draw_switches(const struct canvas *canvas, pins_in on)
{
    for (int number = 0; switch_pin(number); number++) {
        const struct box box = switch_box(number);
        if (!(design.inputs & switch_pin(number))) {
            if (design.inputs & switches_of(&design.board) &&
                design.board.inputs & switch_pin(number))
                paint_box(canvas, box, UNUSED);
            continue;
        }
        const bool up = on & switch_pin(number);
        paint_box(canvas, box, RECESS);
        paint_box(canvas, (struct box){box.x + 2, box.y + (up ? 2 : 12), box.width - 4, 8},
                  up ? BUTTON_DOWN : LABEL);
    }
}

static void draw_button(const struct canvas *canvas, struct box box, const char *label,
                        enum colour colour)
{
    paint_box(canvas, box, colour);
    paint_centred(canvas, box, label, colour == UNUSED ? FAINT_LABEL : LABEL);
}

static void draw_buttons(const struct canvas *canvas, const struct panel *panel, pins_in pressed)
{
    const pins_in working = design.inputs & buttons_of(&design.board);
    for (const struct button *button = design.board.buttons; button->pin; button++) {
        // Beside other buttons it may be anything.
        const bool is_reset = working == button->pin && button->columns == TOP_BUTTON_COLUMNS;
        draw_button(canvas, button_box(button), is_reset ? "Reset" : button->label,
                    !(working & button->pin) ? UNUSED
                    : pressed & button->pin  ? BUTTON_DOWN
                                             : BUTTON_UP);
    }
    if (panel->has_mouse || design.inputs & PIN_PS2_DATA)
        draw_button(canvas, SOCKET_BOX, panel->has_mouse ? "Grab" : "Paste",
                    panel->grabbed ? BUTTON_DOWN : BUTTON_UP);
    draw_button(canvas, RASTER_BOX, "Raster", panel->shows_raster ? BUTTON_DOWN : BUTTON_UP);
}

static void draw_lamps(const struct canvas *canvas, unsigned lamps)
{
    static const struct {
        unsigned lamp;
        const char *letter;
    } LAMPS[] = {{LAMP_NUM_LOCK, "N"}, {LAMP_CAPS_LOCK, "C"}, {LAMP_SCROLL_LOCK, "S"}};
    for (int i = 0; i < (int)COUNT_OF(LAMPS); i++)
        paint_text(canvas, 172 + 14 * i, 2, LAMPS[i].letter,
                   lamps & LAMPS[i].lamp ? LED_LIT : FAINT_LABEL);
}

static void draw_verdict(const struct canvas *canvas, const struct panel *panel,
                         const struct readings *readings)
{
    const struct box badge = {12, VERDICT_TOP, 72, 20};
    const enum effect effect = readings->verdict.effect;
    const char *word = effect == EFFECT_NONE            ? "Right"
                       : effect == EFFECT_NOTHING_SHOWN ? "Nothing"
                       : effect & EFFECT_TINTED         ? "Tinted"
                                                        : "Shifted";
    paint_box(canvas, badge,
              !readings->judged                ? BUTTON_UP
              : effect == EFFECT_NONE          ? GOOD
              : effect == EFFECT_NOTHING_SHOWN ? BAD
                                               : DOUBTFUL);
    paint_centred(canvas, badge, readings->judged ? word : "...", BRIGHT_LABEL);

    char line[59] = "";
    if (panel->building)
        snprintf(line, sizeof line, "Building...");
    else if (panel->grabbed)
        snprintf(line, sizeof line, "Esc gives the pointer back");
    else if (readings->fault[0] &&
             snprintf(line, sizeof line, "%.*s", (int)fault_finding_length(readings->fault),
                      readings->fault) >= (int)sizeof line)
        memcpy(line + sizeof line - sizeof "...", "...", sizeof "...");
    else if (readings->judged && !readings->fault[0])
        snprintf(line, sizeof line, "%s, no faults%s", readings->mode,
                 readings->verdict.all_black ? ", but all black" : "");
    paint_text(canvas, badge.x + badge.width + 8, badge.y + 2, line, LABEL);
}

void panel_write(const struct canvas *canvas, const char *text)
{
    paint_centred(canvas, (struct box){0, 0, canvas->picture->width, canvas->picture->height}, text,
                  LABEL);
}

void panel_draw(const struct canvas *canvas, const struct panel *panel,
                const struct readings *readings)
{
    picture_resize(canvas->picture, PANEL_WIDTH, PANEL_HEIGHT);
    paint_box(canvas, (struct box){0, 0, PANEL_WIDTH, PANEL_HEIGHT}, RGB(PANEL_COLOUR));
    paint_text(canvas, 12, 2, design.board.name, FAINT_LABEL);
    if (design.inouts && !panel->has_mouse)
        draw_lamps(canvas, readings->lamps);
    draw_digits(canvas, readings->digits);
    draw_leds(canvas, readings->leds);
    draw_switches(canvas, readings->controls);
    draw_buttons(canvas, panel, readings->controls);
    draw_verdict(canvas, panel, readings);
}

struct control panel_control_at(const struct panel *panel, int x, int y)
{
    for (const struct button *button = design.board.buttons; button->pin; button++)
        if (design.inputs & button->pin && box_holds(button_box(button), x, y))
            return (struct control){BOARD_BUTTON, button->pin};
    for (int number = 0; switch_pin(number); number++)
        if (design.inputs & switch_pin(number) && box_holds(switch_box(number), x, y))
            return (struct control){BOARD_SWITCH, switch_pin(number)};
    if (box_holds(SOCKET_BOX, x, y) && (panel->has_mouse || design.inputs & PIN_PS2_DATA))
        return (struct control){panel->has_mouse ? GRAB_BUTTON : PASTE_BUTTON, 0};
    return (struct control){box_holds(RASTER_BOX, x, y) ? RASTER_BUTTON : NO_CONTROL, 0};
}
