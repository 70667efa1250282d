// Carrying out the options that take their turn.
#include "sim/session.h"

#include "base/clock.h"
#include "sim/paint.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

// The status after waiting for frames. The monitor says why none came, if it knows.
static enum status waited(struct session *session, bool came)
{
    if (came || session->halted)
        return STATUS_OK;
    if (board_monitor(session->board)->faults.seen)
        return STATUS_FAULT;
    return complain(STATUS_FAULT, "no signal: no frame comes while the button is held");
}

enum status settle(struct session *session)
{
    const unsigned frames = board_monitor(session->board)->frames_to_settle;
    return waited(session, board_run_frames(session->board, frames));
}

// The first frame after power-up may have begun anywhere.
static enum status await_picture(struct session *session)
{
    const bool ready =
        board_monitor(session->board)->frames >= 2 && board_picture(session->board)->width > 0;
    const enum status status = ready ? STATUS_OK : settle(session);
    if (status != STATUS_OK || board_picture(session->board)->width > 0)
        return status;
    return session->halted ? STATUS_FAULT : complain(STATUS_FAULT, "the monitor shows no picture");
}

static enum status write_png(const struct picture *picture, const char *path)
{
    char error[ERROR_SIZE];
    return picture_write_png(picture, path, error, sizeof error)
               ? STATUS_OK
               : complain(STATUS_WRONG_CALL, "%s", error);
}

static enum status write_screenshot(struct session *session, const char *path)
{
    const enum status status = await_picture(session);
    return status == STATUS_OK ? write_png(board_picture(session->board), path) : status;
}

// A signal that is out of range has a raster, though it has no picture.
static enum status write_raster(struct session *session, const char *path)
{
    enum status status = settle(session);
    if (status == STATUS_OK && !diagram_possible(board_monitor(session->board))) {
        board_keep_raster(session->board, true); // the window may have turned it off
        status = waited(session, board_run_frames(session->board, 1));
    }
    if (status != STATUS_OK || session->halted)
        return status;
    if (!diagram_possible(board_monitor(session->board)))
        return complain(STATUS_FAULT, "there is no raster to draw: hsync makes no lines");

    char error[ERROR_SIZE];
    struct font *font = font_open(session->options->model.mem_dir, "shell", error, sizeof error);
    if (!font)
        return complain(STATUS_WRONG_CALL, "%s", error);
    struct picture diagram = {0};
    diagram_draw(&(struct canvas){&diagram, font}, board_monitor(session->board));
    status = write_png(&diagram, path);
    free(diagram.pixels);
    font_close(font);
    return status;
}

static enum status print_text(struct session *session)
{
    const enum status status = await_picture(session);
    const struct screen *screen = board_screen(session->board);
    for (int row = 0; row < screen->rows; row++)
        puts(screen->text[row]);
    return status;
}

static enum status print_report(struct session *session, enum status so_far)
{
    const enum status status = so_far == STATUS_OK ? settle(session) : so_far;
    const struct meter before = meter_read(session->board);
    const struct faults faults = session_faults(session);
    meter_leave_out(&session->last_report, &before, session->board);
    report_print(session->board, &faults, &session->last_report);
    session->faults_told = faults.seen;
    return status;
}

// The wait at the end is left out of the speed: the terminal is mostly idle in it.
static enum status await_drawing(struct session *session, size_t bytes)
{
    const struct meter before = meter_read(session->board);
    const bool drawn = board_run_until_drawn(session->board, bytes);
    meter_leave_out(&session->last_report, &before, session->board);
    return waited(session, drawn);
}

static enum status drain_serial(struct session *session)
{
    if (board_run_serial(session->board) || session->halted)
        return STATUS_OK;
    return complain(STATUS_FAULT, "the design takes no more bytes: CTS has been high for a second");
}

static enum status send_file(struct session *session, const struct step *step)
{
    uint8_t piece[1 << 16];
    size_t total = 0;
    enum status status = waited(session, board_monitor(session->board)->frames > 0 ||
                                             board_run_frames(session->board, 1));
    while (status == STATUS_OK && !session->halted && !feof(step->file)) {
        const size_t count = fread(piece, 1, sizeof piece, step->file);
        if (ferror(step->file))
            return complain(STATUS_WRONG_CALL, "cannot read %s: %s", step->text, strerror(errno));
        board_input(session->board, (struct board_input){&SERIAL_PORT, .data = piece, count});
        status = drain_serial(session);
        total += count;
    }
    return status == STATUS_OK ? await_drawing(session, total) : status;
}

static enum status finish_command(struct session *session)
{
    while (!pty_ended(session->pty) && !session->halted)
        if (!board_run_frames(session->board, 1))
            return waited(session, false);
    const enum status status = drain_serial(session);
    const uint64_t sent = serial_counts(board_serial(session->board)).sent;
    return status == STATUS_OK ? await_drawing(session, sent) : status;
}

// A row's trailing spaces count, so that a prompt such as "$ " can be waited for.
static bool shows(const struct screen *screen, const char *text)
{
    for (int row = 0; row < screen->rows; row++) {
        char line[sizeof screen->text[row] + MOST_COLUMNS];
        snprintf(line, sizeof line, "%s%*s", screen->text[row], screen->columns, "");
        if (strstr(line, text))
            return true;
    }
    return false;
}

static enum status await_text(struct session *session, const char *text)
{
    const double PATIENCE = 30, deadline = real_seconds() + PATIENCE;
    while (!shows(board_screen(session->board), text) && !session->halted) {
        if (real_seconds() > deadline)
            return complain(STATUS_FAULT, "the screen has not shown \"%s\" in %g seconds", text,
                            PATIENCE);
        if (!board_run_frames(session->board, 1))
            return waited(session, false);
    }
    // The top of the frame that shows the text was scanned before it came.
    const bool torn = board_monitor(session->board)->still_frames == 0;
    return waited(session, board_run_frames(session->board, torn));
}

static enum status type(struct session *session, const char *keys)
{
    board_input(session->board,
                (struct board_input){&KEYBOARD, KEYS_TYPE, .data = keys, strlen(keys) + 1});
    if (board_run_keyboard(session->board) || session->halted)
        return waited(session, board_run_frames(session->board, 2));
    return complain(STATUS_FAULT,
                    "the design has let the keyboard send nothing for a second: it holds a PS/2 "
                    "wire low, has disabled it, or has left a command unfinished");
}

static enum status await_mouse(struct session *session)
{
    const double PATIENCE = 1, BETWEEN_LOOKS = 0.001;
    for (int looks = 0; !mouse_reporting(board_mouse(session->board)) && !session->halted;
         looks++) {
        if (looks * BETWEEN_LOOKS > PATIENCE)
            return complain(STATUS_FAULT,
                            "the design has not enabled the mouse in a second: it "
                            "must send F4, and its reset may be held or never pressed");
        board_run_seconds(session->board, BETWEEN_LOOKS);
    }
    return STATUS_OK;
}

static enum status work_mouse(struct session *session, const struct step *step, bool down)
{
    struct mouse *mouse = board_mouse(session->board);
    if (await_mouse(session) != STATUS_OK)
        return STATUS_FAULT;
    if (step->notches && !mouse_has_wheel(mouse))
        complain(STATUS_OK,
                 "note: the design has not asked for the wheel, so turning it does nothing");
    board_input(session->board,
                (struct board_input){&MOUSE, down ? MOUSE_DOWN : MOUSE_UP, step->mouse_button,
                                     .amounts = {step->right, step->down, step->notches}});
    if (board_run_mouse(session->board) || session->halted)
        return waited(session, board_run_frames(session->board, 2));
    return complain(STATUS_FAULT, "the design has let the mouse send nothing for a second: it "
                                  "holds a PS/2 wire low, has disabled it, or does not read it");
}

static enum status use_mouse(struct session *session, const struct step *step)
{
    const enum status status = work_mouse(session, step, step->kind != STEP_RELEASE);
    return status == STATUS_OK && step->kind == STEP_CLICK ? work_mouse(session, step, false)
                                                           : status;
}

static enum status press(struct session *session, pins_in button)
{
    const double PRESS_SECONDS = 0.05; // outlasts a debouncer
    board_set_controls(session->board, button, true);
    board_run_seconds(session->board, PRESS_SECONDS);
    board_set_controls(session->board, button, false);
    return waited(session, board_run_frames(session->board, 2));
}

static void set_switches(struct board *board, pins_in on)
{
    board_set_controls(board, switches_of(&design.board) & ~on, false);
    board_set_controls(board, on, true);
}

// After a new build, the switches that the user left in the window outweigh those of the steps.
static bool switches_are_kept(const struct session *session)
{
    return session->saved_state && session->remote;
}

static enum status run_step(struct session *session, const struct step *step)
{
    struct board *board = session->board;
    if (step_is_of_mouse(step))
        return use_mouse(session, step);
    switch (step->kind) {
    case STEP_TYPE:
        return type(session, step->text);
    case STEP_FRAMES:
        return waited(session, board_run_frames(board, step->number));
    case STEP_SCREENSHOT:
        return write_screenshot(session, step->text);
    case STEP_RASTER:
        return write_raster(session, step->text);
    case STEP_TEXT:
        return print_text(session);
    case STEP_SEND:
        return send_file(session, step);
    case STEP_UNTIL:
        return await_text(session, step->text);
    case STEP_FINISH:
        return finish_command(session);
    case STEP_PRESS:
        return press(session, (pins_in)step->number);
    case STEP_PANEL:
        report_print_panel(board);
        return STATUS_OK;
    case STEP_SWITCHES:
        if (!switches_are_kept(session))
            set_switches(board, (pins_in)step->number << design.board.first_switch);
        return STATUS_OK;
    default:
        board_set_controls(board, (pins_in)step->number, step->kind == STEP_HOLD);
        return STATUS_OK;
    }
}

void keep_switches(struct session *session)
{
    if (switches_are_kept(session))
        set_switches(session->board,
                     (pins_in)session->saved_state->switches << design.board.first_switch);
}

enum status take_step(struct session *session, const struct step *step)
{
    enum status status = session->status;
    if (step->kind == STEP_REPORT && status != STATUS_WRONG_CALL)
        status = print_report(session, status);
    else if (status == STATUS_OK)
        status = run_step(session, step);
    if (fflush(stdout) != 0 && errno != EPIPE) // that comes with a signal
        return complain(STATUS_WRONG_CALL, "cannot write the output: %s", strerror(errno));
    return status;
}
