// Gives each block with no clock edge `@*`, as synthesis ignores what its list leaves out.
#include "import/passes/passes.h"
#include "import/verilog/access.h"

// A statement such as n <= n + 1 or t = ~t, whose right side is from the block's last run.
static bool feeds_itself(const struct access *read)
{
    const struct statement *statement = read->statement;
    if (read->kind != READ || read->history & AFTER_BLOCKING || statement->kind != ASSIGNMENT ||
        length_of(statement->target) != 1 || statement->target.first->symbol != accessed(read))
        return false;
    const struct token *name = read->span.first;
    return is_among(name + 1, "+ - * ^ << >>") || is_among(name - 1, "+ - ~ !");
}

static const struct access *find_feedback(const struct process *process)
{
    EACH (access, process->accesses)
        if (feeds_itself(*access))
            return *access;
    return NULL;
}

static bool has_list(const struct process *process)
{
    EACH_TOKEN(token, process->events)
    if (token->kind == NAME)
        return true;
    return false;
}

void complete_sensitivity(struct unit *unit)
{
    EACH (process, unit->processes) {
        if (process->kind != COMBINATIONAL)
            continue;
        const struct access *feedback = find_feedback(process);
        if (feedback)
            note_in(feedback->span.first->place,
                    "%s feeds itself with no clock edge, so on a board it races, and nothing can "
                    "tell its value. Use `always @(posedge ...)`",
                    accessed(feedback)->name);
        // With its list, such a block at least settles.
        if (!feedback || !has_list(process))
            replace((struct span){process->span.first, process->events.end}, "always @*");
    }
}
