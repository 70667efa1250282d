// One pass forwards, to find what is constant; one backwards, to find what is needed.
#include "verilator/idle/edge.h"

static void evaluate(struct expression *expression)
{
    EACH (operand, expression->operands)
        evaluate(*operand);
    expression->late = expression->kind == OLD_VALUE && expression->variable->now.written;
    work_out(expression);
}

static void run_block(statements block);

static void run_both_arms(struct statement *statement)
{
    const variables writes = statement->writes;
    for (size_t i = 0; i < writes.count; i++)
        statement->spare[i] = writes.at[i]->now;
    run_block(statement->then);
    for (size_t i = 0; i < writes.count; i++) {
        const struct knowledge after_then = writes.at[i]->now;
        writes.at[i]->now = statement->spare[i];
        statement->spare[i] = after_then;
    }
    run_block(statement->otherwise);
    for (size_t i = 0; i < writes.count; i++) {
        struct knowledge *now = &writes.at[i]->now;
        const struct knowledge *after_then = &statement->spare[i];
        now->known &= after_then->known && after_then->value == now->value;
        now->written |= after_then->written;
    }
}

static void run_assignment(struct statement *statement)
{
    struct variable *target = root_of(statement->target);
    evaluate(statement->target);
    const bool known = is_known(statement->value) && is_integer(target);
    const uint64_t value =
        known ? statement->value->bits.value & UINT64_MAX >> (64 - target->storage) : 0;
    statement->idle = known && target->now.known && target->now.value == value;
    if (!statement->idle)
        target->now = (struct knowledge){known, true, value};
}

static void run_block(statements block)
{
    EACH (each, block) {
        struct statement *statement = *each;
        evaluate(statement->value);
        if (statement->target)
            run_assignment(statement);
        if (statement->kind != IF)
            continue;
        statement->outcome = outcome_of(statement->value);
        if (statement->outcome == UNDECIDED)
            run_both_arms(statement);
        else
            run_block(statement->outcome == HOLDS ? statement->then : statement->otherwise);
    }
}

static void need(const struct expression *expression)
{
    if (is_known(expression))
        return;
    if (chosen_in(expression)) {
        need(chosen_in(expression));
        return;
    }
    if (expression->variable) {
        expression->variable->live = expression->variable->used = true;
        expression->variable->read_late |= expression->late;
    }
    EACH (operand, expression->operands)
        need(*operand);
}

static bool keep_block(statements block, bool certain);

static bool keep_if(const struct statement *statement, bool certain)
{
    if (statement->outcome != UNDECIDED)
        return keep_block(statement->outcome == HOLDS ? statement->then : statement->otherwise,
                          certain);
    const bool then = keep_block(statement->then, false);
    if (!keep_block(statement->otherwise, false) && !then)
        return false;
    need(statement->value);
    return true;
}

static bool keep_assignment(const struct statement *statement, bool certain)
{
    struct variable *target = root_of(statement->target);
    if (statement->idle || (target->role == TEMPORARY && !target->live))
        return false;
    target->used = true;
    if (!is_integer(target))
        need(statement->target);
    else if (certain)
        target->live = false;
    need(statement->value);
    return true;
}

// `certain`: the block is run on every clock.
static bool keep_block(statements block, bool certain)
{
    bool any = false;
    for (size_t i = block.count; i-- > 0;) {
        struct statement *statement = block.at[i];
        if (statement->kind == RUN)
            need(statement->value);
        else if (statement->kind == IF)
            statement->dropped = !keep_if(statement, certain);
        else
            statement->dropped = !keep_assignment(statement, certain);
        any |= !statement->dropped;
    }
    return any;
}

static void fold(const struct edge *edge, statements body, bool wires_last)
{
    EACH (each, edge->variables) {
        struct variable *variable = *each;
        variable->now = variable->at_start;
        variable->live = wires_last && variable->path;
        variable->used = variable->read_late = false;
    }
    run_block(body);
    keep_block(body, true);
}

void fold_edge(const struct edge *edge)
{
    fold(edge, edge->body, false);
}

void fold_other_turn(const struct edge *edge)
{
    fold(edge, edge->other_turn, false);
}

void fold_wires(const struct edge *edge)
{
    fold(edge, edge->wires, true);
}
