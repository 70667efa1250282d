// The board's pins, as bits of the three words that cross the model's boundary.
// Each bit is the level on the wire, so an active-low pin is 0 when active.
#ifndef BOARDS_PINS_H
#define BOARDS_PINS_H

#include <stdint.h>

// Driven into the design on every clock.
typedef uint32_t pins_in;
enum {
    PIN_PS2_CLK = 1 << 0,
    PIN_PS2_DATA = 1 << 1,
    PIN_UART_TXD_IN = 1 << 2,
    PIN_UART_RTS = 1 << 3,
    PIN_BTNC = 1 << 4,
    PIN_BTNU = 1 << 5,
    PIN_BTNL = 1 << 6,
    PIN_BTNR = 1 << 7,
    PIN_BTND = 1 << 8,
    PIN_CPU_RESETN = 1 << 9,
    PIN_SW_SHIFT = 16, // SW[15:0]
    PINS_AT_REST = PIN_PS2_CLK | PIN_PS2_DATA | PIN_UART_TXD_IN | PIN_CPU_RESETN,
};

// Read from the design after every clock.
typedef uint16_t pins_out;
enum {
    PIN_VGA_COLOUR = 0xFFF, // {R, G, B}
    PIN_VGA_HS = 1 << 12,
    PIN_VGA_VS = 1 << 13,
    PIN_UART_RXD_OUT = 1 << 14,
    PIN_UART_CTS = 1 << 15,
};

// The lamps, which change slowly enough to be read once a batch of clocks.
typedef uint32_t pins_panel;
enum {
    PIN_LED_SHIFT = 0,  // LED[15:0]
    PIN_AN_SHIFT = 16,  // AN[7:0]
    PIN_SEG_SHIFT = 24, // SEG[6:0]
    PIN_DP_SHIFT = 31,
};

#endif
