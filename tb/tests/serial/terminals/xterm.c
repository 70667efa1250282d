// The xterm that this program runs in. It prints its screen into the FIFO that PRINTER names; of
// that, only the characters are compared, as the colours' shades are the board's own.
#include "base/memory.h"
#include "tests/check.h"
#include "tests/serial/reference/reference.h"
#include "tests/serial/terminals/terminal.h"

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

static int tty;
static FILE *printer;

struct terminal *terminal_open(void)
{
    struct termios settings;
    struct winsize size;
    const char *path = getenv("PRINTER");
    tty = open("/dev/tty", O_RDWR);
    if (tty < 0 || tcgetattr(tty, &settings) != 0 || ioctl(tty, TIOCGWINSZ, &size) != 0 || !path) {
        puts("run this with `make test-serial-xterm`");
        exit(EXIT_FAILURE);
    }
    cfmakeraw(&settings);
    tcsetattr(tty, TCSANOW, &settings);
    // xterm closes the printer after each screen, unless it was open before.
    dprintf(tty, "\e[5i\n\e[4i");
    printer = or_exit(fopen(path, "r"));
    getc(printer);

    struct terminal *terminal = allocate(1, sizeof *terminal);
    terminal->rows = size.ws_row;
    terminal->columns = size.ws_col;
    return terminal;
}

void terminal_close(struct terminal *terminal)
{
    bytes_free(&terminal->replies);
    free(terminal);
}

// At the right edge, xterm's result depends on how many characters it draws at once. A NUL before
// each one past ASCII makes that one. With side margins that is so for ASCII too, under IRM.
static void write_singly(const char *bytes, size_t count)
{
    struct bytes spaced = {0};
    const bool sides = memmem(bytes, count, "\e[?69h", strlen("\e[?69h"));
    bool in_sequence = false;
    for (size_t i = 0; i < count; i++) {
        const bool after_other =
            i > 0 && ((sides && !in_sequence) || bytes[i - 1] & 0x80) && bytes[i] >= ' ';
        in_sequence = bytes[i] == ESC || (in_sequence && (bytes[i] < '@' || bytes[i] == '['));
        if ((unsigned char)bytes[i] >= 0xC0 || after_other)
            bytes_add(&spaced, "", 1);
        bytes_add(&spaced, bytes + i, 1);
        if (bytes_cut_ending(&spaced, "\e[?3h")) // the board cannot go to 132 columns
            bytes_print(&spaced, "\e[?3l");
        // While xterm puts off drawing a scroll, for as long as input waits, it fixes no wide
        // character that text cuts. Smooth scrolling, on and off, makes it draw after each step.
        if (bytes_cut_ending(&spaced, "\e[6n"))
            bytes_print(&spaced, "\e[6n\e[?4h\e[?4l");
    }
    EXPECT(write(tty, spaced.data, spaced.count) == (ssize_t)spaced.count);
    bytes_free(&spaced);
}

void terminal_send(struct terminal *terminal, const char *bytes, size_t count)
{
    write_singly(bytes, count);
    dprintf(tty, DONE_QUESTION);
    bytes_cut(&terminal->replies, 0);
    for (char byte; !bytes_cut_ending(&terminal->replies, DONE_ANSWER) && read(tty, &byte, 1) > 0;)
        bytes_add(&terminal->replies, &byte, 1);
}

// The screen, as bytes that would draw it again, up to a form feed. xterm may do nothing else until
// they are read.
static void print_screen(struct bytes *page)
{
    dprintf(tty, "\e[?19h\e[i");
    for (int byte; (byte = getc(printer)) != EOF && byte != '\f';)
        bytes_add(page, &(char){(char)byte}, 1);
    bytes_cut_ending(page, "\n");
}

bool terminal_shows(struct terminal *terminal, const struct grid *grid)
{
    struct bytes page = {0};
    print_screen(&page);
    struct reference *copy = reference_open(LIBVTERM_AMENDED, grid->rows, grid->columns);
    reference_send(copy, "\e[20h", 5);
    reference_send(copy, page.data, page.count);
    const struct grid *shown = reference_grid(copy);

    bool same = true;
    for (int row = 0; row < grid->rows && same; row++)
        for (int column = 0; column < grid->columns && same; column++) {
            const uint32_t got = shown->cells[row][column].code;
            const uint32_t want = grid->cells[row][column].code;
            snprintf(terminal->difference, sizeof terminal->difference,
                     "row %d, column %d is U+%04X, not U+%04X", row + 1, column + 1, got, want);
            const struct style *style = &grid->cells[row][column].style;
            same = got == want || style->ink == style->paper; // xterm drops concealed text
        }
    reference_close(copy);
    bytes_free(&page);
    return same;
}
