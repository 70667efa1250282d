// The ports of `module board` through which the wrapper clocks a user's design.
#ifndef VERILATOR_CLOCK_PORTS_H
#define VERILATOR_CLOCK_PORTS_H

#include "verilator/reader/generated.h"

#include <stdio.h>

// A port is named by this and its slot.
#define CLOCK_PORT "clock_"

// The net that carries the board's oscillator.
#define CRYSTAL_NET "clock_0"

// The port that changes whenever pins_in has.
#define INPUTS_TOGGLE "new_inputs"

// Port declarations, each ending in a comma. `count` includes the crystal. Beside the clocks there
// are `powering`, which pulses once at power-up, and `awake`, which is 1 from after that pulse.
// Both come before the first edge of a clock.
void emit_clock_ports(FILE *out, int count);

// Whatever the module's body needs for them.
void emit_clock_nets(FILE *out, int count);

// Which of these ports a design reads. The others get no edges.
typedef LIST_OF(int) slots;

// In rising order. The wrapper numbers the clocks by their places in this list.
slots clocks_read(const struct generated *code);

texts clock_port_names(slots read);

// The text of clocks_read.h, for tb/model/users_clocks.h.
const char *clocks_header(slots read);

#endif
