#include "devices/board.h"

#include "base/memory.h"
#include "devices/input_log.h"
#include "devices/monitor.h"

#include <math.h>

struct board {
    uint64_t clocks, next_tick;
    pins_in controls;             // those that are pressed or on
    pins_in at_rest[BOARD_BATCH]; // the inputs while no device drives them

    // What follows is no part of a saved state.
    struct model *model;
    double clock_hz;
    struct board_options options;
    bool halted;

    struct device {
        const struct device_kind *kind;
        void *self;
    } devices[MOST_DEVICES + 1]; // up to one with no kind

    struct input_log log;
    bool restored; // and nothing has been logged since

    char *mem_dir;
    struct font *font;
    struct screen screen;
    char digits[DIGITS + 1];
};

#define EACH_DEVICE(board) for (const struct device *each = (board)->devices; each->kind; each++)

static void set_controls(struct board *board, pins_in controls)
{
    board->controls = controls;
    for (size_t i = 0; i < BOARD_BATCH; i++)
        board->at_rest[i] = design.board.at_rest ^ controls;
}

struct board *board_open(const struct board_options *options, char *error, size_t error_size)
{
    struct model *model = model_open(&options->model, error, error_size);
    if (!model)
        return NULL;
    struct board *board = allocate(1, sizeof *board);
    board->model = model;
    board->options = *options;
    board->clock_hz = model_clock_hz(model);
    struct device *next = board->devices;
    for (const struct device_kind **kind = device_kinds; *kind; kind++)
        if ((next->self = (*kind)->open(&(struct device_setup){&design, options, board->clock_hz})))
            next++->kind = *kind;
    board->mem_dir = or_exit(strdup(options->model.mem_dir ? options->model.mem_dir : "."));
    set_controls(board, 0);
    return board;
}

void board_close(struct board *board)
{
    if (!board)
        return;
    EACH_DEVICE (board)
        each->kind->close(each->self);
    model_close(board->model);
    input_log_free(&board->log);
    font_close(board->font);
    free(board->mem_dir);
    free(board);
}

void *board_device(const struct board *board, const struct device_kind *kind)
{
    EACH_DEVICE (board)
        if (each->kind == kind)
            return each->self;
    return NULL;
}

static struct monitor *monitor_of(struct board *board)
{
    return cable_flush(board_device(board, &VIDEO_CABLE));
}

// Inputs

static void log_input(struct board *board, const struct board_input *input)
{
    if (board->options.logs_inputs)
        input_log_add(&board->log, board->clocks, input);
    board->restored = false;
}

static void apply(struct board *board, const struct board_input *input)
{
    if (input->device) {
        void *device = board_device(board, input->device);
        if (device)
            input->device->take(device, input);
    } else if (input->action != NO_ACTION) {
        set_controls(board, input->action == CONTROLS_ON    ? board->controls | input->code
                            : input->action == CONTROLS_OFF ? board->controls & ~input->code
                                                            : board->controls ^ input->code);
        monitor_excuse(monitor_of(board), board->controls & buttons_of(&design.board));
    }
}

void board_input(struct board *board, struct board_input input)
{
    log_input(board, &input);
    apply(board, &input);
}

void board_set_controls(struct board *board, pins_in controls, bool on)
{
    board_input(board, (struct board_input){.action = on ? CONTROLS_ON : CONTROLS_OFF, controls});
}

// Time

// Runs up to `most` clocks. Gives whether the devices would have let it run more.
static bool run_batch(struct board *board, uint64_t most)
{
    size_t allowed = BOARD_BATCH;
    EACH_DEVICE (board) {
        const size_t its = each->kind->most_clocks ? each->kind->most_clocks(each->self) : allowed;
        allowed = its < allowed ? its : allowed;
    }
    const size_t clocks = most < allowed ? most : allowed;

    pins_in driven[BOARD_BATCH], *in = board->at_rest;
    pins_out *out = NULL;
    EACH_DEVICE (board) {
        if (each->kind->reserve)
            out = each->kind->reserve(each->self, clocks);
        if (!each->kind->drive || !each->kind->is_driving(each->self))
            continue;
        if (in != driven)
            in = memcpy(driven, in, clocks * sizeof *in);
        each->kind->drive(each->self, in, clocks);
    }
    model_run(board->model, in, out, clocks);
    board->clocks += clocks;

    const struct batch batch = {out,
                                clocks,
                                (double)board->clocks / board->clock_hz,
                                model_ps2_lines(board->model),
                                model_panel(board->model),
                                model_segments(board->model)};
    EACH_DEVICE (board)
        if (each->kind->watch)
            each->kind->watch(each->self, &batch);
    return clocks < allowed;
}

static void tick(struct board *board)
{
    const double TICKS_A_SECOND = 1000;
    board->next_tick = board->clocks + (uint64_t)(board->clock_hz / TICKS_A_SECOND);
    board->halted = !board->options.on_tick(board->options.context, board);
}

// Devices look at the pins between batches, so a replay must end its batches at the same clocks.
static const struct board_input END_OF_BATCH = {.action = NO_ACTION};

void board_run(struct board *board, uint64_t clocks)
{
    if (board->restored)
        log_input(board, &END_OF_BATCH);
    for (const uint64_t end = board->clocks + clocks; board->clocks < end && !board->halted;) {
        if (run_batch(board, end - board->clocks))
            log_input(board, &END_OF_BATCH);
        if (board->options.on_tick && board->clocks >= board->next_tick)
            tick(board);
    }
}

void board_run_seconds(struct board *board, double seconds)
{
    board_run(board, (uint64_t)ceil(seconds * board->clock_hz));
}

bool board_halted(const struct board *board)
{
    return board->halted;
}

uint64_t board_clocks_to_frame_end(struct board *board)
{
    return monitor_clocks_to_go(monitor_of(board));
}

uint64_t board_clocks(const struct board *board)
{
    return board->clocks;
}

double board_clock_hz(const struct board *board)
{
    return board->clock_hz;
}

// Going back

struct board_state {
    struct model_state *model;
    struct queue bytes;
};

static void snapshot_all(struct board *board, struct snapshot *snapshot)
{
    SNAPSHOT_BEFORE(snapshot, board, model);
    snapshot_bytes(snapshot, &board->log.next, sizeof board->log.next);
    EACH_DEVICE (board)
        each->kind->snapshot(each->self, snapshot);
}

struct board_state *board_save(struct board *board)
{
    struct snapshot snapshot = {0};
    if (board->restored)
        log_input(board, &END_OF_BATCH);
    snapshot_all(board, &snapshot);
    const struct board_state state = {model_save(board->model), snapshot.bytes};
    return duplicate(&state, sizeof state);
}

void board_state_free(struct board_state *state)
{
    model_state_free(state->model);
    queue_free(&state->bytes);
    free(state);
}

void board_restore(struct board *board, const struct board_state *state)
{
    model_restore(board->model, state->model);
    snapshot_all(board, &(struct snapshot){state->bytes, .restoring = true});
    board->restored = true;
}

void board_replay(struct board *board, const struct board_state *state, uint64_t clock)
{
    struct input_log *log = &board->log;
    board_restore(board, state);
    for (;;) {
        const struct logged_input *next = log->next < log->count ? &log->entries[log->next] : NULL;
        const bool due = next && next->clock <= clock;
        for (const uint64_t end = due ? next->clock : clock; board->clocks < end;)
            run_batch(board, end - board->clocks);
        if (!due)
            return;
        apply(board, &next->input);
        log->next++;
    }
}

// The devices

struct keyboard *board_keyboard(struct board *board)
{
    return board_device(board, &KEYBOARD);
}

struct mouse *board_mouse(struct board *board)
{
    return board_device(board, &MOUSE);
}

struct serial_port *board_serial(struct board *board)
{
    return board_device(board, &SERIAL_PORT);
}

pins_in board_controls(const struct board *board)
{
    return board->controls;
}

const struct monitor_view *board_monitor(struct board *board)
{
    return monitor_view(monitor_of(board));
}

const struct picture *board_picture(struct board *board)
{
    return &board_monitor(board)->picture;
}

void board_keep_raster(struct board *board, bool keep)
{
    monitor_keep_raster(monitor_of(board), keep);
}

struct sync_fix board_find_sync_fix(struct board *board)
{
    const pins_out dead_pin = board_monitor(board)->dead_pin;
    if (!dead_pin || board->options.model.trace_path)
        return (struct sync_fix){0};
    return find_sync_fix(board->model, board->at_rest[0], dead_pin);
}

const struct font *board_font(struct board *board, char *error, size_t error_size)
{
    if (!design.font_set)
        snprintf(error, error_size, "%s has no font to read text by", design.top);
    else if (!board->font)
        board->font = font_open(board->mem_dir, design.font_set, error, error_size);
    return board->font;
}

const struct screen *board_screen(struct board *board)
{
    if (board_font(board, NULL, 0))
        screen_read(&board->screen, board_picture(board), board->font);
    return &board->screen;
}

uint32_t board_leds(const struct board *board)
{
    return leds_in(&design.board, model_panel(board->model));
}

const struct seven_segment *board_display(const struct board *board)
{
    return board_device(board, &SEVEN_SEGMENT);
}

const char *board_digits(struct board *board)
{
    seven_segment_read(board_display(board), board->digits);
    return board->digits;
}
