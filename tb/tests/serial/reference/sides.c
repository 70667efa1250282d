#include "tests/serial/reference/sides.h"

#include <sys/param.h>
#include <wchar.h>

static int last_column(const struct engine *e)
{
    return e->canvas.grid.columns - 1;
}

static bool narrowed(const struct engine *e)
{
    return e->left > 0 || e->right < last_column(e);
}

static bool between_sides(const struct engine *e)
{
    return engine_cursor(e).col >= e->left && engine_cursor(e).col <= e->right;
}

static bool in_margins(const struct engine *e)
{
    return between_sides(e) && engine_cursor(e).row >= e->top && engine_cursor(e).row <= e->bottom;
}

int sides_first_column(const struct engine *e)
{
    return engine_cursor(e).col >= e->left ? e->left : 0;
}

static int edge(const struct engine *e)
{
    return engine_cursor(e).col <= e->right ? e->right : last_column(e);
}

static void go_to_column(struct engine *e, int column)
{
    engine_move(e, engine_cursor(e).row, column);
}

static void step(struct engine *e, int columns)
{
    go_to_column(e, MIN(MAX(engine_cursor(e).col + columns, sides_first_column(e)), edge(e)));
}

static void scroll_rows(struct engine *e, int from_row, int up)
{
    canvas_scroll(&e->canvas, (VTermRect){from_row, e->bottom + 1, e->left, e->right + 1}, up, 0);
}

static void shift_columns(struct engine *e, int from_column, int left)
{
    if (in_margins(e))
        canvas_scroll(&e->canvas, (VTermRect){e->top, e->bottom + 1, from_column, e->right + 1}, 0,
                      left);
}

static void shift_cells(struct engine *e, int left)
{
    const VTermPos at = engine_cursor(e);
    if (between_sides(e))
        canvas_scroll(&e->canvas, (VTermRect){at.row, at.row + 1, at.col, e->right + 1}, 0, left);
}

// By 1 for IND, by -1 for RI.
static void feed(struct engine *e, int down)
{
    const VTermPos at = engine_cursor(e);
    const bool at_margin = at.row == (down > 0 ? e->bottom : e->top);
    if (at_margin && between_sides(e))
        scroll_rows(e, e->top, down);
    engine_move(e, at_margin ? at.row : at.row + down, at.col);
}

static void tabulate(struct engine *e, int stops)
{
    const bool wrap_due = e->habits.wrap_due;
    engine_print(e, "\e[%dI", stops);
    go_to_column(e, MIN(engine_cursor(e).col, e->right));
    e->habits.wrap_due = wrap_due;
}

static void set_sides(struct engine *e, const struct csi *csi)
{
    const int columns = e->canvas.grid.columns;
    const int left = parameter(csi, 0, 1), right = MIN(parameter(csi, 1, columns), columns);
    if (left < right) {
        e->left = left - 1;
        e->right = right - 1;
        engine_move(e, 0, 0);
    }
}

static void lock_rows_above(struct engine *e, int top)
{
    const VTermPos at = engine_cursor(e);
    const bool wrap_due = e->habits.wrap_due;
    if (top < e->bottom)
        engine_set_margins(e, top, e->bottom);
    engine_move(e, at.row, at.col);
    e->habits.wrap_due = wrap_due;
    e->wraps_unseen = true;
}

void sides_allow(struct engine *e, bool on)
{
    e->sides_allowed = on;
    e->wraps_unseen = true;
    if (!on)
        engine_drop_sides(e);
}

bool sides_take_character(struct engine *e, wchar_t code)
{
    if (!narrowed(e) && !(e->wraps_unseen && e->habits.wrap_due))
        return false;
    const int width = wcwidth(code);
    if (e->autowrap && (e->habits.wrap_due || engine_cursor(e).col + width - 1 > edge(e))) {
        feed(e, 1);
        go_to_column(e, e->left);
    }
    engine_cancel_wrap(e);

    const int end = engine_cursor(e).col + width - 1, last = edge(e);
    if (end > last)
        return true;
    if (e->insert)
        shift_cells(e, -width);
    engine_print(e, "\e[4l%lc\e[4%c", (wint_t)code, e->insert ? 'h' : 'l');
    go_to_column(e, MIN(end + 1, last));
    e->habits.wrap_due = end == last;
    return true;
}

bool sides_take_control(struct engine *e, char control)
{
    if (!narrowed(e) || !strchr("\b\t\n\v\f\r", control))
        return false;
    if (control == '\b') {
        step(e, -1);
    } else if (control == '\t') {
        tabulate(e, 1);
    } else {
        if (control != '\r')
            feed(e, 1);
        if (control == '\r' || e->new_line)
            go_to_column(e, sides_first_column(e));
    }
    return true;
}

bool sides_take_escape(struct engine *e, const char *name)
{
    const VTermPos at = engine_cursor(e);
    if (name[1] || !strchr(narrowed(e) ? "69lmDEM" : "69lm", name[0]))
        return false;
    if (name[0] == '6' && at.col == e->left)
        shift_columns(e, e->left, -1);
    else if (name[0] == '9' && at.col == e->right)
        shift_columns(e, e->left, 1);
    else if (strchr("69", name[0]))
        step(e, name[0] == '6' ? -1 : 1);
    else if (strchr("lm", name[0]))
        lock_rows_above(e, name[0] == 'l' ? at.row : 0);
    else
        feed(e, name[0] == 'M' ? -1 : 1);
    if (name[0] == 'E')
        go_to_column(e, sides_first_column(e));
    return true;
}

static bool take_csi_between_sides(struct engine *e, const struct csi *csi)
{
    const int count = parameter(csi, 0, 1), offset = e->habits.origin ? e->left : 0;
    const VTermPos at = engine_cursor(e);
    if (is_one_of(csi, "CD")) {
        step(e, is_one_of(csi, "C") ? count : -count);
    } else if (is_one_of(csi, "G`a")) {
        go_to_column(e, count + (is_one_of(csi, "a") ? at.col : offset - 1));
    } else if (is_one_of(csi, "Hf")) {
        engine_move(e, count - 1 + (e->habits.origin ? e->top : 0),
                    offset + parameter(csi, 1, 1) - 1);
    } else if (is_one_of(csi, "I")) {
        tabulate(e, count);
    } else if (is_one_of(csi, "Z")) {
        engine_print(e, "\e[%dZ", count);
        go_to_column(e, engine_cursor(e).col);
    } else if (is_one_of(csi, "@P")) {
        shift_cells(e, is_one_of(csi, "P") ? count : -count);
        if (is_one_of(csi, "@") || between_sides(e))
            engine_cancel_wrap(e);
    } else if (is_one_of(csi, "LM")) {
        if (in_margins(e)) {
            scroll_rows(e, at.row, is_one_of(csi, "M") ? count : -count);
            go_to_column(e, e->left);
        }
    } else if (is_one_of(csi, "S") || (is_one_of(csi, "T") && csi->count <= 1)) {
        scroll_rows(e, e->top, is_one_of(csi, "S") ? count : -count);
    } else {
        return false;
    }
    return true;
}

bool sides_take_csi(struct engine *e, const struct csi *csi)
{
    const int count = parameter(csi, 0, 1);
    if (is_one_of(csi, "s") && e->sides_allowed)
        set_sides(e, csi);
    else if (is_one_of(csi, "^"))
        scroll_rows(e, e->top, -count);
    else if (!strcmp(csi->name, " @") || !strcmp(csi->name, " A"))
        shift_columns(e, e->left, csi->name[1] == '@' ? count : -count);
    else if (!strcmp(csi->name, "'~") || !strcmp(csi->name, "'}"))
        shift_columns(e, engine_cursor(e).col, csi->name[1] == '~' ? count : -count);
    else
        return narrowed(e) && take_csi_between_sides(e, csi);
    return true;
}
