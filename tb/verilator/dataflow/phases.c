// From Verilator's blocks to actions. Verilator works out every wire as soon as one of its inputs
// may have changed. Here a wire becomes a node over the registers, and costs nothing until it is
// used.
#include "verilator/dataflow/execute.h"

#include <string.h>

struct step {
    struct statement *statement;
    trigger_set triggers;
    variables finishes; // those that no later step writes
};
typedef LIST_OF(struct step) steps;

struct division {
    steps clocked, combinational;
    variables written; // by the combinational steps
};

// Dividing a region. A statement is combinational if Verilator says so of all that it sets, and if
// it can be moved behind all the clocked ones.

struct dividing {
    struct plan *plan;
    enum region region;
    struct division division;
    bool *read_later, *written_later, *finished; // the first two: by clocked statements
    struct step step;
    bool movable;
};

static void check_movable(struct expression *use, void *context)
{
    struct dividing *dividing = context;
    const struct variable *variable = use->variable;
    if (dividing->written_later[variable->number] || is_named(variable, "__Vdly"))
        dividing->movable = false;
    if (use->access != READ &&
        (dividing->read_later[variable->number] ||
         (variable->role != TEMPORARY && !usage_of(dividing->plan, variable)->combinational)))
        dividing->movable = false;
}

static void note_use(struct expression *use, void *context)
{
    struct dividing *dividing = context;
    const size_t number = use->variable->number;
    struct usage *usage = usage_of(dividing->plan, use->variable);
    if (use->access != READ)
        usage->written[dividing->region] |= dividing->step.triggers;
    if (!dividing->movable) {
        dividing->read_later[number] |= use->access != WRITE;
        dividing->written_later[number] |= use->access != READ;
        usage->stored |= use->access != READ;
    } else if (use->access != READ && !dividing->finished[number]) {
        dividing->finished[number] = true;
        APPEND(dividing->step.finishes, use->variable);
        APPEND(dividing->division.written, use->variable);
    }
}

static steps reversed(steps backwards)
{
    steps forwards = {0};
    for (size_t i = backwards.count; i-- > 0;)
        APPEND(forwards, backwards.at[i]);
    return forwards;
}

struct widening {
    struct plan *plan;
    enum region region;
    trigger_set *needed; // each temporary, by later steps
    trigger_set triggers;
};

static void take_need(struct expression *use, void *context)
{
    struct widening *widening = context;
    const struct variable *variable = use->variable;
    if (use->access != READ && variable->role == TEMPORARY)
        widening->triggers |= widening->needed[variable->number];
    else if (use->access != READ && is_integer(variable))
        widening->triggers |= usage_of(widening->plan, variable)->written[widening->region];
}

static void pass_need(struct expression *use, void *context)
{
    struct widening *widening = context;
    widening->needed[use->variable->number] |= widening->triggers;
}

// An integer is stored whole whenever one of its parts is, so the code for each part must run then.
static void widen_triggers(struct plan *plan, enum region region, steps backwards)
{
    struct widening widening = {
        plan, region, arena_alloc(plan->program->variables.count, sizeof(trigger_set)), 0};
    EACH (step, backwards) {
        widening.triggers = step->triggers;
        visit_statement(step->statement, take_need, &widening);
        visit_statement(step->statement, pass_need, &widening);
        step->triggers = widening.triggers;
    }
}

static struct division divide(struct plan *plan, enum region region)
{
    const size_t count = plan->program->variables.count;
    struct dividing dividing = {plan, region, .read_later = arena_alloc(count, sizeof(bool)),
                                .written_later = arena_alloc(count, sizeof(bool)),
                                .finished = arena_alloc(count, sizeof(bool))};
    for (size_t b = plan->blocks.count; b-- > 0;) {
        const struct block *block = &plan->blocks.at[b];
        for (size_t i = block->statements.count; block->region == region && i-- > 0;) {
            dividing.step = (struct step){block->statements.at[i], block->triggers, {0}};
            dividing.movable = !has_effects(only(dividing.step.statement));
            visit_statement(dividing.step.statement, check_movable, &dividing);
            visit_statement(dividing.step.statement, note_use, &dividing);
            if (dividing.movable)
                APPEND(dividing.division.combinational, dividing.step);
            else
                APPEND(dividing.division.clocked, dividing.step);
        }
    }
    widen_triggers(plan, region, dividing.division.combinational);
    dividing.division.clocked = reversed(dividing.division.clocked);
    dividing.division.combinational = reversed(dividing.division.combinational);
    return dividing.division;
}

// Wires

// It is a function of settled values, the same in each region, and Verilator works it out whenever
// one of those may have changed.
static bool is_wire(const struct usage *usage, const struct node *value, enum region region)
{
    if (value->unsettled || (region != NBA && value != usage->definition))
        return false;
    for (int each = 0; each < REGIONS; each++)
        if (value->changes[each] & ~usage->written[each])
            return false;
    return true;
}

// Gives whether what was done before still holds.
static bool finish(struct execution *execution, struct variable *variable, enum region region)
{
    struct usage *usage = usage_of(execution->plan, variable);
    struct variable_state *state = state_of(execution, variable);
    if (variable->role == TEMPORARY)
        return true;
    struct node *value = is_integer(variable) ? value_of_variable(execution, variable) : NULL;
    state->unfinished = false;
    if (value && !usage->stored && is_wire(usage, value, region)) {
        usage->definition = value;
        return true;
    }
    const bool was_wire = usage->definition;
    usage->stored = true;
    if (value) {
        execution->triggers = usage->written[region];
        store_integer(execution, variable, value);
        state->value = NULL;
    }
    return !was_wire;
}

static bool run_combinational(struct plan *plan, enum region region, struct division division)
{
    struct execution execution = start_phase(plan, phase_of(region, COMBINATIONAL_STAGE));
    bool holds = true;
    EACH (variable, division.written)
        state_of(&execution, *variable)->unfinished = true;
    EACH (step, division.combinational) {
        execution.triggers = step->triggers;
        execute(&execution, only(step->statement));
        EACH (variable, step->finishes)
            holds &= finish(&execution, *variable, region);
    }
    return holds;
}

// A wire whose last value is read before it is worked out again has to be stored after all.
static bool stores_what_is_read(struct plan *plan)
{
    const size_t visit = ++plan->graph.visits;
    EACH (action, plan->actions) {
        const node_slots inputs = inputs_of(*action);
        EACH (input, inputs)
            (**input)->visit = visit;
    }
    bool holds = true;
    for (size_t i = plan->graph.nodes.count; i-- > 0;) {
        const struct node *node = plan->graph.nodes.at[i];
        if (node->visit != visit)
            continue;
        EACH (operand, node->operands)
            (*operand)->visit = visit;
        if (node->op == OP_READ && usage_of(plan, node->variable)->definition) {
            usage_of(plan, node->variable)->stored = true;
            holds = false;
        }
    }
    return holds;
}

static bool find_wires(struct plan *plan, const struct division *divisions)
{
    plan->actions.count = 0;
    EACH (usage, plan->usages)
        if (*usage)
            memset((*usage)->writers, 0, sizeof(*usage)->writers);
    for (int region = 0; region < REGIONS; region++)
        EACH (variable, divisions[region].written)
            usage_of(plan, *variable)->definition = NULL;
    bool holds = true;
    for (int region = NBA; region >= ICO; region--)
        holds &= run_combinational(plan, (enum region)region, divisions[region]);
    return stores_what_is_read(plan) && holds;
}

// The other phases

static void store_changes(struct execution *execution, enum region region)
{
    const size_t count = execution->states.count;
    for (size_t i = 0; i < count; i++) {
        struct variable *variable = execution->plan->program->variables.at[i];
        if (!execution->states.at[i] || !execution->states.at[i]->value)
            continue;
        execution->triggers = usage_of(execution->plan, variable)->written[region];
        if (execution->triggers)
            store_integer(execution, variable, value_of_variable(execution, variable));
    }
}

static void run_clocked(struct plan *plan, enum region region, steps all)
{
    struct execution execution = start_phase(plan, phase_of(region, CLOCKED_STAGE));
    for (size_t next = 0; next < all.count;) {
        statements block = {0};
        execution.triggers = all.at[next].triggers;
        while (next < all.count && all.at[next].triggers == execution.triggers)
            APPEND(block, all.at[next++].statement);
        execute_when_fired(&execution, block);
    }
    store_changes(&execution, region);
}

static void add_changes(struct expression *use, void *context)
{
    struct execution *execution = context;
    const struct usage *usage = usage_of(execution->plan, use->variable);
    const int region = execution->phase / STAGES;
    execution->triggers |=
        usage->definition ? usage->definition->changes[region] : usage->written[region];
}

static void watch_signals(struct plan *plan, enum region region)
{
    struct execution execution = start_phase(plan, phase_of(region, SIGNAL_STAGE));
    EACH (signal, plan->signals) {
        struct variable *last = root_of(signal->before);
        if (!last->storage)
            refuse("a block waits on %s, which is no vector of bits", last->name);
        usage_of(plan, last)->signal = signal;
        execution.triggers = 0;
        visit_expression(signal->now, add_changes, &execution);
        if (execution.triggers && is_integer(last))
            store_integer(&execution, last,
                          value_of(&execution, signal->now, all_ones(last->width)));
        else if (execution.triggers)
            execute(&execution, only(new_assignment(copy_expression(signal->before), signal->now)));
    }
}

// Pins that follow only a divided clock are worked out after that, and not at every sample.
static bool follows_derived_clocks(const struct plan *plan, const struct node *value)
{
    trigger_set lone = 0;
    for (size_t edge = 0; edge < 2 * plan->clocks; edge++)
        lone |= plan->fires[edge];
    return value->changes[NBA] && !(value->changes[NBA] & lone) && !value->changes[ICO] &&
           !value->changes[ACT];
}

static void work_out_pins(struct plan *plan)
{
    const variables all = plan->program->variables;
    EACH (port, all) {
        struct node *value = usage_of(plan, *port)->definition;
        if ((*port)->role != OUTPUT || !value)
            continue;
        const bool sampled = strcmp((*port)->name, "pins_out") == 0,
                   early = sampled && follows_derived_clocks(plan, value);
        struct execution execution = start_phase(plan, early     ? phase_of(NBA, SIGNAL_STAGE)
                                                       : sampled ? SAMPLE_PHASE
                                                                 : PANEL_PHASE);
        execution.triggers = early ? value->changes[NBA] : ASKED;
        store_integer(&execution, *port, value);
    }
}

void build_graph(struct plan *plan)
{
    struct division divisions[REGIONS];
    for (enum region region = ICO; region < REGIONS; region++)
        divisions[region] = divide(plan, region);
    while (!find_wires(plan, divisions))
        ;
    for (enum region region = ICO; region < REGIONS; region++) {
        run_clocked(plan, region, divisions[region].clocked);
        watch_signals(plan, region);
    }
    work_out_pins(plan);
}
