// A guess at the instructions that an idle state's function takes for a clock.
#include "tools/idle/choose.h"

#include <string.h>

static void mark_arms(struct cost_model *model, statements block, size_t sample)
{
    EACH (each, block) {
        const struct statement *statement = *each;
        for (int arm = 0; statement->kind == IF && arm < 2; arm++) {
            if (statement->outcome == (arm ? HOLDS : FAILS))
                continue;
            flip(model->arms[statement->number][arm], sample);
            mark_arms(model, arm ? statement->otherwise : statement->then, sample);
        }
    }
}

struct cost_model make_cost_model(const struct edge *edge, const struct samples *seen)
{
    struct cost_model model = {edge, seen, arena_alloc(edge->ifs + 1, sizeof *model.arms),
                               .covered = empty_set(seen->count),
                               .cost = arena_alloc(seen->count, sizeof *model.cost)};
    for (size_t i = 0; i < edge->ifs; i++)
        for (int arm = 0; arm < 2; arm++)
            model.arms[i][arm] = empty_set(seen->count);
    for (size_t s = 0; s < seen->count; s++) {
        model.known.count = 0;
        for (size_t r = 0; r < seen->registers.count; r++)
            APPEND(model.known, {seen->registers.at[r], seen->first_values[s][r]});
        fold_idle_state(edge, model.known);
        mark_arms(&model, edge->body, s);
    }
    return model;
}

// As in `0 | x`, or a mask that clears only what is clear.
static bool changes_nothing(const struct expression *operation)
{
    for (int i = 0; i < 2; i++) {
        const struct expression *one = operation->operands.at[i];
        const struct bits other = operation->operands.at[!i]->bits;
        const bool logical = operation->text[1];
        if (is_known(one) && strchr("&|^+", *operation->text) &&
            (logical ||
             (*operation->text == '&' ? !((~other.known | other.value) & ~one->bits.value)
                                      : !one->bits.value)))
            return true;
    }
    return false;
}

static int cost_of(const struct expression *expression)
{
    if (!expression || is_known(expression))
        return 0;
    if (chosen_in(expression))
        return cost_of(chosen_in(expression));
    int cost = expression->variable         ? expression->variable->role != TEMPORARY
               : expression->kind == BINARY ? !changes_nothing(expression)
               : expression->kind == CHOICE ? 2
                                            : expression->kind != CAST;
    EACH (operand, expression->operands)
        cost += cost_of(*operand);
    return cost;
}

static void charge(struct cost_model *model, const uint64_t *samples, int cost)
{
    model->size += cost;
    for (size_t i = 0; cost && i < words_for(model->seen->count); i++)
        for (uint64_t left = samples[i] & model->covered[i]; left; left &= left - 1)
            model->cost[i * 64 + (size_t)__builtin_ctzll(left)] += cost;
}

// Gives what every run of the block costs, and charges the samples for its branches.
static int estimate_block(struct cost_model *model, statements block)
{
    int cost = 0;
    EACH (each, block) {
        const struct statement *statement = *each;
        if (statement->dropped)
            continue;
        if (statement->kind != IF) {
            cost += cost_of(statement->value) +
                    (!statement->target || root_of(statement->target)->role != TEMPORARY);
        } else if (statement->outcome != UNDECIDED) {
            cost += estimate_block(model, statement->outcome == HOLDS ? statement->then
                                                                      : statement->otherwise);
        } else {
            set *arms = model->arms[statement->number];
            cost += cost_of(statement->value) + 1;
            charge(model, arms[0], estimate_block(model, statement->then));
            charge(model, arms[1], estimate_block(model, statement->otherwise));
        }
    }
    return cost;
}

void estimate(struct cost_model *model, const uint64_t *idle)
{
    const struct samples *seen = model->seen;
    const size_t words = words_for(seen->count);
    memset(model->covered, 0xFF, words * sizeof(uint64_t));
    for (size_t spare = seen->count; spare < words * 64; spare++)
        flip(model->covered, spare);
    model->known.count = 0;
    for (size_t f = 0; f < seen->facts.count; f++) {
        if (!is_in(idle, f))
            continue;
        APPEND(model->known, seen->facts.at[f]);
        for (size_t i = 0; i < words; i++)
            model->covered[i] &= seen->samples_of[f][i];
    }

    fold_idle_state(model->edge, model->known);
    memset(model->cost, 0, seen->count * sizeof *model->cost);
    model->size = 0;
    int always = estimate_block(model, model->edge->body);
    EACH (fact, model->known)
        if (!fact->variable->now.known || fact->variable->role == INPUT)
            always += TEST_COST;
    EACH (variable, seen->registers)
        always += (*variable)->read_late;
    charge(model, model->covered, always);
}
