// Puts actions and cached nodes that run at the same times into groups. On the way it caches what
// is used more often than it changes, and what would be too much to repeat in several groups.
#include "verilator/dataflow/rates.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum {
    CACHING_COST = 8,   // instructions for each update, beside the node's own
    MOSTLY_SPARED = 4,  // by intervals: it is sure to run this much less than it is busy
    WORTH_SPARING = 7,  // the cost from which an action gains by that
    FLAG_COST = 3,      // and at each clock, unless it seldom needs one
    WORTH_SHARING = 12, // the size from which a node that is often needed twice is cached
    TOO_LARGE_TO_COPY = 120,
};

// Shares of the rate of a group's triggers.
static const double NEARLY_ALWAYS = 0.85, SELDOM = 1.0 / 64;

// Instructions for each period of the crystal.
static const double WORTH_SAVING = 0.01;

// What a node's users ask of it.
struct demand {
    trigger_set triggers[PHASES];
    double clock;     // the rate of those
    double rate, sum; // at which its busiest user needs it, and all of them together
    const char *scope;
    const char *key;  // of the groups of its users; SEVERAL where they differ
    int level;        // of a cached node: above those of other keys that it uses
    unsigned made_in; // a bit for each phase in which an action makes one of its inputs
};

static const char SEVERAL[] = "";

struct grouping {
    struct plan *plan;
    struct demand *demands;
    const struct weight *weights;
    struct table groups, keys;
};

// The instance that a variable is in.
static const char *scope_of(const struct variable *variable)
{
    const char *end = variable->name;
    for (const char *dot = end; (dot = strstr(dot, "__DOT__")); dot++)
        end = dot;
    return text_between(variable->name, end);
}

static bool runs_always(const struct estimate *rates, double clock)
{
    return fmin(rates->busy, MOSTLY_SPARED * rates->sure) >= NEARLY_ALWAYS * clock && clock > 0;
}

static bool runs_seldom(const struct estimate *rates, double clock)
{
    return rates->busy < SELDOM * clock;
}

static enum pace pace_of(struct plan *plan, const struct estimate *rates, double clock)
{
    const struct estimate *source = rates->source ? usage_of(plan, rates->source)->rates : NULL;
    if (runs_always(rates, clock) || runs_seldom(rates, clock))
        return runs_always(rates, clock) ? ALWAYS_RUN : SELDOM_RUN;
    return source && MOSTLY_SPARED * rates->sure >= rates->busy &&
                   (counts_a_line(source) || source->change >= NEARLY_ALWAYS * source->clock)
               ? OFTEN_RUN
               : MAYBE_RUN;
}

// Equal for things that belong together: they follow one register by as many clocks. What is slow
// goes by its instance too, so that a wrong guess about one does not slow the others.
static const char *key_for(struct grouping *grouping, const struct demand *demand,
                           const struct estimate *rates)
{
    const char *key = "";
    for (int phase = 0; phase < PHASES; phase++)
        if (demand->triggers[phase])
            key = text_of("%s%d:%" PRIx64 " ", key, phase, demand->triggers[phase]);
    const size_t source = rates->source ? rates->source->number : 0;
    if (runs_seldom(rates, demand->clock))
        key = text_of("%s%zu %" PRIx64 " %s", key, source, rates->counters, demand->scope);
    else if (!runs_always(rates, demand->clock))
        key = text_of("%s%zu+%" PRIx32 " %d", key, source, rates->delays,
                      MOSTLY_SPARED * rates->sure < rates->busy);
    return shared_text(&grouping->keys, key, strlen(key));
}

// A NULL key gives a group that nothing else joins.
static struct group *group_for(struct grouping *grouping, const char *key,
                               const struct demand *demand, const struct estimate *rates)
{
    struct plan *plan = grouping->plan;
    struct group *group = key ? look_up(&grouping->groups, key) : NULL;
    if (!group) {
        group = ARENA_NEW(struct group, plan->groups.count,
                          .pace = pace_of(plan, rates, demand->clock), .clock = demand->clock,
                          .source = rates->source, .delay = bit_length(rates->delays));
        memcpy(group->triggers, demand->triggers, sizeof group->triggers);
        APPEND(plan->groups, group);
        if (key)
            put(&grouping->groups, key, group);
    }
    group->rate = fmax(group->rate, fmin(rates->busy, demand->clock));
    group->sure = fmax(group->sure, fmin(rates->sure, demand->clock));
    return group;
}

static void ask(struct demand *of, const struct demand *user, double rate)
{
    for (int phase = 0; phase < PHASES; phase++)
        of->triggers[phase] |= user->triggers[phase];
    of->clock = fmax(of->clock, user->clock);
    if (!of->scope || rate > of->rate)
        of->scope = user->scope;
    of->rate = fmax(of->rate, rate);
    of->sum += of->key == user->key && user->key != SEVERAL ? 0 : rate;
    of->key = !of->key || of->key == user->key ? user->key : SEVERAL;
}

static void find_makers(struct grouping *grouping)
{
    struct plan *plan = grouping->plan;
    EACH (each, plan->live) {
        const struct node *node = *each;
        unsigned *made_in = &grouping->demands[node->number].made_in;
        EACH (operand, node->operands)
            *made_in |= grouping->demands[(*operand)->number].made_in;
        for (int phase = 0; phase < PHASES && node->op == OP_READ; phase++)
            *made_in |= (unsigned)(writes_before(plan, node, phase) > 0) << phase;
        if (node->op == OP_READ)
            give_storage(node->variable);
    }
}

// A loop, or a call on wide values. Either costs far more than a flag, whatever the estimates say.
static bool runs_code(const struct action *action)
{
    return action->stores.count && action->stores.at[action->stores.count - 1].code.count;
}

// Only what no action of its phase feeds, or what feeds none, may share a group. Then no two groups
// can each need the other's results.
static void place_action(struct grouping *grouping, struct action *action)
{
    const node_slots inputs = inputs_of(action);
    struct estimate busiest = {0};
    bool alone = action->in_place;
    EACH (input, inputs) {
        struct node *node = **input;
        // A group that asks which triggers have fired cannot have a flag.
        node->cached |= runs_code(action) && node->unsettled && node->op == OP_CHOICE;
        const double rate = node->cached ? node->rates->change : node->rates->busy;
        if (rate >= busiest.busy) {
            busiest = *node->rates;
            busiest.busy = rate;
            if (node->cached || grouping->weights[node->number].cost < WORTH_SPARING)
                busiest.sure = rate;
        }
        alone |= action->phase % STAGES == COMBINATIONAL_STAGE &&
                 grouping->demands[node->number].made_in >> action->phase & 1;
    }
    struct demand demand = {.clock = rate_of_action(grouping->plan, action), .scope = ""};
    demand.triggers[action->phase] = action->triggers;
    EACH (write, action->writes) {
        give_storage(write->variable);
        demand.scope = scope_of(write->variable);
    }
    demand.key = alone ? text_of("%zu", action->order) : key_for(grouping, &demand, &busiest);
    action->group = group_for(grouping, alone ? NULL : demand.key, &demand, &busiest);
    if (action->has_effects)
        action->group->pace = ALWAYS_RUN;
    else if (runs_code(action) && action->group->pace < MAYBE_RUN)
        action->group->pace = MAYBE_RUN;
    action->group->fires |=
        action->writes.count && usage_of(grouping->plan, action->writes.at->variable)->signal;
    APPEND(action->group->actions, action);
    EACH (store, action->stores) {
        const double rate = fmin(busiest.busy, demand.clock);
        const double chance = store->condition ? chance_of(store->condition, true) : 1;
        if (store->condition)
            ask(&grouping->demands[store->condition->number], &demand, rate);
        if (store->value)
            ask(&grouping->demands[store->value->number], &demand, rate * chance);
        EACH (subscript, store->subscripts)
            ask(&grouping->demands[(*subscript)->number], &demand, rate * chance);
    }
}

static bool is_worth_caching(const struct node *node, const struct demand *demand,
                             struct weight weight)
{
    if (!node->operands.count || field_source(node) || negated_by(node) || !demand->key)
        return false;
    const double updates = fmin(node->rates->busy, demand->clock);
    const bool seldom = runs_seldom(node->rates, demand->clock);
    const double price =
        updates * (weight.cost + CACHING_COST) + (seldom ? 0 : FLAG_COST * demand->clock);
    if (demand->rate * (weight.cost - 1) - price > WORTH_SAVING && (seldom || !node->rates->owner))
        return true;
    return demand->key == SEVERAL &&
           (weight.size >= TOO_LARGE_TO_COPY ||
            (weight.size >= WORTH_SHARING && demand->sum * weight.cost > price));
}

static void pass_demands_down(struct grouping *grouping)
{
    const struct plan *plan = grouping->plan;
    for (size_t i = plan->live.count; i-- > 0;) {
        struct node *node = plan->live.at[i];
        struct demand *demand = &grouping->demands[node->number];
        node->cached |= is_worth_caching(node, demand, grouping->weights[node->number]);
        if (node->cached) {
            demand->key = key_for(grouping, demand, node->rates);
            demand->rate = demand->sum = fmin(node->rates->busy, demand->clock);
        }
        for (size_t place = 0; place < node->operands.count; place++)
            ask(&grouping->demands[node->operands.at[place]->number], demand,
                demand->rate * chance_of_operand(node, place));
    }
}

// What the cached nodes below a node ask of a group above them.
struct floor {
    int level;
    const char *key; // of those at that level; SEVERAL where they differ
};

static void place_cached(struct grouping *grouping)
{
    struct floor *floors = arena_alloc(grouping->plan->graph.nodes.count, sizeof *floors);
    EACH (each, grouping->plan->live) {
        struct node *node = *each;
        struct floor *floor = &floors[node->number];
        EACH (operand, node->operands) {
            const struct floor *its = &floors[(*operand)->number];
            if (its->level > floor->level || !floor->key)
                *floor = *its;
            else if (its->level == floor->level && its->key && its->key != floor->key)
                floor->key = SEVERAL;
        }
        if (!node->cached)
            continue;
        const struct demand *demand = &grouping->demands[node->number];
        bool alone = node->unsettled;
        for (int phase = 0; phase < PHASES; phase++)
            alone |= demand->triggers[phase] && demand->made_in >> phase & 1;
        floor->level += floor->key && floor->key != demand->key;
        floor->key = alone ? SEVERAL : demand->key;
        node->group =
            group_for(grouping, alone ? NULL : text_of("%d %s", floor->level, demand->key), demand,
                      node->rates);
        APPEND(node->group->cached, node);
    }
}

// What is cached makes its users less busy, which may move them. So the groups are made twice.
void choose_groups(struct plan *plan)
{
    struct grouping grouping;
    cache_tests(plan);
    for (int round = 0; round < 2; round++) {
        grouping = (struct grouping){
            plan, .demands = arena_alloc(plan->graph.nodes.count, sizeof(struct demand))};
        plan->groups.count = 0;
        EACH (node, plan->live)
            estimate_busy(*node);
        grouping.weights = weigh_nodes(plan);
        find_makers(&grouping);
        EACH (action, plan->actions)
            if ((*action)->live)
                place_action(&grouping, *action);
        pass_demands_down(&grouping);
    }
    place_cached(&grouping);
}
