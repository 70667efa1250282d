#include "boards/board.h"

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

struct signal *signal_named(const struct board *board, const char *name)
{
    EACH (signal, board->signals)
        if (strcasecmp((*signal)->name, name) == 0)
            return *signal;
    return NULL;
}

const char *package_pin(const char *text)
{
    char *pin = text_of("%.8s", text);
    for (char *at = pin; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    const size_t letters = strspn(pin, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const size_t digits = strspn(pin + letters, "0123456789");
    const bool fits = letters >= 1 && letters <= 2 && digits >= 1 && digits <= 2;
    return fits && !pin[letters + digits] ? pin : NULL;
}

const struct pad *pad_on(const struct board *board, const char *pin)
{
    EACH (pad, board->pads)
        if (pin && strcmp(pad->pin, pin) == 0)
            return pad;
    return NULL;
}

const struct pad *pad_of(const struct board *board, const struct signal *signal, int bit)
{
    EACH (pad, board->pads)
        if (pad->signal == signal && pad->bit == bit)
            return pad;
    return NULL;
}

const struct signal *signal_on(const struct board *board, const char *pin)
{
    const struct pad *pad = pad_on(board, pin);
    return pad ? pad->signal : NULL;
}

const char *pin_of(const struct board *board, const char *signal)
{
    return pad_of(board, signal_named(board, signal), 0)->pin;
}

const char *clock_pin(const struct board *board)
{
    return pad_of(board, board->signals.at[0], 0)->pin;
}

int shift_of(const struct signal *signal)
{
    return __builtin_ctzll(signal->lowest_bit);
}

pins_in inputs_at_rest(const struct board *board)
{
    pins_in levels = PINS_IDLE_HIGH;
    EACH (pad, board->pads)
        if (pad->signal && pad->rests_high)
            levels |= (pins_in)pad->signal->lowest_bit << pad->bit;
    return levels;
}

const struct pad *pad_behind(const struct board *board, const struct signal *signal, int bit)
{
    const int pins = signal->pins;
    return pad_of(board, signal,
                  is_colour(signal) ? pins - 1 - (signal->width - 1 - bit) % pins : bit);
}

bool has_part(const struct board *board, const char *part)
{
    EACH (pattern, board->parts)
        if (fnmatch(*pattern, part, FNM_CASEFOLD) == 0)
            return true;
    return false;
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
