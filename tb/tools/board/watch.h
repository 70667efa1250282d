// Noticing that a design has been changed.
#ifndef TOOLS_BOARD_WATCH_H
#define TOOLS_BOARD_WATCH_H

#include "verilator/request.h"

// Watches the sources in the design's folder, and every file that a build reads from now on.
void start_watching(const struct request *request);

// Returns when they differ from what the last build saw, and have come to rest.
void wait_for_change(void);

#endif
