// Shorthands for tests that work the keyboard's wires.
#ifndef TESTS_TYPING_H
#define TESTS_TYPING_H

#include "devices/board.h"

static inline void keyboard_set_pace(struct keyboard *keyboard, struct ps2_pace pace)
{
    ps2_set_pace(keyboard_port(keyboard), pace);
}

static inline void keyboard_send(struct keyboard *keyboard, const uint8_t *bytes, size_t count)
{
    ps2_send(keyboard_port(keyboard), bytes, count);
}

static inline void keyboard_send_bits(struct keyboard *keyboard, unsigned frame, int count)
{
    ps2_send_bits(keyboard_port(keyboard), frame, count);
}

static inline void keyboard_hold_wires(struct keyboard *keyboard, pins_in levels, double seconds)
{
    ps2_hold_wires(keyboard_port(keyboard), levels, seconds);
}

static inline bool keyboard_busy(const struct keyboard *keyboard)
{
    return ps2_busy(keyboard_port(keyboard));
}

// Types a key script, then runs two frames. False if the script is wrong, the keys are not taken,
// or no frame comes.
static inline bool board_type(struct board *board, const char *script)
{
    return key_script_type(board_keyboard(board), script) && board_run_keyboard(board) &&
           board_run_frames(board, 2);
}

#endif
