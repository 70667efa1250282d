#include "tests/serial/reference/engine.h"

#include <stdarg.h>
#include <stdio.h>
#include <sys/param.h>

static void take_reply(const char *reply, size_t count, void *replies)
{
    bytes_add(replies, reply, count);
}

void engine_open(struct engine *engine, int rows, int columns)
{
    engine->vterm = vterm_new(rows, columns);
    vterm_set_utf8(engine->vterm, true);
    vterm_output_set_callback(engine->vterm, take_reply, &engine->replies);
    engine->canvas.grid.rows = rows;
    engine->canvas.grid.columns = columns;
    engine_reset(engine);
}

void engine_close(struct engine *engine)
{
    vterm_free(engine->vterm);
    bytes_free(&engine->replies);
    bytes_free(&engine->canvas.history);
}

void engine_print(struct engine *engine, const char *format, ...)
{
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    vterm_input_write(engine->vterm, text, length);
}

VTermPos engine_cursor(const struct engine *engine)
{
    VTermPos at;
    vterm_state_get_cursorpos(vterm_obtain_state(engine->vterm), &at);
    return at;
}

void engine_move(struct engine *engine, int row, int column)
{
    const int given = engine->habits.origin ? row - engine->top : row;
    if (engine->habits.origin)
        column = MIN(MAX(column, engine->left), engine->right);
    engine_print(engine, "\e[%d;%dH", given < 0 ? 1 : given + 1, column + 1);
    engine->habits.wrap_due = false;
}

void engine_cancel_wrap(struct engine *engine)
{
    engine_print(engine, "\e[%dG", engine_cursor(engine).col + 1);
    engine->habits.wrap_due = false;
}

// Only a character in the last column makes libvterm defer a wrap.
void engine_defer_wrap(struct engine *engine)
{
    engine->canvas.frozen = true;
    engine_print(engine, "\e[999G\e[4l\e[?7h.\e[4%c\e[?7%c", engine->insert ? 'h' : 'l',
                 engine->autowrap ? 'h' : 'l');
    engine->canvas.frozen = false;
    engine->habits.wrap_due = true;
}

void engine_set_margins(struct engine *engine, int top, int bottom)
{
    engine->top = top;
    engine->bottom = bottom;
    engine_print(engine, "\e[%d;%dr", top + 1, bottom + 1);
}

void engine_drop_sides(struct engine *engine)
{
    engine->left = 0;
    engine->right = engine->canvas.grid.columns - 1;
}

void engine_save_cursor(struct engine *engine)
{
    engine->saved[engine->canvas.alternate] =
        (struct saved_cursor){engine_cursor(engine), engine->canvas.pen, engine->habits};
}

static void load_cursor(struct engine *engine, const struct saved_cursor *saved)
{
    const struct habits *habits = &saved->habits;
    engine->habits = *habits;
    engine->canvas.pen = saved->pen;
    engine_print(engine, "\e[?6%c\e(%c\e)%c%c", habits->origin ? 'h' : 'l',
                 habits->line_drawing[0] ? '0' : 'B', habits->line_drawing[1] ? '0' : 'B',
                 habits->shifted_out ? SO : SI);
    engine_move(engine, saved->at.row, saved->at.col);
    if (engine->wraps_unseen)
        engine->habits.wrap_due = habits->wrap_due;
    else if (habits->wrap_due)
        engine_defer_wrap(engine);
}

void engine_restore_cursor(struct engine *engine)
{
    load_cursor(engine, &engine->saved[engine->canvas.alternate]);
}

void engine_soft_reset(struct engine *engine)
{
    const struct saved_cursor here = {
        engine_cursor(engine), engine->plain_pen, {.wrap_due = engine->habits.wrap_due}};
    engine->autowrap = true;
    engine->insert = engine->sides_allowed = false;
    engine_drop_sides(engine);
    engine_print(engine, "\e[?7h\e[4l\e[?25h\e[0 q");
    engine_set_margins(engine, 0, engine->canvas.grid.rows - 1);
    load_cursor(engine, &here);
    engine->saved[engine->canvas.alternate] = (struct saved_cursor){.pen = engine->plain_pen};
}

void engine_reset(struct engine *engine)
{
    struct canvas *canvas = &engine->canvas;
    canvas_attach(canvas, vterm_obtain_state(engine->vterm), canvas->grid.rows,
                  canvas->grid.columns);
    engine->top = 0;
    engine->bottom = canvas->grid.rows - 1;
    engine->autowrap = true;
    engine->insert = engine->new_line = engine->column_mode_allowed = false;
    engine->sides_allowed = engine->wraps_unseen = false;
    engine_drop_sides(engine);
    engine->habits = (struct habits){0};
    engine->plain_pen = canvas->pen;
    engine->saved[0] = engine->saved[1] = (struct saved_cursor){.pen = canvas->pen};
}
