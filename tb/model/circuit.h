// One power-up of the Verilated `module board`, and its waveform.
#ifndef MODEL_CIRCUIT_H
#define MODEL_CIRCUIT_H

#include "Vboard__Syms.h"
#include "heap_members.h"
#include "model/model.h"
#include "model/schedule.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <functional>
#include <memory>
#include <stdexcept>
#include <vector>
#if VM_TRACE
#include <verilated_fst_c.h>
#endif
#if MODEL_FAST_EDGES
#include "model/fast_edges.h"
#endif

struct Fast;

#if MODEL_ROOT_EVAL
// NOLINTNEXTLINE(bugprone-reserved-identifier): the name is Verilator's
void Vboard___024root___eval(Vboard___024root *vlSelf);
#endif

struct CloseSchedule {
    void operator()(struct schedule *schedule) const
    {
        schedule_close(schedule);
    }
};
using Schedule = std::unique_ptr<struct schedule, CloseSchedule>;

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
    // NOLINTBEGIN(misc-non-private-member-variables-in-classes): its pins are the interface
    Vboard board;
    uint64_t half_clocks = 0; // that our own tops have had through settle()
    // NOLINTEND(misc-non-private-member-variables-in-classes)

    struct Saved {
        std::vector<char> bytes;
        // Each gives a member its saved value, and puts the member's own bytes in their place.
        std::vector<std::function<void(char *)>> heap_members;
        std::shared_ptr<struct Fast> fast;
        uint64_t half_clocks;
    };

    explicit Circuit(const model_options *options) : board(prepared(options->random_seed))
    {
        board.pins_in = design.board.at_rest;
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

    // Verilator keeps all state in one object. Its pointers hold, as it is restored in place.
    Saved save() const
    {
        Vboard__Syms *state = board.rootp->vlSymsp;
        const char *start = reinterpret_cast<const char *>(state);
        Saved saved = {{start, start + sizeof *state}, {}, copy_of(fast), half_clocks};
#define SAVE(member)                                                                \
    saved.heap_members.emplace_back([state, start, value = (member)](char *bytes) { \
        const char *own = reinterpret_cast<const char *>(&((member) = value));      \
        std::copy_n(own, sizeof value, bytes + (own - start));                      \
    });
        EACH_HEAP_MEMBER(SAVE)
        return saved;
    }

    void restore(const Saved &saved)
    {
        std::vector<char> bytes = saved.bytes;
        for (const auto &restore_member : saved.heap_members)
            restore_member(bytes.data());
        memcpy(static_cast<void *>(board.rootp->vlSymsp), bytes.data(), bytes.size());
        fast = copy_of(saved.fast);
        half_clocks = saved.half_clocks;
    }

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
    std::shared_ptr<struct Fast> fast; // once the fast path has started

    static std::shared_ptr<struct Fast> copy_of(const std::shared_ptr<struct Fast> &fast)
    {
#if MODEL_FAST_EDGES
        return fast ? copy_fast_path(*fast) : nullptr;
#else
        return fast;
#endif
    }
#if VM_TRACE
    VerilatedFstC trace;
    uint64_t unused_ps = 0; // the earliest time that has no record yet
#endif
};

#endif
