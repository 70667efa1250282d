// Seeded streams, against libvterm.
#include "tests/check.h"
#include "tests/serial/reference/reference.h"
#include "tests/serial/stream.h"
#include "tests/serial/suites.h"

#include <stdio.h>
#include <string.h>

struct trial {
    const struct stream_plan *plan;
    int seed;
    bool left_out[STREAM_STEPS];
};

static void add_steps(struct bytes *out, const struct terminal *t, const struct trial *trial,
                      const char *after_each)
{
    for (int step = 0; step < STREAM_STEPS; step++)
        if (!trial->left_out[step]) {
            stream_step(out, trial->seed, step, t->rows, t->columns);
            bytes_print(out, "%s", after_each);
        }
}

static bool replies_agree(struct terminal *t, const char *want)
{
    snprintf(t->difference, sizeof t->difference, "the replies are %s, not %s",
             legible(t->replies.data, t->replies.count), legible(want, strlen(want)));
    return strcmp(bytes_text(&t->replies), want) == 0;
}

static bool agrees(struct terminal *t, const struct trial *trial)
{
    struct bytes stream = {0};
    stream_start(&stream, trial->seed, t->rows);
    add_steps(&stream, t, trial, "\e[6n"); // later steps may hide a wrong move from the picture

    struct reference *reference = reference_open(LIBVTERM_AMENDED, t->rows, t->columns);
    reference_send(reference, stream.data, stream.count);
    terminal_send(t, stream.data, stream.count);
    const bool same =
        replies_agree(t, reference_replies(reference)) &&
        terminal_shows(t, reference_grid(reference)) &&
        (!trial->plan->also_agrees || trial->plan->also_agrees(t, reference, trial->seed));
    reference_close(reference);
    bytes_free(&stream);
    return same;
}

// Fails with as few of the steps as still show a difference.
static void explain(struct terminal *t, struct trial trial)
{
    for (int span = STREAM_STEPS / 2; span > 0; span /= 2)
        for (int first = 0; first < STREAM_STEPS; first += span) {
            struct trial shorter = trial;
            for (int step = first; step < first + span && step < STREAM_STEPS; step++)
                shorter.left_out[step] = true;
            if (memcmp(shorter.left_out, trial.left_out, STREAM_STEPS) != 0 && !agrees(t, &shorter))
                trial = shorter;
        }
    agrees(t, &trial);
    struct bytes steps = {0};
    add_steps(&steps, t, &trial, "");
    EXPECT_THAT(false, "seed %d: after %s\n       %s", trial.seed, legible(steps.data, steps.count),
                t->difference);
    bytes_free(&steps);
}

static bool is_listed(const int *seeds, int seed)
{
    while (seeds && *seeds >= 0)
        if (*seeds++ == seed)
            return true;
    return false;
}

static void seeded_streams_match_libvterm(struct terminal *t, struct stream_plan plan)
{
    enum {
        MOST_EXPLAINED = 4
    };
    for (int i = 0, explained = 0; i < plan.seeds && explained < MOST_EXPLAINED; i++) {
        const struct trial trial = {.plan = &plan, .seed = plan.first_seed + i};
        const bool same = agrees(t, &trial);
        if (is_listed(plan.differing, trial.seed)) {
            EXPECT_THAT(!same, "seed %d no longer differs", trial.seed);
        } else if (!same) {
            explain(t, trial);
            explained++;
        }
    }
}

void run_stream_tests(struct terminal *terminal, struct stream_plan plan)
{
    RUN(seeded_streams_match_libvterm, terminal, plan);
}
