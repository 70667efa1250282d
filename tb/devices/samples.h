// Loops over a clock's worth of pins at a time. Each works in blocks of a fixed size, which
// compilers turn into vector instructions at -O2.
#ifndef DEVICES_SAMPLES_H
#define DEVICES_SAMPLES_H

#include "boards/pins.h"

#include <stddef.h>

enum {
    SAMPLE_BLOCK = 32
};

// NOLINTNEXTLINE(bugprone-macro-parentheses): `j` is a name that is being declared
#define EACH_IN_BLOCK(j) _Pragma("GCC unroll 8") for (size_t j = 0; j < SAMPLE_BLOCK; j++)

static inline void pins_pull_low(pins_in *in, size_t count, pins_in pins)
{
    size_t i = 0;
    for (; i + SAMPLE_BLOCK <= count; i += SAMPLE_BLOCK)
        EACH_IN_BLOCK (j)
            in[i + j] &= ~pins;
    for (; i < count; i++)
        in[i] &= ~pins;
}

// Sets `count` samples, and may set more, up to `room`. A short run then takes no branch on its
// length.
static inline void pins_fill(pins_in *in, size_t count, size_t room, pins_in pins)
{
    enum {
        BLOCK = 12
    };
    size_t i = 0;
    for (; i < count && i + BLOCK <= room; i += BLOCK)
        for (size_t j = 0; j < BLOCK; j++)
            in[i + j] = pins;
    for (; i < count; i++)
        in[i] = pins;
}

// The number of samples, from the first, in which `pins` are as in `levels`.
static inline size_t pins_steady_for(const pins_out *out, size_t count, pins_out pins,
                                     pins_out levels)
{
    size_t i = 0;
    for (; i + SAMPLE_BLOCK <= count; i += SAMPLE_BLOCK) {
        pins_out changed = 0;
        EACH_IN_BLOCK (j)
            changed |= out[i + j] ^ levels;
        if (changed & pins)
            break;
    }
    while (i < count && !((out[i] ^ levels) & pins))
        i++;
    return i;
}

static inline void pins_copy(pins_out *restrict to, const pins_out *restrict from, size_t count,
                             pins_out pins)
{
    size_t i = 0;
    for (; i + SAMPLE_BLOCK <= count; i += SAMPLE_BLOCK)
        EACH_IN_BLOCK (j)
            to[i + j] = from[i + j] & pins;
    for (; i < count; i++)
        to[i] = from[i] & pins;
}

static inline void pins_merge(pins_out *restrict into, const pins_out *restrict from, size_t count)
{
    size_t i = 0;
    for (; i + SAMPLE_BLOCK <= count; i += SAMPLE_BLOCK)
        EACH_IN_BLOCK (j)
            into[i + j] |= from[i + j];
    for (; i < count; i++)
        into[i] |= from[i];
}

#endif
