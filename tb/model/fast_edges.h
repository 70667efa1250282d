// The fast path of a design with any clocks, as the wrapper sees it.
#ifndef MODEL_FAST_EDGES_H
#define MODEL_FAST_EDGES_H

#include "boards/pins.h"
#include "model/schedule.h"

#include <memory>

class Vboard__Syms; // NOLINT(bugprone-reserved-identifier): the name is Verilator's
struct Fast;

// The edges that the design uses.
extern const edge_set USED_EDGES;

// Takes over a model that has settled with those inputs. It keeps up to date what the output ports
// depend on, but not the wires, so eval() must not be called again.
std::shared_ptr<Fast> start_fast_path(pins_in in);
std::shared_ptr<Fast> copy_fast_path(const Fast &fast);

// Does what eval() would: for the inputs if they are new, and then at each moment of the stretch.
void run_edges(Vboard__Syms *state, Fast *fast, pins_in in, stretch stretch, pins_out *out);

#endif
