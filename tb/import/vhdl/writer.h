// From one circuit of a netlist to a Verilog module. Each token gets the place of the VHDL that it
// comes from. Only what the outputs and the instances need is written.
#ifndef IMPORT_VHDL_WRITER_H
#define IMPORT_VHDL_WRITER_H

#include "import/cores/cores.h"
#include "import/vhdl/design_units.h"
#include "import/vhdl/netlist.h"

// A net that may be 'Z' is two wires, as Verilator cannot keep 'Z' in a register.
enum plane {
    VALUE,
    DRIVEN, // 1 for each bit that is not 'Z'
};

struct wire {
    struct net *net;
    enum plane plane;
};

// One run of GHDL.
struct synthesis {
    const struct request *request;
    const struct vhdl *vhdl;
    const struct hierarchy *hierarchy;
    const struct design_unit *entity;
    const char *name; // of the module for that entity; the others' names start with it
    circuits circuits;
    const char *raw_vhdl; // holds the generics of black boxes, which the netlist lacks
    data_files *data;
};

struct writer {
    const struct synthesis *synthesis;
    const struct circuit *circuit;
    struct place place; // of the gate being written
    tokens declarations, statements;
    LIST_OF(struct wire) pending_wires;
    unsigned visit;
    int depth; // of the expression being written
};

// module.c: the modules, with the entity's last.
units write_modules(const struct synthesis *synthesis);
void declare_net(struct writer *writer, const char *format, ...) PRINTS(2);
void emit(struct writer *writer, const char *format, ...) PRINTS(2);
void move_to(struct writer *writer, const struct gate *gate);

// gates.c
const char *name_of(const struct net *net, enum plane plane);
const char *wire_of(struct writer *writer, struct net *net, enum plane plane); // and has it written
const char *operand(struct writer *writer, struct net *net, enum plane plane); // may be a number
const char *literal(const char *bits, enum plane plane);
const char *range_of(const struct net *net);
const char *insertion(struct writer *writer, struct wire wire, const char *target,
                      const char *sign);
void write_net(struct writer *writer, struct wire wire);

// storage.c: the writers give whether the net is of their kind.
const char *first_bits(struct writer *writer, const struct net *net);
void find_taken_edges(const struct circuit *circuit);
bool write_register(struct writer *writer, struct wire wire);
bool write_memory_read(struct writer *writer, struct net *data);

// latches.c
void find_latches(struct writer *writer);
void write_latch(struct writer *writer, struct wire wire); // of a $dlatch

// buses.c
void find_floating_nets(circuits list);
bool is_inout(const struct pin *output);
void drive(struct writer *writer, const char *wire, int offset, struct net *net);

// instances.c
void write_instance(struct writer *writer, const struct gate *gate);
const char *module_name(const struct synthesis *synthesis, const struct circuit *circuit);

#endif
