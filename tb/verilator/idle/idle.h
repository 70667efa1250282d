// The fast path of our own tops and benches (tb/model/fast_clock.h).
#ifndef VERILATOR_IDLE_IDLE_H
#define VERILATOR_IDLE_IDLE_H

#include "verilator/reader/generated.h"
#include "verilator/request.h"

// Verilator's options for it, beside those of any fast build.
void add_idle_options(texts *options);

// The compiler's options for the code that runs on every clock. -O2 saves no instructions, and
// takes twice as long to build.
#define IDLE_OPTIONS "-O1 -foptimize-sibling-calls -fstrict-aliasing -DMODEL_FAST_CLOCK=1"

// Writes cpp/idle_states.h. Refuses a model that does not have the shape that is needed.
void prepare_idle_states(const struct request *request, const struct generated *code);

// With idle states, Verilator's own code runs only at power-up.
struct generated all_cold(const struct generated *code);

#endif
