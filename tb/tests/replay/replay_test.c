// replay keys|serial|mouse: works the design that is linked in with seeded inputs, and saves it at
// seeded clocks. From each of those states a replay must give the pins that the first run had.
#include "devices/board.h"
#include "tests/check.h"

#include <zlib.h>

enum {
    CLOCKS = 2500000,
    LONGEST_RUN = 60000,
    STATES = 8,
};

static struct {
    pins_in in;
    pins_out out;
} first_run[CLOCKS + LONGEST_RUN];

static struct board *board;
static bool replaying, with_mouse, with_serial;
static long differences, changes;

// NOLINTBEGIN(bugprone-reserved-identifier): the names are the linker's (--wrap)
void __real_model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks);

void __wrap_model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    __real_model_run(model, in, out, clocks);
    for (size_t i = 0, now = board_clocks(board); i < clocks; i++, now++) {
        differences += replaying && (first_run[now].in != in[i] || first_run[now].out != out[i]);
        changes += !replaying && i > 0 && out[i] != out[i - 1];
        if (!replaying) {
            first_run[now].in = in[i];
            first_run[now].out = out[i];
        }
    }
}
// NOLINTEND(bugprone-reserved-identifier)

// What the devices have made of the pins.
static uLong digest_of_devices(void)
{
    const struct monitor_view *view = board_monitor(board);
    const struct serial_counts serial = serial_counts(board_serial(board));
    const uint64_t numbers[] = {view->frames,       view->still_frames, serial.sent,
                                serial.received,    serial.busy_clocks, board_leds(board),
                                board_clocks(board)};
    uLong digest = crc32(0, (const Bytef *)numbers, sizeof numbers);
    digest = crc32(digest, board_display(board)->shapes, DIGITS);
    return crc32(digest, (const Bytef *)view->picture.pixels, picture_bytes(&view->picture));
}

static bool bytes_are_under_way(void)
{
    const struct ps2_port *port =
        with_mouse ? mouse_port(board_mouse(board)) : keyboard_port(board_keyboard(board));
    return ps2_busy(port) && (!with_serial || serial_unsent(board_serial(board)) > 0);
}

// Clearing the screen takes long, so CTS rises. The terminal answers ESC [ 6 n.
static void give_seeded_input(uint64_t *seed)
{
    static const char STREAM[] = "\033#8\033[2J\033#8some text\r\n\033[6n\033#8\033[2J";
    char key[] = {(char)('a' + random_below(seed, 26)), '\0'};
    const int right = (int)random_below(seed, 41) - 20;
    if (random_below(seed, 3) == 0) {
        board_input(board, (struct board_input){&KEYBOARD, KEYS_TYPE, .data = key, sizeof key});
        board_input(board, (struct board_input){&MOUSE, (int)random_below(seed, 2), MOUSE_LEFT,
                                                .amounts = {right, -right}});
    }
    for (uint32_t i = with_serial ? random_below(seed, 40) : 0; i > 0; i--)
        board_input(board, (struct board_input){&SERIAL_PORT, .data = STREAM, sizeof STREAM - 1});
    board_input(board,
                (struct board_input){.action = CONTROLS_FLIP,
                                     1U << (design.board.first_switch + random_below(seed, 3))});
}

struct saved {
    struct board_state *state;
    uint64_t clock;
    uLong digest;
};

static void expect_replay(const struct saved *from, const struct saved *to)
{
    replaying = true;
    differences = 0;
    board_replay(board, from->state, to->clock);
    replaying = false;
    EXPECT_INT(differences, 0);
    EXPECT_INT(digest_of_devices(), to->digest);
}

// Fills the states from `first` on, with the last at the end. Gives how many had bytes under way.
static int run_and_save(struct saved *saved, int first, uint64_t seed)
{
    int busy = 0;
    for (int i = first; i < STATES; i++) {
        while (board_clocks(board) < (uint64_t)CLOCKS * i / (STATES - 1)) {
            if (random_below(&seed, 3))
                give_seeded_input(&seed);
            board_run(board, 1 + random_below(&seed, LONGEST_RUN));
        }
        saved[i] = (struct saved){board_save(board), board_clocks(board), digest_of_devices()};
        busy += bytes_are_under_way();
    }
    return busy;
}

static void each_state_replays_the_first_run(struct saved *saved)
{
    EXPECT(run_and_save(saved, 0, 1) >= 2);
    EXPECT(changes > 1000);
    for (int i = STATES - 2; i >= 0; i--)
        expect_replay(&saved[i], &saved[i + 1]);
    expect_replay(&saved[1], &saved[STATES - 1]);
}

static void running_on_from_the_past_replaces_the_future(struct saved *saved)
{
    enum {
        KEPT = STATES - 3
    };
    const uLong old_end = saved[STATES - 1].digest;
    board_replay(board, saved[KEPT].state, saved[KEPT].clock + 12345);
    for (int i = KEPT + 1; i < STATES; i++)
        board_state_free(saved[i].state);
    struct saved middle = {board_save(board), 0, 0};
    board_replay(board, middle.state, board_clocks(board) + 54321);
    board_run(board, 54321);
    run_and_save(saved, KEPT + 1, 2);
    expect_replay(&middle, &saved[STATES - 1]);
    board_state_free(middle.state);
    EXPECT(saved[STATES - 1].digest != old_end);
    expect_replay(&saved[KEPT - 1], &saved[STATES - 1]);
}

static void any_saved_state_replays_the_same_pins(void)
{
    struct saved saved[STATES];
    each_state_replays_the_first_run(saved);
    running_on_from_the_past_replaces_the_future(saved);
    for (int i = 0; i < STATES; i++)
        board_state_free(saved[i].state);
}

int main(int argc, char **argv)
{
    char error[512] = "usage: replay keys|serial|mouse";
    with_mouse = argc == 2 && strcmp(argv[1], "mouse") == 0;
    with_serial = argc == 2 && strcmp(argv[1], "serial") == 0;
    const struct board_options options = {
        .model.mem_dir = "mem", .threaded = true, .mouse = with_mouse, .logs_inputs = true};
    if (argc != 2 || !(board = board_open(&options, error, sizeof error))) {
        puts(error);
        return EXIT_FAILURE;
    }
    RUN(any_saved_state_replays_the_same_pins);
    board_close(board);
    return check_summary();
}
