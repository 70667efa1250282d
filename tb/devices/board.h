// The board on a desk: the design that is linked in, with a monitor, a keyboard or a mouse, and a
// PC plugged into its pins. Time passes only in the functions that say so. One thread at a time may
// use it.
#ifndef DEVICES_BOARD_H
#define DEVICES_BOARD_H

#include "devices/key_script.h"
#include "devices/monitor.h"
#include "devices/mouse.h"
#include "devices/no_sync.h"
#include "devices/screen.h"
#include "devices/serial_port.h"
#include "devices/seven_segment.h"

enum {
    // Clocks between two looks at the lamps and CTS. A prime, so that it is in step with no design.
    BOARD_BATCH = 1021
};

// Powers up, and runs no clock. On failure returns NULL and leaves one line in `error`.
struct board *board_open(const struct board_options *options, char *error, size_t error_size);
void board_close(struct board *board);

// Letting time pass

void board_run(struct board *board, uint64_t clocks);
void board_run_seconds(struct board *board, double seconds);

// Runs until `count` more frames have ended; of these, the first may have begun already.
// False if no frame comes.
bool board_run_frames(struct board *board, uint64_t count);

// Runs until the keyboard, the mouse or the PC has sent all that it was given. False if the design
// lets it send nothing for a second.
bool board_run_keyboard(struct board *board);
bool board_run_mouse(struct board *board);
bool board_run_serial(struct board *board);

// Runs for as long as the last `bytes` could keep a terminal busy, and until the picture is still.
bool board_run_until_drawn(struct board *board, size_t bytes);

uint64_t board_clocks(const struct board *board); // since power-up
double board_clock_hz(const struct board *board);
uint64_t board_clocks_to_frame_end(struct board *board); // 0 unless the signal is steady
bool board_halted(const struct board *board);            // by on_tick

// What goes in

// The actions of the board's own controls, whose pins are the input's code.
enum {
    CONTROLS_OFF,
    CONTROLS_ON,
    CONTROLS_FLIP,
    NO_ACTION
};

// Gives it to its device, if that is plugged in, and logs it.
void board_input(struct board *board, struct board_input input);

// These give NULL for what is not plugged in. What is done to a device directly is not logged.
void *board_device(const struct board *board, const struct device_kind *kind);
struct keyboard *board_keyboard(struct board *board);
struct mouse *board_mouse(struct board *board);
struct serial_port *board_serial(struct board *board);

// Presses or lets go of buttons, and turns switches on or off, whichever level that takes.
void board_set_controls(struct board *board, pins_in controls, bool on);
pins_in board_controls(const struct board *board); // those that are pressed or on

// Going back

// The model and all devices, as they are now. It serves only this board.
struct board_state *board_save(struct board *board);
void board_state_free(struct board_state *state);
void board_restore(struct board *board, const struct board_state *state);

// Restores the state, and runs on to `clock` with the inputs that were logged up to then. on_tick
// is not called, and the serial port receives its bytes again. To run on, give an input or save
// after this, or after board_restore, drops the rest of the log; later states must then be freed.
void board_replay(struct board *board, const struct board_state *state, uint64_t clock);

// What comes out. What is pointed to holds until time passes.

const struct monitor_view *board_monitor(struct board *board);
const struct picture *board_picture(struct board *board); // the last whole frame

// Whether frames that end from now on are kept whole, in the monitor's view.
void board_keep_raster(struct board *board, bool keep);

// Where a sync pin is dead, the switch or button that would bring a picture. No time passes.
struct sync_fix board_find_sync_fix(struct board *board);

// Its text. With no font it has no rows, and board_font says why.
const struct screen *board_screen(struct board *board);
const struct font *board_font(struct board *board, char *error, size_t error_size);

uint32_t board_leds(const struct board *board);
const struct seven_segment *board_display(const struct board *board);
const char *board_digits(struct board *board); // as seven_segment_read gives them

#endif
