#include "base/memory.h"
#include "tests/check.h"
#include "tests/serial/terminals/desk.h"
#include "tests/serial/terminals/pixels.h"

#include <string.h>

struct terminal *terminal_open(void)
{
    char error[400];
    struct bytes mem_dir = {0};
    bytes_print(&mem_dir, "%s/mem", getenv("BUILD") ? getenv("BUILD") : "build");
    const struct board_options options = {.model = {.mem_dir = mem_dir.data, .random_seed = 1}};
    struct board *board = board_open(&options, error, sizeof error);
    bytes_free(&mem_dir);
    if (!board || !board_font(board, error, sizeof error)) {
        puts(error);
        exit(EXIT_FAILURE);
    }
    board_run_frames(board, MONITOR_SETTLING_FRAMES);
    keyboard_set_pace(board_keyboard(board), PS2_FULL_SPEED);

    struct terminal *terminal = allocate(1, sizeof *terminal);
    terminal->board = board;
    terminal->rows = board_screen(board)->rows;
    terminal->columns = board_screen(board)->columns;
    return terminal;
}

void terminal_close(struct terminal *terminal)
{
    board_close(terminal->board);
    bytes_free(&terminal->replies);
    free(terminal);
}

static bool take_replies(struct terminal *terminal)
{
    const size_t before = terminal->replies.count;
    for (char byte; serial_receive(board_serial(terminal->board), &byte, 1);)
        bytes_add(&terminal->replies, &byte, 1);
    return terminal->replies.count > before;
}

void terminal_send(struct terminal *terminal, const char *bytes, size_t count)
{
    enum {
        STEP_CLOCKS = 1000
    };
    struct board *board = terminal->board;
    struct serial_port *port = board_serial(board);
    bytes_cut(&terminal->replies, 0);
    serial_send(port, bytes, count);
    serial_send(port, DONE_QUESTION, strlen(DONE_QUESTION));
    if (!EXPECT_THAT(board_run_serial(board), "CTS stays high"))
        return;

    const uint64_t deadline = board_clocks(board) + (uint64_t)board_clock_hz(board);
    while (!bytes_cut_ending(&terminal->replies, DONE_ANSWER)) {
        if (!EXPECT_THAT(board_clocks(board) < deadline, "no answer in a second"))
            return;
        board_run(board, STEP_CLOCKS);
        take_replies(terminal);
    }
}

void listen_out(struct terminal *terminal)
{
    const double QUIET_BITS = 40;
    bytes_cut(&terminal->replies, 0);
    board_run_keyboard(terminal->board);
    EXPECT(board_run_serial(terminal->board));
    do
        board_run_seconds(terminal->board, QUIET_BITS / design.baud + 1e-4);
    while (take_replies(terminal));
}

void press_reset(struct terminal *terminal)
{
    board_set_controls(terminal->board, PIN_BTNC, true);
    board_run_seconds(terminal->board, 0.01);
    board_set_controls(terminal->board, PIN_BTNC, false);
    board_run_frames(terminal->board, MONITOR_SETTLING_FRAMES);
    listen_out(terminal);
}

// Whether the frame that is under way has yet to reach its first line.
static bool is_above_the_picture(struct board *board, uint64_t frame_start)
{
    const struct timing *timing = &board_monitor(board)->timing;
    const uint64_t lines = (board_clocks(board) - frame_start) / timing->line_clocks;
    return timing->mode && lines + 2 < (uint64_t)axis_start(&timing->mode->v);
}

bool terminal_shows(struct terminal *terminal, const struct grid *grid)
{
    static uint64_t frame_start;
    struct board *board = terminal->board;
    board_run_frames(board, is_above_the_picture(board, frame_start) ? 1 : 2);
    frame_start = board_clocks(board);

    // Blinking text may be in either half of its time, but all of it in the same.
    const struct picture *picture = board_picture(board);
    const struct font *font = board_font(board, NULL, 0);
    char *difference = terminal->difference;
    snprintf(difference, sizeof terminal->difference, "there is no picture");
    return picture->height > 0 &&
           (pixels_show(picture, grid, font, true, difference, sizeof terminal->difference) ||
            pixels_show(picture, grid, font, false, NULL, 0));
}
