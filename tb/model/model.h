// A Verilated design, seen from C: pins in, pins out, and nothing of its inside.
#ifndef MODEL_MODEL_H
#define MODEL_MODEL_H

#include "boards/facts.h"

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// What the constraint file says of the design that is linked in.
struct design {
    const char *top;
    pins_in inputs; // a bit for each pin that has a port
    pins_out outputs;
    pins_panel panel;
    unsigned baud;        // its BAUD parameter, or 0
    const char *font_set; // "shell" or "serial": whose glyphs it draws; NULL for neither
    pins_in inouts;       // the PS/2 lines that it can pull low
    struct board_facts board;
};
extern const struct design design;

struct model_options {
    const char *mem_dir;    // where $readmemh finds its files
    const char *trace_path; // an FST file to record, or NULL
    unsigned random_seed;   // if not 0, what has no initial value starts at random
};

struct model;

// Powers the design up. On failure returns NULL and leaves one line in `error`.
struct model *model_open(const struct model_options *options, char *error, size_t error_size);
void model_close(struct model *model);

// Clocks a second, of the clock whose edges move the sync pins. A design's other clocks run beside
// it.
double model_clock_hz(const struct model *model);

// Runs `clocks` clocks: in[i] is on the pins for clock i, and out[i] is read after it.
void model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks);

// The same for a run that is to be taken back: the design prints nothing, and gives false where it
// would end the program. It must then be restored.
bool model_try(struct model *model, const pins_in *in, pins_out *out, size_t clocks);

// All that decides what the model does from now on, given its inputs. A state can be restored any
// number of times, but only to the model that it came from.
struct model_state *model_save(struct model *model);
void model_restore(struct model *model, const struct model_state *state);
void model_state_free(struct model_state *state);

pins_panel model_panel(const struct model *model);
pins_segments model_segments(const struct model *model);

// PIN_PS2_CLK and PIN_PS2_DATA as they are on the wires: low where either side pulls them low.
pins_in model_ps2_lines(const struct model *model);

#ifdef __cplusplus
}
#endif

#endif
