// learn-lulls CPP_FOLDER GLIMPSES...: prints the table of lulls for the model in that folder.
#include "base/process.h"
#include "tools/idle/choose.h"

#include <stdlib.h>

// What came after the clocks in one lull.
struct sequel {
    size_t clocks;
    size_t *count; // for each lull: how often it was the first to hold
    set *also;     // and the lulls that held as well
};

static struct sequel *count_sequels(const struct glimpses *seen, sets chosen)
{
    struct sequel *sequels = arena_alloc(chosen.count, sizeof *sequels);
    for (size_t i = 0; i < chosen.count; i++) {
        sequels[i].count = arena_alloc(chosen.count, sizeof(size_t));
        sequels[i].also = arena_alloc(chosen.count, sizeof(set));
        for (size_t next = 0; next < chosen.count; next++)
            sequels[i].also[next] = empty_set(chosen.count);
    }
    struct sequel *last = NULL;
    for (size_t state = 0; state < seen->count * GLIMPSE_CLOCKS; state++) {
        size_t first = 0;
        while (!is_within(chosen.at[first], seen->facts_of[state], seen->facts.count))
            first++;
        if (last && state % GLIMPSE_CLOCKS) {
            last->clocks++;
            last->count[first]++;
            for (size_t i = first + 1; i < chosen.count; i++)
                if (!is_in(last->also[first], i) &&
                    is_within(chosen.at[i], seen->facts_of[state], seen->facts.count))
                    flip(last->also[first], i);
        }
        last = &sequels[first];
    }
    return sequels;
}

static bool hides_another(const struct sequel *sequel, size_t lull, size_t lull_count)
{
    for (size_t other = 0; other < lull_count; other++)
        if (sequel->count[other] && is_in(sequel->also[other], lull))
            return true;
    return false;
}

// For each lull: the clocks that it and its own followers last, while the lull `from` would do too.
// A brief lull may be the only way into a lasting one.
static double *stays_within(const struct sequel *sequels, size_t lull_count, size_t from)
{
    const int LONGEST_CHAIN = 200;
    double *stay = arena_alloc(lull_count, sizeof *stay);
    for (int round = 0; round < LONGEST_CHAIN; round++)
        for (size_t lull = 0; lull < lull_count; lull++) {
            const struct sequel *sequel = &sequels[lull];
            double clocks = (double)sequel->clocks + 1;
            for (size_t next = 0; next < lull_count; next++)
                if (next != lull && is_in(sequel->also[next], from))
                    clocks += (double)sequel->count[next] * stay[next];
            stay[lull] = clocks / (double)(sequel->clocks - sequel->count[lull] + 1);
        }
    return stay;
}

// Each follower is tested for on every clock. One that is only better than staying must repay that.
static void drop_rare_followers(struct sequel *sequels, size_t lull_count)
{
    const double RAREST = 2500;    // clocks; a little more than the longest line
    const double TESTS_SAVED = 12; // by a clock in a better lull
    double **stays = arena_alloc(lull_count, sizeof *stays);
    for (size_t from = 0; from < lull_count; from++)
        stays[from] = stays_within(sequels, lull_count, from);
    for (size_t from = 0; from < lull_count; from++) {
        struct sequel *sequel = &sequels[from];
        for (size_t to = 0; to < lull_count; to++) {
            const double worth =
                is_in(sequel->also[to], from) ? stays[from][to] * TESTS_SAVED : RAREST;
            if (to != from && (double)sequel->count[to] * worth < (double)sequel->clocks)
                sequel->count[to] = 0;
        }
    }
}

// The commonest first, unless it would hide a better one.
static void add_followers(struct lull *lull, struct sequel *sequel, size_t lull_count)
{
    for (;;) {
        size_t best = 0, most = 0;
        for (size_t i = 0; i < lull_count; i++)
            if (sequel->count[i] > most && !hides_another(sequel, i, lull_count))
                best = i, most = sequel->count[i];
        if (!most)
            return;
        APPEND(lull->followers, best);
        sequel->count[best] = 0;
    }
}

// Facts are tested in the order of the rows, so the likeliest to fail come first.
static variables liveliest_first(const struct glimpses *seen)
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
    tidy_edge(edge);
    texts paths = {0};
    while (*++argument)
        APPEND(paths, *argument);
    const struct glimpses seen = read_glimpses(edge, paths);
    const char *given = getenv("LULLS_SEED");
    const size_t seed = given && strtoul(given, NULL, 10) ? strtoul(given, NULL, 10) : 1;
    const sets chosen = choose_lulls(edge, &seen, seed);

    struct sequel *sequels = count_sequels(&seen, chosen);
    drop_rare_followers(sequels, chosen.count);
    lulls all = {0};
    for (size_t i = 0; i < chosen.count; i++) {
        struct lull lull = {0};
        for (size_t f = 0; f < seen.facts.count; f++)
            if (is_in(chosen.at[i], f))
                APPEND(lull.facts, seen.facts.at[f]);
        if (i + 1 < chosen.count) // from the last, any may follow
            add_followers(&lull, &sequels[i], chosen.count);
        APPEND(all, lull);
    }
    puts("# Written by `make lulls`; see docs/idle-states.md. A stale table costs speed, and "
         "changes no "
         "result.");
    write_table(stdout, all, liveliest_first(&seen));
}

int main(int count, char **arguments)
{
    const char *failure =
        count < 3 ? "usage: learn-lulls CPP_FOLDER GLIMPSES..." : run_job(learn, arguments + 1);
    if (failure)
        fprintf(stderr, "%s\n", failure);
    return failure ? EXIT_FAILURE : EXIT_SUCCESS;
}
