// What `ghdl --synth --out=dump` prints. GHDL 2.0's own Verilog cannot be used: it leaves out the
// defaults of cases and many initial values, and gets signs, wide constants and inouts wrong.
#ifndef IMPORT_VHDL_NETLIST_H
#define IMPORT_VHDL_NETLIST_H

#include "base/errors.h"

enum {
    WORD_BITS = 32, // of a gate's parameter
    FIRST_ARM = 2,  // among the inputs of a $pmux
};

struct net {
    struct gate *gate; // that drives it
    const char *port;  // the gate's name for it
    unsigned id;
    int width;
    LIST_OF(struct gate *) readers;

    // For writing Verilog.
    bool floats;       // it may be 'Z'
    bool is_taken;     // an edge in a test that is only made on that edge
    bool wanted[2];    // by enum plane
    const char *start; // its bits at power-up, if it is part of a latch; or NULL
    const char *joins; // the wire that an instance's port is on, if that has other drivers
};

struct pin {
    const char *port;
    struct net *net; // or NULL
};

struct gate {
    const char *kind;          // "$add", or the name of a module
    const char *name;          // as in raw VHDL
    struct place place, token; // for messages; and with its column, as in GHDL's complaints
    LIST_OF(uint32_t) numbers; // its parameters
    texts number_names;        // of those that have one
    LIST_OF(struct pin) inputs;
    LIST_OF(struct net *) outputs;
    const char *probed; // the bits of its attribute PROBE, or a constant's true bits; or NULL
    unsigned visit;
};

typedef LIST_OF(struct gate *) gates;

struct generic {
    const char *name;
    const char *type; // "integer", "real", "string" or "vector"
};

struct circuit {
    const char *name;
    LIST_OF(struct generic) generics;
    struct gate *self; // its inputs are the circuit's outputs, and the reverse; NULL in a black box
    gates gates;
};
typedef LIST_OF(struct circuit *) circuits;

// Names that the copies bring in.
#define PROBE "board_probe"
#define DUMMY_SELECTOR "board_shield"

// The top comes first. `paths` has the user's file for each of 0.vhd, 1.vhd and so on.
circuits read_netlist(const char *text, texts paths);

noreturn void refuse_netlist(const char *detail);

// The place that "N.vhd:LINE:COLUMN" stands for; it has no path if that is no user's file.
struct place place_in(const char *text, texts paths);

const struct circuit *find_circuit(circuits list, const char *name);

bool is_gate(const struct gate *gate, const char *kinds);    // a list with spaces
struct net *input_of(const struct gate *gate, size_t index); // or NULL

// The net's bits from the highest down, as 0, 1, x and z; or NULL if it is no constant.
const char *constant_bits(const struct net *net);

// Refuses gates whose ports differ from those that we know. A kind of gate that is not known at all
// is refused only when it is written, as it may not be needed.
void check_signatures(circuits list);

#endif
