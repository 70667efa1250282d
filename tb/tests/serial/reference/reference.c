#include "tests/serial/reference/reference.h"

#include "base/memory.h"
#include "tests/serial/reference/amendments.h"

#include <string.h>

struct reference {
    struct engine engine;
    VTerm *input; // the engine's own, or a parser that amends what it passes on
};

static int on_text(const char *bytes, size_t count, void *engine)
{
    wchar_t code;
    const int length = mbtowc(&code, bytes, count);
    if (length <= 0)
        abort();
    amend_character(engine, code);
    return length;
}

static int on_control(unsigned char control, void *engine)
{
    if (control >= 0x80) // how the parser reports ESC @ to ESC _
        amend_escape(engine, (char[]){(char)(control - 0x40), '\0'});
    else
        amend_control(engine, (char)control);
    return 1;
}

static int on_escape(const char *bytes, size_t count, void *engine)
{
    char name[8];
    snprintf(name, sizeof name, "%.*s", (int)count, bytes);
    amend_escape(engine, name);
    return 1;
}

static int on_csi(const char *marker, const long values[], int count, const char *intermediate,
                  char last, void *engine)
{
    struct csi csi = {.values = values, .count = count};
    snprintf(csi.name, sizeof csi.name, "%s%s%c", marker ? marker : "",
             intermediate ? intermediate : "", last);
    amend_csi(engine, &csi);
    return 1;
}

struct reference *reference_open(enum reference_kind kind, int rows, int columns)
{
    static const VTermParserCallbacks AMENDMENTS = {
        .text = on_text, .control = on_control, .escape = on_escape, .csi = on_csi};
    struct reference *reference = allocate(1, sizeof *reference);
    engine_open(&reference->engine, rows, columns);
    reference->input = reference->engine.vterm;
    if (kind == LIBVTERM_AMENDED) {
        reference->input = vterm_new(rows, columns);
        vterm_set_utf8(reference->input, true);
        vterm_parser_set_callbacks(reference->input, &AMENDMENTS, &reference->engine);
    }
    return reference;
}

void reference_close(struct reference *reference)
{
    if (reference->input != reference->engine.vterm)
        vterm_free(reference->input);
    engine_close(&reference->engine);
    free(reference);
}

void reference_send(struct reference *reference, const char *bytes, size_t count)
{
    vterm_input_write(reference->input, bytes, count);
}

const struct grid *reference_grid(struct reference *reference)
{
    struct grid *grid = &reference->engine.canvas.grid;
    const VTermPos cursor = engine_cursor(&reference->engine);
    grid->cursor_row = cursor.row;
    grid->cursor_column = cursor.col;
    return grid;
}

const char *reference_replies(const struct reference *reference)
{
    return bytes_text(&reference->engine.replies);
}

int reference_old_rows(const struct reference *reference)
{
    const struct canvas *canvas = &reference->engine.canvas;
    return (int)(canvas->history.count / sizeof(struct grid_cell) / canvas->grid.columns);
}

const struct grid_cell *reference_old_row(const struct reference *reference, int age)
{
    const struct canvas *canvas = &reference->engine.canvas;
    const struct grid_cell *oldest = (const struct grid_cell *)canvas->history.data;
    return oldest + (size_t)(reference_old_rows(reference) - age) * canvas->grid.columns;
}
