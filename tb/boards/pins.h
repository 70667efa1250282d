// The words that cross the model's boundary. Each bit is the level on a wire, so an active-low pin
// is 0 when active. What differs between boards is in facts.h.
#ifndef BOARDS_PINS_H
#define BOARDS_PINS_H

#include <stdint.h>

// Driven into the design on every clock. The buttons and switches have the bits above these.
typedef uint32_t pins_in;
enum {
    PIN_PS2_CLK = 1 << 0,
    PIN_PS2_DATA = 1 << 1,
    PIN_UART_TXD_IN = 1 << 2,
    PIN_UART_RTS = 1 << 3,
    PIN_FIRST_CONTROL = 1 << 4,
    PINS_IDLE_HIGH = PIN_PS2_CLK | PIN_PS2_DATA | PIN_UART_TXD_IN,
};

// Read from the design after every clock. Bits 11 to 0 are the top four bits of R, G and B. From
// PIN_FINE_SHIFT come the next four of each, XORed with the top four. So those are 0 on a board
// with four bits or fewer, and 0xF80 is FF8800 on every board.
typedef uint32_t pins_out;
enum {
    PIN_VGA_COARSE = 0xFFF,
    PIN_VGA_HS = 1 << 12,
    PIN_VGA_VS = 1 << 13,
    PIN_UART_RXD_OUT = 1 << 14,
    PIN_UART_CTS = 1 << 15,
    PIN_FINE_SHIFT = 16,
    PIN_VGA_COLOUR = PIN_VGA_COARSE | PIN_VGA_COARSE << PIN_FINE_SHIFT,
};

// The lamps, which change slowly enough to be read once a batch of clocks. From bit 0: the LEDs,
// a select for each digit, and the segments that the digits share.
typedef uint64_t pins_panel;

// For digits that have pins of their own: a byte each, with a to g and the point. Low is lit.
typedef uint64_t pins_segments;

enum {
    DIGITS = 8,  // at most
    SEGMENTS = 8 // with the point
};

#endif
