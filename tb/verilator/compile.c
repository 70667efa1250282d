// Verilator's own makefile refuses paths with spaces, and compiles each small file apart. Here a
// model is two units: what runs on every clock, with the wrapper; and what runs once, at power-up.
#include "verilator/compile.h"

#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "verilator/clock_ports.h"
#include "verilator/compiler.h"
#include "verilator/edges.h"
#include "verilator/idle/idle.h"
#include "verilator/reader/tree.h"

#include <string.h>
#include <unistd.h>

#define EDGE_LOGIC "cpp/edge_logic.h"
#define AT_REST ".at_rest = " // in design.c
#define WRAPPER "model/model.cpp"

enum {
    UNIT_BYTES = 2 * MIB,
    LONG_LOGIC = MIB / 2, // bytes; -O2 takes minutes over much more, and gains little
};

struct build {
    const struct request *request;
    struct generated code;
    texts cxx;
    texts clock_ports;
};

static bool is_users(const struct request *request)
{
    return *request->design;
}

texts profile_options(const struct request *request)
{
    static const char *const OPTIONS[] = {
        [PROFILE_FAST] = "-O3 --x-assign fast --x-initial unique --noassert",
        [PROFILE_QUICK] = "-O3 --x-assign unique --x-initial unique",
        [PROFILE_STOCK] = "",
        [PROFILE_TRACE] = "-O3 --x-assign fast --x-initial fast --trace-fst",
    };
    texts options = words_of(OPTIONS[request->profile]);
    if (request->profile == PROFILE_FAST && !is_users(request))
        add_idle_options(&options);
    // The fast path makes branches and loops of its own, and is clearer about the design without.
    if (request->profile == PROFILE_FAST && is_users(request))
        ADD_ARGUMENTS(&options, "-fno-merge-cond", "-fno-reloop");
    return options;
}

static texts runtime_objects(const struct request *request)
{
    texts objects = {0};
    APPEND(objects, text_of("%s/core.o", request->runtime));
    if (request->profile == PROFILE_TRACE)
        APPEND(objects, text_of("%s/trace.o", request->runtime));
    return objects;
}

static const char *key_of(const struct request *request)
{
    static const char *const OURS[] = {"tb/model",
                                       "tb/boards",
                                       "tb/verilator",
                                       "tb/verilator/reader",
                                       "tb/verilator/dataflow",
                                       "tb/verilator/idle",
                                       "tb/verilator/idle/tables"};
    texts inputs = {0};
    ADD_ARGUMENTS(&inputs, in_folder(request, "verilated"), in_folder(request, "design.c"),
                  in_folder(request, "data"));
    for (size_t i = 0; i < COUNT_OF(OURS); i++) {
        APPEND_ALL(inputs, files_in(text_of("%s/%s", request->home, OURS[i]), "*.*"));
    }
    return fingerprint(joined(cxx_command(request), " "), inputs);
}

// A line of text as a string of C, whatever it holds.
static const char *quoted(const char *line)
{
    struct draft *draft = open_draft();
    for (; *line && strcmp(line, "\n") != 0; line++)
        fprintf(draft->out, "\\%03o", (unsigned char)*line);
    return text_of("\"%s\"", close_draft(draft));
}

static void prepare_users_design(struct build *build)
{
    const struct request *request = build->request;
    const slots read = clocks_read(&build->code);
    build->clock_ports = clock_port_names(read);
    if (read.count > MOST_CLOCKS)
        refuse("%s uses %zu clocks of its generators; the chip has buffers for %d", request->design,
               read.count, MOST_CLOCKS);
    write_text(in_folder(request, "cpp/clocks_read.h"), clocks_header(read));
    const char *data = read_own_text(in_folder(request, "data"));
    ADD_ARGUMENTS(&build->cxx, "-DMODEL_USERS=1",
                  text_of("-DMODEL_DATA_DIR=%s", quoted(*data ? data : ".")));
}

static struct build start_build(const struct request *request)
{
    struct build build = {request, read_generated(in_folder(request, "cpp")),
                          .cxx = cxx_command(request)};
    ADD_ARGUMENTS(&build.cxx, text_of("-I%s/" PRECOMPILED, request->runtime),
                  text_of("-I%s/tb", request->home), text_of("-I%s/cpp", request->folder));
    if (request->profile == PROFILE_TRACE)
        APPEND(build.cxx, "-DVM_TRACE=1");
    // Vboard::eval() spends more on threads that we do not have than a small design does on its
    // logic.
    if ((request->profile == PROFILE_FAST || request->profile == PROFILE_QUICK) &&
        root_function(&build.code, "eval"))
        APPEND(build.cxx, "-DMODEL_ROOT_EVAL=1");
    write_text(in_folder(request, "cpp/heap_members.h"), heap_members(&build.code));
    if (is_users(request))
        prepare_users_design(&build);
    else
        APPEND(build.clock_ports, "clk");
    return build;
}

// The first header is precompiled, which holds only where the command line optimises. So a unit
// that is not worth optimising says that itself.
static struct unit unit_including(const struct build *build, const char *name, texts sources,
                                  bool cold, const char *options)
{
    const char *source = in_folder(build->request, text_of("%s.cpp", name));
    struct draft *draft = open_draft();
    fputs("#include <" FIRST_HEADER ">\n", draft->out);
    if (cold)
        fputs("#pragma GCC optimize(\"O0\")\n#pragma clang optimize off\n", draft->out);
    EACH (each, sources)
        fprintf(draft->out, "#include \"%s\"\n", *each);
    write_text(source, close_draft(draft));
    return unit_of(build->cxx, options, source, in_folder(build->request, text_of("%s.o", name)));
}

// What seldom runs; in several units where there is much of it. Beside fast_edges.cpp that is all
// of Verilator's code and the wrapper, which are left with power-up and the changes of inputs.
static void add_cold_units(const struct build *build, bool fast_edges, units *all)
{
    const struct request *request = build->request;
    texts sources = {0};
    size_t bytes = 0;
    EACH (file, build->code.files) {
        if (!file->cold && !fast_edges)
            continue;
        if (bytes > UNIT_BYTES) {
            APPEND(*all,
                   unit_including(build, text_of("cold%zu", all->count), sources, true, "-O1"));
            sources.count = bytes = 0;
        }
        APPEND(sources, base_name(file->path));
        bytes += strlen(file->text);
    }
    if (fast_edges)
        APPEND(sources, WRAPPER);
    APPEND(*all, unit_including(build, "cold", sources, true,
                                fast_edges ? "-O1 -DMODEL_FAST_EDGES=1" : "-O1"));

    texts cc = words_of(request->cc);
    APPEND(cc, text_of("-I%s/tb", request->home));
    APPEND(*all, unit_of(cc, "", in_folder(request, "design.c"), in_folder(request, "design.o")));
}

static units units_with(const struct build *build, const char *hot_options)
{
    texts sources = {0};
    EACH (file, build->code.files)
        if (!file->cold)
            APPEND(sources, base_name(file->path));
    APPEND(sources, WRAPPER);
    units all = {0};
    APPEND(all, unit_including(build, "hot", sources, false, hot_options));
    add_cold_units(build, false, &all);
    return all;
}

static void write_edge_logic(void *argument)
{
    const struct build *build = argument;
    const char *rest = strstr(read_own_text(in_folder(build->request, "design.c")), AT_REST);
    write_text(in_folder(build->request, EDGE_LOGIC),
               edge_logic(&build->code, build->clock_ports,
                          rest ? strtoul(rest + strlen(AT_REST), NULL, 0) : 0));
}

static units fast_edge_units(const struct build *build)
{
    texts sources = {0};
    units all = {0};
    APPEND(sources, "model/fast_edges.cpp");
    const size_t bytes = strlen(read_own_text(in_folder(build->request, EDGE_LOGIC)));
    APPEND(all, unit_including(build, "hot", sources, false, bytes > LONG_LOGIC ? "-O1" : "-O2"));
    add_cold_units(build, true, &all);
    return all;
}

static const char *plain_options(const struct request *request)
{
    if (request->profile == PROFILE_STOCK)
        return "-Os";
    if (request->profile != PROFILE_FAST)
        return "-O1";
    // Verilator 5.006 writes its trigger flags a byte at a time; reading them in words stalls.
    return is_users(request)
               ? "-O3 -fno-tree-vectorize -fno-store-merging -fno-tree-loop-distribute-patterns"
               : "-O2";
}

static void write_idle_header(void *argument)
{
    const struct build *build = argument;
    prepare_idle_states(build->request, &build->code);
}

static units idle_units(const struct build *build)
{
    struct build with_idle = *build;
    with_idle.code = all_cold(&build->code);
    return units_with(&with_idle, IDLE_OPTIONS);
}

// Gives what stood in the way, or NULL.
static const char *try_fast_path(const struct build *build, void (*write)(void *),
                                 units (*units_for)(const struct build *), units *all)
{
    const char *obstacle = try_step(write, (void *)build);
    if (obstacle)
        return obstacle;
    *all = units_for(build);
    return compile_units(*all, build->request->name);
}

static units compile_best(const struct build *build)
{
    const struct request *request = build->request;
    if (request->profile == PROFILE_FAST) {
        units all = {0};
        const char *no_idle =
            is_users(request) ? "" : try_fast_path(build, write_idle_header, idle_units, &all);
        const char *no_edges =
            no_idle ? try_fast_path(build, write_edge_logic, fast_edge_units, &all) : NULL;
        if (no_edges)
            progress("note", text_of("no fast path, so it runs about 5 to 25 times more slowly: %s",
                                     no_edges));
        else if (no_idle && *no_idle)
            progress(
                "note",
                text_of("no idle states, so it runs about 5 to 7 times more slowly: %s", no_idle));
        if (!no_edges)
            return all;
    }
    const units all = units_with(build, plain_options(request));
    const char *failure = compile_units(all, request->name);
    if (failure)
        refuse("%s", failure);
    return all;
}

static void write_archive(const struct request *request, units all, const char *archive)
{
    const char *draft = in_folder(request, "new.a");
    struct tool ar = {0};
    ADD_ARGUMENTS(&ar.arguments, "ar", "rcs", draft);
    EACH (unit, all)
        APPEND(ar.arguments, unit->object);
    APPEND_ALL(ar.arguments, runtime_objects(request));
    unlink(draft);
    if (!run_tool(ar))
        refuse("%s: cannot be written", archive);
    move_file(draft, archive);
}

void compile_model(const struct request *request)
{
    const char *archive = in_folder(request, "model.a"), *stamp = in_folder(request, "compiled");
    const char *key = key_of(request);
    if (is_file(archive) && is_fresh(stamp, key))
        return;
    progress("compile", request->name);
    unlink(stamp);
    // The passes recurse as deep as a design's longest chain of choices.
    raise_stack_limit(120 * (size_t)MIB); // Linux keeps 128 MiB free below the stack
    const struct build build = start_build(request);
    write_archive(request, compile_best(&build), archive);
    write_text(stamp, key);
}
