// A PC's end of the PS/2 wires, a clock at a time, written from the protocol's description. It
// times everything that the device does, and keeps the first rule that was broken.
#ifndef TESTS_DEVICES_PS2_HOST_H
#define TESTS_DEVICES_PS2_HOST_H

#include "boards/pins.h"

#include <stdbool.h>
#include <stddef.h>

// Set the first member, and leave the rest 0.
struct ps2_host {
    double microseconds_a_clock;
    const char *broken_rule;

    uint8_t bytes[256]; // from the device; set `count` back to take more
    double arrivals[256];
    size_t count;

    enum {
        HOST_LISTENING,
        HOST_INHIBITING,
        HOST_REQUESTING,
        HOST_SENDING,
        HOST_AWAITING_IDLE
    } state;
    pins_in pulls, pulled, low; // the wires that it pulls low, did a clock ago, and that are low
    double now, state_at, clock_at, data_at, inhibit_for; // microseconds
    unsigned frame;
    int edges, edges_to_send; // falling ones, of the present frame
};

// Takes the wires as the device leaves them, and gives them as they then are.
pins_in host_clock(struct ps2_host *host, pins_in device);

void host_send(struct ps2_host *host, uint8_t byte);

// From the lowest bit: data, parity, and as many more as `count` says. The last must be 1.
void host_send_bits(struct ps2_host *host, unsigned bits, int count);

void host_inhibit(struct ps2_host *host, double microseconds);

#endif
