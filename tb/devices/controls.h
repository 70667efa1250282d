// The board's buttons and switches, by name.
#ifndef DEVICES_CONTROLS_H
#define DEVICES_CONTROLS_H

#include "boards/pins.h"

#define ALL_SWITCHES ((pins_in)0xFFFF << PIN_SW_SHIFT)
#define ALL_BUTTONS \
    ((pins_in)(PIN_BTNC | PIN_BTNU | PIN_BTNL | PIN_BTNR | PIN_BTND | PIN_CPU_RESETN))

static const struct button {
    const char *name;
    pins_in pin;
} BUTTONS[] = {
    {"BTNC", PIN_BTNC}, {"BTNU", PIN_BTNU}, {"BTNL", PIN_BTNL},
    {"BTNR", PIN_BTNR}, {"BTND", PIN_BTND}, {"CPU_RESETN", PIN_CPU_RESETN},
};

#endif
