// The PC's end of the serial line: 8N1, with RTS/CTS.
#ifndef DEVICES_SERIAL_PORT_H
#define DEVICES_SERIAL_PORT_H

#include "devices/device.h"

// All zeros is a well-behaved PC.
struct serial_habits {
    double baud_error;   // of what it sends: 0.02 is 2% fast
    bool ignores_cts;    // no flow control
    unsigned late_bytes; // it sends this many more after it has seen CTS rise
    bool holds_rts;      // it says that it can take no data
};

struct serial_counts {
    uint64_t sent, received;
    uint64_t bad_frames;  // received with no stop bit
    uint64_t busy_clocks; // with bytes to send, whether CTS let them go or not
    uint64_t cts_rises;
};

struct serial_port;

// Its one input sends the data.
extern const struct device_kind SERIAL_PORT;

struct serial_port *serial_open(double clock_hz, unsigned baud);
void serial_close(void *device);

void serial_set_habits(struct serial_port *port, struct serial_habits habits);

// These queue what is to go out, in order.
void serial_send(struct serial_port *port, const void *bytes, size_t count);
void serial_send_unframed(struct serial_port *port, uint8_t byte); // its stop bit is 0
void serial_send_break(struct serial_port *port, unsigned bits);   // the line stays low

size_t serial_unsent(const struct serial_port *port); // with the byte on the wire

// Takes up to `limit` of the bytes that have come, and gives their number.
size_t serial_receive(struct serial_port *port, void *bytes, size_t limit);

struct serial_counts serial_counts(const struct serial_port *port);

// Whether it has anything to drive, beyond the levels at rest.
bool serial_driving(void *device);

// Each batch of clocks is driven, run, then watched; so the PC sees CTS up to a batch late.
// The clocks to drive must all be alike, with the line at rest.
void serial_drive(void *device, pins_in *in, size_t clocks);
void serial_watch(struct serial_port *port, const pins_out *out, size_t clocks);

#endif
