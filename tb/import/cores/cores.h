// Step 3: stand-ins for the modules that a design uses and has no source for.
#ifndef IMPORT_CORES_CORES_H
#define IMPORT_CORES_CORES_H

#include "import/project/project.h"

struct connection {
    const char *port; // "" where connected by position
    bool connected;   // its brackets are not empty
    int width;        // of what is connected; 0 where that cannot be told
    bool driven;      // something else drives it, so the port is an input
};

// An IP core or one of Xilinx's primitives, as the design instantiates it.
struct part {
    const char *module;
    struct place place;                     // of the first instance
    LIST_OF(struct connection) connections; // of all instances together
    bool by_wildcard;                       // an instance has .*, so any port may be connected
};
typedef LIST_OF(struct part) parts;

// A file that the model reads when it starts, so that new content compiles nothing.
struct data_file {
    const char *name, *text;
};
typedef LIST_OF(struct data_file) data_files;

struct stand_ins {
    const char *verilog; // a module for each core; primitives are in tb/model/xilinx
    data_files data;
    int clock_count; // slots of clock_source that are taken, with the crystal's slot 0
};

// How many clock slots an instance of that primitive takes, from its parameter FIRST_SLOT on.
// 0 for all but MMCMs and PLLs.
int slots_of_primitive(const char *module);

// Takes clock slots from `first_slot` on. Refuses a part that it cannot stand in for.
struct stand_ins make_stand_ins(const struct request *request, const struct project *project,
                                parts missing, int first_slot);

// What a clock generator expects at its input, for checking what the design gives it.
struct generator {
    const char *input; // the port's name; NULL if the module is no generator
    int position;      // among its ports
    double input_mhz;  // 0 for a primitive, whose instance has it in CLKIN1_PERIOD
};
struct generator generator_of(const struct project *project, const struct part *part);

#endif
