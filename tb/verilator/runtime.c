// What all models share: Verilator's runtime, and the wrapper's parts in C.
#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "verilator/compile.h"
#include "verilator/compiler.h"

#include <string.h>

static const char *answer_of(const struct request *request, const char *question, const char *parts)
{
    struct tool tool = {.log = text_of("%s/log", parts), .output = text_of("%s/answer", parts)};
    APPEND(tool.arguments, request->verilator);
    APPEND_ALL(tool.arguments, words_of(question));
    if (!run_tool(tool))
        refuse("cannot run %s; VERILATOR names the program", request->verilator);
    const char *answer = read_own_text(tool.output);
    return text_before(answer, "\n");
}

static void note_verilator(const struct request *request, const char *output, const char *parts)
{
    const char *version = answer_of(request, "--version", parts);
    const char *root = answer_of(request, "--getenv VERILATOR_ROOT", parts);
    write_text(output, text_of("%s\n%s\n", version, root));
}

// Recent versions leave LZ4 to the system. It goes into the object, so programs link the same way.
static void add_lz4(const struct request *request, texts *link)
{
    if (!strstr(read_own_text(text_of("%s/include/verilated.mk", verilator_root(request))),
                "-llz4"))
        return;
    if (!install_packages(request->home, "lz4"))
        refuse("this Verilator needs LZ4 to record waves");
    APPEND(*link, "-l:liblz4.a");
}

static struct unit verilators_unit(const struct request *request, const char *parts, bool core)
{
    const char *source = text_of("%s/runtime.cpp", parts);
    write_text(source,
               core ? "int model_printf(const char *format, ...);\n#define VL_PRINTF model_printf\n"
                      "#include \"verilated.cpp\"\n#include \"verilated_threads.cpp\"\n"
                    : "#include \"verilated_fst_c.cpp\"\n");
    return unit_of(cxx_command(request), core ? "-Os" : "-O1", source,
                   text_of("%s/runtime.o", parts));
}

static void add_wrappers_units(const struct request *request, const char *parts, units *all,
                               texts *sources)
{
    const texts paths = files_in(text_of("%s/tb/model", request->home), "*.c");
    texts cc = words_of(request->cc);
    APPEND(cc, text_of("-I%s/tb", request->home));
    ADD_ARGUMENTS(sources, text_of("%s/tb/boards/pins.h", request->home),
                  text_of("%s/tb/boards/facts.h", request->home),
                  text_of("%s/tb/model/schedule.h", request->home));
    EACH (path, paths) {
        APPEND(*sources, *path);
        APPEND(*all, unit_of(cc, "-std=c11 -O2 -fexceptions", *path,
                             text_of("%s/%s.o", parts, stem_of(*path))));
    }
}

// Verilator's headers take longer to read than a small design does to compile.
static struct unit header_unit(const struct request *request, const char *header,
                               const char *object)
{
    texts cxx = cxx_command(request);
    APPEND(cxx, text_of("-I%s/tb", request->home));
    return unit_of(cxx, "-O2 -x c++-header", header, object);
}

static void compile_part(const struct request *request, const char *part, const char *output,
                         const char *parts)
{
    const bool core = strcmp(part, "core.o") == 0;
    texts sources = {0}, link = words_of(request->cxx);
    units all = {0};
    APPEND(sources, text_of("%s/verilator", request->runtime));
    APPEND(all, verilators_unit(request, parts, core));
    if (core)
        add_wrappers_units(request, parts, &all, &sources);
    const char *header = text_of("%s/tb/" FIRST_HEADER, request->home);
    const char *precompiled = text_of("%s/header.gch", parts);
    ADD_ARGUMENTS(&sources, header, text_of("%s/tb/model/memory_files.h", request->home));

    const char *stamp = text_of("%s/key", parts), *draft = text_of("%s/new.o", parts);
    const char *key = fingerprint(joined(cxx_command(request), " "), sources);
    if (is_file(output) && is_fresh(stamp, key))
        return;

    ADD_ARGUMENTS(&link, "-r", "-nostdlib", "-o", draft);
    EACH (unit, all)
        APPEND(link, unit->object);
    if (core)
        APPEND(all, header_unit(request, header, precompiled));
    else
        add_lz4(request, &link);
    const char *subject = text_of("Verilator's runtime (%s)", stem_of(part));
    progress("compile", subject);
    const char *failure = compile_units(all, subject);
    if (failure)
        refuse("%s", failure);
    if (!run_tool((struct tool){.arguments = link}))
        refuse("%s: cannot be linked", output);
    if (core)
        move_file(precompiled,
                  text_of("%s/" PRECOMPILED "/" FIRST_HEADER ".gch", request->runtime));
    move_file(draft, output);
    write_text(stamp, key);
}

void make_runtime(const struct request *request, const char *part)
{
    const char *output = text_of("%s/%s", request->runtime, part);
    const char *parts = text_of("%s.parts", output);
    enter_folder(parts);
    if (strcmp(part, "verilator") == 0)
        note_verilator(request, output, parts);
    else
        compile_part(request, part, output, parts);
}
