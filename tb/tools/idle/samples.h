// Register values sampled while the design ran, indexed by the conditions ("facts") that they meet.
#ifndef TOOLS_IDLE_SAMPLES_H
#define TOOLS_IDLE_SAMPLES_H

#include "verilator/idle/table.h"

enum {
    SAMPLE_CLOCKS = 32,
    WIDEST_STATE = 5, // bits; a wider register is taken for data
};

typedef uint64_t *set;

// A sample is SAMPLE_CLOCKS clocks in a row. Costs are reckoned by its first; the rest show which
// state follows which.
struct samples {
    variables registers;
    size_t count;
    uint64_t **first_values; // [sample][register]

    facts facts;     // those that hold often enough to be of use
    set *samples_of; // [fact]
    set *facts_of;   // [sample][clock]
    size_t *changes; // [register]: how often
    size_t usual;    // the first so many; the rest are from files with ".rare." in their names
};

struct samples read_samples(const struct edge *edge, texts paths);

static inline size_t words_for(size_t members)
{
    return (members + 63) / 64;
}

static inline set empty_set(size_t members)
{
    return arena_alloc(words_for(members) + 1, sizeof(uint64_t));
}

static inline bool is_in(const uint64_t *members, size_t member)
{
    return members[member / 64] >> member % 64 & 1;
}

static inline void flip(set members, size_t member)
{
    members[member / 64] ^= (uint64_t)1 << member % 64;
}

static inline bool is_within(const uint64_t *part, const uint64_t *whole, size_t members)
{
    for (size_t i = 0; i < words_for(members); i++)
        if (part[i] & ~whole[i])
            return false;
    return true;
}

#endif
