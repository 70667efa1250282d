// libvterm with its canvas, and a copy of the state that it keeps to itself.
#ifndef TESTS_SERIAL_REFERENCE_ENGINE_H
#define TESTS_SERIAL_REFERENCE_ENGINE_H

#include "tests/serial/bytes.h"
#include "tests/serial/reference/canvas.h"

// What DECSC saves beside the position and the pen.
struct habits {
    bool origin, wrap_due;
    bool shifted_out, line_drawing[2];
};

struct saved_cursor {
    VTermPos at;
    struct pen pen;
    struct habits habits;
};

struct engine {
    VTerm *vterm;
    struct canvas canvas;
    struct bytes replies;

    int top, bottom;
    int left, right; // libvterm is never told of these: see sides.h
    bool sides_allowed;
    bool wraps_unseen; // a wrap may be due that libvterm does not know of
    bool autowrap, insert, new_line, column_mode_allowed;
    struct habits habits;
    struct saved_cursor saved[2]; // for each screen
    struct pen plain_pen;
    wchar_t repeatable; // for REP, or 0
};

void engine_open(struct engine *engine, int rows, int columns);
void engine_close(struct engine *engine);

// Writes to libvterm.
void engine_print(struct engine *engine, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

VTermPos engine_cursor(const struct engine *engine);
void engine_move(struct engine *engine, int row, int column); // on the screen, whatever DECOM is

void engine_cancel_wrap(struct engine *engine);
void engine_defer_wrap(struct engine *engine); // also moves to the last column

void engine_set_margins(struct engine *engine, int top, int bottom);
void engine_drop_sides(struct engine *engine);
void engine_save_cursor(struct engine *engine);
void engine_restore_cursor(struct engine *engine);
void engine_soft_reset(struct engine *engine);
void engine_reset(struct engine *engine);

#endif
