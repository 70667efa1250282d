#include "sim/session.h"

#include "base/clock.h"
#include "devices/verdict.h"

#include <errno.h>
#include <stdatomic.h>
#include <string.h>

static atomic_bool interrupted;

void session_interrupt(void)
{
    interrupted = true;
}

static bool on_tick(void *context, struct board *board)
{
    struct session *session = context;
    if (session->pty)
        pty_exchange(session->pty, board);
    session->halted = interrupted || (session->remote && !remote_serve(session->remote, board));
    return !session->halted;
}

static void on_frame(void *context, const struct monitor_view *view)
{
    const struct session *session = context;
    remote_post_frame(session->remote, view);
}

enum status session_open(struct session *session, const struct options *options,
                         struct remote *remote, const struct saved_state *saved_state)
{
    const struct board_options board_options = {.model = options->model,
                                                .threaded = true,
                                                .mouse = options->mouse,
                                                .on_frame = remote ? on_frame : NULL,
                                                .on_tick = on_tick,
                                                .context = session};
    char error[ERROR_SIZE];
    *session = (struct session){.options = options, .remote = remote, .saved_state = saved_state};
    session->board = board_open(&board_options, error, sizeof error);
    if (!session->board)
        return complain(STATUS_WRONG_CALL, "%s", error);
    const bool reads_text = options_have(options, STEP_TEXT) || options_have(options, STEP_UNTIL);
    if (reads_text && !board_font(session->board, error, sizeof error))
        return complain(STATUS_WRONG_CALL, "%s", error);
    board_keep_raster(session->board, options_have(options, STEP_RASTER));
    session->last_report = meter_read(session->board);
    return STATUS_OK;
}

void session_close(struct session *session)
{
    pty_close(session->pty);
    board_close(session->board);
}

static void try_controls(struct session *session)
{
    const struct monitor_view *view = board_monitor(session->board);
    const pins_in controls = board_controls(session->board);
    if (view->dead_pin && !session->halted &&
        !(session->tried && controls == session->tried_from)) {
        advise_on_no_sync(session->board, session->no_sync);
        session->tried_from = controls;
    }
    session->tried = view->dead_pin;
    if (session->remote)
        remote_post_advice(session->remote, view->dead_pin ? session->no_sync : "");
}

struct faults session_faults(struct session *session)
{
    try_controls(session);
    struct faults faults = board_monitor(session->board)->faults;
    if (session->no_sync[0])
        memcpy(faults.text[FAULT_NO_SYNC], session->no_sync, FAULT_TEXT_SIZE);
    return faults;
}

// Gives whether they make the run a failure.
static bool tell_faults(struct session *session)
{
    const struct faults faults = session_faults(session);
    for (enum fault kind = 0; kind < FAULT_KINDS; kind++)
        if (faults_have(&faults, kind) && !(session->faults_told >> kind & 1))
            complain(STATUS_FAULT, "%s Effect: %s.", faults.text[kind],
                     effect_of_one(faults.effect[kind]));
    session->faults_told = faults.seen;
    const enum effect effect = verdict_of(board_monitor(session->board), &faults).effect;
    return faults.seen && (!session->options->tolerant || effect == EFFECT_NOTHING_SHOWN);
}

// A shell is for someone at the window, and would write over what --send sends.
static bool wants_computer(const struct session *session)
{
    return session->options->command ||
           (design_is_terminal() && session->remote && !options_have(session->options, STEP_SEND));
}

// Keys typed before the first prompt would be echoed in front of it.
static void await_first_words(struct session *session)
{
    const double PATIENCE = 0.5, BETWEEN_LOOKS = 0.001, deadline = real_seconds() + PATIENCE;
    while (serial_counts(board_serial(session->board)).sent == 0 && real_seconds() < deadline &&
           !session->halted)
        board_run_seconds(session->board, BETWEEN_LOOKS);
}

// The terminal's size is that of its picture.
static enum status start_computer(struct session *session)
{
    if (!board_run_frames(session->board, 2))
        return session->halted ? STATUS_OK : STATUS_FAULT;
    const struct picture *picture = board_picture(session->board);
    const int scale = screen_scale(picture);
    session->pty = pty_open(session->options->command, picture->height / (GLYPH_ROWS * scale),
                            picture->width / (GLYPH_COLUMNS * scale));
    if (!session->pty)
        return complain(STATUS_WRONG_CALL, "cannot open a pseudo-terminal: %s", strerror(errno));
    await_first_words(session);
    return STATUS_OK;
}

static enum phase start(struct session *session)
{
    session->hopeful = design.inputs & switches_of(&design.board) || session->options->follow >= 0;
    session->status = wants_computer(session) ? start_computer(session) : STATUS_OK;
    if (session->status != STATUS_OK)
        session->next_step = session->options->step_count;
    else
        keep_switches(session);
    return TAKING_STEPS;
}

static enum phase end(struct session *session)
{
    if (tell_faults(session))
        session->status = STATUS_FAULT;
    return ENDED;
}

static enum phase take_next_step(struct session *session)
{
    if (session->status == STATUS_WRONG_CALL)
        return ENDED;
    if (session->next_step < session->options->step_count && !session->halted) {
        session->status = take_step(session, &session->options->steps[session->next_step++]);
        return TAKING_STEPS;
    }
    if (session->status == STATUS_OK)
        session->status = settle(session);
    return session->remote ? RUNNING_FREELY : end(session);
}

// A design that never syncs is not worth waiting for, unless the user can change that.
static enum phase run_freely(struct session *session)
{
    const double BETWEEN_LOOKS = 0.1; // seconds
    if (session->halted || (session->pty && pty_ended(session->pty)))
        return end(session);
    tell_faults(session);
    const struct monitor_view *view = board_monitor(session->board);
    session->hopeful |= view->timing.mode || session->no_sync[0];
    if (!session->hopeful && faults_have(&view->faults, FAULT_NO_SYNC))
        return end(session);
    board_run_seconds(session->board, BETWEEN_LOOKS);
    return RUNNING_FREELY;
}

bool session_advance(struct session *session)
{
    static enum phase (*const PHASES[])(struct session *) = {
        [STARTING] = start, [TAKING_STEPS] = take_next_step, [RUNNING_FREELY] = run_freely};
    if (session->phase != ENDED)
        session->phase = PHASES[session->phase](session);
    return session->phase != ENDED;
}
