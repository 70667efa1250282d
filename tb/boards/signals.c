#include "boards/signals.h"

#include "boards/pins.h"

#include <string.h>

// clang-format off
const struct signal signals[] = {
    {"CLK100MHZ",    WORD_CLOCK, 0,                   1,  false},
    {"PS2_CLK",      WORD_IN,    PIN_PS2_CLK,         1,  false},
    {"PS2_DATA",     WORD_IN,    PIN_PS2_DATA,        1,  false},
    {"UART_TXD_IN",  WORD_IN,    PIN_UART_TXD_IN,     1,  false},
    {"UART_RTS",     WORD_IN,    PIN_UART_RTS,        1,  false},
    {"BTNC",         WORD_IN,    PIN_BTNC,            1,  false},
    {"BTNU",         WORD_IN,    PIN_BTNU,            1,  false},
    {"BTNL",         WORD_IN,    PIN_BTNL,            1,  false},
    {"BTNR",         WORD_IN,    PIN_BTNR,            1,  false},
    {"BTND",         WORD_IN,    PIN_BTND,            1,  false},
    {"CPU_RESETN",   WORD_IN,    PIN_CPU_RESETN,      1,  false},
    {"SW",           WORD_IN,    1U << PIN_SW_SHIFT,  16, false},

    // Each word's outputs are listed from its lowest bit up, and fill it.
    {"VGA_B",        WORD_OUT,   1U << 0,             4,  false},
    {"VGA_G",        WORD_OUT,   1U << 4,             4,  false},
    {"VGA_R",        WORD_OUT,   1U << 8,             4,  false},
    {"VGA_HS",       WORD_OUT,   PIN_VGA_HS,          1,  false},
    {"VGA_VS",       WORD_OUT,   PIN_VGA_VS,          1,  false},
    {"UART_RXD_OUT", WORD_OUT,   PIN_UART_RXD_OUT,    1,  true},
    {"UART_CTS",     WORD_OUT,   PIN_UART_CTS,        1,  false},
    {"LED",          WORD_PANEL, 1U << PIN_LED_SHIFT, 16, false},
    {"AN",           WORD_PANEL, 1U << PIN_AN_SHIFT,  8,  true},
    {"SEG",          WORD_PANEL, 1U << PIN_SEG_SHIFT, 7,  true},
    {"DP",           WORD_PANEL, 1U << PIN_DP_SHIFT,  1,  true},
    {0},
};
// clang-format on

const struct signal *signal_named(const char *name)
{
    for (const struct signal *signal = signals; signal->name; signal++)
        if (strcasecmp(signal->name, name) == 0)
            return signal;
    return NULL;
}

bool is_input(const struct signal *signal)
{
    return signal && (signal->word == WORD_CLOCK || signal->word == WORD_IN);
}

bool is_ps2(const struct signal *signal)
{
    return signal && signal->word == WORD_IN && signal->lowest_bit & (PIN_PS2_CLK | PIN_PS2_DATA);
}

bool is_colour(const struct signal *signal)
{
    return signal && signal->word == WORD_OUT && signal->lowest_bit & PIN_VGA_COLOUR;
}

bool is_sync(const struct signal *signal)
{
    return signal && signal->word == WORD_OUT && signal->lowest_bit & (PIN_VGA_HS | PIN_VGA_VS);
}
