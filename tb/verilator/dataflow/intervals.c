// A group need not run for every change of a busy variable. It may not read the variable on the
// path that it takes, or only test it: after `x < 640` with x at 100, nothing is new until x is
// 640.
//
// So a group notes, as it runs, how far the variable can rise with no effect on it. A store sets
// the group's dirty flag only for a value outside that interval. The functions that narrow an
// interval are in tb/model/intervals.h.
#include "verilator/dataflow/plan.h"
#include "verilator/dataflow/rates.h"

#include <math.h>

enum {
    MUCH_BUSIER = 3, // than what the group is sure to run for
    MOST_INTERVALS = 24
};

static const double BUSY = 1e-3;

// An expression follows a counter if it stands still or rises with that, step for step, as
// `x - left` does. Where it may jump instead, at a mask or at the end of its type, the interval
// ends.
struct tracking {
    struct plan *plan;
    struct group *group;
    struct interval **of; // each variable
    size_t variables;
    bool sure; // the present expression is worked out on every run
};

static struct interval *interval_of(const struct tracking *tracking,
                                    const struct variable *variable)
{
    return variable && variable->number < tracking->variables ? tracking->of[variable->number]
                                                              : NULL;
}

// Gives the value, and narrows the interval.
static struct expression *narrowing(const char *function, struct interval *interval,
                                    struct expression *value, struct expression *more)
{
    struct expression *call = new_expression(CALL, U64, function, new_use(interval->room), value);
    if (more)
        APPEND(call->operands, more);
    work_out(call);
    return value->type == U64 ? call : new_cast(32, call);
}

// The interval ends where the value's bits under the mask, which has no gaps, start again from 0.
static struct expression *until_carry(struct interval *interval, struct expression *value,
                                      uint64_t mask)
{
    return narrowing("until_carry", interval, value, new_number(mask, U64));
}

static struct expression *exactly(const struct tracking *tracking, struct interval *interval,
                                  struct expression *value)
{
    if (!interval)
        return value;
    interval->useless |= tracking->sure;
    return narrowing("exactly", interval, value, NULL);
}

static struct interval *follow(struct tracking *tracking, struct expression **place);

static void need_exactly(struct tracking *tracking, struct expression **place)
{
    struct interval *interval = follow(tracking, place);
    *place = exactly(tracking, interval, *place);
}

// Gives what one of two operands follows, and which that is. If both follow something, neither may.
static struct interval *follow_either(struct tracking *tracking, struct expression **operands,
                                      int *which)
{
    struct interval *first = follow(tracking, &operands[0]),
                    *second = follow(tracking, &operands[1]);
    *which = !first;
    if (!first || !second)
        return first ? first : second;
    operands[0] = exactly(tracking, first, operands[0]);
    operands[1] = exactly(tracking, second, operands[1]);
    return NULL;
}

static bool is_sum(const struct expression *expression)
{
    return is_operator(expression, "+") || is_operator(expression, "-");
}

// A sum may pass the end of its type, which only a mask or a shift around it hides.
static struct expression *without_jumps(struct interval *interval, struct expression *value)
{
    return is_sum(value) ? until_carry(interval, value, all_ones(value->type == U64 ? 64 : 32))
                         : value;
}

static void narrow_at_test(struct tracking *tracking, struct expression **place)
{
    struct expression **operands = (*place)->operands.at;
    int which;
    struct interval *interval = follow_either(tracking, operands, &which);
    if (!interval)
        return;
    const char *function = is_operator(*place, "==") ? "is_at" : which ? "is_above" : "is_below";
    *place = new_expression(CALL, INT, function, new_use(interval->room),
                            without_jumps(interval, operands[which]));
    APPEND((*place)->operands, operands[!which]);
    work_out(*place);
}

static struct interval *follow_sum(struct tracking *tracking, struct expression *sum)
{
    int which;
    struct interval *interval = follow_either(tracking, sum->operands.at, &which);
    if (!which || is_operator(sum, "+"))
        return interval;
    sum->operands.at[1] = exactly(tracking, interval, sum->operands.at[1]);
    return NULL;
}

static struct interval *follow_mask(struct tracking *tracking, struct expression **place)
{
    struct expression **value = (*place)->operands.at;
    const uint64_t mask = value[1]->bits.value, below = mask ? (mask & -mask) - 1 : 0;
    struct interval *interval = follow(tracking, value);
    if (!interval || (!below && mask & (mask + 1))) {
        *value = exactly(tracking, interval, *value);
        return NULL;
    }
    *value = until_carry(interval, *value, below ? below : mask);
    return below ? NULL : interval;
}

static struct interval *follow_choice(struct tracking *tracking, struct expression *choice)
{
    struct expression **arms = choice->operands.at + 1;
    const bool sure = tracking->sure;
    int which;
    need_exactly(tracking, choice->operands.at);
    tracking->sure = false;
    struct interval *interval = follow_either(tracking, arms, &which);
    tracking->sure = sure;
    if (interval)
        arms[which] = without_jumps(interval, arms[which]);
    return interval;
}

static bool is_with_number(const struct expression *expression, const char *sign)
{
    return is_operator(expression, sign) && is_known(expression->operands.at[1]);
}

// Adds what narrows the intervals. Gives the interval of the counter that the expression follows.
static struct interval *follow(struct tracking *tracking, struct expression **place)
{
    struct expression *expression = *place, **operands = expression->operands.at;
    struct interval *interval = interval_of(tracking, expression->variable);
    const bool sure = tracking->sure;
    if (is_sum(expression))
        return follow_sum(tracking, expression);
    if (is_with_number(expression, "&"))
        return follow_mask(tracking, place);
    if (expression->kind == CHOICE)
        return follow_choice(tracking, expression);
    if (expression->kind == CAST && bare(expression) != expression && !is_sum(operands[0]))
        return follow(tracking, operands);
    if (interval && interval->counts)
        return interval;
    if (expression->variable) {
        *place = exactly(tracking, interval, expression);
    } else if (is_operator(expression, "<") || is_operator(expression, "==")) {
        narrow_at_test(tracking, place);
    } else if (is_with_number(expression, ">>")) {
        if ((interval = follow(tracking, operands)))
            operands[0] =
                until_carry(interval, operands[0], all_ones((int)operands[1]->bits.value));
    } else {
        EACH (operand, expression->operands) {
            need_exactly(tracking, operand);
            tracking->sure &= !is_operator(expression, "&&") && !is_operator(expression, "||");
        }
    }
    tracking->sure = sure;
    return NULL;
}

// A temporary follows the first counter that is put into it.
static void track_assignment(struct tracking *tracking, struct statement *statement)
{
    struct variable *target = integer_set_by(statement);
    struct interval *interval = follow(tracking, &statement->value);
    const bool can_follow =
        interval && target && target->role == TEMPORARY &&
        (!tracking->of[target->number] || tracking->of[target->number] == interval);
    if (can_follow)
        tracking->of[target->number] = interval;
    statement->value = can_follow ? without_jumps(interval, statement->value)
                                  : exactly(tracking, interval, statement->value);
    for (struct expression *part = statement->target; part->kind == ELEMENT;
         part = part->operands.at[0])
        need_exactly(tracking, &part->operands.at[1]);
}

static void track(struct tracking *tracking, statements block)
{
    const bool sure = tracking->sure;
    EACH (each, block) {
        struct statement *statement = *each;
        if (statement->kind == ASSIGN)
            track_assignment(tracking, statement);
        else
            need_exactly(tracking, &statement->value);
        tracking->sure = false;
        track(tracking, statement->then);
        track(tracking, statement->otherwise);
        tracking->sure = sure;
    }
}

// Choosing the variables

// For a field that stands still among busy bits, looking at the bits that change does better.
static void add_candidate(struct use use, void *context)
{
    struct tracking *tracking = context;
    struct variable *variable = use.variable;
    const struct estimate *rates = usage_of(tracking->plan, variable)->rates;
    if (variable->role != REGISTER || !is_integer(variable) || !rates)
        return;
    double change = use.written ? INFINITY : 0;
    for (int bit = 0; bit < variable->width; bit++)
        change = fmax(change, use.bits_read >> bit & 1 ? rates->bits[bit] : 0);
    if (change < fmax(BUSY, MUCH_BUSIER * tracking->group->sure))
        return;
    struct interval **interval = &tracking->of[variable->number];
    if (!*interval) {
        *interval = arena_alloc(1, sizeof **interval);
        **interval =
            (struct interval){variable, .counts = rates->range > 0,
                              .room = add_integer(tracking->plan, "room", UINT64_MAX, TEMPORARY)};
        APPEND(tracking->group->intervals, *interval);
    }
    (*interval)->useless |= use.written;
}

static void forget(struct expression *use, void *context)
{
    struct tracking *tracking = context;
    if (use->variable->number < tracking->variables)
        tracking->of[use->variable->number] = NULL;
}

// A trial on a copy of the code shows which variables it always reads exactly.
static void choose_intervals(struct tracking *tracking)
{
    struct group *group = tracking->group;
    for_each_use(group->code, add_candidate, tracking);
    if (group->intervals.count)
        track(tracking, copy_statements(group->code));
    visit_statements(group->code, forget, tracking);
    size_t left = 0;
    EACH (interval, group->intervals)
        if (!(*interval)->useless && left < MOST_INTERVALS)
            group->intervals.at[left++] = tracking->of[(*interval)->variable->number] = *interval;
    group->intervals.count = left;
}

void add_intervals(struct plan *plan)
{
    const size_t count = plan->program->variables.count;
    struct tracking tracking = {plan, .of = arena_alloc(count, sizeof(struct interval *)), count,
                                true};
    EACH (each, plan->groups) {
        struct group *group = tracking.group = *each;
        if (group->pace == ALWAYS_RUN || (group->actions.count && group->actions.at[0]->in_place))
            continue;
        choose_intervals(&tracking);
        track(&tracking, group->code);
        visit_statements(group->code, forget, &tracking);
        statements code = {0};
        EACH (interval, group->intervals)
            APPEND(code, new_assignment(new_use((*interval)->room), new_number(UINT64_MAX, U64)));
        APPEND_ALL(code, group->code);
        EACH (one, group->intervals) {
            struct interval *interval = *one;
            interval->start = add_integer(plan, "start", UINT64_MAX, REGISTER);
            interval->reach = add_integer(plan, "reach", UINT64_MAX, REGISTER);
            APPEND(code, new_assignment(new_use(interval->start), new_use(interval->variable)));
            APPEND(code,
                   new_assignment(new_use(interval->reach),
                                  narrowing("reach_of", interval,
                                            new_cast(64, new_use(interval->variable)), NULL)));
        }
        group->code = code;
    }
}
