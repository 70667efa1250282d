#include "model/schedule.h"

#include "base/memory.h"

#include <math.h>
#include <string.h>

enum {
    LEAST_SAMPLES = 1024,    // in a table
    LONGEST_CYCLE = 1 << 17, // moments; a longer pattern is worked out as it goes
};

__extension__ typedef __int128 wide;

struct fraction {
    int64_t above, below;
};

// Something that comes once a period. Times are whole + part / parts periods of the crystal.
struct beat {
    int64_t whole, part, parts;
    int64_t whole_step, part_step;
    struct fraction period;
    edge_set edge; // none for the sample
    bool begun;
};

struct schedule {
    double crystal_hz, crystal_ps;
    struct beat beats[2 * MOST_CLOCKS + 1];
    int beat_count;
    bool apart;
    uint32_t levels;
    size_t cycle; // samples after which all repeats, or 0

    // The table: the moments of the next few samples, or of a whole cycle.
    struct moment *moments;
    size_t moment_count, room;
    size_t *starts; // of each sample's moments
    size_t samples, taken;
    bool repeats;
    double cycle_ps, origin_ps;
};

// The simplest fraction that a generator's figure can have been rounded from.
static struct fraction fraction_of(double value, double tolerance, int64_t largest_below)
{
    struct fraction best = {(int64_t)value, 1}, before = {1, 0};
    for (double rest = value - floor(value);
         fabs((double)best.above / (double)best.below - value) > tolerance;) {
        const double term = floor(1 / rest);
        if (term * (double)best.below > (double)largest_below)
            break;
        rest = 1 / rest - term;
        const struct fraction next = {(int64_t)term * best.above + before.above,
                                      (int64_t)term * best.below + before.below};
        before = best;
        best = next;
    }
    return best;
}

// The first comes `periods` of the clock after power-up.
static void add_beat(struct schedule *schedule, const struct clock *clock, double periods,
                     edge_set edge)
{
    const double crystals = schedule->crystal_hz / clock->hz;
    const struct fraction period = fraction_of(crystals, crystals * 1e-13, 1000000000);
    const struct fraction start = fraction_of(periods, 1e-9, 1000000);
    const int64_t parts = period.below * start.below;
    const wide first = (wide)period.above * start.above;
    schedule->beats[schedule->beat_count++] = (struct beat){
        .whole = (int64_t)(first / parts),
        .part = (int64_t)(first % parts),
        .parts = parts,
        .whole_step = period.above / period.below,
        .part_step = period.above % period.below * start.below,
        .period = period,
        .edge = edge,
    };
}

static double first_edge(const struct clock *clock, int way)
{
    return 1 + fmod(clock->phase, 360) / 360 + (way == FALL ? clock->duty : 0);
}

static struct schedule *with_edges(const struct clocks *clocks)
{
    struct schedule *schedule = allocate(1, sizeof *schedule);
    schedule->crystal_hz = clocks->crystal_hz;
    schedule->crystal_ps = 1e12 / clocks->crystal_hz;
    for (int i = 0; i < clocks->count; i++) {
        const struct clock *clock = &clocks->each[i];
        for (int way = RISE; way <= FALL; way++)
            if (clock->hz > 0 && clocks->wanted & EDGE_BIT(i, way))
                add_beat(schedule, clock, first_edge(clock, way), EDGE_BIT(i, way));
    }
    return schedule;
}

static wide common_divisor(wide a, wide b)
{
    while (b) {
        const wide rest = a % b;
        a = b;
        b = rest;
    }
    return a > 0 ? a : 1;
}

// Looks for a number of samples in which every beat comes a whole number of times.
static void find_cycle(struct schedule *schedule, struct fraction sample)
{
    wide samples = 1;
    double moments_a_sample = 0;
    for (int i = 0; i < schedule->beat_count; i++) {
        const struct fraction period = schedule->beats[i].period;
        const wide above = (wide)sample.above * period.below;
        const wide below = (wide)sample.below * period.above;
        samples *= below / common_divisor(samples * above, below);
        moments_a_sample += (double)above / (double)below;
        if (samples < 1 || (double)samples * moments_a_sample > LONGEST_CYCLE)
            return;
    }
    schedule->cycle = (size_t)(samples * ((LEAST_SAMPLES + samples - 1) / samples));
    schedule->cycle_ps = (double)schedule->cycle * schedule->crystal_ps * (double)sample.above /
                         (double)sample.below;
}

struct schedule *schedule_open(const struct clocks *clocks, int picture_edge)
{
    const struct clock crystal = {clocks->crystal_hz, 0, 0.5};
    const struct clock *clock = &clocks->each[picture_edge / 2];
    if (clock->hz <= 0)
        clock = &crystal;
    struct schedule *schedule = with_edges(clocks);
    const double first =
        clocks->count > 1 ? first_edge(clock, picture_edge % 2) + 0.5 : first_edge(clock, RISE);
    add_beat(schedule, clock, first, 0);
    find_cycle(schedule, schedule->beats[schedule->beat_count - 1].period);
    return schedule;
}

struct schedule *schedule_open_apart(const struct clocks *clocks)
{
    struct schedule *schedule = with_edges(clocks);
    schedule->apart = true;
    return schedule;
}

struct schedule *schedule_copy(const struct schedule *schedule)
{
    struct schedule *copy = duplicate(schedule, sizeof *schedule);
    if (copy) {
        copy->room = copy->moment_count;
        copy->moments = duplicate(copy->moments, copy->moment_count * sizeof *copy->moments);
        copy->starts = duplicate(copy->starts, copy->samples * sizeof *copy->starts);
    }
    return copy;
}

void schedule_close(struct schedule *schedule)
{
    if (!schedule)
        return;
    free(schedule->moments);
    free(schedule->starts);
    free(schedule);
}

// Less than 0 where `a` comes first, and 0 where they come together.
static wide compare(const struct beat *a, const struct beat *b)
{
    if (a->whole != b->whole)
        return a->whole - b->whole;
    return (wide)a->part * b->parts - (wide)b->part * a->parts;
}

static void pass(struct schedule *schedule, struct beat *beat, struct moment *moment)
{
    moment->edges |= beat->edge;
    moment->sampled |= !beat->edge || schedule->apart;
    if (beat->edge) {
        const int edge = __builtin_ctzll(beat->edge);
        const uint32_t level = 1U << edge / 2;
        schedule->levels = edge % 2 == RISE ? schedule->levels | level : schedule->levels & ~level;
    }
    beat->begun = true;
    beat->whole += beat->whole_step;
    beat->part += beat->part_step;
    if (beat->part >= beat->parts) {
        beat->part -= beat->parts;
        beat->whole++;
    }
}

static struct moment next_moment(struct schedule *schedule)
{
    struct beat *first = schedule->beats, *const end = first + schedule->beat_count;
    for (struct beat *beat = first + 1; beat < end; beat++)
        if (compare(beat, first) < 0)
            first = beat;
    struct moment moment = {
        .ps = ((double)first->whole + (double)first->part / (double)first->parts) *
              schedule->crystal_ps};
    for (struct beat *beat = first + 1; beat < end && !schedule->apart; beat++)
        if (compare(beat, first) == 0)
            pass(schedule, beat, &moment);
    pass(schedule, first, &moment);
    moment.levels = schedule->levels;
    return moment;
}

static void add_sample(struct schedule *schedule)
{
    const size_t start = schedule->starts[schedule->samples++] = schedule->moment_count;
    for (struct moment moment = {0}; !moment.sampled;) {
        moment = next_moment(schedule);
        if (!moment.edges && schedule->moment_count > start) { // nothing has moved since the last
            schedule->moments[schedule->moment_count - 1].sampled = true;
            continue;
        }
        if (schedule->moment_count == schedule->room) {
            schedule->room = 2 * schedule->room + LEAST_SAMPLES;
            schedule->moments = or_exit(realloc(schedule->moments, schedule->room * sizeof moment));
        }
        schedule->moments[schedule->moment_count++] = moment;
    }
}

static void fill_table(struct schedule *schedule)
{
    // The pattern holds from when every clock has started.
    schedule->repeats = schedule->cycle > 0;
    for (int i = 0; i < schedule->beat_count; i++)
        schedule->repeats &= schedule->beats[i].begun;

    const size_t samples = schedule->repeats ? schedule->cycle : LEAST_SAMPLES;
    schedule->starts = or_exit(realloc(schedule->starts, samples * sizeof *schedule->starts));
    schedule->samples = schedule->moment_count = 0;
    while (schedule->samples < samples)
        add_sample(schedule);
}

struct stretch schedule_next(struct schedule *schedule, size_t most_samples)
{
    if (schedule->taken == schedule->samples) {
        schedule->taken = 0;
        if (schedule->repeats)
            schedule->origin_ps += schedule->cycle_ps;
        else
            fill_table(schedule);
    }
    const size_t left = schedule->samples - schedule->taken;
    const struct stretch stretch = {schedule->moments + schedule->starts[schedule->taken],
                                    left < most_samples ? left : most_samples, schedule->origin_ps};
    schedule->taken += stretch.samples;
    return stretch;
}

static size_t steady_for(const pins_in *in, size_t count)
{
    if (memcmp(in, in + 1, (count - 1) * sizeof *in) == 0) // as they mostly are
        return count;
    size_t steady = 1;
    while (in[steady] == in[0])
        steady++;
    return steady;
}

void schedule_run(struct schedule *schedule, stretch_runner *run, void *design, const pins_in *in,
                  pins_out *out, size_t count)
{
    for (size_t done = 0; done < count;) {
        for (const size_t end = done + steady_for(in + done, count - done); done < end;) {
            const struct stretch stretch = schedule_next(schedule, end - done);
            run(design, in[done], stretch, out + done);
            done += stretch.samples;
        }
    }
}
