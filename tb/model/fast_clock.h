// The fast path of our own tops and benches (docs/idle-states.md).
//
// The importer writes idle_states.h, which has Verilator's code for the clock's rising edge once
// for each idle state: a state in which the values of some registers are known, and the logic that
// they hold idle is left out. Any other edges are run by other_turn.
#ifndef MODEL_FAST_CLOCK_H
#define MODEL_FAST_CLOCK_H

#include "Vboard__Syms.h"
#include "boards/pins.h"
#include "model/registers.h"

#include <algorithm>
#include <cstddef>

using State = Vboard__Syms;
using trigger_set = uint64_t;

// Runs the clocks from `i` up to -1; `in` and `out` point past their ends.
#define IDLE_STATE(name)                                                                      \
    [[gnu::noinline]] static void name(State *__restrict state, const pins_in *__restrict in, \
                                       pins_out *__restrict out, ptrdiff_t i)
#define LIKELY(condition) __builtin_expect(static_cast<bool>(condition), true)

// Runs the blocks of the triggers that have fired, and gives those that fire next.
#define OTHER_TURN                                                                                \
    static trigger_set other_turn([[maybe_unused]] State *__restrict state,                       \
                                  [[maybe_unused]] const pins_in *in, pins_out *out, ptrdiff_t i, \
                                  [[maybe_unused]] trigger_set fired)

namespace fast
{
OTHER_TURN;

// Gives all the triggers that fired on the way.
inline trigger_set settle(State *state, const pins_in *in, pins_out *out, ptrdiff_t i,
                          trigger_set fired)
{
    constexpr int MOST_TURNS = 10000;
    trigger_set all = 0;
    for (int turns = 0; fired; fired = other_turn(state, in, out, i, fired)) {
        all |= fired;
        if (++turns > MOST_TURNS)
            vl_fatal("", 0, "", "did not converge");
    }
    return all;
}
} // namespace fast

// The clock falls only when another follows, so that the panel is read before that.
#define END_OF_CLOCK                                                                      \
    next = next ? settle(state, in, out, i, next) : 0;                                    \
    if (!LIKELY(++i))                                                                     \
        return;                                                                           \
    if ((next | (FALL_TRIGGERS ? settle(state, in, out, i, FALL_TRIGGERS) : 0)) & RESETS) \
    return find_idle_state(state, in, out, i)

#include "idle_states.h"

namespace fast
{
// The model must have had a clock already, so that its wires agree with its registers.
inline void run(State *state, const pins_in *in, pins_out *out, size_t clocks)
{
    // Idle states call one another. This bounds the stack if a compiler does not make those calls
    // jumps.
    constexpr size_t MOST_AT_ONCE = 4096;
    for (size_t done = 0, some = 0; done < clocks; done += some) {
        some = std::min(clocks - done, MOST_AT_ONCE);
        settle(state, in + done, out + done, 0, FALL_TRIGGERS);
        find_idle_state(state, in + done + some, out + done + some, -static_cast<ptrdiff_t>(some));
        state->TOP.pins_in = in[done + some - 1];
    }
    settle_wires(state);
}

inline const model_register *registers()
{
#define DESCRIBE(path, member) {path, offsetof(State, TOP.member), sizeof(State::TOP.member)},
#pragma GCC diagnostic ignored "-Winvalid-offsetof" // the class has no virtual base
    static const model_register ALL[] = {EACH_REGISTER(DESCRIBE){}};
    return ALL;
}
} // namespace fast

#endif
