// Finds the shapes that the estimates of rates rest on: registers that step from their own values,
// the tests that end a count, and edge detectors.
#include "verilator/dataflow/rates.h"

#include <math.h>

enum {
    SHORTEST_LINE = 780, // in clocks
    LONGEST_LINE = 5000,
    DEEPEST_TEST = 4, // in a condition
    MOST_STEPS = 8    // operations between a register and its next value, not counting choices
};

static const double AT_THE_END = 1e-4, EVEN = 0.5;

bool is_read_of(const struct node *node, const struct variable *variable)
{
    return variable && reads_integer(node) &&
           (node->variable == variable || node->rates->copied == variable);
}

static bool belongs_to(const struct node *node, const struct variable *variable)
{
    return is_read_of(node, variable) || node->rates->owner == variable;
}

// Gives whether the register's value reaches the node as data.
static bool claim(struct node *node, const struct variable *variable, int steps, size_t visit)
{
    if (node->visit == visit || steps > MOST_STEPS || node->op == OP_READ || node->op == OP_EQUAL ||
        node->op == OP_LESS)
        return belongs_to(node, variable);
    node->visit = visit;
    bool reached = false;
    for (size_t i = node->op == OP_CHOICE; i < node->operands.count; i++)
        reached |= claim(node->operands.at[i], variable, steps + (node->op != OP_CHOICE), visit);
    if (reached && !node->rates->owner)
        node->rates->owner = variable;
    return reached;
}

// `ends` is the outcome at which the counter starts again, or else stops. Gives whether the test is
// of the counter.
static bool note_end(struct plan *plan, struct node *test, const struct variable *counter,
                     bool ends, bool stops, int depth)
{
    if (negated_by(test))
        return note_end(plan, negated_by(test), counter, !ends, stops, depth);
    if (is_logical(test) && depth < DEEPEST_TEST) {
        const bool first = note_end(plan, test->operands.at[0], counter, ends, stops, depth + 1);
        return note_end(plan, test->operands.at[1], counter, ends, stops, depth + 1) && first;
    }
    if (test->op != OP_EQUAL && test->op != OP_LESS)
        return false;
    const struct node *value = test->operands.at[0], *limit = test->operands.at[1];
    if (!belongs_to(value, counter) && !belongs_to(limit, counter))
        return false;
    struct estimate *rates = usage_of(plan, counter)->rates;
    if (stops && (test->op == OP_LESS || ends)) {
        test->rates->fixed_truth = EVEN;
        rates->stops = true;
        return false;
    }
    if (!stops && is_number(limit) && limit->value > 0 && ends == (test->op == OP_EQUAL))
        rates->range = fmax(rates->range, (double)limit->value + 1);
    else if (!stops && test->op == OP_LESS && !is_number(limit))
        test->rates->fixed_truth = ends ? AT_THE_END : 1 - AT_THE_END;
    rates->wraps = rates->range > 0;
    return true;
}

static void find_ends(struct plan *plan, const struct node *node)
{
    const struct variable *counter = node->rates->owner;
    for (int arm = 1; arm <= 2; arm++) {
        const struct node *value = node->operands.at[arm], *other = node->operands.at[3 - arm];
        const bool stops = is_read_of(value, counter);
        if (other->rates->owner == counter && (!stops || other->op != OP_CHOICE) &&
            (stops || is_number(value)))
            node->rates->ends_count |=
                note_end(plan, node->operands.at[0], counter, arm == 1, stops, 0);
    }
}

bool counts_a_line(const struct estimate *rates)
{
    return rates->wraps && rates->range >= SHORTEST_LINE && rates->range <= LONGEST_LINE;
}

bool is_timer(const struct estimate *rates)
{
    return rates->wraps && rates->range > LONGEST_LINE;
}

// The one other register that a register's next value comes from, but for resets and enables.
static const struct variable *copied_by(const struct node *next, const struct variable *own,
                                        int depth)
{
    if (reads_integer(next))
        return next->variable;
    if (next->op != OP_CHOICE || depth == DEEPEST_TEST)
        return is_number(next) ? own : NULL;
    const struct variable *a = copied_by(next->operands.at[1], own, depth + 1),
                          *b = copied_by(next->operands.at[2], own, depth + 1);
    return a == own ? b : b == own || b == a ? a : NULL;
}

static const struct store *register_store(const struct action *action)
{
    return action->live && !action->in_place && action->phase % STAGES == CLOCKED_STAGE &&
                   action->phase < SAMPLE_PHASE
               ? action->stores.at
               : NULL;
}

void find_counters(struct plan *plan)
{
    EACH (action, plan->actions) {
        const struct store *store = register_store(*action);
        if (store)
            usage_of(plan, store->variable)->rates->next = store->value;
    }
    EACH (each, plan->live) {
        const struct node *node = *each;
        const struct node *next =
            reads_integer(node) ? usage_of(plan, node->variable)->rates->next : NULL;
        if (next && !is_boolean(node))
            node->rates->copied = copied_by(next, node->variable, 0);
    }
    EACH (action, plan->actions) {
        const struct store *store = register_store(*action);
        if (store)
            claim(store->value, store->variable, 0, ++plan->graph.visits);
    }
    EACH (node, plan->live)
        if ((*node)->op == OP_CHOICE && (*node)->rates->owner)
            find_ends(plan, *node);
}

// Whether a register takes that value, but for resets and enables.
static bool takes(const struct node *next, const struct node *value, int depth)
{
    if (next == value)
        return true;
    for (size_t i = next->op == OP_CHOICE; i < next->operands.count; i++)
        if (depth > 0 && (next->op == OP_CHOICE || next->op == OP_AND) &&
            takes(next->operands.at[i], value, depth - 1))
            return true;
    return false;
}

static bool follows(struct plan *plan, const struct node *late, const struct node *early)
{
    const struct node *next =
        reads_integer(late) ? usage_of(plan, late->variable)->rates->next : NULL;
    return next && takes(next, early, 2);
}

bool detects_edge(struct plan *plan, const struct node *node)
{
    if (node->op != OP_AND && node->op != OP_XOR)
        return false;
    const struct node *a = node->operands.at[0], *b = node->operands.at[1];
    if (node->op == OP_AND && !negated_by(a) == !negated_by(b))
        return false;
    a = negated_by(a) ? negated_by(a) : a;
    b = negated_by(b) ? negated_by(b) : b;
    return follows(plan, a, b) || follows(plan, b, a);
}
