// The wrapper's way of clocking our own tops and benches: one clock, once a pixel.
#ifndef MODEL_OWN_CLOCK_H
#define MODEL_OWN_CLOCK_H

#include "model/circuit.h"
#if MODEL_FAST_CLOCK
#include "model/fast_clock.h"
#endif

struct model {
    // NOLINTBEGIN(misc-non-private-member-variables-in-classes): model.cpp reads them
    std::unique_ptr<Circuit> circuit;
    double clock_hz = design.board.crystal_hz;
    Schedule schedule;
    // NOLINTEND(misc-non-private-member-variables-in-classes)

    explicit model(const model_options *options) : circuit(std::make_unique<Circuit>(options))
    {
        Vboard &board = circuit->board;
        board.clk = 0;
        board.clock_hz = 0;
        board.eval();
        if (board.clock_hz)
            clock_hz = board.clock_hz;
#if MODEL_FAST_EDGES
        const struct clocks one = {{{clock_hz, 0, 0.5}}, 1, USED_EDGES, clock_hz};
        schedule.reset(schedule_open(&one, RISE));
#endif
    }

    void take_clock_to(bool level)
    {
        constexpr double HALF_SECOND_IN_PS = 0.5e12;
        circuit->board.clk = level;
        circuit->settle(static_cast<double>(++circuit->half_clocks) * HALF_SECOND_IN_PS / clock_hz);
    }

    void run(const pins_in *in, pins_out *out, size_t count)
    {
#if MODEL_FAST_EDGES
        return schedule_run(schedule.get(), Circuit::run_fast, circuit.get(), in, out, count);
#endif
        for (size_t i = 0; i < count; i++) {
#if MODEL_FAST_CLOCK
            if (circuit->half_clocks > 0)
                return fast::run(circuit->board.rootp->vlSymsp, in + i, out + i, count - i);
#endif
            circuit->board.pins_in = in[i];
            take_clock_to(false);
            take_clock_to(true);
            out[i] = circuit->board.pins_out;
        }
    }

    // Our board's digits share their segments.
    static pins_segments segments()
    {
        return 0;
    }

    // Our tops only listen.
    pins_in ps2_lines() const
    {
        return circuit->board.pins_in & (PIN_PS2_CLK | PIN_PS2_DATA);
    }
};

#if MODEL_FAST_CLOCK
// NOLINTNEXTLINE(misc-definitions-in-headers): only model.cpp includes this
const model_register *model_registers(const model *model, const char **state)
{
    *state = reinterpret_cast<const char *>(model->circuit->board.rootp->vlSymsp);
    return fast::registers();
}
#endif

#endif
