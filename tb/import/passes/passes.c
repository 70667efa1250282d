#include "import/passes/passes.h"

struct statement *unwrapped(struct statement *statement)
{
    while (statement->kind == BLOCK) {
        struct statement *inner = NULL;
        EACH (arm, statement->arms) {
            if (arm->body->kind != NOTHING && inner)
                return statement;
            inner = arm->body->kind != NOTHING ? arm->body : inner;
        }
        if (!inner)
            break;
        statement = inner;
    }
    return statement;
}

const char *name_beside(const struct symbol *symbol, const char *ending)
{
    return spelling(&(struct token){.kind = NAME, .text = text_of("%s$%s", symbol->name, ending)});
}

static void run_pass(const struct hierarchy *hierarchy, void (*pass)(struct unit *))
{
    EACH (unit, hierarchy->units) {
        if (!(*unit)->problem && pass)
            pass(*unit);
        if (!(*unit)->problem)
            renew_unit(hierarchy, *unit);
    }
}

void run_synthesis_passes(struct hierarchy *hierarchy, data_files *data)
{
    run_pass(hierarchy, NULL); // for what the parser has dropped
    run_pass(hierarchy, fix_tolerated_mistakes);
    fix_port_directions(hierarchy);
    run_pass(hierarchy, NULL);
    run_pass(hierarchy, note_latches_and_drivers);
    run_pass(hierarchy, complete_sensitivity);
    run_pass(hierarchy, find_z_parameters);
    run_pass(hierarchy, make_tristate_buffers);
    run_pass(hierarchy, infer_initial_values);
    run_pass(hierarchy, unfold_ternary_chains);
    EACH (unit, hierarchy->units)
        if (!(*unit)->problem)
            make_lookup_tables(*unit, data);
    run_pass(hierarchy, NULL);
    run_pass(hierarchy, suppress_power_up_edges);
    run_pass(hierarchy, make_loop_counters_local);
    run_pass(hierarchy, order_assignments);
    run_pass(hierarchy, order_array_writes);
}
