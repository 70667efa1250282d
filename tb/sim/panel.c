#include "sim/panel.h"

#include "base/memory.h"

enum colour {
    LABEL = 0xC8CCD2,
    RECESS = 0x0C0D0F,
    SEGMENT_LIT = 0xFF4030,
    SEGMENT_DARK = 0x281616,
    LED_LIT = 0x50F060,
    LED_DARK = 0x2C3C30,
    BUTTON_UP = 0x454C57,
    BUTTON_DOWN = 0x2F6FD0,
    UNUSED = 0x282D34, // what the board has, and the design has no port for
    FAINT_LABEL = 0x69707A,
    BRIGHT_LABEL = 0xFFFFFF,
    GOOD = 0x1E8040,
    DOUBTFUL = 0xB06A00,
    BAD = 0xC02828,
};

enum {
    LEDS = 16,
    VERDICT_TOP = 72
};

static const struct {
    pins_in control;
    const char *label;
    SDL_Rect box;
} PUSH_BUTTONS[] = {
    {PIN_BTNC, "BTNC", {492, 10, 66, 24}},
    {PASTE_BUTTON, "Paste", {562, 10, 66, 24}},
    {PIN_BTNL, "L", {492, 38, 20, 24}},
    {PIN_BTNU, "U", {516, 38, 20, 24}},
    {PIN_BTND, "D", {540, 38, 20, 24}},
    {PIN_BTNR, "R", {564, 38, 20, 24}},
    {PIN_CPU_RESETN, "CPU", {588, 38, 40, 24}},
    {GRAB_BUTTON, "Grab", {562, 10, 66, 24}},
    {RASTER_BUTTON, "Raster", {562, VERDICT_TOP, 66, 20}},
};

static void fill(SDL_Surface *canvas, SDL_Rect box, uint32_t colour)
{
    SDL_FillRect(canvas, &box, colour);
}

static void write_in(SDL_Surface *canvas, const struct font *font, SDL_Rect box, const char *text,
                     uint32_t colour)
{
    int left = box.x + (box.w - (int)strlen(text) * GLYPH_COLUMNS) / 2;
    const int top = box.y + (box.h - GLYPH_ROWS) / 2;
    for (; font && *text; text++, left += GLYPH_COLUMNS) {
        const struct glyph *glyph = font_glyph(font, *text >= ' ' && *text <= '~' ? *text : '?');
        for (int y = 0; y < GLYPH_ROWS; y++)
            for (int x = 0; x < GLYPH_COLUMNS; x++)
                if (glyph->rows[y] & 0x80 >> x)
                    fill(canvas, (SDL_Rect){left + x, top + y, 1, 1}, colour);
    }
}

static void write_from(SDL_Surface *canvas, const struct font *font, int x, int y, const char *text,
                       uint32_t colour)
{
    write_in(canvas, font, (SDL_Rect){x, y, (int)strlen(text) * GLYPH_COLUMNS, GLYPH_ROWS}, text,
             colour);
}

void panel_write(SDL_Surface *canvas, const struct font *font, SDL_Rect box, const char *text)
{
    write_in(canvas, font, box, text, LABEL);
}

static void draw_digits(SDL_Surface *canvas, const uint8_t shapes[DIGITS])
{
    // a to g, then the point
    static const SDL_Rect SEGMENTS[] = {{3, 0, 10, 3},  {13, 3, 3, 12}, {13, 18, 3, 12},
                                        {3, 30, 10, 3}, {0, 18, 3, 12}, {0, 3, 3, 12},
                                        {3, 15, 10, 3}, {17, 30, 3, 3}};
    const int count = board_digit_count();
    if (count > 0)
        fill(canvas, (SDL_Rect){12, 19, 14 + 22 * count + 6 * ((count - 1) / 4), 43}, RECESS);
    for (int digit = 0; digit < count; digit++) {
        const int place = count - 1 - digit;
        for (size_t i = 0; i < COUNT_OF(SEGMENTS); i++) {
            SDL_Rect box = SEGMENTS[i];
            box.x += 20 + 22 * place + 6 * (place / 4);
            box.y += 24;
            fill(canvas, box, shapes[digit] >> i & 1 ? SEGMENT_LIT : SEGMENT_DARK);
        }
    }
}

// An LED and the switch under it share a column.
static int column_of(int number)
{
    const int place = LEDS - 1 - number;
    return 224 + 15 * place + 5 * (place / 4);
}

static SDL_Rect switch_box(int number)
{
    return (SDL_Rect){column_of(number), 26, 12, 22};
}

static pins_in switch_pin(int number)
{
    return (pins_in)1 << (PIN_SW_SHIFT + number);
}

static void draw_leds(SDL_Surface *canvas, const struct font *font, uint16_t lit)
{
    const bool alone = !(design.inputs & ALL_SWITCHES);
    for (int led = 0; led < board_led_count(); led++) {
        fill(canvas, (SDL_Rect){column_of(led), alone ? 22 : 10, 12, 10},
             lit >> led & 1 ? LED_LIT : LED_DARK);
        char number[12];
        snprintf(number, sizeof number, "%d", led);
        if (led % 4 == 0 || led == board_led_count() - 1)
            panel_write(canvas, font, (SDL_Rect){column_of(led), alone ? 36 : 51, 12, GLYPH_ROWS},
                        number);
    }
}

static void draw_switches(SDL_Surface *canvas, pins_in on)
{
    for (int number = 0; number < LEDS; number++) {
        const SDL_Rect box = switch_box(number);
        if (!(design.inputs & switch_pin(number))) {
            if (design.inputs & ALL_SWITCHES && board_facts().inputs & switch_pin(number))
                fill(canvas, box, UNUSED);
            continue;
        }
        const bool up = on & switch_pin(number);
        fill(canvas, box, RECESS);
        fill(canvas, (SDL_Rect){box.x + 2, box.y + (up ? 2 : 12), 8, 8}, up ? BUTTON_DOWN : LABEL);
    }
}

static pins_in working_controls(const struct panel *panel)
{
    const pins_in of_socket = panel->has_mouse               ? GRAB_BUTTON
                              : design.inputs & PIN_PS2_DATA ? PASTE_BUTTON
                                                             : 0;
    return (design.inputs & (ALL_BUTTONS | ALL_SWITCHES)) | of_socket | RASTER_BUTTON;
}

static void draw_buttons(SDL_Surface *canvas, const struct panel *panel, pins_in pressed)
{
    for (size_t i = 0; i < COUNT_OF(PUSH_BUTTONS); i++) {
        const pins_in control = PUSH_BUTTONS[i].control;
        const bool works = working_controls(panel) & control;
        if (!works && !(board_facts().inputs & ALL_BUTTONS & control))
            continue;
        // Beside other buttons, BTNC may be anything.
        const bool is_reset = control == PIN_BTNC && (design.inputs & ALL_BUTTONS) == PIN_BTNC;
        fill(canvas, PUSH_BUTTONS[i].box,
             !works              ? UNUSED
             : pressed & control ? BUTTON_DOWN
                                 : BUTTON_UP);
        write_in(canvas, panel->font, PUSH_BUTTONS[i].box,
                 is_reset ? "Reset" : PUSH_BUTTONS[i].label, works ? LABEL : FAINT_LABEL);
    }
}

static void draw_lamps(SDL_Surface *canvas, const struct font *font, unsigned lamps)
{
    static const struct {
        unsigned lamp;
        const char *letter;
    } LAMPS[] = {{LAMP_NUM_LOCK, "N"}, {LAMP_CAPS_LOCK, "C"}, {LAMP_SCROLL_LOCK, "S"}};
    for (int i = 0; i < (int)COUNT_OF(LAMPS); i++)
        write_from(canvas, font, 172 + 14 * i, 2, LAMPS[i].letter,
                   lamps & LAMPS[i].lamp ? LED_LIT : FAINT_LABEL);
}

static void draw_verdict(SDL_Surface *canvas, const struct panel *panel,
                         const struct sights *sights)
{
    const SDL_Rect badge = {12, VERDICT_TOP, 72, 20};
    const enum effect effect = sights->verdict.effect;
    const char *word = effect == EFFECT_NONE            ? "Right"
                       : effect == EFFECT_NOTHING_SHOWN ? "Nothing"
                       : effect & EFFECT_TINTED         ? "Tinted"
                                                        : "Shifted";
    fill(canvas, badge,
         !sights->judged                  ? BUTTON_UP
         : effect == EFFECT_NONE          ? GOOD
         : effect == EFFECT_NOTHING_SHOWN ? BAD
                                          : DOUBTFUL);
    write_in(canvas, panel->font, badge, sights->judged ? word : "...", BRIGHT_LABEL);

    char line[59] = "";
    if (panel->building)
        snprintf(line, sizeof line, "Building...");
    else if (panel->lit & GRAB_BUTTON)
        snprintf(line, sizeof line, "Esc gives the pointer back");
    else if (sights->fault[0] &&
             snprintf(line, sizeof line, "%.*s", (int)fault_finding_length(sights->fault),
                      sights->fault) >= (int)sizeof line)
        memcpy(line + sizeof line - sizeof "...", "...", sizeof "...");
    else if (sights->judged && !sights->fault[0])
        snprintf(line, sizeof line, "%s, no faults%s", sights->mode,
                 sights->verdict.all_black ? ", but all black" : "");
    write_from(canvas, panel->font, badge.x + badge.w + 8, badge.y + 2, line, LABEL);
}

void panel_draw(SDL_Surface *canvas, const struct panel *panel, const struct sights *sights)
{
    SDL_FillRect(canvas, NULL, PANEL_COLOUR);
    write_from(canvas, panel->font, 12, 2, board_facts().name, FAINT_LABEL);
    if (design.inouts && !panel->has_mouse)
        draw_lamps(canvas, panel->font, sights->lamps);
    draw_digits(canvas, sights->digits);
    draw_leds(canvas, panel->font, sights->leds);
    draw_switches(canvas, sights->controls);
    draw_buttons(canvas, panel, sights->controls | panel->lit);
    draw_verdict(canvas, panel, sights);
}

pins_in panel_control_at(const struct panel *panel, int x, int y)
{
    const SDL_Point point = {x, y};
    pins_in there = 0;
    for (size_t i = 0; i < COUNT_OF(PUSH_BUTTONS); i++)
        if (SDL_PointInRect(&point, &PUSH_BUTTONS[i].box))
            there |= PUSH_BUTTONS[i].control;
    for (int number = 0; number < LEDS; number++) {
        const SDL_Rect box = switch_box(number);
        if (SDL_PointInRect(&point, &box))
            there |= switch_pin(number);
    }
    return there & working_controls(panel);
}
