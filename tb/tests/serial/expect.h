// Checks that the tests share.
#ifndef TESTS_SERIAL_EXPECT_H
#define TESTS_SERIAL_EXPECT_H

#include "tests/check.h"
#include "tests/serial/terminals/terminal.h"

// After a reset, `sent` must give the screen that libvterm makes of `plain`: text, CUP and SGR.
struct example {
    const char *name, *sent, *plain;
};

void send_text(struct terminal *terminal, const char *text);

bool expect_screen(struct terminal *terminal, const char *name, const char *plain);
void expect_examples(struct terminal *terminal, const struct example *examples, size_t count);
bool expect_bytes(const char *name, const struct bytes *got, const char *want, size_t want_count);

#endif
