// Our own Verilog is bound to the board's pins like a user's, but is simulated as it is written.
#include "import/import.h"

#include "base/files.h"
#include "import/modules/library.h"
#include "import/modules/ports.h"
#include "verilator/verilate.h"

#include <stdio.h>

static texts folders_under(const char *root)
{
    texts folders = {0};
    APPEND(folders, root);
    for (size_t i = 0; i < folders.count; i++) {
        const texts paths = files_in(folders.at[i], "*");
        EACH (path, paths)
            if (is_folder(*path))
                APPEND(folders, *path);
    }
    return folders;
}

static struct verilation with_rtl(const struct request *request)
{
    struct verilation verilation = {0};
    const texts folders = folders_under(text_of("%s/rtl", request->home));
    EACH (folder, folders)
        add_library(&verilation, *folder);
    add_library(&verilation, text_of("%s/tb/model/xilinx", request->home));
    return verilation;
}

// Whoever edits the RTL wants all that Verilator has to say.
static void verilate_rtl(const struct request *request, struct verilation verilation)
{
    const char *failure = verilate(request, verilation);
    if (failure) {
        fputs(failure, stderr);
        refuse("%s: Verilator found errors", request->name);
    }
}

void import_our_top(const struct request *request, struct top top)
{
    struct verilation verilation = with_rtl(request);
    struct project project = {
        .folder = request->home, .file = "", .top = "", .part = "", .files = verilation.sources};
    APPEND(project.sources,
           (struct source_file){.path = text_of("%s/rtl/%s.v", request->home, top.name),
                                .library = ""});
    APPEND(project.constraints, text_of("%s/constraints/%s.xdc", request->home, top.name));

    const units copies = copies_of(read_library(&project), top.name);
    if (!copies.count)
        refuse("%s has no module %s", project.sources.at->path, top.name);
    resolve_names(copies.at[0]);
    if (!read_ports(copies.at[0], &top))
        refuse_in(place_of(copies.at[0]), "give the ranges of these ports as plain numbers");

    const struct wiring wiring = wire_top(request, &project, &top, 1);
    const char *board = text_of("%s/board.v", request->folder);
    write_text(board, wiring.board_v);
    write_text(text_of("%s/design.c", request->folder), wiring.design_c);
    APPEND(verilation.arguments, "-DON_BOARD");
    add_source(&verilation, board);
    verilate_rtl(request, verilation);
}

void import_bench(const struct request *request, const char *name)
{
    const char *folder = text_of("%s/tb/tests/%s", request->home, name);
    if (!is_folder(folder))
        folder = text_of("%s/tb/bench/%s", request->home, name);
    struct verilation verilation = with_rtl(request);
    add_library(&verilation, folder);
    add_source(&verilation, text_of("%s/board.v", folder));
    write_text(text_of("%s/design.c", request->folder), bench_design(request));
    verilate_rtl(request, verilation);
}
