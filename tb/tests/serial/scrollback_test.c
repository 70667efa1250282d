// Scroll Lock and the keys that move, against the rows that the reference saw leave its screen.
#include "base/memory.h"
#include "tests/serial/expect.h"
#include "tests/serial/suites.h"
#include "tests/serial/terminals/desk.h"

#include <string.h>
#include <sys/param.h>

// As docs/serial.md has it: what two screens leave of 32768 cells.
static int capacity(const struct terminal *t)
{
    return 32768 / t->columns - 2 * t->rows;
}

static int rows_kept(const struct terminal *t, const struct reference *reference)
{
    return MIN(reference_old_rows(reference), capacity(t));
}

static void press(struct terminal *t, const char *keys)
{
    EXPECT(key_script_type(board_keyboard(t->board), keys));
    listen_out(t);
}

static bool shows_view(struct terminal *t, struct reference *reference, int back)
{
    const struct grid *live = reference_grid(reference);
    struct grid *view = allocate(1, sizeof *view);
    *view = *live;
    view->cursor_visible = false;
    for (int row = 0; row < t->rows; row++)
        memcpy(view->cells[row],
               row < back ? reference_old_row(reference, back - row) : live->cells[row - back],
               t->columns * sizeof(struct grid_cell));

    char label[32];
    const int length = snprintf(label, sizeof label, "[%d/%d]", back, rows_kept(t, reference));
    for (int i = 0; i < length; i++)
        view->cells[t->rows - 1][t->columns - length + i] =
            (struct grid_cell){.code = label[i], .style = {.ink = 0x000, .paper = 0xCC0}};
    const bool same = terminal_shows(t, view);
    free(view);
    return same;
}

bool scrollback_agrees(struct terminal *t, struct reference *reference, int seed)
{
    const int kept = rows_kept(t, reference);
    press(t, seed % 2 ? "<ScrollLock><Home>" : "<ScrollLock><PageUp>");
    const bool same = shows_view(t, reference, seed % 2 ? kept : MIN(kept, t->rows));
    press(t, "<ScrollLock>");
    return same;
}

// The terminal and its reference, which are sent the same.
struct pair {
    struct terminal *t;
    struct reference *reference;
    int lines;
};

static void send_both(struct pair *p, const char *text)
{
    send_text(p->t, text);
    reference_send(p->reference, text, strlen(text));
}

static void send_lines(struct pair *p, int count)
{
    struct bytes text = {0};
    for (; count > 0; count--, p->lines++)
        bytes_print(&text, "\e[3%d;4%dm%d中\e[m\r\n", p->lines % 7 + 1, p->lines % 3, p->lines);
    if (text.data)
        send_both(p, text.data);
    bytes_free(&text);
}

// With that many rows in the scrollback.
static struct pair start(struct terminal *t, int old_rows)
{
    struct pair p = {.t = t, .reference = reference_open(LIBVTERM_AMENDED, t->rows, t->columns)};
    send_both(&p, RESET);
    send_lines(&p, t->rows - 1 + old_rows);
    return p;
}

static void expect_view(struct pair *p, const char *keys, int back)
{
    press(p->t, keys);
    expect_bytes(keys, &p->t->replies, "", 0);
    EXPECT_THAT(shows_view(p->t, p->reference, back), "after \"%s\": %s", keys, p->t->difference);
}

static void leave(struct pair *p)
{
    press(p->t, "<ScrollLock>");
    EXPECT_THAT(terminal_shows(p->t, reference_grid(p->reference)), "live: %s", p->t->difference);
    reference_close(p->reference);
}

static void keys_move_through_all_that_is_kept(struct terminal *t)
{
    const int most = capacity(t);
    EXPECT(most >= (t->columns == 80 ? 300 : 100));
    struct pair p = start(t, 2 * most + 7); // twice round the ring
    expect_view(&p, "<+ScrollLock><+ScrollLock><-ScrollLock><Down><Up><Up><Left><Right>", 2);
    expect_view(&p, "<PageUp><PageUp><Down>", 2 * t->rows + 1);
    expect_view(&p, "<Home><Up>", most);
    expect_view(&p, "<PageDown>", most - t->rows);
    expect_view(&p, "<End>", 0);
    leave(&p);
}

static void text_and_keys_go_on_meanwhile(struct terminal *t)
{
    struct pair p = start(t, 10);
    expect_view(&p, "<ScrollLock><Up>", 1);
    send_lines(&p, 50);
    press(t, "a<C-c><F1>");
    expect_bytes("other keys", &t->replies, "a\3\eOP", 5);
    expect_view(&p, "", 51);
    send_lines(&p, capacity(t));
    expect_view(&p, "", capacity(t));
    leave(&p);
    press(t, "<Up>");
    expect_bytes("Up, afterwards", &t->replies, "\e[A", 3);
}

static void only_whole_rows_of_the_main_screen_are_kept(struct terminal *t)
{
    struct pair p = start(t, 5);
    send_both(&p, "\e[?1049h");
    send_lines(&p, 40);
    send_both(&p, "\e[?1049l\e[2r\e[3S\e[r\e[?69h\e[2s\e[3S\e[?69l\e[2J");
    expect_view(&p, "<ScrollLock><Home>", 5);
    send_both(&p, "\e[3Jkept");
    EXPECT_INT(rows_kept(t, p.reference), 0);
    expect_view(&p, "<Up>", 0);
    leave(&p);
}

void run_scrollback_tests(struct terminal *terminal)
{
    RUN(keys_move_through_all_that_is_kept, terminal);
    RUN(text_and_keys_go_on_meanwhile, terminal);
    RUN(only_whole_rows_of_the_main_screen_are_kept, terminal);
}
