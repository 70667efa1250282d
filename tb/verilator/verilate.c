#include "verilator/verilate.h"

#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "verilator/compile.h"

void add_library(struct verilation *verilation, const char *folder)
{
    ADD_ARGUMENTS(&verilation->arguments, "-y", folder);
    APPEND_ALL(verilation->sources, files_in(folder, "*.v*"));
}

void add_source(struct verilation *verilation, const char *path)
{
    APPEND(verilation->arguments, path);
    APPEND(verilation->sources, path);
}

const char *verilators_log(const struct request *request)
{
    return in_folder(request, "verilator.log");
}

static texts options_for(struct verilation verilation, texts more)
{
    texts options = words_of("--no-timing --timescale-override 1ns/1ps +1364-2005ext+v -Wno-fatal "
                             "-Wno-lint -Wno-style --top-module board");
    APPEND_ALL(options, more);
    APPEND_ALL(options, verilation.arguments);
    return options;
}

static bool run_verilator(const struct request *request, texts options)
{
    struct tool tool = {.log = verilators_log(request)};
    APPEND(tool.arguments, request->verilator);
    APPEND_ALL(tool.arguments, options);
    return run_tool(tool);
}

bool elaborate(const struct request *request, struct verilation verilation)
{
    return run_verilator(request, options_for(verilation, words_of("--lint-only")));
}

// The folders do not count, so that a model can be copied to another build folder.
static const char *key_of(const struct request *request, texts options, texts sources)
{
    texts names = {0}, files = {0};
    EACH (option, options)
        APPEND(names, base_name(*option));
    ADD_ARGUMENTS(&files, text_of("%s/verilator", request->runtime),
                  in_folder(request, "design.c"));
    APPEND_ALL(files, sources);
    return fingerprint(joined(names, " "), files);
}

const char *verilate(const struct request *request, struct verilation verilation)
{
    texts options = options_for(verilation, profile_options(request));
    const char *key = key_of(request, options, verilation.sources);
    const char *stamp = in_folder(request, "verilated"), *code = in_folder(request, "cpp");
    if (is_fresh(stamp, key))
        return NULL;

    progress("verilate", request->name);
    remove_tree(stamp);
    remove_tree(code);
    ADD_ARGUMENTS(&options, "--cc", "--prefix", "Vboard", "--Mdir", code);
    if (!run_verilator(request, options))
        return read_own_text(verilators_log(request));
    write_text(stamp, key);
    return NULL;
}
