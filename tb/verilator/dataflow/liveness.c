// Finds the actions and nodes that the pins depend on. The rest is never run.
#include "verilator/dataflow/plan.h"

struct search {
    struct plan *plan;
    nodes nodes;     // that have been reached, and whose operands have not
    actions actions; // the same
};

static void reach_action(struct search *search, struct action *action)
{
    if (!action->live)
        APPEND(search->actions, action);
    action->live = true;
}

static void reach_node(struct search *search, struct node *node)
{
    if (node->users++ == 0)
        APPEND(search->nodes, node);
}

// The value that the variable has between phases.
static void reach_variable(struct search *search, const struct variable *variable)
{
    struct usage *usage = usage_of(search->plan, variable);
    for (int phase = 0; phase < PHASES && !usage->live; phase++)
        if (usage->writers[phase].count)
            reach_action(search, usage->writers[phase].at[usage->writers[phase].count - 1]);
    usage->live = true;
}

// What the action leaves of a variable's earlier versions.
static void reach_earlier(struct search *search, const struct action *action, struct write write)
{
    const actions writers = usage_of(search->plan, write.variable)->writers[action->phase];
    size_t place = 0;
    while (writers.at[place] != action)
        place++;
    while (write.whole && place > 0 && !(writers.at[place - 1]->triggers & ~action->triggers))
        place--;
    if (place > 0)
        reach_action(search, writers.at[place - 1]);
    else if (!is_integer(write.variable) && write.variable->role != TEMPORARY)
        reach_variable(search, write.variable);
}

static void follow_action(struct search *search, struct action *action)
{
    const node_slots inputs = inputs_of(action);
    EACH (input, inputs)
        reach_node(search, **input);
    EACH (write, action->writes)
        reach_earlier(search, action, *write);
}

static void follow_node(struct search *search, const struct node *node)
{
    EACH (operand, node->operands)
        reach_node(search, *operand);
    if (node->op != OP_READ)
        return;
    const int phase = node->value == SETTLED ? 0 : (int)((node->value - 1) % PHASES);
    const size_t writes = writes_before(search->plan, node, phase);
    if (writes)
        reach_action(search, usage_of(search->plan, node->variable)->writers[phase].at[writes - 1]);
    else
        reach_variable(search, node->variable);
}

void find_live(struct plan *plan)
{
    struct search search = {.plan = plan};
    EACH (node, plan->graph.nodes)
        (*node)->users = 0;
    EACH (action, plan->actions)
        (*action)->live = false;
    EACH (variable, plan->program->variables)
        usage_of(plan, *variable)->live = false;

    EACH (variable, plan->program->variables)
        if ((*variable)->role == OUTPUT || usage_of(plan, *variable)->signal)
            reach_variable(&search, *variable);
    EACH (action, plan->actions)
        if ((*action)->has_effects)
            reach_action(&search, *action);
    while (search.actions.count || search.nodes.count)
        if (search.nodes.count)
            follow_node(&search, search.nodes.at[--search.nodes.count]);
        else
            follow_action(&search, search.actions.at[--search.actions.count]);

    plan->live.count = 0;
    EACH (node, plan->graph.nodes)
        if ((*node)->users)
            APPEND(plan->live, *node);
}
