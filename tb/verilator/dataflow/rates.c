// Rates flow from the clocks through the registers, a register further in each round.
#include "verilator/dataflow/rates.h"

#include <math.h>
#include <string.h>

enum {
    MOST_ROUNDS = 48,
    MANY_RESET = 3,
    STATES = 16,         // that a register which is no counter is taken to have
    WIDEST_POSITION = 16 // in bits
};

static const double GENERATED_CLOCK = 0.5, INPUT_RATE = 1e-6, PANEL_RATE = 1e-4, ALWAYS = 2;
static const double DOUBT = 1.0 / 128, TIMER_RUNS = 0.1, MAY_BE_BUSY = 2e-3;
static const double PRESSED = 0.05, AT_AN_EDGE = 1e-4, EVEN = 0.5, LIKELY = 0.6, NEARLY_SURE = 0.9;

double rate_of_triggers(const struct plan *plan, trigger_set triggers)
{
    if (plan->runs_once)
        triggers = (triggers | triggers >> ONCE_SHIFT) & all_ones(ONCE_SHIFT);
    double rate = 0;
    for (; triggers; triggers &= triggers - 1)
        rate = fmax(rate, plan->trigger_rates[__builtin_ctzll(triggers)]);
    return rate;
}

trigger_set main_triggers(const struct plan *plan, const struct group *group, int phase)
{
    const trigger_set all = group->triggers[phase];
    if (phase / STAGES == ICO || phase >= SAMPLE_PHASE)
        return all;
    const double fastest = rate_of_triggers(plan, all);
    trigger_set main = 0;
    for (trigger_set left = all; left; left &= left - 1)
        if (rate_of_triggers(plan, left & -left) >= fastest / 16)
            main |= left & -left;
    return main;
}

// A pulse is true for a clock or so. A level says what mode the design is in, which cannot be
// guessed from how many ways there are to be in it.
static bool is_pulse(const struct node *condition)
{
    const struct estimate *rates = condition->rates;
    return rates->change >= fmin(rates->truth, 1 - rates->truth) / 16;
}

double chance_of(const struct node *condition, bool outcome)
{
    const double chance = outcome ? condition->rates->truth : 1 - condition->rates->truth;
    return is_pulse(condition) || chance > NEARLY_SURE ? chance : fmin(LIKELY, 2 * chance);
}

static double bit_of(const struct node *node, int bit)
{
    return bit >= 0 && bit < bit_length(node->possible) ? node->rates->bits[bit] : 0;
}

// Truth

static double range_of(const struct node *node)
{
    const double all = (double)node->possible + 1;
    return fmin(all, node->rates->range ? node->rates->range : STATES);
}

static double truth_of_comparison(struct plan *plan, const struct node *node)
{
    const struct node *a = node->operands.at[0], *b = node->operands.at[1];
    if (reads_integer(a) && usage_of(plan, a->variable)->rates->stops &&
        a->variable->width > WIDEST_POSITION)
        return EVEN;
    const double range = fmax(range_of(a), is_number(b) ? 0 : range_of(b));
    if (node->op == OP_EQUAL)
        return 1 / range;
    if (!is_number(b) || !a->rates->range)
        return EVEN;
    // The range of a counter's next value, or of one that it is compared with, ends at the limit.
    return fmin((double)b->value / (range + 1), 1 - 1 / (range + 1));
}

static double truth_of(struct plan *plan, const struct node *node)
{
    struct node *const *operands = node->operands.at;
    const double a = node->operands.count > 1 ? operands[0]->rates->truth : 0,
                 b = node->operands.count > 1 ? operands[1]->rates->truth : 0;
    const struct node *source = field_source(node);
    if (node->rates->fixed_truth)
        return node->rates->fixed_truth;
    if (source && source != node && strcmp(source->variable->name, "board__DOT__pins") == 0) {
        const struct node *shift = operands[0]->op == OP_RIGHT ? operands[0] : node;
        const uint64_t bit = shift->op == OP_RIGHT ? shift->operands.at[1]->value : 0;
        return plan->at_rest >> bit & 1 ? 1 - PRESSED : PRESSED;
    }
    if (detects_edge(plan, node))
        return AT_AN_EDGE;
    switch (node->op) {
    case OP_NUMBER:
        return (double)node->value;
    case OP_READ:
        return usage_of(plan, node->variable)->rates->truth;
    case OP_AND:
        return is_logical(node) ? a * b : EVEN;
    case OP_OR:
        return a + b - a * b;
    case OP_XOR:
        return a + b - 2 * a * b;
    case OP_EQUAL:
    case OP_LESS:
        return truth_of_comparison(plan, node);
    case OP_CHOICE:
        return a * b + (1 - a) * operands[2]->rates->truth;
    default:
        return EVEN;
    }
}

// A register's own value

static const struct estimate *own_part(const struct node *user, const struct node *node)
{
    static const struct estimate HELD = {0}, NEW = {.writes = 1};
    return is_read_of(node, user->rates->owner)                             ? &HELD
           : user->rates->owner && node->rates->owner == user->rates->owner ? node->rates
                                                                            : &NEW;
}

// A condition that sets many registers to numbers is a reset, and a design spends no time in that.
static double chance_of_arm(const struct node *node, int arm)
{
    const struct node *condition = node->operands.at[0];
    const bool resets = condition->users >= MANY_RESET;
    return is_number(node->operands.at[3 - arm]) && resets && !is_pulse(condition)
               ? 1
               : chance_of(condition, arm == 1);
}

// A position that stepped at every clock of some mode would be round in no time. More likely that
// mode is a pulse which was not seen as one.
static bool is_doubtful(struct plan *plan, const struct node *node)
{
    const struct variable *owner = node->rates->owner;
    const struct estimate *its = usage_of(plan, owner)->rates;
    const struct node *condition = node->operands.at[0];
    return owner->width <= WIDEST_POSITION && !counts_a_line(its) && !is_pulse(condition) &&
           !node->rates->ends_count;
}

static void follow_choice(struct plan *plan, const struct node *node)
{
    struct estimate *rates = node->rates;
    rates->writes = rates->steps = 0;
    for (int arm = 1; arm <= 2; arm++) {
        const struct estimate *part = own_part(node, node->operands.at[arm]);
        const double chance = chance_of_arm(node, arm);
        const double doubt = chance < NEARLY_SURE && is_doubtful(plan, node) ? DOUBT : 1;
        rates->writes = fmin(1, rates->writes + chance * part->writes);
        rates->steps = fmax(rates->steps, chance * part->steps * doubt);
        rates->step_bit = part->step_bit ? part->step_bit : rates->step_bit;
    }
}

static void follow_register(struct plan *plan, const struct node *node)
{
    struct estimate *rates = node->rates;
    if (node->op == OP_CHOICE) {
        follow_choice(plan, node);
        return;
    }
    const bool gates =
        node->op == OP_AND || node->op == OP_OR || node->op == OP_LEFT || node->op == OP_RIGHT;
    rates->writes = 1;
    rates->steps = gates ? 0 : 1;
    if (node->op == OP_ADD || node->op == OP_SUB) {
        const struct node *step = node->operands.at[1];
        const bool goes_up = is_number(step) && bit_length(step->value) < rates->owner->width;
        rates->step_bit = goes_up ? bit_length(step->value) : 1;
    }
    EACH (operand, node->operands) {
        const struct estimate *part = own_part(node, *operand);
        rates->step_bit = part->step_bit ? part->step_bit : rates->step_bit;
        if (gates)
            rates->steps = fmax(rates->steps, part->steps);
        else if (part->writes == 1 && !part->steps && !is_number(*operand) &&
                 (*operand)->rates->owner != rates->owner && node->op != OP_XOR)
            rates->steps =
                is_boolean(*operand) && is_pulse(*operand) ? chance_of(*operand, true) : DOUBT;
    }
}

// Changes

static void change_of_choice(const struct node *node, int width)
{
    const struct estimate *rates = node->rates;
    double written[3];
    for (int arm = 1; arm <= 2; arm++)
        written[arm] = rates->clock * chance_of_arm(node, arm) *
                       own_part(node, node->operands.at[arm])->writes;
    const double switches =
        fmin(node->operands.at[0]->rates->change, 2 * fmin(written[1], written[2]));
    for (int bit = 0; bit < width; bit++)
        rates->bits[bit] =
            fmax(switches, fmax(fmin(written[1], bit_of(node->operands.at[1], bit)),
                                fmin(written[2], bit_of(node->operands.at[2], bit))));
}

// A count passes a given value twice in its range.
static double change_of_comparison(const struct node *node)
{
    double change = 0;
    EACH (operand, node->operands) {
        const struct estimate *rates = (*operand)->rates;
        change = fmax(change, rates->change * (rates->range ? fmin(1, 2 / range_of(*operand)) : 1));
    }
    return change;
}

static double change_of_bit(struct plan *plan, const struct node *node, int bit, double whole)
{
    const struct node *a = operand_of(node, 0), *b = operand_of(node, 1);
    switch (node->op) {
    case OP_READ:
        return fmax(whole, usage_of(plan, node->variable)->rates->bits[bit]);
    case OP_AND:
    case OP_OR:
    case OP_XOR:
        return node->possible >> bit & 1 ? fmax(bit_of(a, bit), bit_of(b, bit)) : 0;
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
        return fmax(fmax(bit_of(a, bit), bit_of(b, bit)), bit_of(node, bit - 1) / 2);
    case OP_LEFT:
        return is_number(b) ? bit_of(a, bit - (int)b->value) : whole;
    case OP_RIGHT:
        return is_number(b) ? bit_of(a, bit + (int)b->value) : whole;
    case OP_EQUAL:
    case OP_LESS:
        return change_of_comparison(node);
    case OP_FIRED:
        return ALWAYS;
    case OP_CALL:
        return divisor_of(node) ? ldexp(whole / (double)divisor_of(node), -bit) : whole;
    default:
        return whole;
    }
}

static double range_from_operands(struct plan *plan, const struct node *node)
{
    const struct node *fastest = NULL;
    if (node->op == OP_READ)
        return usage_of(plan, node->variable)->rates->range;
    for (size_t i = node->op == OP_CHOICE; i < node->operands.count; i++)
        if (!fastest || node->operands.at[i]->rates->change > fastest->rates->change)
            fastest = node->operands.at[i];
    if (!fastest || is_boolean(node) || node->op == OP_XOR || !fastest->rates->range)
        return 0;
    if (divisor_of(node))
        return fmax(2, fastest->rates->range / (double)divisor_of(node));
    if (node->op == OP_LEFT && is_number(node->operands.at[1]))
        return ldexp(fastest->rates->range, (int)node->operands.at[1]->value);
    return fastest->rates->range;
}

static double sure_rate(const struct node *node)
{
    const bool tests = node->op == OP_EQUAL || node->op == OP_LESS || node->op == OP_RIGHT;
    double sure = !node->operands.count || node->op == OP_READ ? node->rates->change : 0;
    for (size_t i = 0; i < node->operands.count; i++) {
        const struct node *operand = node->operands.at[i];
        const bool branches = i > 0 && (node->op == OP_CHOICE || is_logical(node));
        if (branches && chance_of(node->operands.at[0],
                                  node->op == OP_CHOICE ? i == 1 : node->op == OP_AND) < LIKELY)
            continue;
        sure = fmax(sure, operand->cached                  ? operand->rates->change
                          : tests && operand->rates->range ? node->rates->change
                                                           : operand->rates->sure);
    }
    return field_source(node) ? node->rates->change : sure;
}

void estimate_busy(struct node *node)
{
    struct estimate *rates = node->rates;
    // Dirty flags follow the bits that are read, so a field is only as busy as it changes.
    const bool is_input = !node->operands.count || field_source(node);
    if (node->op != OP_READ || node->operands.count) {
        rates->source = NULL;
        rates->delays = 0;
    }
    double fastest = 0;
    EACH (operand, node->operands) {
        const struct estimate *its = (*operand)->rates;
        const double rate = (*operand)->cached ? its->change : its->busy;
        if (rate > 2 * fastest)
            rates->delays = 0;
        if (rate >= fastest / 2)
            rates->delays |= its->delays;
        if (rate > fastest)
            rates->source = its->source;
        fastest = fmax(fastest, rate);
        rates->counters |= its->counters;
    }
    rates->sure = sure_rate(node);
    rates->busy = is_input              ? rates->change
                  : node->op == OP_READ ? fmax(fastest, rates->change)
                                        : fastest;
}

static void estimate_node(struct plan *plan, struct node *node)
{
    struct estimate *rates = node->rates;
    const int width = bit_length(node->possible);
    rates->clock = rates->owner ? usage_of(plan, rates->owner)->rates->clock : 1;
    rates->truth = is_boolean(node) ? truth_of(plan, node) : EVEN;
    if (rates->owner)
        follow_register(plan, node);
    double whole = 0;
    EACH (operand, node->operands)
        whole = fmax(whole, (*operand)->rates->change);
    if (node->op == OP_CHOICE)
        change_of_choice(node, width);
    rates->change = 0;
    for (int bit = 0; bit < width; bit++) {
        if (node->op != OP_CHOICE)
            rates->bits[bit] = change_of_bit(plan, node, bit, whole);
        rates->change = fmax(rates->change, rates->bits[bit]);
    }
    if (is_logical(node) && rates->truth > 0 && rates->truth < 1)
        rates->change = rates->bits[0] =
            fmin(rates->change, 4 * fmin(rates->truth, 1 - rates->truth));
    rates->range = range_from_operands(plan, node);
    if (node->op == OP_READ) {
        rates->source = usage_of(plan, node->variable)->rates->source;
        rates->delays = usage_of(plan, node->variable)->rates->delays;
        rates->counters = usage_of(plan, node->variable)->rates->counters;
    }
    estimate_busy(node);
}

// Variables

static void estimate_register(const struct variable *variable, struct estimate *rates,
                              const struct node *value)
{
    const struct estimate *next = value->rates;
    const double chance = is_timer(rates) ? fmax(next->steps, TIMER_RUNS) : next->steps;
    const double steps = next->owner == variable ? rates->clock * chance : 0;
    const bool steps_itself = steps > 0 && steps >= next->change / 2;
    for (int bit = 0; bit < variable->width; bit++) {
        const int above = next->step_bit && bit >= next->step_bit ? bit + 1 - next->step_bit : 0;
        rates->bits[bit] = fmin(rates->clock, fmax(ldexp(steps, -above), bit_of(value, bit)));
    }
    rates->truth =
        next->owner == variable && variable->width == 1 && steps > 0 ? EVEN : next->truth;
    if (next->owner != variable || !next->step_bit)
        rates->range = steps_itself ? 0 : next->range;
    else if (!rates->range)
        rates->range = ldexp(1, variable->width);
    rates->counters = steps > MAY_BE_BUSY * rates->clock ? 1ULL << variable->number % 64 : 0;
    rates->source = steps_itself || !next->source ? variable : next->source;
    rates->delays = rates->source == variable ? 1 : next->delays << (rates->next != NULL);
}

// Storing the same words again changes nothing, so a busy condition alone counts for little.
static void estimate_in_place(struct plan *plan, struct action *action, double clock)
{
    double rate = 0, chance = 0;
    EACH (array, action->arrays)
        rate = fmax(rate, (*array)->rates->change);
    EACH (store, action->stores) {
        EACH (subscript, store->subscripts)
            rate = fmax(rate, (*subscript)->rates->change);
        if (store->value)
            rate = fmax(rate, store->value->rates->change);
        if (store->condition)
            rate = fmax(rate, fmin(store->condition->rates->change, AT_AN_EDGE));
        chance = fmax(chance, store->condition ? chance_of(store->condition, true) : 1);
    }
    EACH (write, action->writes) {
        struct estimate *rates = usage_of(plan, write->variable)->rates;
        rates->source = write->variable;
        rates->delays = 1;
        for (int bit = 0; bit < (write->variable->width ? write->variable->width : 1); bit++)
            rates->bits[bit] = fmin(rate, clock * chance);
    }
}

static double clock_rate(const struct plan *plan, size_t clock)
{
    return clock == 0 && plan->has_crystal ? 1 : GENERATED_CLOCK;
}

double rate_of_action(const struct plan *plan, const struct action *action)
{
    if (action->phase >= SAMPLE_PHASE)
        return action->phase == SAMPLE_PHASE ? clock_rate(plan, plan->clocks > 1) : PANEL_RATE;
    if (action->phase / STAGES != ICO)
        return rate_of_triggers(plan, action->triggers);
    return action->triggers & CLOCK_LEVELS && plan->data_edges
               ? 2 * clock_rate(plan, (size_t)__builtin_ctzll(plan->data_edges) / 2)
               : INPUT_RATE;
}

// Gives a sum of the estimates, which stands still once they do.
static double estimate_variables(struct plan *plan)
{
    double sum = 0;
    EACH (each, plan->actions) {
        struct action *action = *each;
        if (!action->live || action->phase >= SAMPLE_PHASE)
            continue;
        const double clock = rate_of_action(plan, action);
        if (action->in_place)
            estimate_in_place(plan, action, clock);
        EACH (write, action->writes) {
            const struct usage *usage = usage_of(plan, write->variable);
            struct estimate *rates = usage->rates;
            if (rates->action && rates->action != action && rates->clock > clock)
                continue;
            rates->action = action;
            rates->clock = clock;
            if (!action->in_place)
                estimate_register(write->variable, rates, action->stores.at->value);
            rates->change = 0;
            for (int bit = 0; bit < write->variable->width; bit++)
                rates->change = fmax(rates->change, rates->bits[bit]);
            sum += round(log2(rates->change + INPUT_RATE)) + round(log2(rates->range + 1)) +
                   bit_length(rates->delays);
            const struct signal *signal = usage->signal;
            for (trigger_set left = signal ? signal->on_rise | signal->on_fall | signal->on_change
                                           : 0;
                 left; left &= left - 1)
                plan->trigger_rates[__builtin_ctzll(left)] = rates->change / 2;
        }
    }
    return sum;
}

static struct estimate *new_estimate(int width, double rate)
{
    struct estimate *rates = arena_alloc(1, sizeof *rates + (size_t)(width + 1) * sizeof(double));
    rates->bits = (double *)(rates + 1);
    rates->truth = EVEN;
    for (int bit = 0; bit <= width; bit++)
        rates->bits[bit] = rate;
    return rates;
}

void estimate_rates(struct plan *plan)
{
    EACH (variable, plan->program->variables)
        usage_of(plan, *variable)->rates =
            new_estimate((*variable)->width, (*variable)->role == INPUT ? ALWAYS : 0);
    EACH (node, plan->live)
        (*node)->rates = new_estimate(bit_length((*node)->possible), 0);
    for (size_t edge = 0; edge < 2 * plan->clocks; edge++)
        for (trigger_set left = plan->fires[edge]; left; left &= left - 1)
            plan->trigger_rates[__builtin_ctzll(left)] = clock_rate(plan, edge / 2);
    find_counters(plan);

    double last = NAN, before_last = NAN;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        EACH (node, plan->live)
            estimate_node(plan, *node);
        const double sum = estimate_variables(plan);
        if (sum == last && sum == before_last)
            break;
        before_last = last;
        last = sum;
    }
}
