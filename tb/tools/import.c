// The importer, as make runs it in the project's root. The user's variables are in the environment.
//
//   import runtime RUNTIME/PART   makes that part of Verilator's runtime
//   import verilate FOLDER        turns what the folder's name stands for into C++
//   import compile FOLDER         makes FOLDER/model.a of that
//
// A folder is named TOP+MODE+BAUD+PROFILE, design[+NAME]+PROFILE or bench+NAME[+PROFILE]. An xterm
// that takes the user's texts has "texts" for its BAUD; NUM_LOCK=off adds +num-lock-off after that.
#include "import/import.h"
#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "verilator/compile.h"

#include <stdlib.h>
#include <string.h>

enum {
    EXIT_USAGE = 2
};

static texts parts_of(const char *name)
{
    texts pieces = {0};
    char *rest = text_of("%s", name);
    do
        APPEND(pieces, strsep(&rest, "+"));
    while (rest);
    return pieces;
}

static enum build_profile profile_named(const char *name)
{
    static const char *const NAMES[] = {[PROFILE_FAST] = "fast",
                                        [PROFILE_QUICK] = "quick",
                                        [PROFILE_STOCK] = "stock",
                                        [PROFILE_TRACE] = "trace"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        if (strcmp(name, NAMES[i]) == 0)
            return (enum build_profile)i;
    refuse("there is no build profile \"%s\"", name);
}

static struct top our_top(texts parts)
{
    const char *name = parts.at[0], *mode = parts.at[1], *baud = parts.at[2];
    static const char *const TEXTS[] = {"STUDENT_ID", "STUDENT_NAME", "DATE"};
    struct top top = {.name = name, .module = name, .ours = true};
    APPEND(top.strings, text_of("MODE=%s", mode));
    if (strcmp(parts.at[3], "num-lock-off") == 0)
        APPEND(top.strings, "NUM_LOCK=off");
    for (size_t i = 0; strcmp(baud, "texts") == 0 && i < COUNT_OF(TEXTS); i++)
        if (environment_or(TEXTS[i], NULL))
            APPEND(top.strings, text_of("%s=%s", TEXTS[i], environment_or(TEXTS[i], "")));
    if (strcmp(name, "xterm") == 0)
        top.font_set = "shell";
    if (strcmp(name, "xterm_serial") == 0) {
        top.font_set = "serial";
        top.baud = (unsigned)strtoul(baud, NULL, 10);
    }
    return top;
}

static void build_model(struct request *request, bool compiling)
{
    const texts parts = parts_of(request->name);
    const bool is_design = strcmp(parts.at[0], "design") == 0;
    const bool is_bench = strcmp(parts.at[0], "bench") == 0;
    if (parts.count < (is_design || is_bench ? 2 : 4))
        refuse("%s is not the name of a model", request->name);
    request->profile =
        is_bench && parts.count == 2 ? PROFILE_QUICK : profile_named(parts.at[parts.count - 1]);
    if (is_design) {
        request->design = environment_or("DESIGN", ".");
        request->top = environment_or("TOP", "");
        request->clk_mhz = environment_or("CLK_MHZ", "");
        request->board = environment_or("BOARD", "");
        request->use = environment_or("USE", "");
    }

    enter_folder(request->folder);
    if (compiling)
        compile_model(request);
    else if (is_design)
        import_design(request, text_of("%s/data", folder_of(request->runtime)));
    else if (is_bench)
        import_bench(request, parts.at[1]);
    else
        import_our_top(request, our_top(parts));
}

static void work(void *argument)
{
    char **words = argument;
    struct request request = {
        .home = ".",
        .runtime = text_of("%s/models/runtime", environment_or("BUILD", "build")),
        .folder = words[1],
        .name = base_name(words[1]),
        .verilator = environment_or("VERILATOR", "verilator"),
        .cc = environment_or("CC", "cc"),
        .cxx = environment_or("CXX", "g++"),
        .design = "",
        .top = "",
        .clk_mhz = "",
        .board = "",
        .use = "",
    };
    if (strcmp(words[0], "runtime") == 0)
        make_runtime(&request, request.name);
    else if (strcmp(words[0], "verilate") == 0 || strcmp(words[0], "compile") == 0)
        build_model(&request, strcmp(words[0], "compile") == 0);
    else
        refuse("there is no step \"%s\"", words[0]);
}

int main(int count, char **words)
{
    if (count != 3) {
        fputs("usage: import runtime|verilate|compile PATH\n", stderr);
        return EXIT_USAGE;
    }
    const char *refusal = run_job(work, words + 1);
    print_notes(refusal != NULL);
    if (refusal)
        fprintf(stderr, "%s\n", refusal);
    return refusal ? EXIT_FAILURE : EXIT_SUCCESS;
}
