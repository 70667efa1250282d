#include "sim/remote.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/queue.h"
#include "sim/paint.h"

#include <pthread.h>
#include <string.h>
#include <unistd.h>

struct remote {
    pthread_mutex_t lock;
    struct queue inputs;
    struct readings readings;
    bool halting, wants_raster;
    struct font *font;

    // A lock of its own, so that the board's thread never waits for a picture to be copied.
    pthread_mutex_t picture_lock;
    pthread_cond_t picture_posted;
    struct scene scene;
    bool scene_is_new;

    // The monitor's thread alone has these.
    bool posted_raster;
    double next_raster_at; // in real time

    // The board's thread alone has these.
    bool keeps_raster;
    double power_up;      // the real time at which a board that kept pace would have started
    double control_until; // the board's time before which no control is to change again
};

struct remote *remote_open(const char *mem_dir)
{
    struct remote *remote = allocate(1, sizeof *remote);
    remote->font = font_open(mem_dir, "shell", NULL, 0);
    pthread_mutex_init(&remote->lock, NULL);
    pthread_mutex_init(&remote->picture_lock, NULL);

    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(&remote->picture_posted, &attributes);
    pthread_condattr_destroy(&attributes);
    return remote;
}

void remote_close(struct remote *remote)
{
    for (struct board_input input; queue_take(&remote->inputs, &input, sizeof input);)
        free((void *)input.data);
    queue_free(&remote->inputs);
    pthread_cond_destroy(&remote->picture_posted);
    pthread_mutex_destroy(&remote->picture_lock);
    pthread_mutex_destroy(&remote->lock);
    free(remote->scene.picture.pixels);
    font_close(remote->font);
    free(remote);
}

const struct font *remote_font(const struct remote *remote)
{
    return remote->font;
}

void remote_input(struct remote *remote, struct board_input input)
{
    input.data = duplicate(input.data, input.size);
    pthread_mutex_lock(&remote->lock);
    queue_put(&remote->inputs, &input, sizeof input);
    pthread_mutex_unlock(&remote->lock);
}

void remote_ask_for_raster(struct remote *remote, bool raster)
{
    pthread_mutex_lock(&remote->lock);
    remote->wants_raster = raster;
    pthread_mutex_unlock(&remote->lock);
}

void remote_halt(struct remote *remote)
{
    pthread_mutex_lock(&remote->lock);
    remote->halting = true;
    pthread_mutex_unlock(&remote->lock);
}

bool remote_take_scene(struct remote *remote, struct scene *scene, double seconds)
{
    const double end = real_seconds() + seconds;
    const struct timespec deadline = {(time_t)end, (long)((end - (double)(time_t)end) * 1e9)};
    pthread_mutex_lock(&remote->picture_lock);
    for (int late = 0; !remote->scene_is_new && !late;)
        late = pthread_cond_timedwait(&remote->picture_posted, &remote->picture_lock, &deadline);
    const bool is_new = remote->scene_is_new;
    if (is_new) {
        const struct scene old = *scene;
        *scene = remote->scene;
        remote->scene = old;
        remote->scene_is_new = false;
    }
    pthread_mutex_unlock(&remote->picture_lock);
    return is_new;
}

struct readings remote_readings(struct remote *remote)
{
    pthread_mutex_lock(&remote->lock);
    const struct readings readings = remote->readings;
    pthread_mutex_unlock(&remote->lock);
    return readings;
}

static bool next_input(struct remote *remote, struct board_input *input)
{
    pthread_mutex_lock(&remote->lock);
    const bool any = queue_take(&remote->inputs, input, sizeof *input);
    pthread_mutex_unlock(&remote->lock);
    return any;
}

static void keep_pace(struct remote *remote, double board_seconds)
{
    const double MOST_LEAD = 0.004, MOST_LAG = 0.1; // seconds
    const double lead = remote->power_up + board_seconds - real_seconds();
    if (lead > MOST_LEAD)
        usleep((useconds_t)(lead * 1e6));
    else if (lead < -MOST_LAG) // lost time is not made up for by racing later
        remote->power_up += -lead - MOST_LAG;
}

bool remote_serve(struct remote *remote, struct board *board)
{
    const double now = (double)board_clocks(board) / board_clock_hz(board);
    // A slow simulation would shrink a click to less than a debouncer lets through.
    const double SHORTEST_PRESS = 0.03;
    for (struct board_input input; now >= remote->control_until && next_input(remote, &input);) {
        board_input(board, input);
        free((void *)input.data);
        if (!input.device && input.action != CONTROLS_FLIP)
            remote->control_until = now + SHORTEST_PRESS;
    }

    pthread_mutex_lock(&remote->lock);
    remote->readings.leds = board_leds(board);
    memcpy(remote->readings.digits, board_display(board)->shapes, DIGITS);
    remote->readings.controls = board_controls(board);
    remote->readings.lamps = board_keyboard(board) ? keyboard_lamps(board_keyboard(board)) : 0;
    remote->readings.board_seconds = now;
    const bool halting = remote->halting, raster = remote->wants_raster;
    pthread_mutex_unlock(&remote->lock);

    if (raster != remote->keeps_raster)
        board_keep_raster(board, remote->keeps_raster = raster);
    keep_pace(remote, now);
    return !halting;
}

static void note_verdict(struct readings *readings, const struct monitor_view *view)
{
    snprintf(readings->mode, sizeof readings->mode, "%s",
             view->picture.width > 0 ? view->timing.mode->name : "");
    readings->faulty = view->faults.seen != 0;
    readings->judged = view->present.seen || view->frames_to_settle == 0;
    readings->verdict = verdict_of(view, &view->present);
    snprintf(readings->fault, sizeof readings->fault, "%s",
             view->present.seen ? view->present.text[readings->verdict.worst] : "");
    if (!view->dead_pin)
        readings->advice[0] = '\0';
}

void remote_post_frame(struct remote *remote, const struct monitor_view *view)
{
    const double BETWEEN_RASTERS = 0.1; // seconds; drawing one takes longer than a frame
    pthread_mutex_lock(&remote->lock);
    note_verdict(&remote->readings, view);
    const bool raster = remote->wants_raster && diagram_possible(view);
    pthread_mutex_unlock(&remote->lock);
    if (raster == remote->posted_raster &&
        (raster ? real_seconds() < remote->next_raster_at : view->still_frames > 0))
        return;

    pthread_mutex_lock(&remote->picture_lock);
    if (raster) {
        diagram_draw(&(struct canvas){&remote->scene.picture, remote->font}, view);
        remote->next_raster_at = real_seconds() + BETWEEN_RASTERS;
    } else {
        picture_copy(&remote->scene.picture, &view->picture);
    }
    remote->scene.is_raster = remote->posted_raster = raster;
    remote->scene_is_new = true;
    pthread_cond_signal(&remote->picture_posted);
    pthread_mutex_unlock(&remote->picture_lock);
}

void remote_post_advice(struct remote *remote, const char *advice)
{
    pthread_mutex_lock(&remote->lock);
    snprintf(remote->readings.advice, sizeof remote->readings.advice, "%s", advice);
    pthread_mutex_unlock(&remote->lock);
}

void remote_finish(struct remote *remote)
{
    pthread_mutex_lock(&remote->lock);
    remote->readings.finished = true;
    pthread_mutex_unlock(&remote->lock);
}
