// Which of its clock ports a user's design reads. The others get no edges.
#ifndef VERILATOR_CLOCKS_READ_H
#define VERILATOR_CLOCKS_READ_H

#include "verilator/reader/generated.h"

typedef LIST_OF(int) slots;

// In rising order. The wrapper numbers the clocks by their places in this list.
slots clocks_read(const struct generated *code);

texts clock_port_names(slots read);

// The text of clocks_read.h, for tb/model/users_clocks.h.
const char *clocks_header(slots read);

#endif
