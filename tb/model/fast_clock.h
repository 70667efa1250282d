// The fast path of our own tops and benches. tb/import/model/lulls.c turns it on after checking
// that the model has one trigger, the clock's rising edge.
//
// It writes lulls.h, which has Verilator's code for that edge once for each lull: a state in which
// the values of some registers are known, and the logic that they hold idle is left out.
#ifndef MODEL_FAST_CLOCK_H
#define MODEL_FAST_CLOCK_H

#include "Vboard__Syms.h"
#include "model/pins.h"
#include "model/registers.h"

#include <algorithm>
#include <cstddef>

using State = Vboard__Syms;

// Runs the clocks from `i` up to -1; `in` and `out` point past their ends.
#define LULL(name)                                                                            \
    [[gnu::noinline]] static void name(State *__restrict state, const pins_in *__restrict in, \
                                       pins_out *__restrict out, ptrdiff_t i)
#define LIKELY(condition) __builtin_expect(static_cast<bool>(condition), true)

#include "lulls.h"

namespace fast
{
// The model must have had a clock already, so that its wires agree with its registers.
inline void run(State *state, const pins_in *in, pins_out *out, size_t clocks)
{
    // Lulls call one another. This bounds the stack if a compiler does not make those calls jumps.
    constexpr size_t MOST_AT_ONCE = 4096;
    for (size_t done = 0, some = 0; done < clocks; done += some) {
        some = std::min(clocks - done, MOST_AT_ONCE);
        find_lull(state, in + done + some, out + done + some, -static_cast<ptrdiff_t>(some));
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
