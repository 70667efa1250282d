#include "verilator/dataflow/execute.h"

enum {
    MOST_TURNS = 400,
    MOST_UNROLLED = 8000 // nodes for one loop
};

struct execution start_phase(struct plan *plan, int phase)
{
    return (struct execution){plan, phase, .path = number_node(&plan->graph, 1)};
}

struct variable_state *state_of(struct execution *execution, const struct variable *variable)
{
    while (execution->states.count <= variable->number)
        APPEND(execution->states, NULL);
    if (!execution->states.at[variable->number])
        execution->states.at[variable->number] = arena_alloc(1, sizeof(struct variable_state));
    return execution->states.at[variable->number];
}

// Reading

struct node *read_of(struct execution *execution, struct variable *variable, nodes subscripts)
{
    const struct usage *usage = usage_of(execution->plan, variable);
    struct variable_state *state = state_of(execution, variable);
    const size_t writes = usage->writers[execution->phase].count;
    const bool settled =
        execution->phase % STAGES == COMBINATIONAL_STAGE ? !state->unfinished : writes == 0;
    state->open = NULL;
    return read_node(&execution->plan->graph, variable,
                     settled ? SETTLED : version_in(execution->phase, writes), subscripts,
                     usage->written);
}

static enum outcome known_here(const struct execution *execution, const struct node *condition)
{
    if (condition->op == OP_FIRED)
        return execution->triggers & ~condition->value ? UNDECIDED : HOLDS;
    return condition->assumed;
}

static struct node *last_value(struct execution *execution, struct variable *variable)
{
    const struct variable_state *state = state_of(execution, variable);
    struct node *wire = usage_of(execution->plan, variable)->definition;
    return state->value                 ? state->value
           : wire && !state->unfinished ? wire
                                        : read_of(execution, variable, (nodes){0});
}

struct node *value_of_variable(struct execution *execution, struct variable *variable)
{
    // A wire stays as it is, so that all who use it share its node.
    const bool is_wire =
        !state_of(execution, variable)->value || usage_of(execution->plan, variable)->definition;
    struct node *value = last_value(execution, variable);
    while (!is_wire && value->op == OP_CHOICE &&
           known_here(execution, value->operands.at[0]) != UNDECIDED)
        value = value->operands.at[known_here(execution, value->operands.at[0]) == HOLDS ? 1 : 2];
    if (!is_wire && value->assumed != UNDECIDED)
        return number_node(&execution->plan->graph, value->assumed == HOLDS);
    return value;
}

// Actions

static struct action *add_action(struct execution *execution, bool in_place)
{
    struct plan *plan = execution->plan;
    struct action *action = ARENA_NEW(struct action, execution->phase, execution->triggers,
                                      plan->graph.visits++, .in_place = in_place);
    APPEND(plan->actions, action);
    return action;
}

static void add_write(struct execution *execution, struct action *action, struct variable *variable,
                      bool whole)
{
    APPEND(action->writes, {variable, whole});
    APPEND(usage_of(execution->plan, variable)->writers[action->phase], action);
    state_of(execution, variable)->open = NULL;
}

static struct node *path_condition(const struct execution *execution)
{
    return is_number(execution->path) && execution->path->value ? NULL : execution->path;
}

static void set_value(struct execution *execution, struct variable *variable, struct node *value)
{
    struct variable_state *state = state_of(execution, variable);
    APPEND(execution->undo, {variable, state->value});
    state->value = value;
}

void store_integer(struct execution *execution, struct variable *variable, struct node *value)
{
    struct action *action = add_action(execution, false);
    APPEND(action->stores, {.variable = variable, .value = value});
    add_write(execution, action, variable, true);
}

static bool is_overwritten_by(const struct store *earlier, const struct store *later)
{
    bool same = !later->condition || later->condition == earlier->condition;
    for (size_t i = 0; i < later->subscripts.count; i++)
        same &= earlier->subscripts.at[i] == later->subscripts.at[i];
    return same;
}

static void store_element(struct execution *execution, const struct statement *statement)
{
    enum {
        LOOK_BACK = 128 // stores, for one that this makes useless
    };
    struct variable *array = root_of(statement->target);
    struct node *value = value_of(execution, statement->value, all_ones(array->storage));
    const struct store store = {
        path_condition(execution), array, subscripts_in(execution, statement->target), value, {0}};
    struct action *action = state_of(execution, array)->open;
    if (!action || action->triggers != execution->triggers) {
        action = add_action(execution, true);
        add_write(execution, action, array, false);
        state_of(execution, array)->open = action;
    }
    action->order = execution->plan->graph.visits++;
    size_t left = action->stores.count > LOOK_BACK ? action->stores.count - LOOK_BACK : 0;
    for (size_t i = left; i < action->stores.count; i++)
        if (!is_overwritten_by(&action->stores.at[i], &store))
            action->stores.at[left++] = action->stores.at[i];
    action->stores.count = left;
    APPEND(action->stores, store);
}

// Code that is run as it is written: a loop, or a call on wide values. It works on copies of the
// integers that it uses, and on the arrays themselves.

struct operand {
    struct variable *variable, *copy;
    bool read, written, whole;
};

struct isolation {
    struct execution *execution;
    LIST_OF(struct operand) operands;
};

static void isolate(struct expression *use, void *context)
{
    struct isolation *isolation = context;
    struct variable *variable = use->variable;
    struct operand *operand = NULL;
    EACH (each, isolation->operands)
        if (each->variable == variable)
            operand = each;
    if (!operand) {
        APPEND(isolation->operands, {.variable = variable, .copy = variable});
        operand = &isolation->operands.at[isolation->operands.count - 1];
    }
    if (is_integer(variable) && operand->copy == variable) {
        operand->copy = add_variable(isolation->execution->plan->program, *variable);
        operand->copy->role = TEMPORARY;
        operand->copy->path = NULL;
    }
    operand->read |= use->access == READ;
    operand->written |= use->access != READ;
    operand->whole |= use->access == WRITE;
    use->variable = operand->copy;
}

// Verilator puts a value into a __Vlvbound just before it stores that into an array.
static struct node *first_value(struct execution *execution, const struct operand *operand)
{
    return operand->whole && is_named(operand->variable, "__Vlvbound")
               ? number_node(&execution->plan->graph, 0)
               : value_of_variable(execution, operand->variable);
}

static void run_as_code(struct execution *execution, struct statement *statement)
{
    struct plan *plan = execution->plan;
    struct isolation isolation = {.execution = execution};
    statements code = copy_statements(only(statement));
    visit_statements(code, isolate, &isolation);

    struct action *action = add_action(execution, true);
    struct node *condition = path_condition(execution);
    const bool straight = statement->kind != LOOP;
    EACH (operand, isolation.operands) {
        const bool uses_old_value = operand->read || !operand->whole || !straight;
        if (is_integer(operand->variable) && uses_old_value)
            APPEND(action->stores,
                   {condition, operand->copy, .value = first_value(execution, operand)});
        else if (operand->read)
            APPEND(action->arrays, read_of(execution, operand->variable, (nodes){0}));
    }
    EACH (operand, isolation.operands) {
        if (operand->written && !is_integer(operand->variable)) {
            add_write(execution, action, operand->variable,
                      operand->whole && straight && !condition);
        } else if (operand->written) {
            struct variable *result = add_variable(plan->program, *operand->copy);
            give_storage(result);
            APPEND(code, new_assignment(new_use(result), new_use(operand->copy)));
            add_write(execution, action, result, true);
            state_of(execution, result)->unfinished = true;
            set_value(execution, operand->variable, read_of(execution, result, (nodes){0}));
        }
    }
    APPEND(action->stores, {condition, .code = code});
    action->has_effects = has_effects(code);
}

struct node *value_by_code(struct execution *execution, const struct expression *expression)
{
    struct variable *result =
        add_integer(execution->plan, "result", possible_bits(expression), TEMPORARY);
    run_as_code(execution, new_assignment(new_use(result), copy_expression(expression)));
    return value_of_variable(execution, result);
}

// Branches

static void assume(struct node *condition, enum outcome outcome, nodes *assumed)
{
    if (condition->assumed != UNDECIDED)
        return;
    condition->assumed = outcome;
    APPEND(*assumed, condition);
    if (negated_by(condition))
        assume(negated_by(condition), outcome == HOLDS ? FAILS : HOLDS, assumed);
    else if (is_logical(condition) && (condition->op == OP_AND) == (outcome == HOLDS))
        EACH (operand, condition->operands)
            assume(*operand, outcome, assumed);
}

struct branch enter_branch(struct execution *execution, struct node *condition)
{
    struct branch branch = {execution->path, {0}};
    execution->path = operation(&execution->plan->graph, OP_AND, false, execution->path, condition);
    assume(condition, HOLDS, &branch.assumed);
    return branch;
}

void leave_branch(struct execution *execution, struct branch branch)
{
    EACH (node, branch.assumed)
        (*node)->assumed = UNDECIDED;
    execution->path = branch.outer_path;
}

// Runs the block, takes its assignments back, and gives the values that they came to.
static bindings try_out(struct execution *execution, statements block)
{
    const size_t start = execution->undo.count;
    execute(execution, block);
    const size_t visit = ++execution->plan->graph.visits;
    bindings results = {0};
    for (size_t i = start; i < execution->undo.count; i++) {
        const struct binding *replaced = &execution->undo.at[i];
        struct variable_state *state = state_of(execution, replaced->variable);
        if (state->visit == visit)
            continue;
        APPEND(results, {replaced->variable, state->value});
        state->visit = visit;
        state->value = replaced->value;
    }
    execution->undo.count = start;
    return results;
}

static bindings try_branch(struct execution *execution, struct node *condition, statements block)
{
    if (!block.count)
        return (bindings){0};
    const struct branch branch = enter_branch(execution, condition);
    const bindings results = try_out(execution, block);
    leave_branch(execution, branch);
    return results;
}

static void execute_if(struct execution *execution, const struct statement *statement)
{
    struct graph *graph = &execution->plan->graph;
    struct node *condition = is_not_zero(graph, value_of(execution, statement->value, UINT64_MAX));
    if (is_number(condition)) {
        execute(execution, condition->value ? statement->then : statement->otherwise);
        return;
    }
    const bindings then = try_branch(execution, condition, statement->then),
                   otherwise =
                       try_branch(execution, negation(graph, condition), statement->otherwise);
    EACH (result, otherwise)
        state_of(execution, result->variable)->other = result->value;
    EACH (result, then) {
        struct variable_state *state = state_of(execution, result->variable);
        struct node *other =
            state->other ? state->other : value_of_variable(execution, result->variable);
        state->other = NULL;
        set_value(execution, result->variable, choice(graph, condition, result->value, other));
    }
    EACH (result, otherwise) {
        struct variable_state *state = state_of(execution, result->variable);
        if (state->other)
            set_value(execution, result->variable,
                      choice(graph, condition, value_of_variable(execution, result->variable),
                             result->value));
        state->other = NULL;
    }
}

// Loops. Verilator leaves those with a `break` or with many turns. Unrolled, their logic is shared,
// cached and skipped like any other.

static bool only_sets_integers(statements block)
{
    EACH (each, block) {
        const struct statement *statement = *each;
        if (statement->has_effects || statement->kind == RUN ||
            (statement->target && !integer_set_by(statement)) ||
            !only_sets_integers(statement->then) || !only_sets_integers(statement->otherwise))
            return false;
    }
    return true;
}

static bool has_unrolled_too_far(const struct execution *execution)
{
    return execution->turns > MOST_TURNS ||
           execution->plan->graph.nodes.count > execution->unroll_until;
}

static void execute_loop(struct execution *execution, struct statement *loop)
{
    if (execution->unroll_until) {
        statements again = {0};
        APPEND_ALL(again, loop->then);
        APPEND(again, loop);
        execution->turns++;
        execute(execution, loop->otherwise);
        if (!has_unrolled_too_far(execution))
            execute_if(execution, new_if(loop->value, again, (statements){0}));
        return;
    }
    execution->unroll_until = execution->plan->graph.nodes.count + MOST_UNROLLED;
    execution->turns = 0;
    const bool is_plain = only_sets_integers(only(loop));
    const bindings results = is_plain ? try_out(execution, only(loop)) : (bindings){0};
    const bool unrolled = is_plain && !has_unrolled_too_far(execution);
    execution->unroll_until = 0;
    if (!unrolled)
        run_as_code(execution, loop);
    for (size_t i = 0; i < results.count && unrolled; i++)
        set_value(execution, results.at[i].variable, results.at[i].value);
}

void execute_when_fired(struct execution *execution, statements block)
{
    struct graph *graph = &execution->plan->graph;
    const bindings results = try_out(execution, block);
    EACH (result, results) {
        struct node *before = last_value(execution, result->variable);
        while (before->op == OP_CHOICE && before->operands.at[0]->op == OP_FIRED &&
               !(before->operands.at[0]->value & ~execution->triggers))
            before = before->operands.at[2];
        set_value(execution, result->variable,
                  choice(graph, fired_node(graph, execution->triggers), result->value, before));
    }
}

void execute(struct execution *execution, statements block)
{
    EACH (each, block) {
        struct statement *statement = *each;
        struct variable *integer = integer_set_by(statement);
        const bool assigns = statement->kind == ASSIGN && !statement->has_effects;
        if (statement->kind == IF)
            execute_if(execution, statement);
        else if (statement->kind == LOOP)
            execute_loop(execution, statement);
        else if (assigns && integer)
            set_value(execution, integer,
                      value_of(execution, statement->value, all_ones(integer->width)));
        else if (assigns && is_plain_element(statement->target))
            store_element(execution, statement);
        else
            run_as_code(execution, statement);
    }
}
