// Chooses the nodes whose values are kept in variables of their own. A cached node is worked out
// when one of its inputs has changed, and not each time that it is used.
#include "verilator/dataflow/rates.h"

#include <math.h>

enum {
    MUCH_SLOWER = 6,
    STORE_COST = 5, // with its comparison
    WORTH_CACHING = 7,
    LARGEST = 10000 // sizes count a shared node for each use, and could grow without end
};

static const double BUSY = 1e-3, OFTEN_TAKEN = 0.55;

double chance_of_operand(const struct node *node, size_t place)
{
    if (place == 0 || (node->op != OP_CHOICE && !is_logical(node)))
        return 1;
    const struct node *condition = node->operands.at[0];
    const bool outcome = node->op == OP_CHOICE ? place == 1 : node->op == OP_AND;
    const double chance = chance_of(condition, outcome);
    if (condition->rates->change > 0 && chance < BUSY)
        return chance;
    // Most pixels miss each object, and go on to the next.
    return chance > OFTEN_TAKEN || (!outcome && is_logical(condition))
               ? 1
               : fmax(chance, OFTEN_TAKEN / 2);
}

static double own_cost(const struct node *node)
{
    static const double COSTS[] = {
        [OP_NUMBER] = 0, [OP_READ] = 1,  [OP_FIRED] = 1, [OP_AND] = 1,    [OP_OR] = 1,
        [OP_XOR] = 1,    [OP_ADD] = 1,   [OP_SUB] = 1,   [OP_MUL] = 1.5,  [OP_LEFT] = 1,
        [OP_RIGHT] = 1,  [OP_EQUAL] = 1, [OP_LESS] = 1,  [OP_CHOICE] = 2, [OP_CALL] = 8,
    };
    return negated_by(node) ? 0 : COSTS[node->op];
}

struct weight *weigh_nodes(const struct plan *plan)
{
    struct weight *weights = arena_alloc(plan->graph.nodes.count, sizeof *weights);
    EACH (each, plan->live) {
        const struct node *node = *each;
        struct weight sum = {own_cost(node), own_cost(node)};
        for (size_t i = 0; i < node->operands.count; i++) {
            const struct node *operand = node->operands.at[i];
            const struct weight its =
                operand->cached ? (struct weight){1, 1} : weights[operand->number];
            sum.size += its.size;
            sum.cost += its.cost * chance_of_operand(node, i);
        }
        weights[node->number] = (struct weight){fmin(sum.size, LARGEST), fmin(sum.cost, LARGEST)};
    }
    return weights;
}

struct forecast {
    double calm;  // how busy it would be with all such tests cached
    double waste; // the cost of the logic that is busy only because of it
    double reach; // the chance that it is needed when that logic runs
};

static bool is_busy(const struct node *node, const struct forecast *forecasts)
{
    return node->rates->busy > BUSY &&
           node->rates->busy > MUCH_SLOWER * forecasts[node->number].calm;
}

// A test, or a quotient.
static bool is_filter(const struct node *node)
{
    return (is_boolean(node) || divisor_of(node)) && node->rates->busy > BUSY &&
           node->rates->busy > MUCH_SLOWER * node->rates->change;
}

static void find_calm(const struct plan *plan, struct forecast *forecasts)
{
    EACH (each, plan->live) {
        const struct node *node = *each;
        double calm = !node->operands.count || field_source(node) ? node->rates->busy : 0;
        EACH (operand, node->operands)
            if (!field_source(node))
                calm = fmax(calm, forecasts[(*operand)->number].calm);
        if (node->op == OP_READ)
            calm = fmax(calm, node->rates->change);
        forecasts[node->number].calm = is_filter(node) ? fmin(calm, node->rates->change) : calm;
    }
}

// The waste goes down to the tests that cause it, and stops where it is no longer worth dividing.
static void pass_waste_down(struct node *node, struct forecast *forecasts, double cost)
{
    const struct forecast own = forecasts[node->number];
    int causes = 0, others = 0;
    EACH (operand, node->operands) {
        causes += is_busy(*operand, forecasts);
        others += !is_busy(*operand, forecasts) &&
                  MUCH_SLOWER * (*operand)->rates->busy > node->rates->busy;
    }
    const bool lowest = others || !causes || own.waste / causes < 2 * WORTH_CACHING * (causes > 1);
    node->cached = is_filter(node) && !negated_by(node) && lowest &&
                   own.waste > WORTH_CACHING + cost * (1 - own.reach);
    for (size_t i = 0; i < node->operands.count; i++) {
        struct forecast *its = &forecasts[node->operands.at[i]->number];
        its->reach = fmax(its->reach, (node->cached ? 1 : own.reach) * chance_of_operand(node, i));
        if (!node->cached && !others && is_busy(node, forecasts) &&
            is_busy(node->operands.at[i], forecasts))
            its->waste += (own.waste + own_cost(node)) / causes;
    }
}

void cache_tests(struct plan *plan)
{
    struct forecast *forecasts = arena_alloc(plan->graph.nodes.count, sizeof *forecasts);
    const struct weight *weights = weigh_nodes(plan);
    find_calm(plan, forecasts);
    EACH (action, plan->actions) {
        const node_slots inputs = (*action)->live ? inputs_of(*action) : (node_slots){0};
        EACH (input, inputs) {
            struct forecast *its = &forecasts[(**input)->number];
            const bool runs_often =
                rate_of_action(plan, *action) > fmax(BUSY, MUCH_SLOWER * its->calm);
            its->reach = 1;
            if (runs_often && is_busy(**input, forecasts))
                its->waste += (*action)->in_place ? 4 * STORE_COST : STORE_COST;
        }
    }
    for (size_t i = plan->live.count; i-- > 0;)
        pass_waste_down(plan->live.at[i], forecasts, weights[plan->live.at[i]->number].cost);
}
