// The user's cache. It has a folder for each design with its settings, and one for each Verilator's
// runtime. Those that have gone unused for longest make room for new ones.
#ifndef TOOLS_BOARD_STORE_H
#define TOOLS_BOARD_STORE_H

#include "verilator/request.h"

// Gives the request its folder, runtime and name. They stay for as long as this process lives,
// through exec too.
void find_place(struct request *request);

// Changes when the file is written, replaced or removed. It reads none of the content.
const char *stamp_of(const char *path);

#endif
