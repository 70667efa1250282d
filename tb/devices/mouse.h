// A PS/2 mouse with three buttons and a wheel. It answers a host's commands.
#ifndef DEVICES_MOUSE_H
#define DEVICES_MOUSE_H

#include "devices/ps2_port.h"

enum {
    MOUSE_LEFT = 1 << 0,
    MOUSE_RIGHT = 1 << 1,
    MOUSE_MIDDLE = 1 << 2,
};

struct mouse;
extern const struct device_kind MOUSE;

// Its inputs. Each moves it by its amounts, as mouse_move does, and then works the buttons in its
// code.
enum {
    MOUSE_UP,
    MOUSE_DOWN
};

// `clock_hz` is that of the design, which is the unit of time. A mouse is silent until it is
// `enabled`: by the design, or here for one that cannot speak to it.
struct mouse *mouse_open(double clock_hz, bool enabled);
void mouse_close(void *device);

// In counts; the wheel in notches towards the user. What is too much for one packet goes in the
// next, and each change of the buttons gets a packet of its own.
void mouse_move(struct mouse *mouse, int right, int down, int notches);
void mouse_set_buttons(struct mouse *mouse, unsigned buttons, bool down);

bool mouse_reporting(const struct mouse *mouse); // whether moves reach the host
bool mouse_has_wheel(const struct mouse *mouse); // whether the host has asked for it

// A measure of what it has yet to report, which falls with each byte.
size_t mouse_unsent(const struct mouse *mouse);

// To be called after each run of the port.
void mouse_pass_time(struct mouse *mouse, size_t clocks);
struct ps2_port *mouse_port(const struct mouse *mouse);

#endif
