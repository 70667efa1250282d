// The groups of tests of the cores' stand-ins.
#ifndef TESTS_IMPORT_CORES_SUITES_H
#define TESTS_IMPORT_CORES_SUITES_H

#include <string.h>

#include "tests/check.h"
#include "tests/import/cores/fixture.h"

// Runs a test as a job of its own, with a new fixture.
#define RUN_FIXTURE(test) run_fixture(#test, test)
void run_fixture(const char *name, void (*test)(struct fixture *));

#define EXPECT_IN(text, part) expect_in(__FILE__, __LINE__, text, part)
bool expect_in(const char *file, int line, const char *text, const char *part);

void run_wizard_tests(void);
void run_memory_tests(void);
void run_coe_tests(void);

#endif
