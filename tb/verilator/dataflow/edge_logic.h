// The fast path of a design with any clocks: its logic, behind a scheduler that is made for it.
#ifndef VERILATOR_DATAFLOW_EDGE_LOGIC_H
#define VERILATOR_DATAFLOW_EDGE_LOGIC_H

#include "verilator/reader/generated.h"

// The text of edge_logic.h, for tb/model/fast_edges.cpp. The wrapper numbers the clocks by their
// places in the list. Refuses a model of an unknown shape.
const char *edge_logic(const struct generated *code, texts clock_ports, uint64_t at_rest);

#endif
