// A top's ports, bit by bit, with the package pin of each.
#ifndef IMPORT_PINS_BINDING_H
#define IMPORT_PINS_BINDING_H

#include "import/pins/identify.h"

struct port_bit {
    const struct port *port;
    int position;        // from the right of its range
    const char *label;   // "clk" or "led[3]"
    const char *indexed; // "clk[0]" or "led[3]"
    const char *pin;     // NULL while it has none
    struct place place;  // where it got the pin
    bool pulled_up;
};

struct binding {
    const struct top *top;
    const struct board *board;
    LIST_OF(struct port_bit) bits; // port by port, each from the left of its range
    const char *path;              // of the constraints, for messages

    LIST_OF(struct assignment) strays; // for no port of the top
    complaints faults, remarks;
};

int width_of(const struct port *port);

// With no pins yet.
struct binding new_binding(const struct top *top);

// As in Vivado, a later pin replaces an earlier one.
void apply_xdc(struct binding *binding, const struct xdc *xdc);

const struct port_bit *bit_on_pin(const struct binding *binding, const char *pin);      // the first
const struct port_bit *driver_of(const struct binding *binding, const struct pad *pad); // or NULL
pin_uses uses_of(const struct binding *binding);

// Chooses among the project's constraints, and finds the board.
struct binding bind_top(const struct request *request, const struct project *project,
                        const struct top *top);

// Refuses what cannot run, and notes what can, though its author may not have meant it.
void check_binding(struct binding *binding);

// The `design` of model/model.h, as C.
const char *design_struct(const struct request *request, const struct binding *binding);

// A string literal that Verilog and C read alike, whatever the text holds.
const char *string_literal(const char *text);

#endif
