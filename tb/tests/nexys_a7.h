// Where the Nexys A7's controls and lamps lie in the words of boards/pins.h. Tests say that for
// themselves; tests/import/pins/pins.txt checks the table against the same bits.
#ifndef TESTS_NEXYS_A7_H
#define TESTS_NEXYS_A7_H

#include "boards/facts.h"

enum {
    CRYSTAL_HZ = 100000000,

    PIN_BTNC = 1 << 4,
    PIN_BTNU = 1 << 5,
    PIN_BTNL = 1 << 6,
    PIN_BTNR = 1 << 7,
    PIN_BTND = 1 << 8,
    PIN_CPU_RESETN = 1 << 9,
    PIN_SW_SHIFT = 16,
    PINS_AT_REST = PINS_IDLE_HIGH | PIN_CPU_RESETN,

    PIN_LED_SHIFT = 0,
    PIN_AN_SHIFT = 16,
    PIN_SEG_SHIFT = 24,
    PIN_DP_SHIFT = 31,
};

// The facts of a board with those five buttons, and with CPU_RESETN on that pin or 0.
#define DIGILENT_BOARD(name, inputs, panel, hsync, vsync, cpu_resetn)                 \
    {                                                                                 \
        name, inputs, panel, hsync, vsync, CRYSTAL_HZ, PINS_IDLE_HIGH | (cpu_resetn), \
            (const struct button[]){{"BTNC", PIN_BTNC, "BTNC", 0, 0, 3},              \
                                    {"BTNU", PIN_BTNU, "U", 1, 1, 1},                 \
                                    {"BTNL", PIN_BTNL, "L", 1, 0, 1},                 \
                                    {"BTNR", PIN_BTNR, "R", 1, 3, 1},                 \
                                    {"BTND", PIN_BTND, "D", 1, 2, 1},                 \
                                    {"CPU_RESETN", cpu_resetn, "CPU", 1, 4, 2},       \
                                    {0}},                                             \
            PIN_SW_SHIFT, PIN_AN_SHIFT, false                                         \
    }
#define NEXYS_A7 DIGILENT_BOARD("Nexys A7", 0xFFFF03FF, 0xFFFFFFFF, "B11", "B12", PIN_CPU_RESETN)

#endif
