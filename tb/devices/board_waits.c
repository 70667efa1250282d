// The board's ways to run until something has happened.
#include "devices/board.h"

#include <math.h>

// Asking the monitor means waiting for it, so a steady signal is run for many frames unasked.
static uint64_t clocks_to_run(struct board *board, uint64_t frames)
{
    enum {
        MOST_FRAMES_UNASKED = 16,
        UNSTEADY_CLOCKS = 8 * BOARD_BATCH
    };
    const uint64_t to_go = board_clocks_to_frame_end(board);
    if (to_go == 0)
        return UNSTEADY_CLOCKS;
    const uint64_t more = frames < MOST_FRAMES_UNASKED ? frames - 1 : MOST_FRAMES_UNASKED;
    return to_go + more * board_monitor(board)->timing.frame_clocks;
}

bool board_run_frames(struct board *board, uint64_t count)
{
    const double patience = MONITOR_PATIENCE_SECONDS * board_clock_hz(board);
    uint64_t frames = board_monitor(board)->frames, last_frame_at = board_clocks(board);
    for (const uint64_t goal = frames + count; frames < goal;) {
        board_run(board, clocks_to_run(board, goal - frames));
        if (board_monitor(board)->frames > frames) {
            frames = board_monitor(board)->frames;
            last_frame_at = board_clocks(board);
        } else if (board_halted(board) ||
                   (double)(board_clocks(board) - last_frame_at) > patience) {
            return false;
        }
    }
    return true;
}

// `work` tells how much a device has left to send.
static bool run_until_sent(struct board *board, size_t (*work)(struct board *))
{
    size_t least = work(board);
    for (uint64_t progress_at = board_clocks(board); least > 0;) {
        board_run(board, BOARD_BATCH);
        if (work(board) < least) {
            least = work(board);
            progress_at = board_clocks(board);
        } else if (board_halted(board) ||
                   (double)(board_clocks(board) - progress_at) > board_clock_hz(board)) {
            return false;
        }
    }
    return true;
}

static size_t keyboards_work(struct board *board)
{
    const struct ps2_port *port = keyboard_port(board_keyboard(board));
    return ps2_unsent(port) + ps2_busy(port);
}

static size_t mouses_work(struct board *board)
{
    return mouse_unsent(board_mouse(board));
}

static size_t computers_work(struct board *board)
{
    return serial_unsent(board_serial(board));
}

// A design may keep the wires busy for ever, after the last key has gone.
bool board_run_keyboard(struct board *board)
{
    return run_until_sent(board, keyboards_work) ||
           ps2_unsent(keyboard_port(board_keyboard(board))) == 0;
}

bool board_run_mouse(struct board *board)
{
    return run_until_sent(board, mouses_work);
}

bool board_run_serial(struct board *board)
{
    return run_until_sent(board, computers_work);
}

// No pin tells that a terminal has caught up, and work such as clearing a clear screen does not
// show. Only what fits in its queue can be waiting, and a byte (half of ESC 9, which moves
// every cell) can cost two clocks a cell.
bool board_run_until_drawn(struct board *board, size_t bytes)
{
    enum {
        QUEUE_BYTES = 4096,
        CLOCKS_A_CELL = 2,
        MOST_FRAMES = 600
    };
    if (!board_run_frames(board, 2))
        return false;
    const struct monitor_view *view = board_monitor(board);
    const int scale = screen_scale(&view->picture);
    const double cells = (double)view->picture.width * view->picture.height /
                         (GLYPH_COLUMNS * GLYPH_ROWS * scale * scale);
    const double most_clocks = fmin((double)bytes, QUEUE_BYTES) * cells * CLOCKS_A_CELL;
    bool running = board_run_frames(board, (uint64_t)(most_clocks / view->timing.frame_clocks));
    for (int i = 0; running && i < MOST_FRAMES && board_monitor(board)->still_frames == 0; i++)
        running = board_run_frames(board, 1);
    return running;
}
