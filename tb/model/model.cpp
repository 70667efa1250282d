// The C face of a Verilated `module board`. The build may define:
//   VM_TRACE          it can record a waveform
//   MODEL_ROOT_EVAL   this Verilator's inner eval function has the name that we know
//   MODEL_FAST_CLOCK  the model has the shape that fast_clock.h needs
//   MODEL_USERS       it is a user's design
//   MODEL_FAST_EDGES  that design is linked with fast_edges.cpp
//   MODEL_DATA_DIR    the folder of that design's own memory files
#include "model/model.h"

#include "model/memory_files.h"
#if MODEL_USERS
#include "model/users_clocks.h"
#else
#include "model/own_clock.h"
#endif

#include <cstdarg>
#include <cstdio>
#include <set>
#include <unistd.h>

#ifndef MODEL_DATA_DIR
#define MODEL_DATA_DIR ""
#endif

namespace
{
constexpr bool USERS_DESIGN = sizeof MODEL_DATA_DIR > 1;

// Set while this thread powers a design up.
thread_local const model_options *opening;

// And while it is in model_try.
thread_local bool trying;
} // namespace

// Verilator's runtime prints through this.
int model_printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = trying ? 0 : vprintf(format, arguments);
    va_end(arguments);
    return length;
}

// Users' designs name their files by paths on another computer, so only the base name counts.
std::string model_memory_path(const std::string &name)
{
    const std::string base = "/" + name.substr(name.find_last_of("/\\") + 1);
    if (USERS_DESIGN && access((MODEL_DATA_DIR + base).c_str(), F_OK) == 0)
        return MODEL_DATA_DIR + base;
    return (opening && opening->mem_dir ? opening->mem_dir : ".") + base;
}

// Verilator calls the next four in place of its own, which print several lines and abort.
void vl_fatal(const char *filename, int linenum, const char *, const char *msg)
{
    std::string line = filename && *filename ? filename : design.top;
    if (USERS_DESIGN && strstr(msg, "$readmem"))
        line.erase(0, line.rfind('/') + 1); // it is our copy that was read
    if (USERS_DESIGN && strstr(msg, "beyond bounds")) {
        static std::set<std::string> noted; // this is called for each word too many
        if (noted.insert(line).second)
            fprintf(stderr, "%s: note: words past the end of its memory are left out\n",
                    line.c_str());
        return;
    }
    if (USERS_DESIGN && strstr(msg, "file not found"))
        line += ": the design reads this memory file; put it in the design's folder";
    else if (strstr(msg, "beyond bounds"))
        line += ": this memory file has more words than its memory";
    else if (strstr(msg, "file not found"))
        line += ": this memory file is missing or cannot be read";
    else if (strstr(msg, "file ended before"))
        line += ": this memory file has fewer words than its memory";
    else if (strstr(msg, "$readmem file syntax")) // Verilator counts these lines from 0
        line += ":" + std::to_string(linenum + 1) +
                ": a memory file holds only digits, comments and @ addresses";
    else if (strstr(msg, "did not converge"))
        line = design.top + std::string(" never settles: it has a loop with no register in it, "
                                        "such as n = n + 1 in a block with no clock edge");
    else
        line += ":" + std::to_string(linenum) + ": " + msg;
    if (opening || trying)
        throw std::runtime_error(line);
    fprintf(stderr, "%s\n", line.c_str());
    _exit(1);
}

void vl_warn(const char *filename, int linenum, const char *hier, const char *msg)
{
    // Vivado leaves the rest of a memory 0, and users' designs count on that.
    if (!USERS_DESIGN || !strstr(msg, "file ended before"))
        vl_fatal(filename, linenum, hier, msg);
}

// On a board, $finish and $stop do nothing.
void vl_finish(const char *, int, const char *)
{
}

void vl_stop(const char *, int, const char *)
{
}

model *model_open(const model_options *options, char *error, size_t error_size)
{
    std::unique_ptr<model> opened;
    opening = options;
    try {
        opened = std::make_unique<model>(options);
        if (options->trace_path)
            opened->circuit->record(options->trace_path);
    } catch (const std::exception &problem) {
        snprintf(error, error_size, "%s", problem.what());
        opened.reset();
    }
    opening = nullptr;
    return opened.release();
}

void model_close(model *model)
{
    delete model;
}

double model_clock_hz(const model *model)
{
    return model->clock_hz;
}

void model_run(model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    model->run(in, out, clocks);
}

bool model_try(model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    bool ran = trying = true;
    try {
        model->run(in, out, clocks);
    } catch (const std::runtime_error &) {
        ran = false;
    }
    trying = false;
    return ran;
}

struct model_state {
    Circuit::Saved circuit;
    Schedule schedule;
};

model_state *model_save(model *model)
{
    return new model_state{model->circuit->save(), Schedule(schedule_copy(model->schedule.get()))};
}

void model_restore(model *model, const model_state *state)
{
    model->circuit->restore(state->circuit);
    model->schedule.reset(schedule_copy(state->schedule.get()));
}

void model_state_free(model_state *state)
{
    delete state;
}

pins_segments model_segments(const model *model)
{
    return model->segments();
}

pins_panel model_panel(const model *model)
{
    return model->circuit->board.pins_panel;
}

pins_in model_ps2_lines(const model *model)
{
    return model->ps2_lines();
}
