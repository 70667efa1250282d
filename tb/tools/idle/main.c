// learn CPP_FOLDER SAMPLES...: prints the table of idle states for the model in that folder.
#include "base/process.h"
#include "tools/idle/choose.h"

#include <stdlib.h>

// What came after the clocks in one idle state.
struct transitions {
    size_t clocks;
    size_t *count; // for each idle state: how often it was the first to hold
    set *also;     // and the idle states that held as well
};

static struct transitions *count_transitions(const struct samples *seen, sets chosen)
{
    struct transitions *transitions = arena_alloc(chosen.count, sizeof *transitions);
    for (size_t i = 0; i < chosen.count; i++) {
        transitions[i].count = arena_alloc(chosen.count, sizeof(size_t));
        transitions[i].also = arena_alloc(chosen.count, sizeof(set));
        for (size_t next = 0; next < chosen.count; next++)
            transitions[i].also[next] = empty_set(chosen.count);
    }
    struct transitions *last = NULL;
    for (size_t state = 0; state < seen->count * SAMPLE_CLOCKS; state++) {
        size_t first = 0;
        while (!is_within(chosen.at[first], seen->facts_of[state], seen->facts.count))
            first++;
        if (last && state % SAMPLE_CLOCKS) {
            last->clocks++;
            last->count[first]++;
            for (size_t i = first + 1; i < chosen.count; i++)
                if (!is_in(last->also[first], i) &&
                    is_within(chosen.at[i], seen->facts_of[state], seen->facts.count))
                    flip(last->also[first], i);
        }
        last = &transitions[first];
    }
    return transitions;
}

static bool hides_another(const struct transitions *after, size_t idle, size_t state_count)
{
    for (size_t other = 0; other < state_count; other++)
        if (after->count[other] && is_in(after->also[other], idle))
            return true;
    return false;
}

// For each idle state: the clocks that it and its own followers last, while the idle state `from`
// would do too. A brief idle state may be the only way into a lasting one.
static double *stays_within(const struct transitions *transitions, size_t state_count, size_t from)
{
    const int LONGEST_CHAIN = 200;
    double *stay = arena_alloc(state_count, sizeof *stay);
    for (int round = 0; round < LONGEST_CHAIN; round++)
        for (size_t idle = 0; idle < state_count; idle++) {
            const struct transitions *after = &transitions[idle];
            double clocks = (double)after->clocks + 1;
            for (size_t next = 0; next < state_count; next++)
                if (next != idle && is_in(after->also[next], from))
                    clocks += (double)after->count[next] * stay[next];
            stay[idle] = clocks / (double)(after->clocks - after->count[idle] + 1);
        }
    return stay;
}

// Each follower is tested for on every clock. One that is only better than staying must repay that.
static void drop_rare_followers(struct transitions *transitions, size_t state_count)
{
    const double RAREST = 2500;    // clocks; a little more than the longest line
    const double TESTS_SAVED = 12; // by a clock in a better idle state
    double **stays = arena_alloc(state_count, sizeof *stays);
    for (size_t from = 0; from < state_count; from++)
        stays[from] = stays_within(transitions, state_count, from);
    for (size_t from = 0; from < state_count; from++) {
        struct transitions *after = &transitions[from];
        for (size_t to = 0; to < state_count; to++) {
            const double worth =
                is_in(after->also[to], from) ? stays[from][to] * TESTS_SAVED : RAREST;
            if (to != from && (double)after->count[to] * worth < (double)after->clocks)
                after->count[to] = 0;
        }
    }
}

// The commonest first, unless it would hide a better one.
static void add_followers(struct idle_state *idle, struct transitions *after, size_t state_count)
{
    for (;;) {
        size_t best = 0, most = 0;
        for (size_t i = 0; i < state_count; i++)
            if (after->count[i] > most && !hides_another(after, i, state_count))
                best = i, most = after->count[i];
        if (!most)
            return;
        APPEND(idle->followers, best);
        after->count[best] = 0;
    }
}

// Facts are tested in the order of the rows, so the likeliest to fail come first.
static variables busiest_first(const struct samples *seen)
{
    variables rows = {0};
    bool *placed = arena_alloc(seen->registers.count, sizeof *placed);
    while (rows.count < seen->registers.count) {
        size_t best = SIZE_MAX;
        for (size_t r = 0; r < seen->registers.count; r++)
            if (!placed[r] && (best == SIZE_MAX || seen->changes[r] > seen->changes[best]))
                best = r;
        placed[best] = true;
        APPEND(rows, seen->registers.at[best]);
    }
    return rows;
}

static void learn(void *arguments)
{
    char **argument = arguments;
    const struct generated code = read_generated(*argument);
    const struct scheduler scheduler = read_scheduler(&code);
    struct edge *edge = read_edge(&scheduler);
    simplify_edge(edge);
    texts paths = {0};
    while (*++argument)
        APPEND(paths, *argument);
    const struct samples seen = read_samples(edge, paths);
    const char *given = environment_or("IDLE_STATES_SEED", environment_or("LULLS_SEED", "1"));
    const size_t seed = strtoul(given, NULL, 10) ? strtoul(given, NULL, 10) : 1;
    const sets chosen = choose_idle_states(edge, &seen, seed);

    struct transitions *transitions = count_transitions(&seen, chosen);
    drop_rare_followers(transitions, chosen.count);
    idle_states all = {0};
    for (size_t i = 0; i < chosen.count; i++) {
        struct idle_state idle = {0};
        for (size_t f = 0; f < seen.facts.count; f++)
            if (is_in(chosen.at[i], f))
                APPEND(idle.facts, seen.facts.at[f]);
        if (i + 1 < chosen.count) // from the last, any may follow
            add_followers(&idle, &transitions[i], chosen.count);
        APPEND(all, idle);
    }
    puts("# Written by `make idle-states`; see docs/idle-states.md. A stale table costs speed, and "
         "changes no result.");
    write_table(stdout, all, busiest_first(&seen));
}

int main(int count, char **arguments)
{
    const char *failure =
        count < 3 ? "usage: learn CPP_FOLDER SAMPLES..." : run_job(learn, arguments + 1);
    if (failure)
        fprintf(stderr, "%s\n", failure);
    return failure ? EXIT_FAILURE : EXIT_SUCCESS;
}
