// Verilator's triggers, which it keeps in vectors of bits. In some versions one stands for a whole
// list of edges. Ours are numbered from 0, and each is one kind of change of one signal.
#ifndef VERILATOR_READER_TRIGGERS_H
#define VERILATOR_READER_TRIGGERS_H

#include "verilator/reader/scheduler.h"

enum change {
    RISES,
    FALLS,
    CHANGES,
    KINDS_OF_CHANGE
};

struct verilators_trigger {
    size_t index;
    trigger_set ours;
    int terms[KINDS_OF_CHANGE];
};

struct triggers {
    signals signals;
    LIST_OF(struct verilators_trigger) verilators;
    int count; // of ours
};

bool is_trigger_vector(const struct variable *variable);

// From the statements that work the triggers out. The result is compared with Verilator's own list.
struct triggers read_triggers(const struct program *program, statements code);

// Sets the triggers of a block from the test in front of it.
void read_condition(const struct program *program, const struct triggers *triggers,
                    const struct expression *condition, struct block *block);

#endif
