#include "sim/remote.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/queue.h"
#include "sim/diagram.h"
#include "sim/status.h"

#include <pthread.h>
#include <string.h>
#include <unistd.h>

struct request {
    enum {
        KEY_DOWN,
        KEY_UP,
        KEY_REPEAT,
        CONTROL_ON,
        CONTROL_OFF,
        FLIP,
        PASTE,
        MOUSE_MOVE,
        MOUSE_DOWN,
        MOUSE_UP,
        RASTER_ON,
        RASTER_OFF
    } kind;
    const struct key *key;
    pins_in control;
    char *text; // to be freed
    unsigned mouse_button;
    int right, down, notches;
};

struct remote {
    pthread_mutex_t lock;
    struct queue requests;
    struct sights sights;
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
    for (struct request request; queue_take(&remote->requests, &request, sizeof request);)
        free(request.text);
    queue_free(&remote->requests);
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

static void ask(struct remote *remote, struct request request)
{
    pthread_mutex_lock(&remote->lock);
    queue_put(&remote->requests, &request, sizeof request);
    pthread_mutex_unlock(&remote->lock);
}

void remote_key(struct remote *remote, const struct key *key, bool down)
{
    ask(remote, (struct request){.kind = down ? KEY_DOWN : KEY_UP, .key = key});
}

void remote_repeat(struct remote *remote, const struct key *key)
{
    ask(remote, (struct request){.kind = KEY_REPEAT, .key = key});
}

void remote_control(struct remote *remote, pins_in control, bool on)
{
    ask(remote, (struct request){.kind = on ? CONTROL_ON : CONTROL_OFF, .control = control});
}

void remote_flip(struct remote *remote, pins_in control)
{
    ask(remote, (struct request){.kind = FLIP, .control = control});
}

void remote_paste(struct remote *remote, const char *text)
{
    ask(remote, (struct request){.kind = PASTE, .text = or_exit(strdup(text))});
}

void remote_move_mouse(struct remote *remote, int right, int down, int notches)
{
    ask(remote,
        (struct request){.kind = MOUSE_MOVE, .right = right, .down = down, .notches = notches});
}

void remote_mouse_button(struct remote *remote, unsigned button, bool down)
{
    ask(remote, (struct request){.kind = down ? MOUSE_DOWN : MOUSE_UP, .mouse_button = button});
}

void remote_ask_for_raster(struct remote *remote, bool raster)
{
    pthread_mutex_lock(&remote->lock);
    remote->wants_raster = raster;
    pthread_mutex_unlock(&remote->lock);
    ask(remote, (struct request){.kind = raster ? RASTER_ON : RASTER_OFF});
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

struct sights remote_sights(struct remote *remote)
{
    pthread_mutex_lock(&remote->lock);
    const struct sights sights = remote->sights;
    pthread_mutex_unlock(&remote->lock);
    return sights;
}

static void paste(struct keyboard *keyboard, const char *text)
{
    const size_t left_out = key_script_paste(keyboard, text);
    if (left_out > 0)
        complain(STATUS_OK, "a US keyboard has no key for %zu of the pasted characters", left_out);
}

static void grant(struct remote *remote, struct board *board, const struct request *request,
                  double now)
{
    // A slow simulation would shrink a click to less than a debouncer lets through.
    const double SHORTEST_PRESS = 0.03;
    struct keyboard *keyboard = board_keyboard(board);
    switch (request->kind) {
    case KEY_REPEAT: // as on a real keyboard, repeats do not pile up
        if (!keyboard_busy(keyboard))
            keyboard_press(keyboard, request->key);
        break;
    case KEY_DOWN:
        keyboard_press(keyboard, request->key);
        break;
    case KEY_UP:
        keyboard_release(keyboard, request->key);
        break;
    case PASTE:
        paste(keyboard, request->text);
        break;
    case MOUSE_MOVE:
        mouse_move(board_mouse(board), request->right, request->down, request->notches);
        break;
    case MOUSE_DOWN:
    case MOUSE_UP:
        mouse_set_buttons(board_mouse(board), request->mouse_button, request->kind == MOUSE_DOWN);
        break;
    case RASTER_ON:
    case RASTER_OFF:
        board_keep_raster(board, request->kind == RASTER_ON);
        break;
    case FLIP:
        board_set_controls(board, request->control, !(board_controls(board) & request->control));
        break;
    default:
        board_set_controls(board, request->control, request->kind == CONTROL_ON);
        remote->control_until = now + SHORTEST_PRESS;
    }
}

static bool next_request(struct remote *remote, struct request *request)
{
    pthread_mutex_lock(&remote->lock);
    const bool any = queue_take(&remote->requests, request, sizeof *request);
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
    for (struct request request; now >= remote->control_until && next_request(remote, &request);) {
        grant(remote, board, &request, now);
        free(request.text);
    }

    pthread_mutex_lock(&remote->lock);
    remote->sights.leds = board_leds(board);
    memcpy(remote->sights.digits, board_display(board)->shapes, DIGITS);
    remote->sights.controls = board_controls(board);
    remote->sights.lamps = keyboard_lamps(board_keyboard(board));
    remote->sights.board_seconds = now;
    const bool halting = remote->halting;
    pthread_mutex_unlock(&remote->lock);

    keep_pace(remote, now);
    return !halting;
}

static void note_verdict(struct sights *sights, const struct monitor_view *view)
{
    snprintf(sights->mode, sizeof sights->mode, "%s",
             view->picture.width > 0 ? view->timing.mode->name : "");
    sights->faulty = view->faults.seen != 0;
    sights->judged = view->present.seen || view->frames_to_settle == 0;
    sights->verdict = verdict_of(view, &view->present);
    snprintf(sights->fault, sizeof sights->fault, "%s",
             view->present.seen ? view->present.text[sights->verdict.worst] : "");
    if (!view->dead_pin)
        sights->advice[0] = '\0';
}

void remote_post_frame(struct remote *remote, const struct monitor_view *view)
{
    const double BETWEEN_RASTERS = 0.1; // seconds; drawing one takes longer than a frame
    pthread_mutex_lock(&remote->lock);
    note_verdict(&remote->sights, view);
    const bool raster = remote->wants_raster && diagram_possible(view);
    pthread_mutex_unlock(&remote->lock);
    if (raster == remote->posted_raster &&
        (raster ? real_seconds() < remote->next_raster_at : view->still_frames > 0))
        return;

    pthread_mutex_lock(&remote->picture_lock);
    if (raster) {
        diagram_draw(&(struct easel){&remote->scene.picture, remote->font}, view);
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
    snprintf(remote->sights.advice, sizeof remote->sights.advice, "%s", advice);
    pthread_mutex_unlock(&remote->lock);
}

void remote_finish(struct remote *remote)
{
    pthread_mutex_lock(&remote->lock);
    remote->sights.finished = true;
    pthread_mutex_unlock(&remote->lock);
}
