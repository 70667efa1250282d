// Takes the design that is linked in through all that it can show, and prints a line for each
// frame: the clock, a checksum of the pixels, the LEDs, the digits, and a checksum of every sample
// so far.
#include "tests/xterm/support/desk.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

static const char *const KEYS[] = {
    "help<Enter>",
    "c 22/7<Enter>",
    "Oops<Left><BS><Enter>",
    "t<Enter>",
    " ",
    "i<Enter>",
    "qm<Enter>",
    "",
    "<Esc>gr<Tab><Enter>",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    "q<Up><C-l>",
};

static const char *const STREAMS[] = {
    "plain \033[1;31mbold \033[0;4;38;5;208munderlined\033[m 中文 ┌─┐\r\n",
    "\033#8\033[5;20r\033[10;10H\033[44m\033[3L\033[5P\033[2S",
    "\033[?1049h\033[7mthe other screen\033[5 q\033[6n",
    "\033[?1049l\033[?5h",
    "\033c",
    "a line that is long enough to keep the terminal busy\r\n\033[30Hand a second\r\n",
};

static uLong all_samples;

// NOLINTBEGIN(bugprone-reserved-identifier): the names are the linker's (--wrap)
void __real_model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks);

void __wrap_model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    __real_model_run(model, in, out, clocks);
    const pins_panel panel = model_panel(model);
    all_samples = crc32(all_samples, (const Bytef *)out, clocks * sizeof *out);
    all_samples = crc32(all_samples, (const Bytef *)&panel, sizeof panel);
}
// NOLINTEND(bugprone-reserved-identifier)

static void print_frames(struct board *b, int count)
{
    for (int frame = 0; frame < count; frame++) {
        run_frames(b, 1);
        const struct picture *picture = board_picture(b);
        printf("%" PRIu64 " %08lX %04X %s %08lX\n", board_clocks(b),
               crc32(0, (const Bytef *)picture->pixels, picture_bytes(picture)), board_leds(b),
               board_digits(b), all_samples);
    }
}

static void tour(struct board *b)
{
    for (size_t i = 0; design.baud && i < COUNT_OF(STREAMS); i++) {
        serial_send(board_serial(b), STREAMS[i], strlen(STREAMS[i]));
        queue_keys(b, "A<Up>");
        print_frames(b, 2);
    }
    for (size_t i = 0; !design.baud && i < COUNT_OF(KEYS); i++) {
        queue_keys(b, KEYS[i]);
        print_frames(b, 3);
    }
}

int main(void)
{
    struct board *b = power_up(MEM, 0);
    print_frames(b, 1);
    tour(b);
    run_to_line(b, 100);
    reset(b);
    print_frames(b, 1);
    board_close(b);
    return 0;
}
