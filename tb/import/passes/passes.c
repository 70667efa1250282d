#include "import/passes/passes.h"

#include "import/verilog/access.h"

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

static void run_step(const struct hierarchy *hierarchy, void (*step)(struct unit *))
{
    EACH (unit, hierarchy->units) {
        if (!(*unit)->problem && step)
            step(*unit);
        if (!(*unit)->problem)
            renew_unit(hierarchy, *unit);
    }
}

void give_board_meaning(struct hierarchy *hierarchy, data_files *data)
{
    run_step(hierarchy, NULL); // for what the parser has dropped
    run_step(hierarchy, tidy);
    turn_ports(hierarchy);
    run_step(hierarchy, NULL);
    run_step(hierarchy, note_hazards);
    run_step(hierarchy, complete_sensitivity);
    run_step(hierarchy, find_z_parameters);
    run_step(hierarchy, make_buffers);
    run_step(hierarchy, start_at_set_values);
    run_step(hierarchy, unfold_conditions);
    EACH (unit, hierarchy->units)
        if (!(*unit)->problem)
            make_tables(*unit, data);
    run_step(hierarchy, NULL);
    run_step(hierarchy, wait_for_power);
    run_step(hierarchy, make_counters_local);
    run_step(hierarchy, order_assignments);
    run_step(hierarchy, order_array_writes);
}
