// What the tests of the Verilog reader share. What a design then does is tested in tb/tests/design.
#ifndef TESTS_IMPORT_VERILOG_SUITE_H
#define TESTS_IMPORT_VERILOG_SUITE_H

#include "import/passes/passes.h"
#include "tests/import/sample_folder.h"

// What import_sample made last. It is a step, for refusal_of.
extern struct hierarchy hierarchy;
extern data_files data;
extern const char *printed; // on one line, with a space after each token
void import_sample(void *unused);

// Imports a top with a clock `clk`, inputs `a` and `b`, an output `q` and that body, which starts
// on line 2. Gives its notes.
const char *notes_on(const char *body);

void preprocessor_tests(void);
void constant_tests(void);
void hierarchy_tests(void);
void note_tests(void);

#endif
