// A guess at the instructions that a lull's function takes for a clock.
#include "tools/idle/choose.h"

#include <string.h>

static void mark_arms(struct scales *scales, statements block, size_t sample)
{
    EACH (each, block) {
        const struct statement *statement = *each;
        for (int arm = 0; statement->kind == IF && arm < 2; arm++) {
            if (statement->outcome == (arm ? HOLDS : FAILS))
                continue;
            flip(scales->arms[statement->number][arm], sample);
            mark_arms(scales, arm ? statement->otherwise : statement->then, sample);
        }
    }
}

struct scales make_scales(const struct edge *edge, const struct glimpses *seen)
{
    struct scales scales = {edge, seen, arena_alloc(edge->ifs + 1, sizeof *scales.arms),
                            .covered = empty_set(seen->count),
                            .cost = arena_alloc(seen->count, sizeof *scales.cost)};
    for (size_t i = 0; i < edge->ifs; i++)
        for (int arm = 0; arm < 2; arm++)
            scales.arms[i][arm] = empty_set(seen->count);
    for (size_t g = 0; g < seen->count; g++) {
        scales.known.count = 0;
        for (size_t r = 0; r < seen->registers.count; r++)
            APPEND(scales.known, {seen->registers.at[r], seen->samples[g][r]});
        fold_lull(edge, scales.known);
        mark_arms(&scales, edge->body, g);
    }
    return scales;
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

static void charge(struct scales *scales, const uint64_t *samples, int cost)
{
    scales->size += cost;
    for (size_t i = 0; cost && i < words_for(scales->seen->count); i++)
        for (uint64_t left = samples[i] & scales->covered[i]; left; left &= left - 1)
            scales->cost[i * 64 + (size_t)__builtin_ctzll(left)] += cost;
}

// Gives what every run of the block costs, and charges the samples for its branches.
static int weigh_block(struct scales *scales, statements block)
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
            cost += weigh_block(scales, statement->outcome == HOLDS ? statement->then
                                                                    : statement->otherwise);
        } else {
            set *arms = scales->arms[statement->number];
            cost += cost_of(statement->value) + 1;
            charge(scales, arms[0], weigh_block(scales, statement->then));
            charge(scales, arms[1], weigh_block(scales, statement->otherwise));
        }
    }
    return cost;
}

void weigh(struct scales *scales, const uint64_t *lull)
{
    const struct glimpses *seen = scales->seen;
    const size_t words = words_for(seen->count);
    memset(scales->covered, 0xFF, words * sizeof(uint64_t));
    for (size_t spare = seen->count; spare < words * 64; spare++)
        flip(scales->covered, spare);
    scales->known.count = 0;
    for (size_t f = 0; f < seen->facts.count; f++) {
        if (!is_in(lull, f))
            continue;
        APPEND(scales->known, seen->facts.at[f]);
        for (size_t i = 0; i < words; i++)
            scales->covered[i] &= seen->samples_of[f][i];
    }

    fold_lull(scales->edge, scales->known);
    memset(scales->cost, 0, seen->count * sizeof *scales->cost);
    scales->size = 0;
    int always = weigh_block(scales, scales->edge->body);
    EACH (fact, scales->known)
        if (!fact->variable->now.known || fact->variable->role == INPUT)
            always += TEST_COST;
    EACH (variable, seen->registers)
        always += (*variable)->read_late;
    charge(scales, scales->covered, always);
}
