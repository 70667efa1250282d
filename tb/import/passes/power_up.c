// Keeps clocked blocks from seeing an edge while signals settle at power-up, as on a board, but
// lets an asynchronous reset act. It uses `awake` and `powering` (verilator/clock_ports.h).
#include "import/passes/passes.h"

#include <string.h>

static bool mentions(struct span test, struct span signal)
{
    EACH_TOKEN(token, test)
    if (token->kind == NAME && strcmp(token->text, signal.first->text) == 0)
        return true;
    return false;
}

static struct span signal_of(struct span event)
{
    struct span signal = unbracketed((struct span){event.first + 1, event.end});
    while (length_of(signal) > 1 && signal.first->kind != NAME)
        signal.first++;
    return signal;
}

// The clock is the edge that is left over, so one always is.
static void take_tested(struct statement *statement, spans *edges, spans *resets)
{
    for (size_t arm = 0; statement->kind == IF && arm < statement->arms.count; arm++) {
        const struct arm *tested = &statement->arms.at[arm];
        if (!length_of(tested->test))
            take_tested(unwrapped(tested->body), edges, resets);
        for (size_t i = edges->count; i-- > 0 && edges->count > 1;) {
            if (mentions(tested->test, signal_of(edges->at[i]))) {
                APPEND(*resets, edges->at[i]);
                edges->at[i] = edges->at[--edges->count];
            }
        }
    }
}

spans asynchronous_resets(const struct process *process)
{
    spans resets = {0};
    spans edges =
        split(unbracketed((struct span){process->events.first + 1, process->events.end}), "or ,");
    EACH (edge, edges)
        if (length_of(*edge) < 2 || !is_among(edge->first, "posedge negedge"))
            return resets;
    struct statement *body = unwrapped(process->body);
    take_tested(body, &edges, &resets);
    for (size_t i = 0; body->kind == BLOCK && i < body->arms.count; i++)
        take_tested(unwrapped(body->arms.at[i].body), &edges, &resets);
    return resets;
}

void suppress_power_up_edges(struct unit *unit)
{
    EACH (process, unit->processes) {
        if (process->kind != CLOCKED)
            continue;
        const char *test = "board.awake";
        const spans resets = asynchronous_resets(process);
        EACH (reset, resets)
            test = text_of("%s || %s(%s)", test, is(reset->first, "negedge") ? "!" : "",
                           span_text((struct span){reset->first + 1, reset->end}));
        if (resets.count)
            put_before(process->events.end - 1, "or posedge board.powering");
        replace(only(process->span.first), "always");
        put_before(process->body->span.first, text_of("if (%s)", test));
    }
}
