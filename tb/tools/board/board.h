// The parts of xterminal-board, which builds a user's design and runs it.
#ifndef TOOLS_BOARD_BOARD_H
#define TOOLS_BOARD_BOARD_H

#include "base/strings.h"
#include "verilator/request.h"

struct options {
    struct request request; // with no place in the cache yet
    texts for_simulator;
    bool watch, help;
};

// Refuses an option that neither this command nor the simulator has. Their values are the
// simulator's to check, as it depends on the design which are right.
struct options read_options(const char *home, int count, char **words);

void print_help(const char *home);

// Gives the request its folder, runtime and name. They stay for as long as this process lives,
// through exec too.
void claim_cache_folders(struct request *request);

// Changes when the file is written, replaced or removed. It reads none of the content.
const char *stamp_of(const char *path);

// Does the steps whose sources have changed. Gives NULL, or a line that says why the design cannot
// be built or does not power up.
const char *build_simulator(struct request *request);

// The program, and the options that it needs.
texts simulator_command(const struct request *request);

// Watches the sources in the design's folder, and every file that a build reads from now on.
void start_watching(const struct request *request);

// Returns when they differ from what the last build saw, and have come to rest.
void wait_for_change(void);

#endif
