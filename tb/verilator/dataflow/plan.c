#include "verilator/dataflow/plan.h"

#include "verilator/compile.h"

struct usage *usage_of(struct plan *plan, const struct variable *variable)
{
    while (plan->usages.count <= variable->number)
        APPEND(plan->usages, NULL);
    if (!plan->usages.at[variable->number])
        plan->usages.at[variable->number] = arena_alloc(1, sizeof(struct usage));
    return plan->usages.at[variable->number];
}

size_t plan_words(const struct plan *plan)
{
    return plan->flags / FLAGS_A_WORD + 1;
}

int phase_of(enum region region, enum stage stage)
{
    return (int)region * STAGES + (int)stage;
}

uint64_t version_in(int phase, size_t writes)
{
    return writes * PHASES + (uint64_t)phase + 1;
}

size_t writes_before(struct plan *plan, const struct node *read, int phase)
{
    if (read->value != SETTLED)
        return (read->value - 1) / PHASES;
    return phase < SAMPLE_PHASE && phase % STAGES == COMBINATIONAL_STAGE
               ? usage_of(plan, read->variable)->writers[phase].count
               : 0;
}

node_slots inputs_of(struct action *action)
{
    node_slots inputs = {0};
    EACH (store, action->stores) {
        if (store->condition)
            APPEND(inputs, &store->condition);
        EACH (subscript, store->subscripts)
            APPEND(inputs, subscript);
        if (store->value)
            APPEND(inputs, &store->value);
    }
    EACH (array, action->arrays)
        APPEND(inputs, array);
    return inputs;
}

void give_storage(struct variable *variable)
{
    if (!variable->path)
        variable->path = text_of("fast->%s_%zu", variable->name, variable->number);
    if (variable->role == TEMPORARY)
        variable->role = REGISTER;
}

struct variable *add_integer(struct plan *plan, const char *name, uint64_t possible, enum role role)
{
    struct variable *variable =
        add_temporary(plan->program, name, possible > UINT32_MAX ? U64 : U32);
    variable->width = bit_length(possible | 1);
    variable->role = role;
    if (role != TEMPORARY)
        give_storage(variable);
    return variable;
}

const char *edge_logic(const struct generated *code, texts clock_ports, uint64_t at_rest)
{
    const struct scheduler scheduler = read_scheduler(code);
    struct plan *plan = arena_alloc(1, sizeof *plan);
    plan->at_rest = at_rest;
    bind_ports(plan, &scheduler, clock_ports);
    split_arrays(plan);
    build_graph(plan);
    find_live(plan);
    estimate_rates(plan);
    reorder_conditions(plan);
    find_live(plan);
    estimate_rates(plan);
    choose_groups(plan);
    order_groups(plan);
    add_intervals(plan);
    add_dirty_flags(plan);
    return write_plan(plan);
}
