// samples COUNT: runs the model for that many samples, and prints a digest of all its output pins
// for each sixteenth. The inputs rest for the first quarter, and then change at seeded times.
#include "model/model.h"
#include "tests/nexys_a7.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    PARTS = 16,
    RESTING_PARTS = 4,
    BATCH = 1021,
    LONGEST_HOLD_BITS = 14,
};

struct run {
    struct model *model;
    uint64_t random, digest, changes;
    pins_in in, pressed;
    pins_out last;
    uint32_t hold; // samples until the inputs change
};

static uint32_t below(struct run *run, uint32_t limit)
{
    run->random = run->random * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(run->random >> 33) % limit;
}

// Switches stay where they are put. The rest is let go at the next change, or a reset would hold
// the design for half of the time.
static void change_inputs(struct run *run)
{
    const pins_in pin = 1U << below(run, 32);
    run->in ^= run->pressed ? run->pressed : pin;
    run->pressed = !run->pressed && pin < 1U << PIN_SW_SHIFT ? pin : 0;
    run->hold = 1 + below(run, 1U << below(run, LONGEST_HOLD_BITS + 1));
}

static void digest(struct run *run, uint32_t pins)
{
    run->digest = (run->digest ^ pins) * 0x100000001B3;
}

static void run_batch(struct run *run, size_t count, bool resting)
{
    pins_in in[BATCH];
    pins_out out[BATCH];
    for (size_t i = 0; i < count; i++) {
        if (!resting && run->hold-- == 0)
            change_inputs(run);
        in[i] = run->in;
    }
    model_run(run->model, in, out, count);
    for (size_t i = 0; i < count; run->last = out[i++]) {
        digest(run, out[i]);
        run->changes += out[i] != run->last;
    }
    digest(run, model_panel(run->model));
    digest(run, model_ps2_lines(run->model));
}

int main(int argc, char **argv)
{
    char error[512] = "usage: samples COUNT";
    struct run run = {.random = 1, .in = PINS_AT_REST};
    if (argc == 2)
        run.model = model_open(&(struct model_options){0}, error, sizeof error);
    if (!run.model) {
        fprintf(stderr, "%s\n", error);
        return EXIT_FAILURE;
    }
    printf("%.0f Hz\n", model_clock_hz(run.model));
    for (int part = 0; part < PARTS; part++) {
        for (size_t left = strtoul(argv[1], NULL, 10) / PARTS, count; left > 0; left -= count) {
            count = 1 + below(&run, left < BATCH ? (uint32_t)left : BATCH);
            run_batch(&run, count, part < RESTING_PARTS);
        }
        printf("%016" PRIx64 "\n", run.digest);
    }
    printf("%" PRIu64 " changes\n", run.changes);
    model_close(run.model);
    return EXIT_SUCCESS;
}
