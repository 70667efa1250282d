// The module that takes a core's place: its name and ports, around stand-ins from tb/model/cores.
// Ports are added in Vivado's order, for designs that connect them by position.
#ifndef IMPORT_CORES_SHELL_H
#define IMPORT_CORES_SHELL_H

#include "import/cores/cores.h"
#include "import/cores/settings.h"

struct shell {
    const struct project *project;
    const struct part *part;
    const struct core *core;
    data_files *data; // NULL for a trial, which finds only the ports

    texts names, declarations; // of its ports
    texts parameters, pins;    // of the stand-in that is placed next
    texts body;
};

void add_input(struct shell *shell, const char *name, int width);
void add_output(struct shell *shell, const char *name, int width);

// A port that goes straight to the stand-in's pin of that name. Where the core has no such port,
// an input gets `idle` on each bit, and an output is left open. An input that the design leaves
// open is 0, as in synthesis.
void pass_input(struct shell *shell, bool present, const char *name, int width, bool idle);
void pass_output(struct shell *shell, bool present, const char *name, int width);

void set_pin(struct shell *shell, const char *name, const char *expression);
void set_parameter(struct shell *shell, const char *name, int value);
void set_parameter_text(struct shell *shell, const char *name, const char *verilog);

// Gives the next stand-in a parameter FILE, which names a data file with that text, or is "" if
// the text is empty.
void set_data_file(struct shell *shell, const char *text);

// Instantiates it with the parameters and pins that have been set.
void place_stand_in(struct shell *shell, const char *module);
#define ADD_LINE(shell, ...) APPEND((shell)->body, text_of(__VA_ARGS__))

// Refuses an instance whose connections do not fit the ports.
void write_shell(FILE *out, const struct shell *shell);

// What the design's instances have on a port; all zeros if they do not name it.
struct connection connection_of(const struct part *part, const char *port);
bool is_by_position(const struct part *part);
bool is_connected(const struct part *part, const char *port, size_t position);

// The bits that an address needs.
int bits_for(long count);

#endif
