// Tells facts about control, which an idle state may have, from facts about data.
#include "tools/idle/choose.h"

#include <string.h>

static bool is_steady(const struct samples *seen, size_t fact)
{
    const size_t SHORTEST_STAY = 400; // clocks, on average
    size_t holding = 0, endings = 0;
    for (size_t state = 0; state < seen->count * SAMPLE_CLOCKS; state++) {
        if ((state + 1) % SAMPLE_CLOCKS == 0 || !is_in(seen->facts_of[state], fact))
            continue;
        holding++;
        endings += !is_in(seen->facts_of[state + 1], fact);
    }
    return endings * SHORTEST_STAY < holding;
}

static bool compares(const struct expression *expression, const struct variable *variable)
{
    const bool has_equals = expression->kind == BINARY && expression->text[1] == '=';
    EACH (operand, expression->operands)
        if ((has_equals && bare(*operand)->variable == variable) || compares(*operand, variable))
            return true;
    return false;
}

// Whether a branch depends on it as a whole, as on an opcode or a queue's level.
static bool is_tested(statements block, const struct variable *variable)
{
    EACH (each, block) {
        const struct statement *statement = *each;
        if (statement->kind == IF &&
            (compares(statement->value, variable) || is_tested(statement->then, variable) ||
             is_tested(statement->otherwise, variable)))
            return true;
    }
    return false;
}

set eligible_facts(const struct edge *edge, const struct samples *seen)
{
    set eligible = empty_set(seen->facts.count);
    for (size_t f = 0; f < seen->facts.count; f++) {
        const struct fact *fact = &seen->facts.at[f];
        const bool is_input =
            fact->variable->role == INPUT || strcmp(path_of(fact->variable), "board.pins") == 0;
        if (fact->variable->width <= WIDEST_STATE || is_input || is_steady(seen, f) ||
            (fact->value == 0 && is_tested(edge->body, fact->variable)))
            flip(eligible, f);
    }
    return eligible;
}
