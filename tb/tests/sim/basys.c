// A model written in C, on a Basys 3, that speaks to its PS/2 device. It lights a keyboard's Caps
// Lock; it asks a mouse for its wheel, and prints the sum of its packets after each. $NEEDS names
// what it needs before it syncs; or it is "silence" for a design that holds the PS/2 clock low, or
// "file" for one that cannot power up.
#include "tests/devices/ps2_host.h"
#include "tests/devices/signal.h"
#include "tests/sim/c_model.h"

#include <string.h>

enum {
    BUTTONS = PIN_BTNC | PIN_BTNU | PIN_BTNL | PIN_BTNR | PIN_BTND,
    WIRES = PIN_PS2_CLK | PIN_PS2_DATA,
    SW3 = 8 << PIN_SW_SHIFT,
    HOST_DIVIDER = 25, // clocks to one of the host's
    DEBOUNCE = 500000, // clocks
};

const struct design design = {
    .top = "basys",
    .inputs = 0x00FF0000 | BUTTONS | WIRES,
    .outputs = PIN_VGA_COLOUR | PIN_VGA_HS | PIN_VGA_VS,
    .panel = 0xFF0FFFFF,
    .inouts = WIRES,
    .board = DIGILENT_BOARD("Basys 3", 0xFFFF0000 | BUTTONS | WIRES, 0xFF0FFFFF, "P19", "R19", 0),
};

struct model {
    const char *needs;
    pins_in pins;
    size_t now, sw3_clocks;
    bool pressed;
    pins_out frame[800 * 525];

    struct ps2_host host;
    int host_wait;
    const uint8_t *commands; // to a 0
    int x, y, wheel;
};
const size_t MODEL_SIZE = sizeof(struct model);

static bool needs(const struct model *model, const char *what)
{
    return strcmp(model->needs, what) == 0;
}

struct model *model_open(const struct model_options *options, char *error, size_t error_size)
{
    const char *wanted = getenv("NEEDS");
    if (wanted && strcmp(wanted, "file") == 0) {
        snprintf(error, error_size, "%s/font.mem is missing", options->mem_dir);
        return NULL;
    }
    struct model *model = allocate(1, sizeof *model);
    model->needs = wanted ? wanted : "";
    signal_make(&(struct signal){.mode = VESA_MODES[0]}, model->frame, COUNT_OF(model->frame));
    model->host.microseconds_a_clock = HOST_DIVIDER * 1e6 / VESA_MODES[0].pixel_hz;
    if (needs(model, "silence"))
        host_inhibit(&model->host, 1e9);
    else
        host_send(&model->host, 0xF2);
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

static void converse(struct model *model)
{
    static const uint8_t TO_KEYBOARD[] = {0xED, 0x04, 0};
    static const uint8_t TO_MOUSE[] = {0xF3, 200, 0xF3, 100, 0xF3, 80, 0xF4, 0};
    struct ps2_host *host = &model->host;
    const uint8_t *bytes = host->bytes;
    if (!model->commands && host->count == 2) {
        model->commands = bytes[1] ? TO_KEYBOARD : TO_MOUSE;
        host->count = 1;
    }
    if (model->commands && *model->commands && host->count == 1) {
        host_send(host, *model->commands++);
        host->count = 0;
    } else if (model->commands == TO_MOUSE + sizeof TO_MOUSE - 1 && host->count == 5) {
        model->x += bytes[2] - (bytes[1] & 0x10 ? 256 : 0);
        model->y -= bytes[3] - (bytes[1] & 0x20 ? 256 : 0);
        model->wheel += (int8_t)bytes[4];
        printf("at %d,%d wheel %d buttons %d\n", model->x, model->y, model->wheel, bytes[1] & 7);
        fflush(stdout);
        host->count = 1; // the last acknowledgement stays in front
    }
}

static pins_out working_syncs(struct model *model, size_t clocks)
{
    const pins_out BOTH = PIN_VGA_HS | PIN_VGA_VS;
    model->sw3_clocks = model->pins & SW3 ? model->sw3_clocks + clocks : 0;
    model->pressed |= model->pins & PIN_BTNU;
    if (needs(model, "vsync-switch"))
        return model->pins & SW3 ? BOTH : PIN_VGA_HS;
    const bool runs = needs(model, "switch")             ? model->pins & SW3
                      : needs(model, "debounced-switch") ? model->sw3_clocks > DEBOUNCE
                      : needs(model, "hold")             ? model->pins & PIN_BTND
                      : needs(model, "press") ? model->pressed && !(model->pins & PIN_BTNU)
                                              : !needs(model, "more");
    return runs ? BOTH : 0;
}

void model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    model->pins = in[clocks - 1];
    const pins_out working = working_syncs(model, clocks) | PIN_VGA_COLOUR;
    for (size_t i = 0; i < clocks; i++) {
        out[i] = model->frame[model->now++] & working;
        if (model->now == COUNT_OF(model->frame))
            model->now = 0;
        if (++model->host_wait == HOST_DIVIDER) {
            model->host_wait = 0;
            host_clock(&model->host, in[i]);
            converse(model);
        }
    }
}

// The LEDs show the switches, and the rightmost digit a 1.
pins_panel model_panel(const struct model *model)
{
    return (model->pins >> PIN_SW_SHIFT) << PIN_LED_SHIFT | 0xEU << PIN_AN_SHIFT |
           0xF9U << PIN_SEG_SHIFT;
}

pins_in model_ps2_lines(const struct model *model)
{
    return model->pins & WIRES & ~model->host.pulls;
}
