// Checks the tests' expectations, not the design: runs them on the xterm that started it.
#include "tests/check.h"
#include "tests/serial/stream.h"
#include "tests/serial/suites.h"

#include <locale.h>

// Each was cut down to a few characters, and shows a fault of xterm 379's that the board lacks.
static const int DIFFERING[] = {
    228, 347,   440, 453, // DCH on one half of a wide character leaves the other half
    275,                  // so does ICH, which pushes the right half off the row
    270, 493,             // a concealed wide character is printed as one blank
    169, 20076,           // under DECOM, DECRC puts the cursor outside the margins
    -1,
};

int main(void)
{
    setlocale(LC_ALL, "C.UTF-8");
    struct terminal *terminal = terminal_open();
    run_sequence_tests(terminal);
    run_rare_sequence_tests(terminal);
    run_recording_tests(terminal);
    run_stream_tests(terminal, (struct stream_plan){.seeds = 500, .differing = DIFFERING});
    run_stream_tests(
        terminal,
        (struct stream_plan){.first_seed = NARROW_SEEDS, .seeds = 100, .differing = DIFFERING});
    terminal_close(terminal);
    return check_summary();
}
