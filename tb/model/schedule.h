// When each edge of a design's clocks comes, and when its pins are read.
//
// Times are exact fractions of the crystal's period, so related clocks never drift, and edges that
// belong together stay together.
#ifndef MODEL_SCHEDULE_H
#define MODEL_SCHEDULE_H

#include "boards/facts.h"
#include "boards/pins.h"
#include "verilator/edges.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// It is low until it first rises, one period after power-up plus its phase.
struct clock {
    double hz;    // 0 for one that stands still
    double phase; // degrees
    double duty;  // the fraction of a period that it is high
};

struct clocks {
    struct clock each[MOST_CLOCKS];
    int count;
    edge_set wanted; // the other edges are left out
    double crystal_hz;
};

struct moment {
    edge_set edges;  // all that come at this time
    uint32_t levels; // after them, a bit for each clock whose edges are both wanted
    bool sampled;    // the pins are read after it
    double ps;       // from the stretch's origin
};

// Moments, up to the one that gives the last sample.
struct stretch {
    const struct moment *moments;
    size_t samples;
    double origin_ps;
};

// Has one sample in each period of the clock of `picture_edge`. A lone clock is sampled after it
// rises. Among several, colour may come later than sync, so the sample is half a period after that
// edge: in the middle of the pixel, where a monitor takes it.
struct schedule *schedule_open(const struct clocks *clocks, int picture_edge);

// Has a moment and a sample for each edge, to tell which of them does what. A clock must be
// running.
struct schedule *schedule_open_apart(const struct clocks *clocks);

struct schedule *schedule_copy(const struct schedule *schedule); // NULL for NULL
void schedule_close(struct schedule *schedule);

// What comes next, with 1 to `most_samples` samples. It lasts until the next call.
struct stretch schedule_next(struct schedule *schedule, size_t most_samples);

// Takes a design through a stretch, with `in` on its pins.
typedef void stretch_runner(void *design, pins_in in, struct stretch stretch, pins_out *out);

// Runs `count` samples, in stretches that end where the inputs change.
void schedule_run(struct schedule *schedule, stretch_runner *run, void *design, const pins_in *in,
                  pins_out *out, size_t count);

// picture_clock.c

// Gives the edge's number. The design is used up, and needs a new power-up afterwards.
int find_picture_edge(const struct clocks *clocks, const struct board_facts *board,
                      stretch_runner *run, void *design);

// The same without a trial: the rise of the clock that is most like a pixel clock.
int guess_picture_edge(const struct clocks *clocks);

#ifdef __cplusplus
}
#endif

#endif
