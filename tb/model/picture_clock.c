// Finds which of a design's clocks the picture is on, by trying which edge moves the sync pins.
#include "model/schedule.h"

#include "base/memory.h"

#include <math.h>

enum {
    ENOUGH_MOVES = 4,
    BATCH = 256,
    UNKNOWN = -1,
};

struct attempt {
    pins_in in;
    double ms;
};

struct trial {
    struct schedule *schedule;
    stretch_runner *run;
    void *design;
    double now_ps;
};

static int try_controls(struct trial *trial, struct attempt attempt)
{
    int moves[2 * MOST_CLOCKS] = {0};
    pins_out out[BATCH], last = 0;
    trial->run(trial->design, attempt.in, schedule_next(trial->schedule, 1), &last);
    for (const double end_ps = trial->now_ps + attempt.ms * 1e9; trial->now_ps < end_ps;) {
        const struct stretch stretch = schedule_next(trial->schedule, BATCH);
        trial->run(trial->design, attempt.in, stretch, out);
        for (size_t i = 0; i < stretch.samples; last = out[i++]) {
            const int edge = __builtin_ctzll(stretch.moments[i].edges);
            if ((out[i] ^ last) & (PIN_VGA_HS | PIN_VGA_VS) && ++moves[edge] == ENOUGH_MOVES)
                return edge;
        }
        trial->now_ps = stretch.origin_ps + stretch.moments[stretch.samples - 1].ps;
    }
    return UNKNOWN;
}

static void end_trial(struct trial *trial)
{
    schedule_close(trial->schedule);
}

static bool has_edges(const struct clocks *clocks)
{
    for (int i = 0; i < clocks->count; i++)
        if (clocks->each[i].hz > 0 && clocks->wanted & (EDGE_BIT(i, RISE) | EDGE_BIT(i, FALL)))
            return true;
    return false;
}

int find_picture_edge(const struct clocks *clocks, const struct board_facts *board,
                      stretch_runner *run, void *design)
{
    // A line takes at most 0.04 ms. A design that is silent for longer may be held in reset by a
    // control, or be counting down a reset of its own.
    const pins_in rest = board->at_rest, switched = rest ^ switches_of(board);
    const struct attempt attempts[] = {
        {rest, 0.3},
        {switched, 0.3},
        {rest & ~buttons_of(board), 0.3},
        {rest | buttons_of(board), 0.3},
        {rest, 50},
        {switched, 5},
    };
    // A design that never settles leaves by an exception.
    __attribute__((cleanup(end_trial))) struct trial trial = {schedule_open_apart(clocks), run,
                                                              design, 0};
    int edge = UNKNOWN;
    for (size_t i = 0; i < COUNT_OF(attempts) && edge == UNKNOWN && has_edges(clocks); i++)
        edge = try_controls(&trial, attempts[i]);
    return edge == UNKNOWN ? guess_picture_edge(clocks) : edge;
}

// Nobody makes a clock at a standard pixel rate for another purpose. The crystal comes next, as
// 25 and 50 MHz are divided from it.
static double unlikeness(double hz, double crystal_hz)
{
    static const double PIXEL_MHZ[] = {25,    25.175, 31.5, 36,    40,  49.5, 65,   74.25,
                                       78.75, 83.5,   85.5, 106.5, 108, 135,  148.5};
    const double CRYSTAL_UNLIKENESS = 0.01;
    double least = hz == crystal_hz ? CRYSTAL_UNLIKENESS : INFINITY;
    for (size_t i = 0; i < COUNT_OF(PIXEL_MHZ) && hz > 0; i++)
        least = fmin(least, fabs(log(hz / 1e6 / PIXEL_MHZ[i])));
    return least;
}

int guess_picture_edge(const struct clocks *clocks)
{
    int best = 0;
    for (int i = 1; i < clocks->count; i++)
        if (unlikeness(clocks->each[i].hz, clocks->crystal_hz) <
            unlikeness(clocks->each[best].hz, clocks->crystal_hz))
            best = i;
    return 2 * best + RISE;
}
