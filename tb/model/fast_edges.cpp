// Verilator's scheduler looks at every trigger, in memory, several times for each edge. This one
// knows which triggers an edge fires. The importer writes edge_logic.h (docs/fast-path.md):
//   Fast           the dirty flags, and what else is kept beside the model's own variables
//   ico, act, nba  run a region's logic for the triggers that fired, and give those that fire next
//   sample, panel  work out the output ports
//   CLOCKS, WANTED the number of clocks, and the edges that anything hangs on
//   DATA_EDGES     those of the clocks whose levels are read
//   FIRES          the triggers of each other edge
//   BY_CLOCKS      the triggers that can fire apart from such an edge on its own, with no new input
//   ONCE_SHIFT     how far up a trigger is repeated the first time that it fires; 0 for not at all
#include "model/fast_edges.h"

#include "Vboard__Syms.h"
#include "model/intervals.h"

#include <algorithm>
#include <cstring>

#define INLINED [[gnu::always_inline]] static inline
#define CALLED [[gnu::noinline]] static
#define LARGE [[gnu::noinline, gnu::cold]] static
#define UNLIKELY(condition) __builtin_expect(static_cast<bool>(condition), false)

using State = Vboard__Syms;
using trigger_set = uint64_t;

[[maybe_unused]] INLINED uint32_t within(uint64_t subscript, uint32_t length)
{
    return UNLIKELY(subscript >= length) ? 0 : static_cast<uint32_t>(subscript);
}

// A word of a vector, with `width` bits of a value put in from bit `lowest`, which may be below 0.
[[maybe_unused]] INLINED uint32_t inserted(uint32_t word, uint32_t lowest, uint32_t width,
                                           uint32_t value)
{
    const uint32_t shift = lowest + 32;
    if (shift >= 64)
        return word;
    const auto mask = static_cast<uint32_t>(((uint64_t{1} << width) - 1) << shift >> 32);
    return (word & ~mask) | (static_cast<uint32_t>(uint64_t{value} << shift >> 32) & mask);
}

template <class Array> INLINED bool differs(const Array &one, const Array &other)
{
    return memcmp(&one, &other, sizeof one) != 0;
}

#include "edge_logic.h"

const edge_set USED_EDGES = WANTED;

std::shared_ptr<Fast> start_fast_path(pins_in in)
{
    auto fast = std::make_shared<Fast>();
    fast->pins = in;
    std::fill(std::begin(fast->dirty), std::end(fast->dirty), UINT32_MAX);
    return fast;
}

std::shared_ptr<Fast> copy_fast_path(const Fast &fast)
{
    return std::make_shared<Fast>(fast);
}

INLINED void count_turn(int &turns)
{
    constexpr int MOST_TURNS = 10000;
    if (UNLIKELY(++turns > MOST_TURNS))
        vl_fatal("", 0, "", "did not converge");
}

INLINED trigger_set with_first_times(trigger_set now, trigger_set before)
{
    return ONCE_SHIFT ? now | (now & ~before) << ONCE_SHIFT : now;
}

template <trigger_set POSSIBLE>
INLINED trigger_set turn(State *__restrict state, Fast *__restrict fast, trigger_set fired)
{
    int turns = 0;
    for (trigger_set more = act(state, fast, with_first_times(fired, 0)) & POSSIBLE; more;) {
        count_turn(turns);
        const trigger_set now = with_first_times(more, fired);
        fired |= more;
        more = act(state, fast, now) & POSSIBLE;
    }
    return nba(state, fast, fired);
}

template <trigger_set POSSIBLE>
INLINED void settle(State *__restrict state, Fast *__restrict fast, trigger_set fired)
{
    for (int turns = 0; fired; fired = turn<POSSIBLE>(state, fast, fired & POSSIBLE))
        count_turn(turns);
}

template <int EDGE = 0> INLINED trigger_set fired_by(edge_set edges)
{
    if constexpr (EDGE == 2 * CLOCKS)
        return 0;
    else
        return (edges >> EDGE & 1 ? FIRES[EDGE] : 0) | fired_by<EDGE + 1>(edges);
}

// An edge on its own gets a copy of the first turn, in which the triggers are constants.
template <int EDGE = 0>
INLINED trigger_set begin(State *__restrict state, Fast *__restrict fast, const moment *now)
{
    if constexpr (EDGE == 2 * CLOCKS) {
        if (!(now->edges & DATA_EDGES))
            return fired_by(now->edges);
        fast->levels = now->levels;
        return fired_by(now->edges) | ico(state, fast, CLOCK_LEVELS);
    } else {
        if constexpr (FIRES[EDGE] != 0)
            if (now->edges == edge_set{1} << EDGE)
                return turn<BY_CLOCKS>(state, fast, FIRES[EDGE]);
        return begin<EDGE + 1>(state, fast, now);
    }
}

// An input changes between edges, never with one, so it cannot race a clock.
CALLED void take_inputs(State *__restrict state, Fast *__restrict fast, pins_in in)
{
    fast->pins = in;
    settle<~trigger_set{0}>(state, fast, ico(state, fast, NEW_INPUTS));
}

INLINED pins_out sampled(State *__restrict state, Fast *__restrict fast)
{
    sample(state, fast, ASKED);
    return state->TOP.pins_out;
}

void run_edges(State *__restrict state, Fast *__restrict fast, pins_in in, stretch stretch,
               pins_out *__restrict out)
{
    if (fast->pins != in)
        take_inputs(state, fast, in);
    pins_out *const end = out + stretch.samples;
    if constexpr (CLOCKS == 1 && WANTED == EDGE_BIT(0, RISE)) {
        if (!stretch.moments->edges) // the clock stands still
            out = std::fill_n(out, stretch.samples, sampled(state, fast));
        for (; out < end; out++) {
            settle<BY_CLOCKS>(state, fast, turn<BY_CLOCKS>(state, fast, FIRES[RISE]));
            *out = sampled(state, fast);
        }
    } else {
        for (const moment *now = stretch.moments; out < end; out++) {
            do
                settle<BY_CLOCKS>(state, fast, begin(state, fast, now));
            while (!now++->sampled);
            *out = sampled(state, fast);
        }
    }
    panel(state, fast, ASKED);
}
