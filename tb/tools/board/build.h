// From a request to a simulator with that design in it.
#ifndef TOOLS_BOARD_BUILD_H
#define TOOLS_BOARD_BUILD_H

#include "base/strings.h"
#include "verilator/request.h"

// Does the steps whose sources have changed. Gives NULL, or a line that says why the design cannot
// be built or does not power up.
const char *build_simulator(struct request *request);

// The program, and the options that it needs.
texts simulator_command(const struct request *request);

#endif
