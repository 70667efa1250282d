// The last step: from Verilator's C++ to an archive that a simulator links.
#ifndef VERILATOR_COMPILE_H
#define VERILATOR_COMPILE_H

#include "base/strings.h"
#include "verilator/reader/generated.h"
#include "verilator/request.h"

// Options that make Verilator write code for the request's build profile.
texts profile_options(const struct request *request);

// Makes one of the runtime's files: "verilator", which notes the version in use; "core.o"; or
// "trace.o". A file is written only when it would change.
void make_runtime(const struct request *request, const char *part);

// Makes model.a in the request's folder from what is there: cpp/, design.c, the stamp `verilated`,
// and for a user's design `data`, which names the folder of its memory files.
// The caller has entered the folder (cache.h).
void compile_model(const struct request *request);

// The fast path of a design with any clocks (dataflow/plan.h).

// The text of edge_logic.h, for tb/model/fast_edges.cpp. The wrapper numbers the clocks by their
// places in the list. Refuses a model of an unknown shape.
const char *edge_logic(const struct generated *code, texts clock_ports, uint64_t at_rest);

#endif
