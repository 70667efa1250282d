#include "tests/serial/reference/amendments.h"

#include "tests/serial/reference/sides.h"

#include <string.h>
#include <sys/param.h>
#include <wchar.h>

void amend_character(struct engine *engine, wchar_t code)
{
    const struct habits *habits = &engine->habits;
    const int width = wcwidth(code), columns = engine->canvas.grid.columns;
    engine->repeatable = width > 0 ? code : 0;
    if (width <= 0)
        return;

    // libvterm has the slanted forms of these two.
    if (habits->line_drawing[habits->shifted_out])
        code = code == 'y' ? L'≤' : code == 'z' ? L'≥' : code;

    if (sides_take_character(engine, code))
        return;

    const bool fits = engine_cursor(engine).col + width <= columns;
    if (!engine->autowrap) {
        engine_cancel_wrap(engine);
        if (!fits)
            return;
    }
    if (engine->insert && width == 2) { // libvterm makes room for one cell only
        if (!fits)
            engine_print(engine, "\eE\e[G");
        const VTermPos at = engine_cursor(engine);
        engine_print(engine, " ");
        engine_move(engine, at.row, at.col);
    }
    engine_print(engine, "%lc", (wint_t)code);

    engine->habits.wrap_due = false;
    if (engine->canvas.line_is_full)
        engine_defer_wrap(engine);
}

void amend_control(struct engine *engine, char control)
{
    engine->repeatable = 0;
    if (sides_take_control(engine, control))
        return;
    engine_print(engine, "%c", control);
    if (control == SO || control == SI)
        engine->habits.shifted_out = control == SO;
    else if (strchr("\b\n\v\f\r", control))
        engine_cancel_wrap(engine);
}

static void reset_margins_and_go_home(struct engine *engine)
{
    engine_set_margins(engine, 0, engine->canvas.grid.rows - 1);
    engine_drop_sides(engine);
    engine_move(engine, 0, 0);
}

static void fill_with_e(struct engine *engine)
{
    const struct pen pen = engine->canvas.pen;
    engine->canvas.pen = engine->plain_pen;
    engine->habits.origin = false;
    engine_print(engine, "\e#8\e[?6l");
    engine->canvas.pen = pen;
    reset_margins_and_go_home(engine);
}

void amend_escape(struct engine *engine, const char *name)
{
    engine->repeatable = 0;
    if (sides_take_escape(engine, name))
        return;
    if (!strcmp(name, "7"))
        engine_save_cursor(engine);
    else if (!strcmp(name, "8"))
        engine_restore_cursor(engine);
    else if (!strcmp(name, "c"))
        engine_reset(engine);
    else if (!strcmp(name, "#8"))
        fill_with_e(engine);
    else if (name[0] != '#') // double-size lines are not built
        engine_print(engine, "\e%s", name);

    if (name[0] == '(' || name[0] == ')')
        engine->habits.line_drawing[name[0] == ')'] = name[1] == '0';
    else if (strchr("DEM", name[0]))
        engine_cancel_wrap(engine);
}

static void pass_on(struct engine *engine, const struct csi *csi)
{
    const int marker_length = (int)strspn(csi->name, "<=>?");
    engine_print(engine, "\e[%.*s", marker_length, csi->name);
    for (int i = 0; i < csi->count; i++) {
        if (!CSI_ARG_IS_MISSING(csi->values[i]))
            engine_print(engine, "%d", parameter(csi, i, 0));
        if (i + 1 < csi->count)
            engine_print(engine, CSI_ARG_HAS_MORE(csi->values[i]) ? ":" : ";");
    }
    engine_print(engine, "%s", csi->name + marker_length);
}

// Gives the number of parameters that the colour takes.
static int set_colour(struct engine *engine, const struct csi *csi, int first)
{
    const int target = parameter(csi, first, 0), index = parameter(csi, first + 2, 0);
    if (parameter(csi, first + 1, 0) == 5) {
        // By value, so that bold does not brighten it.
        const uint32_t rgb = colour_in_24_bits(palette_colour(index % 256));
        if (index < 256)
            engine_print(engine, "\e[%d;2;%u;%u;%um", target, rgb >> 16, rgb >> 8 & 255, rgb & 255);
        return 3;
    }
    const bool names_space = first + 5 < csi->count && CSI_ARG_HAS_MORE(csi->values[first + 4]);
    const int red = first + 2 + names_space;
    engine_print(engine, "\e[%d;2;%d;%d;%dm", target, parameter(csi, red, 0),
                 parameter(csi, red + 1, 0), parameter(csi, red + 2, 0));
    return 5 + names_space;
}

static void set_attributes(struct engine *engine, const struct csi *csi)
{
    struct pen *pen = &engine->canvas.pen;
    for (int i = 0; i < csi->count;) {
        const int attribute = parameter(csi, i, 0);
        if (attribute == 38 || attribute == 48) {
            i += set_colour(engine, csi, i);
            continue;
        }
        if (attribute == 0 || attribute == 2 || attribute == 22)
            pen->dim = attribute == 2;
        if (attribute == 0 || attribute == 8 || attribute == 28)
            pen->conceal = attribute == 8;
        engine_print(engine, "\e[%dm", attribute);
        i++;
    }
}

static void clear_screen(struct engine *engine)
{
    engine_print(engine, "\e[2J");
    engine_cancel_wrap(engine);
}

static void switch_screen(struct engine *engine, int mode, bool on)
{
    if (mode == 1049 && on)
        engine_save_cursor(engine);
    if (mode == 1047 && !on && engine->canvas.alternate)
        clear_screen(engine);
    canvas_use_screen(&engine->canvas, on);
    if (mode == 1049)
        (on ? clear_screen : engine_restore_cursor)(engine);
}

static void set_dec_mode(struct engine *engine, int mode, bool on)
{
    if (mode == 47 || mode == 1047 || mode == 1049)
        switch_screen(engine, mode, on);
    else if (mode == 1048)
        (on ? engine_save_cursor : engine_restore_cursor)(engine);
    else if (mode == 69)
        sides_allow(engine, on);
    else
        engine_print(engine, "\e[?%d%c", mode, on ? 'h' : 'l');

    if (mode == 3 && engine->column_mode_allowed) {
        reset_margins_and_go_home(engine);
        clear_screen(engine);
    } else if (mode == 6) {
        engine->habits.origin = on;
        engine_move(engine, 0, 0);
    } else if (mode == 7) {
        engine->autowrap = on;
    } else if (mode == 40) {
        engine->column_mode_allowed = on;
    }
}

// libvterm heeds only the first.
static void set_modes(struct engine *engine, const struct csi *csi)
{
    const bool on = strchr(csi->name, 'h');
    for (int i = 0; i < csi->count; i++) {
        const int mode = parameter(csi, i, 0);
        if (csi->name[0] == '?') {
            set_dec_mode(engine, mode, on);
            continue;
        }
        engine_print(engine, "\e[%d%s", mode, csi->name);
        if (mode == 4)
            engine->insert = on;
        if (mode == 20)
            engine->new_line = on;
    }
}

static void set_margins(struct engine *engine, const struct csi *csi)
{
    const int rows = engine->canvas.grid.rows;
    const int top = parameter(csi, 0, 1), bottom = MIN(parameter(csi, 1, rows), rows);
    if (top < bottom) {
        engine_set_margins(engine, top - 1, bottom - 1);
        engine_move(engine, 0, 0);
    }
}

static void move_to_margin_at_most(struct engine *engine, const struct csi *csi)
{
    const int from = engine_cursor(engine).row;
    const int first_column = sides_first_column(engine);
    pass_on(engine, csi);
    if (is_one_of(csi, "EF"))
        engine_move(engine, engine_cursor(engine).row, first_column);
    const VTermPos to = engine_cursor(engine);
    if (from >= engine->top && to.row < engine->top)
        engine_move(engine, engine->top, to.col);
    if (from <= engine->bottom && to.row > engine->bottom)
        engine_move(engine, engine->bottom, to.col);
    engine->habits.wrap_due = false;
}

static void edit_cells_whatever_the_margins(struct engine *engine, const struct csi *csi)
{
    const VTermPos at = engine_cursor(engine);
    const int top = engine->top, bottom = engine->bottom;
    engine_set_margins(engine, 0, engine->canvas.grid.rows - 1);
    engine_move(engine, at.row, at.col);
    pass_on(engine, csi);
    engine_set_margins(engine, top, bottom);
    engine_move(engine, at.row, at.col);
}

static void edit_rows_and_return(struct engine *engine, const struct csi *csi)
{
    const int row = engine_cursor(engine).row;
    pass_on(engine, csi);
    if (row >= engine->top && row <= engine->bottom)
        engine_move(engine, row, 0);
}

static void report_cursor(struct engine *engine)
{
    const VTermPos at = engine_cursor(engine);
    bytes_print(&engine->replies, "\e[%d;%dR",
                at.row + 1 - (engine->habits.origin ? engine->top : 0),
                at.col + 1 - (engine->habits.origin ? engine->left : 0));
}

void amend_csi(struct engine *engine, const struct csi *csi)
{
    const int first = parameter(csi, 0, 0);
    const wchar_t repeatable = engine->repeatable;
    engine->repeatable = 0;
    if (sides_take_csi(engine, csi))
        return;
    if (is_one_of(csi, "b"))
        for (int i = repeatable ? MAX(first, 1) : 0; i > 0; i--)
            amend_character(engine, repeatable);
    else if (is_one_of(csi, "m"))
        set_attributes(engine, csi);
    else if (is_one_of(csi, "hl") || !strcmp(csi->name, "?h") || !strcmp(csi->name, "?l"))
        set_modes(engine, csi);
    else if (is_one_of(csi, "r"))
        set_margins(engine, csi);
    else if (is_one_of(csi, "ABEF"))
        move_to_margin_at_most(engine, csi);
    else if (is_one_of(csi, "@P"))
        edit_cells_whatever_the_margins(engine, csi);
    else if (is_one_of(csi, "LM"))
        edit_rows_and_return(engine, csi);
    else if (is_one_of(csi, "su"))
        (is_one_of(csi, "s") ? engine_save_cursor : engine_restore_cursor)(engine);
    else if (is_one_of(csi, "J") && first == 3)
        bytes_cut(&engine->canvas.history, 0);
    else if (is_one_of(csi, "n") && first == 6)
        report_cursor(engine);
    else if (!strcmp(csi->name, "!p"))
        engine_soft_reset(engine);
    else if (!(is_one_of(csi, "T") && csi->count > 1) && !(is_one_of(csi, "g") && first == 5))
        pass_on(engine, csi);

    if (is_one_of(csi, "CDGHXZadef`") || (is_one_of(csi, "JK") && first <= 2))
        engine_cancel_wrap(engine);
    engine->repeatable = 0;
}
