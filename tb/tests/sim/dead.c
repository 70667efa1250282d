// A model written in C that has no switches, and never syncs.
#include "tests/sim/c_model.h"

#include <string.h>

const struct design design = {.top = "dead", .outputs = PIN_VGA_HS | PIN_VGA_VS, .board = NEXYS_A7};

struct model {
    double clock_hz;
};
const size_t MODEL_SIZE = sizeof(struct model);

struct model *model_open(const struct model_options *options, char *error, size_t error_size)
{
    static struct model model = {100e6};
    (void)options, (void)error, (void)error_size;
    return &model;
}

void model_close(struct model *model)
{
    (void)model;
}

double model_clock_hz(const struct model *model)
{
    return model->clock_hz;
}

void model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    (void)model, (void)in;
    memset(out, 0, clocks * sizeof *out);
}

pins_panel model_panel(const struct model *model)
{
    (void)model;
    return 0;
}

pins_in model_ps2_lines(const struct model *model)
{
    (void)model;
    return PIN_PS2_CLK | PIN_PS2_DATA;
}
