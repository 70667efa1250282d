// Each runs one device's tests.
#ifndef TESTS_DEVICES_SUITES_H
#define TESTS_DEVICES_SUITES_H

#include "tests/check.h"
#include "tests/nexys_a7.h"
#include "tests/typing.h"

void test_monitor(void);
void test_modes(void);
void test_keyboard(void);
void test_ps2(void);
void test_serial_port(void);
void test_seven_segment(void);
void test_screen(void);
void test_picture(void);

#endif
