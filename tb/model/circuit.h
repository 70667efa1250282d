// One power-up of the Verilated `module board`, and its waveform.
#ifndef MODEL_CIRCUIT_H
#define MODEL_CIRCUIT_H

#include "Vboard.h"
#include "model/model.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <memory>
#include <stdexcept>
#if VM_TRACE
#include <verilated_fst_c.h>
#endif
#if MODEL_FAST_EDGES
#include "Vboard___024root.h"
#include "model/fast_edges.h"
#endif

#if MODEL_ROOT_EVAL
// NOLINTNEXTLINE(bugprone-reserved-identifier): the name is Verilator's
void Vboard___024root___eval(Vboard___024root *vlSelf);
#endif

class Circuit
{
    VerilatedContext context;

    VerilatedContext *prepared(unsigned random_seed)
    {
        constexpr int ZERO = 0, RANDOM = 2;
        context.threads(1);
        context.randReset(random_seed ? RANDOM : ZERO);
        context.randSeed(static_cast<int>(random_seed % INT32_MAX));
#if VM_TRACE
        context.traceEverOn(true);
#endif
        return &context;
    }

  public:
    // NOLINTNEXTLINE(misc-non-private-member-variables-in-classes): its pins are the interface
    Vboard board;

    explicit Circuit(const model_options *options) : board(prepared(options->random_seed))
    {
        board.pins_in = PINS_AT_REST;
    }

    ~Circuit()
    {
        Verilated::threadContextp(&context); // it may have been opened before another, or elsewhere
#if VM_TRACE
        trace.close();
#endif
    }

    // Lets the design follow its ports. A waveform shows that at `ps`, or as soon after as it can.
    void settle([[maybe_unused]] double ps)
    {
#if MODEL_ROOT_EVAL
        Vboard___024root___eval(board.rootp);
#else
        board.eval();
#endif
#if VM_TRACE
        if (trace.isOpen()) {
            unused_ps = std::max(unused_ps, static_cast<uint64_t>(ps));
            trace.dump(unused_ps++);
        }
#endif
    }

#if MODEL_FAST_EDGES
    // A stretch_runner for a Circuit that has settled.
    static void run_fast(void *context, pins_in in, stretch stretch, pins_out *out)
    {
        auto *circuit = static_cast<Circuit *>(context);
        if (!circuit->fast)
            circuit->fast = start_fast_path(circuit->board.pins_in);
        run_edges(circuit->board.rootp->vlSymsp, circuit->fast.get(), in, stretch, out);
    }
#endif

    void record(const char *path)
    {
#if VM_TRACE
        FILE *file = fopen(path, "w"); // Verilator would not say why it failed
        if (!file)
            throw std::runtime_error(std::string(path) + ": " + strerror(errno));
        fclose(file);
        board.trace(&trace, 99);
        trace.set_time_unit("1ps");
        trace.set_time_resolution("1ps");
        trace.open(path);
        settle(0);
#else
        throw std::runtime_error(std::string(path) +
                                 ": this build records no waves; use `make wave`");
#endif
    }

  private:
#if MODEL_FAST_EDGES
    std::shared_ptr<struct Fast> fast;
#endif
#if VM_TRACE
    VerilatedFstC trace;
    uint64_t unused_ps = 0; // the earliest time that has no record yet
#endif
};

#endif
