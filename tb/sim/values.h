// Reading and checking the values of options. Each complains of a wrong one; `option` is its name.
#ifndef SIM_VALUES_H
#define SIM_VALUES_H

#include "sim/options.h"

// Fills the step in from its kind and its text.
enum status read_step(const char *option, struct step *step);

enum status read_number(const char *option, const char *text, uint64_t least, uint64_t most,
                        uint64_t *number);

const char *button_names(void); // of the board, as "A, B or C"

// Leaves the file as it was, or absent.
enum status check_writable(const char *path);

// Of an option that needs the design to have something.
enum status require(bool present, const char *option, const char *what);

#endif
