// The wrapper's way of clocking a user's design. The importer writes clocks_read.h, which has
//   SLOTS       the slots of the clocks that the design reads
//   set_clocks  puts a moment's levels on their ports
#ifndef MODEL_USERS_CLOCKS_H
#define MODEL_USERS_CLOCKS_H

#include "model/circuit.h"
#include "model/schedule.h"

#include "clocks_read.h"

#if !MODEL_FAST_EDGES
constexpr edge_set USED_EDGES = ~edge_set{0};
#endif

// NOLINTBEGIN(misc-definitions-in-headers): only model.cpp includes this
namespace
{
thread_local clocks *starting;
} // namespace

void model_start_clock(unsigned slot, double hz, double phase, double duty)
{
    for (int i = 0; i < starting->count; i++)
        if (SLOTS[i] == slot)
            starting->each[i] = {hz, phase, duty};
}
// NOLINTEND(misc-definitions-in-headers)

struct model {
    // NOLINTBEGIN(misc-non-private-member-variables-in-classes): model.cpp reads them
    std::unique_ptr<Circuit> circuit;
    struct clocks clocks = {};
    Schedule schedule;
    double clock_hz = design.board.crystal_hz;
    // NOLINTEND(misc-non-private-member-variables-in-classes)

    explicit model(const model_options *options)
    {
        power_up(options);
        int edge = guess_picture_edge(&clocks);
        if (clocks.count > 1 && design.outputs & (PIN_VGA_HS | PIN_VGA_VS)) {
            edge = find_picture_edge(&clocks, &design.board, run_stretch, circuit.get());
            power_up(options);
        }
        if (clocks.each[edge / 2].hz > 0)
            clock_hz = clocks.each[edge / 2].hz;
        schedule.reset(schedule_open(&clocks, edge));
    }

    void power_up(const model_options *options)
    {
        circuit.reset();
        circuit = std::make_unique<Circuit>(options);
        clocks = {{}, CLOCKS_READ, USED_EDGES, design.board.crystal_hz};
        starting = &clocks;
        model_start_clock(0, design.board.crystal_hz, 0, 0.5);
        set_clocks(&circuit->board, 0);
        circuit->board.awake = circuit->board.new_inputs = false;
        for (const bool powering : {false, true, false}) {
            circuit->board.powering = powering;
            circuit->board.eval();
        }
        circuit->board.awake = true;
        circuit->board.eval();
    }

    // An input changes between edges, never with one, so it cannot race a clock.
    static void run_stretch(void *context, pins_in in, stretch stretch, pins_out *out)
    {
#if MODEL_FAST_EDGES
        Circuit::run_fast(context, in, stretch, out);
#else
        auto *circuit = static_cast<Circuit *>(context);
        if (circuit->board.pins_in != in) {
            circuit->board.pins_in = in;
            circuit->board.new_inputs ^= 1;
            circuit->settle(0);
        }
        const pins_out *const end = out + stretch.samples;
        for (const moment *now = stretch.moments; out < end; now++) {
            set_clocks(&circuit->board, now->levels);
            circuit->settle(stretch.origin_ps + now->ps);
            if (now->sampled)
                *out++ = circuit->board.pins_out;
        }
#endif
    }

    void run(const pins_in *in, pins_out *out, size_t count)
    {
        schedule_run(schedule.get(), run_stretch, circuit.get(), in, out, count);
    }

    pins_segments segments() const
    {
        return circuit->board.pins_segments;
    }

    pins_in ps2_lines() const
    {
        return circuit->board.pins_ps2;
    }
};

#endif
