#include "devices/board.h"

#include "base/memory.h"
#include "devices/video_cable.h"

#include <math.h>
#include <string.h>

enum {
    USUAL_BAUD = 115200
};

struct board {
    struct model *model;
    double clock_hz;
    uint64_t clocks;
    struct board_options options;
    uint64_t next_tick;
    bool halted;
    pins_in controls;             // those that are pressed or on
    pins_in at_rest[BOARD_BATCH]; // the inputs while the keyboard and the PC are silent

    struct keyboard *keyboard;
    struct mouse *mouse;
    struct ps2_port *ps2; // of the one that is plugged in
    struct serial_port *serial;
    struct seven_segment display;
    struct monitor *monitor;
    struct video_cable *cable;

    char *mem_dir;
    struct font *font;
    struct screen screen;
    char digits[DIGITS + 1];
};

static void set_inputs(struct board *board)
{
    for (size_t i = 0; i < BOARD_BATCH; i++)
        board->at_rest[i] = PINS_AT_REST ^ board->controls;
}

struct board_facts board_facts(void)
{
    static const struct board_facts NEXYS_A7 = {"Nexys A7", ~(pins_in)0, ~(pins_panel)0, "B11",
                                                "B12"};
    return design.board.name ? design.board : NEXYS_A7;
}

int board_digit_count(void)
{
    return __builtin_popcount((uint8_t)(board_facts().panel >> PIN_AN_SHIFT));
}

int board_led_count(void)
{
    return __builtin_popcount((uint16_t)(board_facts().panel >> PIN_LED_SHIFT));
}

static void plug_into_ps2(struct board *board)
{
    board->keyboard = keyboard_open(board->clock_hz);
    board->ps2 = keyboard_port(board->keyboard);
    if (board->options.mouse) {
        board->mouse = mouse_open(board->clock_hz, design.inouts == 0);
        board->ps2 = mouse_port(board->mouse);
    }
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
    plug_into_ps2(board);
    board->serial = serial_open(board->clock_hz, design.baud ? design.baud : USUAL_BAUD);
    board->monitor = monitor_open(board->clock_hz, options->on_frame, options->context);
    monitor_name_pins(board->monitor,
                      (struct sync_pins){board_facts().hsync_pin, board_facts().vsync_pin});
    board->cable = cable_open(board->monitor, options->threaded);
    board->mem_dir = or_exit(strdup(options->model.mem_dir ? options->model.mem_dir : "."));
    set_inputs(board);
    return board;
}

void board_close(struct board *board)
{
    if (!board)
        return;
    cable_close(board->cable);
    monitor_close(board->monitor);
    serial_close(board->serial);
    keyboard_close(board->keyboard);
    mouse_close(board->mouse);
    model_close(board->model);
    font_close(board->font);
    free(board->mem_dir);
    free(board);
}

static void tick(struct board *board)
{
    const double TICKS_A_SECOND = 1000;
    board->next_tick = board->clocks + (uint64_t)(board->clock_hz / TICKS_A_SECOND);
    board->halted = !board->options.on_tick(board->options.context, board);
}

static void run_batch(struct board *board, size_t clocks)
{
    const pins_in *in = board->at_rest;
    pins_in driven[BOARD_BATCH];
    if (ps2_busy(board->ps2) || serial_driving(board->serial)) {
        in = memcpy(driven, board->at_rest, clocks * sizeof *in);
        serial_drive(board->serial, driven, clocks);
        ps2_drive(board->ps2, driven, clocks);
    }

    pins_out *out = cable_reserve(board->cable, clocks);
    model_run(board->model, in, out, clocks);
    board->clocks += clocks;

    if (design.inouts)
        ps2_look(board->ps2, model_ps2_lines(board->model));
    if (board->mouse)
        mouse_pass_time(board->mouse, clocks);
    if (design.inputs & PIN_UART_TXD_IN || design.outputs & PIN_UART_RXD_OUT)
        serial_watch(board->serial, out, clocks);
    // A digit's pin that has no port is not driven low.
    seven_segment_watch(&board->display, model_panel(board->model) | ~design.panel,
                        (double)board->clocks / board->clock_hz);
    if (board->options.on_tick && board->clocks >= board->next_tick)
        tick(board);
}

void board_run(struct board *board, uint64_t clocks)
{
    while (clocks > 0 && !board->halted) {
        size_t batch = clocks < BOARD_BATCH ? clocks : BOARD_BATCH;
        if (design.inouts)
            batch = (size_t)fmin((double)batch, (double)ps2_clocks_to_next_look(board->ps2));
        run_batch(board, batch);
        clocks -= batch;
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
    cable_flush(board->cable);
    return monitor_clocks_to_go(board->monitor);
}

uint64_t board_clocks(const struct board *board)
{
    return board->clocks;
}

double board_clock_hz(const struct board *board)
{
    return board->clock_hz;
}

struct keyboard *board_keyboard(struct board *board)
{
    return board->keyboard;
}

struct mouse *board_mouse(struct board *board)
{
    return board->mouse;
}

struct serial_port *board_serial(struct board *board)
{
    return board->serial;
}

void board_set_controls(struct board *board, pins_in controls, bool on)
{
    board->controls = on ? board->controls | controls : board->controls & ~controls;
    set_inputs(board);
    cable_flush(board->cable);
    monitor_excuse(board->monitor, board->controls & ALL_BUTTONS);
}

pins_in board_controls(const struct board *board)
{
    return board->controls;
}

const struct monitor_view *board_monitor(struct board *board)
{
    cable_flush(board->cable);
    return monitor_view(board->monitor);
}

const struct picture *board_picture(struct board *board)
{
    return &board_monitor(board)->picture;
}

void board_keep_raster(struct board *board, bool keep)
{
    cable_flush(board->cable);
    monitor_keep_raster(board->monitor, keep);
}

struct remedy board_find_remedy(struct board *board)
{
    const pins_out dead_pin = board_monitor(board)->dead_pin;
    if (!dead_pin || board->options.model.trace_path)
        return (struct remedy){0};
    return remedy_find(board->model, board->at_rest[0],
                       design.inputs & (ALL_BUTTONS | ALL_SWITCHES), dead_pin);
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

uint16_t board_leds(const struct board *board)
{
    return (uint16_t)(model_panel(board->model) >> PIN_LED_SHIFT);
}

const struct seven_segment *board_display(const struct board *board)
{
    return &board->display;
}

const char *board_digits(struct board *board)
{
    seven_segment_read(&board->display, board->digits);
    return board->digits;
}
