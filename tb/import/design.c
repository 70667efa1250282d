// The steps from a user's folder to a model, in their order.
#include "import/import.h"

#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "import/modules/hierarchy.h"
#include "import/modules/ports.h"
#include "import/passes/passes.h"
#include "import/project/paths.h"
#include "import/vhdl/vhdl.h"
#include "verilator/clock_ports.h"
#include "verilator/verilate.h"

#include <string.h>

static const char *write_file(const struct request *request, const char *name, const char *text)
{
    const char *path = text_of("%s/%s", request->folder, name);
    write_text(path, text);
    return path;
}

static struct verilation with_sources(const struct request *request, const char *design,
                                      const char *cores, const char *board)
{
    // What Verilator would refuse, though it has a plain meaning: a wire for a reg or the reverse,
    // and = beside <= in different blocks.
    struct verilation verilation = {
        words_of("-DUSERS_DESIGN -DON_BOARD -Wno-BLKANDNBLK -Wno-ASSIGNIN "
                 "-Wno-PROCASSWIRE -Wno-CONTASSREG --max-num-width 16777216"),
        {0}};
    add_library(&verilation, text_of("%s/tb/model/xilinx", request->home));
    add_library(&verilation, text_of("%s/tb/model/cores", request->home));
    // In its messages, Verilator would cut the file's path at a space.
    design = text_of("`line 1 \"" PRINTED_DESIGN "\" 0\n%s", design);
    add_source(&verilation, write_file(request, PRINTED_DESIGN, design));
    add_source(&verilation, write_file(request, "cores.v", cores));
    add_source(&verilation, write_file(request, "board.v", board));
    return verilation;
}

// With the top on a board that has no pins yet.
static void ask_for_ports(const struct request *request, const struct printed *design,
                          struct stand_ins stand_ins, struct top *top)
{
    struct draft *board = open_draft();
    fputs("module board (\n", board->out);
    emit_clock_ports(board->out, stand_ins.clock_count);
    fputs("    input wire last\n);\n", board->out);
    emit_clock_nets(board->out, stand_ins.clock_count);
    texts settings = {0};
    EACH (setting, top->parameters) {
        const int length = (int)strcspn(*setting, "=");
        APPEND(settings, text_of(".%.*s(%s)", length, *setting, *setting + length + 1));
    }
    fprintf(board->out, "    \\%s #(%s) top ();\nendmodule\n", top->module, joined(settings, ", "));

    // The top is printed last.
    const int length = (int)(strlen(design->text) - strlen("endmodule \n"));
    const char *asking =
        text_of("%.*s\n%s\nendmodule\n", length, design->text, question_on_ports(top));
    if (!elaborate(request, with_sources(request, asking, stand_ins.verilog, close_draft(board))))
        explain_error(request, design);
    read_answers(read_own_text(verilators_log(request)), top);
}

static void refuse_flaws(const struct hierarchy *hierarchy)
{
    EACH (unit, hierarchy->units)
        EACH_TOKEN(token, (*unit)->span)
    if (token->kind == FLAW)
        refuse_in(token->place, "%s", token->text);
}

// Verilator has taken what our parser could not.
static void note_unparsed(const struct hierarchy *hierarchy)
{
    EACH (unit, hierarchy->units)
        if ((*unit)->problem)
            note_in((*unit)->stop->place,
                    "this could not be followed, so %s runs as a simulator reads it; a board may "
                    "differ",
                    users_name((*unit)->name));
}

static void verilate_design(const struct request *request, const struct printed *design,
                            struct verilation verilation)
{
    const char *failure = verilate(request, verilation);
    // Unrolling every long loop would slow most builds, so it waits until one needs it.
    if (failure && (strstr(failure, "unroll") || strstr(failure, "BLKLOOPINIT"))) {
        ADD_ARGUMENTS(&verilation.arguments, "--unroll-count", "65536", "--unroll-stmts",
                      "1000000");
        failure = verilate(request, verilation);
    }
    if (failure)
        explain_error(request, design);
}

void import_design(const struct request *request, const char *data_home)
{
    const struct project project = read_project(request);
    const struct board *board = check_board(request, &project);
    struct library *library = read_library(&project);
    struct vhdl *vhdl = add_vhdl_stubs(library);
    struct hierarchy hierarchy = find_hierarchy(request, library);
    refuse_flaws(&hierarchy);

    data_files data = {0};
    const bool top_is_vhdl = synthesise_vhdl(request, vhdl, &hierarchy, &data);
    collect_memory_files(&hierarchy, &data);
    run_synthesis_passes(&hierarchy, &data);

    const parts missing = find_parts(&hierarchy);
    const struct stand_ins stand_ins = make_stand_ins(
        request, &project, missing, place_generators(&hierarchy, missing, board->mhz));
    EACH (file, stand_ins.data)
        APPEND(data, *file);

    const struct printed design = print_units(hierarchy.units);
    struct top top = {.name = users_name(hierarchy.top->name),
                      .module = hierarchy.top->name,
                      .parameters = top_is_vhdl ? (texts){0} : project.parameters,
                      .any_case = top_is_vhdl};
    if (!read_ports(hierarchy.top, &top))
        ask_for_ports(request, &design, stand_ins, &top);
    const struct wiring wiring = wire_top(request, &project, &top, stand_ins.clock_count);
    if (stand_ins.clock_count > 1 && wiring.board->mhz != board->mhz)
        refuse("%s has constraints for boards with different clocks; add BOARD=%s", project.folder,
               wiring.board->id);
    write_file(request, "design.c", wiring.design_c);

    // Each top's files have a home of their own, so a simulator that was copied away works.
    make_folder(data_home); // or it would have no absolute path
    const char *whose = text_of("%s\n%s", absolute_path(project.folder), top.name);
    const char *data_folder =
        text_of("%s/%s", absolute_path(data_home), fingerprint(whose, (texts){0}));
    struct request named = *request;
    named.name = text_of("%s (top %s)", request->name, top.name);
    struct verilation verilation =
        with_sources(request, design.text, stand_ins.verilog, wiring.board_v);
    APPEND(verilation.sources, write_file(request, "data", data_folder));
    verilate_design(&named, &design, verilation);
    note_unparsed(&hierarchy);
    store_data_files(data_folder, data);
}
