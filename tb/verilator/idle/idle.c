#include "verilator/idle/idle.h"

#include "base/files.h"
#include "base/process.h"
#include "verilator/idle/table.h"
#include "verilator/reader/printer.h"

#include <string.h>

void add_idle_options(texts *options)
{
    // One function. Left as they are written, idle blocks stay behind one branch, which an idle
    // state removes.
    ADD_ARGUMENTS(options, "-fno-split", "-fno-case", "-fno-table", "-fno-merge-cond",
                  "--inline-mult", "0", "--output-split", "0");
}

void prepare_idle_states(const struct request *request, const struct generated *code)
{
    const struct scheduler scheduler = read_scheduler(code);
    struct edge *edge = read_edge(&scheduler);
    simplify_edge(edge);

    const char *name = base_name(request->folder);
    const char *table = read_own_text(text_of("%s/tb/verilator/idle/tables/%.*s.txt", request->home,
                                              (int)strcspn(name, "+"), name));
    struct draft *draft = open_draft();
    print_constants(draft->out, scheduler.program);
    fputs("namespace fast\n{\n", draft->out);
    write_idle_states(draft->out, edge, read_table(table, edge));
    fputs("}\n", draft->out);
    write_text(in_folder(request, "cpp/idle_states.h"), close_draft(draft));
}

struct generated all_cold(const struct generated *code)
{
    struct generated copy = *code;
    memset(&copy.files, 0, sizeof copy.files);
    EACH (file, code->files)
        APPEND(copy.files, {file->path, file->text, .cold = true});
    return copy;
}
