// Puts the groups of each phase in order, and has their code written. A group comes after those
// whose results it reads, and before those that overwrite what it reads. Where two groups read each
// other's registers, the old values are copied first.
#include "verilator/dataflow/rates.h"

#include <math.h>

// A group reads a value that another is to overwrite.
struct hazard {
    struct task *reader;
    struct node *read;
};

struct task {
    struct group *group;
    LIST_OF(struct task *) followers; // they read its results
    LIST_OF(struct hazard) hazards;
    size_t missing; // results that it still waits for
    bool holds_up;  // another task must wait for it
    bool done;
};

enum {
    MUST_COPY = 8 // as a rank: above any difference
};

struct ordering {
    struct plan *plan;
    int phase;
    struct task *tasks; // by the groups' numbers
    LIST_OF(struct task *) left;
    nodes copied;
    groups order;
};

static void add_follower(struct task *maker, struct task *reader)
{
    if (maker == reader)
        return;
    APPEND(maker->followers, reader);
    maker->holds_up = true;
    reader->missing++;
}

static struct task *task_of(const struct ordering *ordering, const struct group *group)
{
    return &ordering->tasks[group->number];
}

// The last action before that version, and the first after it, that are run.
static void find_writers(struct ordering *ordering, const struct variable *variable, size_t version,
                         struct task **maker, struct task **overwriter)
{
    const actions writers = usage_of(ordering->plan, variable)->writers[ordering->phase];
    *maker = *overwriter = NULL;
    for (size_t i = 0; i < writers.count && !*overwriter; i++)
        if (writers.at[i]->live)
            *(i < version ? maker : overwriter) = task_of(ordering, writers.at[i]->group);
}

static void add_inputs(struct ordering *ordering, struct task *task, struct node *node,
                       size_t visit)
{
    if (node->visit == visit)
        return;
    node->visit = visit;
    if (node->cached && node->group != task->group) {
        add_follower(task_of(ordering, node->group), task);
        return;
    }
    EACH (operand, node->operands)
        add_inputs(ordering, task, *operand, visit);
    if (node->op != OP_READ)
        return;
    struct task *maker, *overwriter;
    find_writers(ordering, node->variable, writes_before(ordering->plan, node, ordering->phase),
                 &maker, &overwriter);
    if (maker)
        add_follower(maker, task);
    if (overwriter && overwriter != task) {
        APPEND(overwriter->hazards, {task, node});
        task->holds_up = true;
    }
}

static void follow_earlier_writers(struct ordering *ordering, const struct action *action)
{
    EACH (write, action->writes) {
        const actions writers = usage_of(ordering->plan, write->variable)->writers[action->phase];
        const struct action *last = NULL;
        for (size_t i = 0; writers.at[i] != action; i++)
            last = writers.at[i]->live ? writers.at[i] : last;
        if (last)
            add_follower(task_of(ordering, last->group), task_of(ordering, action->group));
    }
}

static void link_tasks(struct ordering *ordering)
{
    struct task *last_with_effects = NULL;
    EACH (group, ordering->plan->groups) {
        if (!(*group)->triggers[ordering->phase])
            continue;
        struct task *task = task_of(ordering, *group);
        const size_t visit = ++ordering->plan->graph.visits;
        task->group = *group;
        APPEND(ordering->left, task);
        EACH (node, (*group)->cached)
            add_inputs(ordering, task, *node, visit);
        EACH (action, (*group)->actions) {
            const node_slots inputs = inputs_of(*action);
            EACH (input, inputs)
                add_inputs(ordering, task, **input, visit);
            follow_earlier_writers(ordering, *action);
            if ((*action)->has_effects && last_with_effects)
                add_follower(last_with_effects, task);
            last_with_effects = (*action)->has_effects ? task : last_with_effects;
        }
    }
}

// Writes the code that stores the nodes, and has later groups read them from there.
static void write_group(struct plan *plan, struct group *group, const char *name)
{
    stores all = {0};
    EACH (node, group->cached)
        APPEND(all,
               {.variable = add_integer(plan, name, (*node)->possible, REGISTER), .value = *node});
    EACH (action, group->actions)
        APPEND_ALL(all, (*action)->stores);
    group->code = code_for(plan, all);
    group->written = true;
    for (size_t i = 0; i < all.count && i < group->cached.count; i++) {
        all.at[i].value->kept = all.at[i].variable;
        usage_of(plan, all.at[i].variable)->rates = all.at[i].value->rates;
    }
}

// A read that is kept is safe, unless the reader is the group that keeps it.
static bool is_open(const struct hazard *hazard)
{
    return !hazard->reader->done &&
           (!hazard->read->kept || hazard->read->group == hazard->reader->group);
}

// What it costs to copy the values that others still have to read.
static double copying_cost(const struct task *task)
{
    const double LEAST = 1e-4;
    double cost = 0;
    EACH (hazard, task->hazards)
        if (is_open(hazard))
            cost += hazard->read->rates->busy + LEAST;
    return cost;
}

static void copy_old_values(struct ordering *ordering, const struct task *task)
{
    struct plan *plan = ordering->plan;
    struct group *copies = arena_alloc(1, sizeof *copies);
    const size_t visit = ++plan->graph.visits;
    EACH (hazard, task->hazards) {
        if (!is_open(hazard))
            continue;
        copies->triggers[ordering->phase] |= hazard->reader->group->triggers[ordering->phase];
        copies->rate = fmax(copies->rate, hazard->read->rates->busy);
        if (hazard->read->visit != visit) {
            APPEND(copies->cached, hazard->read);
            APPEND(ordering->copied, hazard->read);
        }
        hazard->read->visit = visit;
    }
    copies->clock = task->group->clock;
    copies->pace = copies->rate < copies->clock / 64 ? SELDOM_RUN : task->group->pace;
    copies->sure = copies->rate;
    copies->number = plan->groups.count;
    write_group(plan, copies, "old");
    APPEND(plan->groups, copies);
    APPEND(ordering->order, copies);
}

static bool is_in_place(const struct task *task)
{
    return task->group->actions.count && task->group->actions.at[0]->in_place;
}

// Groups of a kind are kept together, as one test can then pass over them all.
static int difference(const struct ordering *ordering, const struct group *group)
{
    const groups order = ordering->order;
    const struct group *last = order.count ? order.at[order.count - 1] : NULL;
    if (!last)
        return group->pace != SELDOM_RUN;
    return 4 * (main_triggers(ordering->plan, last, ordering->phase) !=
                main_triggers(ordering->plan, group, ordering->phase)) +
           2 * ((last->pace >= MAYBE_RUN) != (group->pace >= MAYBE_RUN)) +
           (last->pace != group->pace);
}

// With no group free to run, one of integers is let go first. Among those that work in place only
// the earliest may be, as all that comes before it in Verilator's code is then done.
static size_t next_task(const struct ordering *ordering)
{
    size_t best = SIZE_MAX;
    double best_rank = INFINITY, best_cost = INFINITY;
    for (size_t i = 0; i < ordering->left.count && best_rank > 0; i++) {
        const struct task *task = ordering->left.at[i];
        if (task->missing)
            continue;
        double cost = copying_cost(task),
               rank = cost ? MUST_COPY : difference(ordering, task->group);
        if (cost && !task->holds_up && !is_in_place(task))
            continue;
        if (cost && is_in_place(task)) {
            rank++;
            cost = (double)task->group->actions.at[0]->order;
        }
        if (rank < best_rank || (rank == best_rank && cost < best_cost)) {
            best = i;
            best_rank = rank;
            best_cost = cost;
        }
    }
    if (best == SIZE_MAX)
        refuse("its logic cannot be put in order");
    return best;
}

static void order_phase(struct plan *plan, int phase)
{
    struct ordering ordering = {plan, phase,
                                .tasks = arena_alloc(plan->groups.count, sizeof(struct task))};
    link_tasks(&ordering);
    while (ordering.left.count) {
        const size_t next = next_task(&ordering);
        struct task *task = ordering.left.at[next];
        ordering.left.at[next] = ordering.left.at[--ordering.left.count];
        if (!task->group->written)
            write_group(plan, task->group, "cached");
        if (copying_cost(task))
            copy_old_values(&ordering, task);
        task->done = true;
        EACH (follower, task->followers)
            (*follower)->missing--;
        APPEND(ordering.order, task->group);
    }
    EACH (node, ordering.copied)
        (*node)->kept = NULL;
    plan->order[phase] = ordering.order;
}

void order_groups(struct plan *plan)
{
    for (int phase = 0; phase < PHASES; phase++)
        order_phase(plan, phase);
}
