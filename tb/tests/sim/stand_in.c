// A model written in C, to try the simulator on what our tops never do. It runs faster than real
// time. SW0 makes its lines a clock too long, and SW1 or BTNC stops its sync. The LEDs show
// SW[7:0], and above them BTNU, BTNL, BTNR, BTND and CPU_RESETN, each as its level. The rightmost
// digit shows "1.".
#include "tests/devices/signal.h"
#include "tests/sim/c_model.h"

#include <string.h>

enum {
    LONG_LINES = 1 << PIN_SW_SHIFT,
    NO_SYNC = 2 << PIN_SW_SHIFT
};

const struct design design = {
    .top = "stand_in",
    .inputs = 0xFFFF0000 | PIN_BTNC | PIN_BTNU | PIN_BTNL | PIN_BTNR | PIN_BTND | PIN_CPU_RESETN,
    .outputs = PIN_VGA_COLOUR | PIN_VGA_HS | PIN_VGA_VS,
    .panel = 0xFFFFFFFF,
    .board = NEXYS_A7,
};

struct model {
    pins_in pins;
    pins_out frames[2][801 * 525]; // right, and with long lines
    size_t now;
};
const size_t MODEL_SIZE = sizeof(struct model);

struct model *model_open(const struct model_options *options, char *error, size_t error_size)
{
    (void)options, (void)error, (void)error_size;
    struct model *model = allocate(1, sizeof *model);
    for (int longer = 0; longer < 2; longer++) {
        struct signal signal = {.mode = VESA_MODES[0]};
        signal.mode.h.front += longer;
        signal_make(&signal, model->frames[longer], COUNT_OF(model->frames[longer]));
    }
    return model;
}

void model_close(struct model *model)
{
    free(model);
}

double model_clock_hz(const struct model *model)
{
    (void)model;
    return VESA_MODES[0].pixel_hz;
}

void model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    model->pins = in[0];
    if (model->pins & (NO_SYNC | PIN_BTNC)) {
        memset(out, 0, clocks * sizeof *out);
        return;
    }
    const int longer = (model->pins & LONG_LINES) != 0;
    const size_t length = (size_t)(800 + longer) * 525;
    for (size_t i = 0; i < clocks; i++, model->now++) {
        if (model->now >= length)
            model->now = 0;
        out[i] = model->frames[longer][model->now];
    }
}

pins_panel model_panel(const struct model *model)
{
    const pins_panel leds = (model->pins >> PIN_SW_SHIFT & 0xFF) | (model->pins / PIN_BTNU & 0x1F)
                                                                       << 8;
    return leds << PIN_LED_SHIFT | 0xFEU << PIN_AN_SHIFT | 0x79U << PIN_SEG_SHIFT;
}

pins_in model_ps2_lines(const struct model *model)
{
    (void)model;
    return PIN_PS2_CLK | PIN_PS2_DATA;
}
