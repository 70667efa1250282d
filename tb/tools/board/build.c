// From a request to a simulator with that design in it.
#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "import/import.h"
#include "tools/board/board.h"
#include "verilator/compile.h"

#include <stdlib.h>
#include <string.h>

// The simulator signs its messages with its file's name.
#define PROGRAM "xterminal-board"

enum {
    TRIAL_SECONDS = 30
};

texts simulator_command(const struct request *request)
{
    texts command = {0};
    ADD_ARGUMENTS(&command, in_folder(request, PROGRAM), "--mem",
                  text_of("%s/simulator", request->home));
    return command;
}

static void note_verilator(void *request)
{
    make_runtime(request, "verilator");
}

static void compile_runtime(void *argument)
{
    const struct request *request = argument;
    make_runtime(request, "core.o");
    if (request->profile == PROFILE_TRACE)
        make_runtime(request, "trace.o");
}

// In a child, so that other designs need not wait for this one to leave the runtime's folders.
static void build_runtime(void (*step)(void *), struct request *request)
{
    const char *refusal = run_job_in_child(step, request);
    if (refusal)
        refuse("%s", refusal);
}

// The program is replaced in one step, as others may be running it.
static void link_simulator(const struct request *request)
{
    const char *model = in_folder(request, "model.a"), *program = in_folder(request, PROGRAM);
    const char *stamp = in_folder(request, "linked"), *draft = in_folder(request, "new");
    if (is_file(program) && is_fresh(stamp, stamp_of(model)))
        return;

    struct tool linker = {.arguments = words_of(request->cxx),
                          .log = in_folder(request, "link.log")};
    ADD_ARGUMENTS(&linker.arguments, "-s", "-o", draft, "-Wl,--whole-archive",
                  text_of("%s/simulator/objects.a", request->home), "-Wl,--no-whole-archive", model,
                  text_of("@%s/simulator/libraries", request->home), "-pthread");
    if (request->profile == PROFILE_TRACE)
        APPEND(linker.arguments, "-lz");
    if (!run_tool(linker))
        refuse("%s cannot be linked (more in %s)", request->name, linker.log);
    move_file(draft, program);
    write_text(stamp, stamp_of(model));
}

// A design can compile and yet fail to start, as where a memory file is missing.
static void power_up(const struct request *request)
{
    const struct tool trial = {.arguments = simulator_command(request),
                               .log = in_folder(request, "trial.log"),
                               .seconds = TRIAL_SECONDS};
    setenv("XTERMINAL_FOLLOWS", "trial", true); // see sim/follow.c
    if (run_tool(trial))
        return;
    const texts lines = split_text(read_own_text(trial.log), "\n");
    const char *last =
        lines.count ? lines.at[lines.count - 1] : text_of("%s does not power up", request->name);
    refuse("%s", starts_with(last, PROGRAM ": ") ? last + strlen(PROGRAM ": ") : last);
}

// A mistake in the design is told before the runtime's long first compilation.
static void build(void *argument)
{
    struct request *request = argument;
    enter_folder(request->folder);
    build_runtime(note_verilator, request);
    import_design(request, in_folder(request, "memories"));
    build_runtime(compile_runtime, request);
    compile_model(request);
    link_simulator(request);
    power_up(request);
}

const char *build_simulator(struct request *request)
{
    return run_job_in_child(build, request);
}
