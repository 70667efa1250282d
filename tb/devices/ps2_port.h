// A device's end of the two PS/2 wires. It makes the clock, whichever way the bytes go. What it is
// given to send waits in a queue, and goes out as the design's clocks run.
#ifndef DEVICES_PS2_PORT_H
#define DEVICES_PS2_PORT_H

#include "devices/device.h"

// How bytes go on the wires. A change applies to what is queued after it.
struct ps2_pace {
    double clock_hz;
    double pause;  // seconds after each byte
    double glitch; // seconds of a false pulse in each half of each clock; 3 us at most
};

#define PS2_REAL_SPEED ((struct ps2_pace){.clock_hz = 12500, .pause = 1e-3})
#define PS2_FULL_SPEED ((struct ps2_pace){.clock_hz = 33000})

// A frame's bits, in the order they are sent. Flip one to make a faulty frame.
enum {
    PS2_START_BIT = 1 << 0,
    PS2_PARITY_BIT = 1 << 9,
    PS2_STOP_BIT = 1 << 10,
    PS2_FRAME_BITS = 11,
    PS2_WIRES = PIN_PS2_CLK | PIN_PS2_DATA,
};
unsigned ps2_frame(uint8_t byte);

// Bytes that mean the same to a keyboard and a mouse.
enum {
    PS2_TEST_PASSED = 0xAA,
    PS2_READ_ID = 0xF2,
    PS2_SET_RATE = 0xF3,
    PS2_ENABLE = 0xF4,
    PS2_DISABLE = 0xF5,
    PS2_SET_DEFAULTS = 0xF6,
    PS2_ACKNOWLEDGE = 0xFA,
    PS2_RESEND = 0xFE,
    PS2_RESET = 0xFF,
};

// Called with each byte from the host. A bad frame is not passed on: the port asks for it again.
typedef void ps2_listener(void *device, uint8_t byte);

struct ps2_port;

// `clock_hz` is that of the design, which is the unit of time.
struct ps2_port *ps2_open(double clock_hz, ps2_listener *listener, void *device);
void ps2_close(struct ps2_port *port);
void ps2_snapshot(struct ps2_port *port, struct snapshot *snapshot);

// The device's side

void ps2_set_pace(struct ps2_port *port, struct ps2_pace pace);
void ps2_send(struct ps2_port *port, const uint8_t *bytes, size_t count);
void ps2_send_bits(struct ps2_port *port, unsigned frame, int count);

// Keeps those of PS2_WIRES that are in `levels` high, and the others low.
void ps2_hold_wires(struct ps2_port *port, pins_in levels, double seconds);

// Answers go before all that is queued. The host's next command drops those that are left, unless
// it is PS2_RESEND.
void ps2_answer(struct ps2_port *port, uint8_t byte);
void ps2_answer_first(struct ps2_port *port, uint8_t byte); // before other answers too
void ps2_answer_self_test(struct ps2_port *port);           // a pause, then PS2_TEST_PASSED

void ps2_keep_queue(struct ps2_port *port, bool kept); // while it is kept, only answers go out
void ps2_drop_unsent(struct ps2_port *port);           // answers too
bool ps2_idle(const struct ps2_port *port);            // neither side is using the wires
uint8_t ps2_last_sent(const struct ps2_port *port);    // other than PS2_RESEND

// The board's side

bool ps2_busy(const struct ps2_port *port);
size_t ps2_unsent(const struct ps2_port *port); // bytes in the queue

// Pulls its wires low where it should, in clocks that have both high.
void ps2_drive(struct ps2_port *port, pins_in *in, size_t clocks);

// Where the host can pull a wire low too: drive no more than this many clocks at a time, and after
// each run tell the port how the wires stood at its end.
size_t ps2_clocks_to_next_look(struct ps2_port *port);
void ps2_look(struct ps2_port *port, pins_in wires);

// The parts of a device_kind that are the same for any PS/2 device. It starts with this.
struct ps2_device {
    struct ps2_port *port;
    bool host_drives; // the design can pull a wire low
};
size_t ps2_device_most_clocks(void *device);
bool ps2_device_is_driving(void *device);
void ps2_device_drive(void *device, pins_in *in, size_t clocks);
void ps2_device_watch(void *device, const struct batch *batch);

#endif
