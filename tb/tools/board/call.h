// The command line: what to build, and the options that go on to the simulator.
#ifndef TOOLS_BOARD_CALL_H
#define TOOLS_BOARD_CALL_H

#include "base/strings.h"
#include "verilator/request.h"

struct call {
    struct request request; // with no place in the cache yet
    texts for_simulator;
    bool watch, help;
};

// Refuses an option that neither this command nor the simulator has. Their values are the
// simulator's to check, as it depends on the design which are right.
struct call read_call(const char *home, int count, char **words);

void print_help(const char *home);

#endif
