// The clocks' schedule, and the search for the picture's clock, on designs that are written in C.
#include "model/schedule.h"
#include "tests/check.h"
#include "tests/nexys_a7.h"

#include <math.h>

enum {
    CRYSTAL,
    OTHER,
    THIRD
};

static struct clocks crystal_and(double hz, double phase, double duty)
{
    return (struct clocks){{{CRYSTAL_HZ, 0, 0.5}, {hz, phase, duty}}, 2, ~(edge_set)0, CRYSTAL_HZ};
}

struct census {
    long edges[2 * MOST_CLOCKS];
    long together;     // rises of the crystal with one of OTHER
    double worst_ps;   // of an edge, from where its clock's figures put it
    double sampled_ps; // the last moment before the last sample
    bool levels_follow;
};

static void count_moment(struct census *census, const struct clocks *clocks, struct moment moment)
{
    const edge_set both = EDGE_BIT(CRYSTAL, RISE) | EDGE_BIT(OTHER, RISE);
    census->together += (moment.edges & both) == both;
    census->sampled_ps = moment.ps;
    for (int edge = 0; edge < 2 * clocks->count; edge++) {
        if (!(moment.edges >> edge & 1))
            continue;
        const struct clock *clock = &clocks->each[edge / 2];
        const double periods = (double)++census->edges[edge] + clock->phase / 360 +
                               (edge % 2 == FALL ? clock->duty : 0);
        census->worst_ps = fmax(census->worst_ps, fabs(moment.ps - periods * 1e12 / clock->hz));
        census->levels_follow &= (moment.levels >> edge / 2 & 1) == (edge % 2 == RISE);
    }
}

static struct census take_census(struct clocks clocks, int picture_edge, size_t samples)
{
    struct census census = {.levels_follow = true};
    struct schedule *schedule = schedule_open(&clocks, picture_edge);
    uint64_t seed = 1;
    while (samples > 0) {
        const size_t most = 1 + random_below(&seed, 3000);
        struct stretch stretch = schedule_next(schedule, most < samples ? most : samples);
        samples -= stretch.samples;
        for (; stretch.samples > 0; stretch.samples -= stretch.moments++->sampled) {
            struct moment moment = *stretch.moments;
            moment.ps += stretch.origin_ps;
            count_moment(&census, &clocks, moment);
        }
    }
    schedule_close(schedule);
    return census;
}

// 100 MHz x 36.375 / 4 / 36.125 is 291 periods to the crystal's 1156.
static void related_clocks_do_not_drift(void)
{
    const struct census census =
        take_census(crystal_and(1e8 * 36.375 / 4 / 36.125, 0, 0.5), 2 * OTHER, 291000);
    EXPECT_INT(census.together, 1000);
    EXPECT_INT(census.edges[2 * OTHER + RISE], 291000);
    EXPECT_INT(census.edges[2 * CRYSTAL + RISE], 1156000 + 1); // half a pixel is 1.99 periods
}

static void every_edge_is_at_its_time(void)
{
    uint64_t seed = 7;
    for (int i = 0; i < 40; i++) {
        struct clocks clocks =
            crystal_and(1e9 / (2 + random_below(&seed, 126)), 45.0 * random_below(&seed, 15) - 315,
                        (1 + random_below(&seed, 9)) / 10.0);
        if (i % 2) // no short pattern holds this one
            clocks.each[clocks.count++] =
                (struct clock){5e6 + random_below(&seed, 200000000), 10, 0.5};
        const struct census census = take_census(clocks, 2 * (i % clocks.count), 5000);
        EXPECT_THAT(census.worst_ps < 0.01, "case %d: an edge is %g ps out", i, census.worst_ps);
        EXPECT(census.levels_follow);
        EXPECT(census.edges[2 * OTHER + FALL] > 0);
    }
}

static void edges_that_nothing_uses_are_left_out(void)
{
    struct clocks clocks = crystal_and(25e6, 0, 0.5);
    clocks.wanted = EDGE_BIT(CRYSTAL, FALL) | EDGE_BIT(OTHER, RISE);
    const struct census census = take_census(clocks, 2 * OTHER, 100);
    EXPECT_INT(census.edges[2 * CRYSTAL + RISE] + census.edges[2 * OTHER + FALL], 0);
    EXPECT_INT(census.edges[2 * OTHER + RISE], 100);
    EXPECT_INT(census.edges[2 * CRYSTAL + FALL], 401); // from 15 ns up to 4020 ns
}

static void among_clocks_the_sample_is_in_the_pixels_middle(void)
{
    const struct clocks clocks = crystal_and(25e6, 0, 0.5);
    EXPECT_INT(lround(take_census(clocks, 2 * OTHER + RISE, 1).sampled_ps), 60000);
    EXPECT_INT(lround(take_census(clocks, 2 * OTHER + FALL, 1).sampled_ps), 80000);
}

static void a_lone_clock_is_sampled_as_it_rises(void)
{
    struct clocks clocks = crystal_and(0, 0, 0);
    clocks.count = 1;
    const struct census census = take_census(clocks, 2 * CRYSTAL, 3000);
    EXPECT_INT(census.edges[RISE], 3000);
    EXPECT_INT(census.edges[FALL], 2999);
}

// hsync changes at every 400th of one edge, unless the design is held.
struct syncing {
    int edge;
    pins_in needs; // controls that must be worked
    long sleep;    // edges before it starts
    long count;
};

static void run_syncing(void *design, pins_in in, struct stretch stretch, pins_out *out)
{
    struct syncing *syncing = design;
    for (const struct moment *now = stretch.moments; stretch.samples > 0; now++) {
        if (now->edges >> syncing->edge & 1 &&
            ((in ^ PINS_AT_REST) & syncing->needs) == syncing->needs)
            syncing->count += syncing->sleep-- <= 0;
        if (now->sampled) {
            *out++ = syncing->count / 400 % 2 ? PIN_VGA_HS : 0;
            stretch.samples--;
        }
    }
}

static int edge_found_in(struct syncing syncing)
{
    struct clocks clocks = crystal_and(25e6, 0, 0.5); // all its edges are with one of the crystal
    clocks.each[clocks.count++] = (struct clock){50e6, 0, 0.5};
    return find_picture_edge(&clocks, &(struct board_facts)NEXYS_A7, run_syncing, &syncing);
}

static void the_edge_that_moves_sync_is_found(void)
{
    for (int edge = 0; edge < 6; edge++)
        EXPECT_INT(edge_found_in((struct syncing){.edge = edge}), edge);
}

static void it_is_found_behind_a_reset(void)
{
    const int edge = 2 * THIRD + RISE;
    EXPECT_INT(edge_found_in((struct syncing){edge, .needs = 1 << PIN_SW_SHIFT}), edge);
    EXPECT_INT(edge_found_in((struct syncing){edge, .needs = PIN_CPU_RESETN}), edge);
    EXPECT_INT(edge_found_in((struct syncing){edge, .sleep = 1 << 17}), edge);
}

static void without_sync_a_pixel_rate_is_preferred_and_then_the_crystal(void)
{
    const struct clocks pixels = crystal_and(65e6, 0, 0.5), sound = crystal_and(12.288e6, 0, 0.5);
    EXPECT_INT(guess_picture_edge(&pixels), 2 * OTHER + RISE);
    EXPECT_INT(guess_picture_edge(&sound), 2 * CRYSTAL + RISE);
}

int main(void)
{
    RUN(related_clocks_do_not_drift);
    RUN(every_edge_is_at_its_time);
    RUN(edges_that_nothing_uses_are_left_out);
    RUN(among_clocks_the_sample_is_in_the_pixels_middle);
    RUN(a_lone_clock_is_sampled_as_it_rises);
    RUN(the_edge_that_moves_sync_is_found);
    RUN(it_is_found_behind_a_reset);
    RUN(without_sync_a_pixel_rate_is_preferred_and_then_the_crystal);
    return check_summary();
}
