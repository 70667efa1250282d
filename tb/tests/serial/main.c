// The tests of xterm_serial, through its pins. The argument chooses a suite.
#include "tests/check.h"
#include "tests/serial/stream.h"
#include "tests/serial/suites.h"

#include <locale.h>
#include <string.h>

// Plain streams; then fewer with side margins, after which the scrollback is looked at too.
static void run_streams(struct terminal *terminal, int first_seed, int plain, int with_sides)
{
    run_stream_tests(terminal, (struct stream_plan){.first_seed = first_seed, .seeds = plain});
    run_stream_tests(terminal, (struct stream_plan){.first_seed = SEEDS_WITH_SIDES + first_seed,
                                                    .seeds = with_sides,
                                                    .also_agrees = scrollback_agrees});
}

static void run_main_suite(struct terminal *terminal)
{
    run_sequence_tests(terminal);
    run_rare_sequence_tests(terminal);
    run_scrollback_tests(terminal);
    run_text_tests(terminal);
    run_look_tests(terminal);
    run_reply_tests(terminal);
    run_key_tests(terminal);
    run_line_tests(terminal);
    run_flow_tests(terminal);
    run_recording_tests(terminal);
    run_streams(terminal, 0, 60, 30);
}

// What depends on the mode or the baud rate.
static void run_variant_suite(struct terminal *terminal, int seeds)
{
    run_reply_tests(terminal);
    run_line_tests(terminal);
    run_streams(terminal, 2000, seeds, seeds / 4);
}

static void run_large_mode_suite(struct terminal *terminal)
{
    run_variant_suite(terminal, 48);
    run_scrollback_tests(terminal);
}

int main(int count, char **arguments)
{
    const char *suite = count == 2 ? arguments[1] : "";
    setlocale(LC_ALL, "C.UTF-8");
    struct terminal *terminal = terminal_open();
    if (!strcmp(suite, "streams"))
        run_streams(terminal, 60, 600, 200);
    else if (!strcmp(suite, "slow-line"))
        run_variant_suite(terminal, 8);
    else if (!strcmp(suite, "large-mode"))
        run_large_mode_suite(terminal);
    else
        run_main_suite(terminal);
    terminal_close(terminal);
    return check_summary();
}
