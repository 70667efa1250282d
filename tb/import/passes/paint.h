// Works a decision out for every combination of its keys' values.
#ifndef IMPORT_PASSES_PAINT_H
#define IMPORT_PASSES_PAINT_H

#include "import/passes/decision.h"

struct painting {
    size_t cells;                    // the first key changes slowest
    uint32_t *numbers[MOST_TARGETS]; // for each cell, which value the target gets; 0 for none
};

// A key has one more position at each end, for all that lies below or above its constants.
static inline int64_t size_of(const struct key *key)
{
    return key->highest - key->lowest + 3;
}

// Gives false where that would take too much time or memory.
bool paint(const struct decision *decision, struct painting *painting);

#endif
