// probe MEM-FOLDER [PINS:CLOCKS]...: holds the model's inputs at each value (hexadecimal) for that
// many clocks, and prints its outputs after each.
#include "model/model.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    char error[512];
    struct model_options options = {.mem_dir = argv[1], .trace_path = getenv("TRACE")};
    struct model *model = model_open(&options, error, sizeof error);
    if (!model) {
        fprintf(stderr, "%s\n", error);
        return 1;
    }
    printf("%s at %.0f Hz: inputs %X, outputs %X, panel %" PRIX64 "\n", design.top,
           model_clock_hz(model), design.inputs, design.outputs, design.panel);

    for (int i = 2; i < argc; i++) {
        char *rest;
        pins_in in = (pins_in)strtoul(argv[i], &rest, 16);
        pins_out out = 0;
        for (long clocks = strtol(rest + 1, NULL, 10); clocks > 0; clocks--)
            model_run(model, &in, &out, 1);
        printf("%s out %04X panel %08" PRIX64 "\n", argv[i], out, model_panel(model));
    }
    model_close(model);
    return 0;
}
