// A PS/2 keyboard, with scan code set 2. It answers a host's commands.
#ifndef DEVICES_KEYBOARD_H
#define DEVICES_KEYBOARD_H

#include "devices/keys.h"
#include "devices/ps2_port.h"

enum {
    LAMP_SCROLL_LOCK = 1 << 0,
    LAMP_NUM_LOCK = 1 << 1,
    LAMP_CAPS_LOCK = 1 << 2,
};

struct keyboard;
extern const struct device_kind KEYBOARD;

// Its inputs
enum {
    KEY_DOWN, // these three have the key's usage for their code
    KEY_UP,
    KEY_REPEAT,
    KEYS_TYPE, // these have a text, with its NUL, for their data: see key_script.h
    KEYS_PASTE,
};

// `clock_hz` is that of the design, which is the unit of time.
struct keyboard *keyboard_open(double clock_hz);
void keyboard_close(void *device);

// Keys wait their turn; and while the host has disabled the keyboard, or owes it a byte.
void keyboard_press(struct keyboard *keyboard, const struct key *key); // again: a repeat
void keyboard_release(struct keyboard *keyboard, const struct key *key);

unsigned keyboard_lamps(const struct keyboard *keyboard);
struct ps2_port *keyboard_port(const struct keyboard *keyboard);

#endif
