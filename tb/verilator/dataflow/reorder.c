// Puts the terms of a condition in the order of their rates. In `x >= left && y >= top && visible`
// the last two then make one node, which can be cached, and which is tested first.
#include "verilator/dataflow/rates.h"

#include <math.h>
#include <stdlib.h>

struct term {
    struct node *node; // the old one
    bool negated;
    int speed; // rates that are about equal share a number
    size_t place;
};
typedef LIST_OF(struct term) terms;

struct reordering {
    struct graph *graph;
    struct node **new_for; // each old node
};

static struct node *new_for(struct reordering *reordering, struct node *old);

static int slowest_first(const void *one, const void *other)
{
    const struct term *a = one, *b = other;
    return a->speed != b->speed ? a->speed - b->speed
                                : (a->place > b->place) - (a->place < b->place);
}

static int speed_of(const struct node *node)
{
    const double SLOW = 1e-5;
    return (int)floor(log2(fmax(node->rates->busy, SLOW)) / 3);
}

// Adds the terms of `a && b && ...`; or with OP_OR, of `a || b || ...`.
static void add_terms(terms *all, enum op op, struct node *node, bool negated, bool outermost)
{
    if (negated_by(node) && (outermost || node->users == 1))
        add_terms(all, op, negated_by(node), !negated, false);
    else if (is_logical(node) && (node->op == op) != negated && (outermost || node->users == 1))
        EACH (operand, node->operands)
            add_terms(all, op, *operand, negated, false);
    else
        APPEND(*all, {node, negated, speed_of(node), all->count});
}

static struct node *joined_terms(struct reordering *reordering, enum op op, terms all)
{
    struct node *result = number_node(reordering->graph, op == OP_AND);
    if (all.at)
        qsort(all.at, all.count, sizeof *all.at, slowest_first);
    EACH (term, all) {
        struct node *node = new_for(reordering, term->node);
        result = operation(reordering->graph, op, false, result,
                           term->negated ? negation(reordering->graph, node) : node);
    }
    return result;
}

// The arm of `node` that is not `fallback`, where it chooses between that and another.
static int arm_beside(const struct node *node, const struct node *fallback)
{
    if (node->op != OP_CHOICE || node->users > 1)
        return 0;
    return node->operands.at[2] == fallback ? 1 : node->operands.at[1] == fallback ? 2 : 0;
}

// Nested `if`s with no `else` are one condition. A register's are left as they are, as other
// registers share them.
static struct node *joined_choices(struct reordering *reordering, struct node *node)
{
    for (int arm = 1; arm <= 2; arm++) {
        struct node *fallback = node->operands.at[3 - arm], *value = node->operands.at[arm];
        if (!arm_beside(value, fallback) ||
            (reads_integer(fallback) && fallback->variable == node->rates->owner))
            continue;
        terms all = {0};
        add_terms(&all, OP_AND, node->operands.at[0], arm == 2, false);
        for (int inner; (inner = arm_beside(value, fallback)); value = value->operands.at[inner])
            add_terms(&all, OP_AND, value->operands.at[0], inner == 2, false);
        return choice(reordering->graph, joined_terms(reordering, OP_AND, all),
                      new_for(reordering, value), new_for(reordering, fallback));
    }
    return NULL;
}

static struct node *new_for(struct reordering *reordering, struct node *old)
{
    struct node **made = &reordering->new_for[old->number];
    if (!*made && is_logical(old)) {
        terms all = {0};
        add_terms(&all, old->op, old, false, true);
        *made = joined_terms(reordering, old->op, all);
    }
    if (!*made && old->op == OP_CHOICE)
        *made = joined_choices(reordering, old);
    if (!*made) {
        nodes operands = {0};
        EACH (operand, old->operands) {
            struct node *its_new = new_for(reordering, *operand);
            APPEND(operands, its_new);
        }
        *made = node_like(reordering->graph, old, operands);
    }
    return *made;
}

void reorder_conditions(struct plan *plan)
{
    struct reordering reordering = {&plan->graph,
                                    arena_alloc(plan->graph.nodes.count, sizeof(struct node *))};
    EACH (action, plan->actions) {
        const node_slots inputs = (*action)->live ? inputs_of(*action) : (node_slots){0};
        EACH (input, inputs)
            **input = new_for(&reordering, **input);
    }
}
