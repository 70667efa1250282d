// What the tests of the project's readers share.
#ifndef TESTS_IMPORT_PROJECT_SUITE_H
#define TESTS_IMPORT_PROJECT_SUITE_H

#include "import/project/project.h"
#include "tests/import/sample_folder.h"

// What read_sample read last. It is a step, for refusal_of.
extern struct project project;
void read_sample(void *unused);

void put_empty(const char *names); // with spaces between them

// In order, with spaces between them; a spare one is in brackets.
const char *source_names(void);
const char *core_names(void);
const char *constraint_names(void);

const char *value_of(const struct core *core, const char *name);

void folder_tests(void);
void xpr_tests(void);
void core_tests(void);
void script_tests(void);

#endif
