// Each runs the tests of its file.
#ifndef TESTS_SERIAL_SUITES_H
#define TESTS_SERIAL_SUITES_H

#include "tests/serial/reference/reference.h"
#include "tests/serial/terminals/terminal.h"

struct stream_plan {
    int first_seed, seeds;
    const int *differing; // seeds that must differ, ended by -1; or NULL
    bool (*also_agrees)(struct terminal *, struct reference *, int seed); // or NULL
};

// On any terminal
void run_stream_tests(struct terminal *terminal, struct stream_plan plan);
void run_recording_tests(struct terminal *terminal);
void run_sequence_tests(struct terminal *terminal);
void run_rare_sequence_tests(struct terminal *terminal);

// On the board
void run_scrollback_tests(struct terminal *terminal);
bool scrollback_agrees(struct terminal *terminal, struct reference *reference, int seed);
void run_text_tests(struct terminal *terminal);
void run_look_tests(struct terminal *terminal);
void run_reply_tests(struct terminal *terminal);
void run_key_tests(struct terminal *terminal);
void run_line_tests(struct terminal *terminal);
void run_flow_tests(struct terminal *terminal);

#endif
