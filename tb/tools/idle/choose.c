// Greedy, one idle state at a time. A candidate starts as all the facts of one sample, takes in
// like samples for as long as that saves more, and then prunes the facts that do not earn their
// test.
#include "tools/idle/choose.h"

#include <limits.h>
#include <stdlib.h>

enum {
    MOST_STATES = 64,
    RARE_STATES = 2,     // more, for the rare scenes
    MOST_CODE = 42000,   // in instructions; it sets the time that a build takes
    SEEDS = 6,           // candidates for each idle state
    PATIENCE = 16,       // samples that a candidate may decline
    LASTING_STATES = 14, // the first so many must last a while; brief ones then refine them
    SWITCH_COST = 12,    // of going from one idle state to another
    LASTING_SWITCH = 8 * SWITCH_COST,
    CODE_PRICE = 8000, // instructions of code that are as bad as one more on every clock
};

struct candidate {
    set facts;
    long saving, users; // instructions, and the samples that they are saved in
    long leavers;       // those of them after which it no longer holds
    int size;
    size_t covered;
};
typedef LIST_OF(struct candidate) candidates;

struct search {
    const struct samples *seen;
    struct cost_model model;
    size_t words; // of a set of facts
    set eligible; // the facts that an idle state may have
    int *cost;    // of each sample, with the idle states so far
    set *idle;    // that it is cheapest in
    long switch_cost;
    size_t first, end; // the samples in hand
    size_t random;     // the same seed and samples give the same table
};

static set facts_in(const struct search *search, size_t sample, size_t clock)
{
    return search->seen->facts_of[sample * SAMPLE_CLOCKS + clock];
}

static set common_to(const struct search *search, const uint64_t *some, const uint64_t *others)
{
    set both = empty_set(search->seen->facts.count);
    for (size_t i = 0; i < search->words; i++)
        both[i] = some[i] & others[i];
    return both;
}

static bool leaves(const struct search *search, const uint64_t *facts, size_t sample)
{
    return !is_within(facts, facts_in(search, sample, 1), search->seen->facts.count);
}

static struct candidate assess(struct search *search, set facts)
{
    estimate(&search->model, facts);
    struct candidate candidate = {facts, .size = search->model.size};
    for (size_t s = 0; s < search->seen->count; s++) {
        if (!is_in(search->model.covered, s))
            continue;
        candidate.covered++;
        if (search->model.cost[s] >= search->cost[s])
            continue;
        candidate.saving += search->cost[s] - search->model.cost[s];
        candidate.users++;
        candidate.leavers += leaves(search, facts, s);
    }
    candidate.saving -= candidate.leavers * search->switch_cost +
                        candidate.size * (long)search->seen->usual / CODE_PRICE;
    return candidate;
}

// The sample that is not covered, nor declined, and that would cost the candidate fewest facts.
static set nearest(const struct search *search, const uint64_t *facts, const bool *declined)
{
    set best = NULL;
    int fewest = INT_MAX;
    for (size_t s = search->first; s < search->end; s++) {
        set theirs = facts_in(search, s, 0);
        int lost = 0;
        for (size_t i = 0; !declined[s] && i < search->words && lost < fewest; i++)
            for (uint64_t left = facts[i] & ~theirs[i]; left; left &= left - 1)
                lost++;
        if (lost && lost < fewest)
            fewest = lost, best = theirs;
    }
    return best;
}

// Declines all the samples that would cost it at least the same facts.
static void decline(const struct search *search, const uint64_t *facts, const uint64_t *kept,
                    bool *declined)
{
    for (size_t s = 0; s < search->seen->count; s++) {
        const uint64_t *theirs = facts_in(search, s, 0);
        uint64_t spared = 0;
        for (size_t i = 0; !spared && i < search->words; i++)
            spared = facts[i] & ~kept[i] & theirs[i];
        declined[s] |= !spared;
    }
}

static struct candidate grow(struct search *search, size_t seed)
{
    struct candidate best =
        assess(search, common_to(search, facts_in(search, seed, 0), search->eligible));
    bool *declined = arena_alloc(search->seen->count, sizeof *declined);
    set theirs;
    for (int refusals = 0;
         refusals < PATIENCE && (theirs = nearest(search, best.facts, declined));) {
        set kept = common_to(search, best.facts, theirs);
        const struct candidate wider = assess(search, kept);
        if (wider.saving >= best.saving) {
            best = wider;
        } else {
            decline(search, best.facts, kept, declined);
            refusals++;
        }
    }
    return best;
}

// The facts of the idle state that it is a special case of need no test on the way in, and stay.
static struct candidate prune(struct search *search, struct candidate best, const uint64_t *free)
{
    set facts = common_to(search, best.facts, best.facts);
    for (size_t f = 0; f < search->seen->facts.count; f++) {
        if (!is_in(facts, f))
            continue;
        flip(facts, f);
        const struct candidate lighter = assess(search, facts);
        const long worth = is_in(free, f) ? 0 : 1 + best.users / 2 + best.leavers * TEST_COST;
        if (best.saving - lighter.saving < worth)
            best = lighter;
        else
            flip(facts, f);
    }
    return assess(search, facts);
}

// A costly sample is likelier to be picked.
static size_t pick_seed(struct search *search)
{
    size_t best = 0;
    for (int draws = 1 + (int)(search->random % 3) * 3, i = 0; i < draws; i++) {
        search->random = search->random * 48271 % INT32_MAX;
        const size_t sample = search->first + search->random % (search->end - search->first);
        if (i == 0 || search->cost[sample] > search->cost[best])
            best = sample;
    }
    return best;
}

static struct candidate best_candidate(struct search *search)
{
    struct candidate best = {0};
    size_t best_seed = 0;
    for (int i = 0; i < SEEDS; i++) {
        const size_t seed = pick_seed(search);
        const struct candidate candidate = grow(search, seed);
        if (i == 0 || candidate.saving > best.saving)
            best = candidate, best_seed = seed;
    }
    return prune(search, best, search->idle[best_seed]);
}

static void adopt(struct search *search, set facts)
{
    estimate(&search->model, facts);
    for (size_t s = 0; s < search->seen->count; s++) {
        if (!is_in(search->model.covered, s) || search->model.cost[s] >= search->cost[s])
            continue;
        search->cost[s] = search->model.cost[s];
        search->idle[s] = facts;
    }
}

// Gives the size of its code; 0 if no idle state is worth having.
static int choose_one(struct search *search, candidates *chosen)
{
    const struct candidate best = best_candidate(search);
    if (best.saving < (long)search->seen->usual / 5) // a fifth of an instruction a clock
        return 0;
    adopt(search, best.facts);
    APPEND(*chosen, best);
    return best.size;
}

// From now on only these samples can gain, and what they cost is worked out anew.
static void attend_to(struct search *search, size_t first, size_t end, candidates chosen)
{
    for (size_t s = 0; s < search->seen->count; s++)
        search->cost[s] = s >= first && s < end ? INT_MAX : 0;
    search->first = first;
    search->end = end;
    adopt(search, empty_set(search->seen->facts.count));
    EACH (candidate, chosen)
        adopt(search, candidate->facts);
}

static int narrowest_first(const void *a, const void *b)
{
    const struct candidate *first = a, *second = b;
    return (first->covered > second->covered) - (first->covered < second->covered);
}

sets choose_idle_states(const struct edge *edge, const struct samples *seen, size_t seed)
{
    struct search search = {seen,
                            make_cost_model(edge, seen),
                            words_for(seen->facts.count),
                            eligible_facts(edge, seen),
                            arena_alloc(seen->count, sizeof *search.cost),
                            arena_alloc(seen->count, sizeof *search.idle),
                            .random = seed};
    candidates chosen = {0};
    attend_to(&search, 0, seen->usual, chosen);
    for (int tries = 0, code = 0; tries < MOST_STATES && code < MOST_CODE; tries++) {
        search.switch_cost = tries < LASTING_STATES ? LASTING_SWITCH : SWITCH_COST;
        code += choose_one(&search, &chosen);
    }
    // Last, or the usual scenes' idle states would be widened to hold these too, and be slower for
    // it.
    attend_to(&search, seen->usual, seen->count, chosen);
    search.switch_cost = LASTING_SWITCH;
    for (int tries = 0; tries < RARE_STATES && seen->usual < seen->count; tries++)
        choose_one(&search, &chosen);

    if (chosen.count)
        qsort(chosen.at, chosen.count, sizeof *chosen.at, narrowest_first);
    sets all = {0};
    EACH (candidate, chosen)
        APPEND(all, candidate->facts);
    APPEND(all, empty_set(seen->facts.count));
    return all;
}
