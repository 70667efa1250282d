#include "devices/no_sync.h"

#include "devices/monitor.h"
#include "devices/samples.h"

enum {
    BATCH = 4096
};

// Seconds to wait for the dead pin to move: many lines; or a debouncer and a frame.
static const double SHORT_LOOK = 0.001, LONG_LOOK = 0.045;

enum outcome {
    STAYS_DEAD,
    MOVES,
    SHOWS_WHILE_CHANGED,
    SHOWS_AFTER_PRESS,
};

struct trial {
    struct model *model;
    pins_in in;
    pins_out dead_pin;
    double patience;
    struct model_state *start;
    bool stopped; // the design has stopped itself
};

static void run_batch(struct trial *trial, pins_in pins, pins_out out[BATCH])
{
    static pins_in in[BATCH];
    if (in[0] != pins)
        pins_fill(in, BATCH, BATCH, pins);
    trial->stopped = trial->stopped || !model_try(trial->model, in, out, BATCH);
}

// A reset may move the pin once, so it has to come back.
static bool moves(struct trial *trial, pins_in pins)
{
    pins_out out[BATCH] = {0}, level = 0;
    int edges = 0;
    const long batches = 1 + (long)(trial->patience * model_clock_hz(trial->model) / BATCH);
    for (long batch = 0; batch < batches && edges < 2; batch++) {
        run_batch(trial, pins, out);
        if (batch == 0)
            level = out[0];
        for (size_t i = 0;
             (i += pins_steady_for(out + i, BATCH - i, trial->dead_pin, level)) < BATCH; edges++)
            level = out[i];
    }
    return edges >= 2;
}

// `frames` is how many must come: enough to outlast a debouncer, where a button was let go.
static bool shows(struct trial *trial, pins_in pins, uint64_t frames)
{
    const double SLOWEST_FRAME = 0.021, hz = model_clock_hz(trial->model);
    struct monitor *monitor = monitor_open(hz, (struct sync_pins){"", ""}, NULL, NULL);
    const struct monitor_view *view = monitor_view(monitor);
    pins_out out[BATCH] = {0};
    for (long left = (long)((double)(frames + 2) * SLOWEST_FRAME * hz);
         left > 0 && view->frames < frames; left -= BATCH) {
        run_batch(trial, pins, out);
        monitor_feed(monitor, out, BATCH);
    }
    const bool shown = view->frames >= frames && view->picture.width > 0;
    monitor_close(monitor);
    return shown;
}

static enum outcome try_here(struct trial *trial, pins_in controls)
{
    const bool buttons = controls & buttons_of(&design.board), alone = !(controls & (controls - 1));
    const pins_in changed = trial->in ^ controls;
    const bool moves_changed = moves(trial, changed);
    if (!moves_changed && !(buttons && moves(trial, trial->in)))
        return STAYS_DEAD;
    if (!alone)
        return MOVES;
    const bool shows_changed = moves_changed && shows(trial, changed, 2);
    if (buttons && shows(trial, trial->in, 3))
        return SHOWS_AFTER_PRESS;
    return shows_changed ? SHOWS_WHILE_CHANGED : MOVES;
}

static enum outcome try_and_restore(struct trial *trial, pins_in controls)
{
    trial->stopped = false;
    const enum outcome outcome = try_here(trial, controls);
    model_restore(trial->model, trial->start);
    return trial->stopped ? STAYS_DEAD : outcome;
}

static struct sync_fix try_each(struct trial *trial, pins_in controls)
{
    for (; controls; controls &= controls - 1) {
        const pins_in control = controls & -controls;
        const enum outcome outcome = try_and_restore(trial, control);
        if (outcome >= SHOWS_WHILE_CHANGED)
            return (struct sync_fix){outcome == SHOWS_AFTER_PRESS ? FIX_PRESS : FIX_CHANGE,
                                     control};
    }
    return (struct sync_fix){0};
}

// A long look at each control would cost many times the wait that found no sync. So it is taken
// only where all the switches together, or all the buttons, make the pin move.
struct sync_fix find_sync_fix(struct model *model, pins_in in, pins_out dead_pin)
{
    const pins_in groups[] = {design.inputs & switches_of(&design.board),
                              design.inputs & buttons_of(&design.board)};
    struct trial trial = {model, in, dead_pin, SHORT_LOOK, model_save(model), false};
    struct sync_fix fix = try_each(&trial, dead_pin == PIN_VGA_HS ? groups[0] | groups[1] : 0);

    trial.patience = LONG_LOOK;
    for (int i = 0; i < 2 && fix.kind == FIX_NONE; i++)
        if (groups[i] && try_and_restore(&trial, groups[i]) != STAYS_DEAD)
            fix = try_each(&trial, groups[i]);
    model_state_free(trial.start);
    return fix;
}
