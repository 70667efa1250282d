// Says how each port of `module board` is driven, so that the later passes see only logic. A clock
// that is only waited on needs no level: its edges fire their triggers directly.
#include "verilator/clock_ports.h"
#include "verilator/dataflow/plan.h"

struct search {
    const struct variable *wanted;
    bool found;
};

static void look_for(struct expression *use, void *context)
{
    struct search *search = context;
    search->found |= use->variable == search->wanted;
}

static trigger_set triggers_of(const struct signal *signal)
{
    return signal->on_rise | signal->on_fall | signal->on_change;
}

static bool is_read_as_data(const struct plan *plan, const struct variable *port)
{
    struct search search = {port, false};
    EACH (block, plan->blocks)
        visit_statements(block->statements, look_for, &search);
    EACH (signal, plan->signals)
        if (bare(signal->now)->variable != port)
            visit_expression(signal->now, look_for, &search);
    return search.found;
}

// Gives the signals that are just that port, and takes them off the list.
static signals take_signals(struct plan *plan, const struct variable *port)
{
    signals taken = {0}, left = {0};
    EACH (signal, plan->signals)
        if (port && bare(signal->now)->variable == port)
            APPEND(taken, *signal);
        else
            APPEND(left, *signal);
    plan->signals = left;
    return taken;
}

static struct variable *add_input(struct plan *plan, const char *name)
{
    return add_variable(plan->program,
                        (struct variable){name, "IData", text_of("fast->%s", name), .role = INPUT,
                                          .width = 32, .storage = 32});
}

static struct block bind_clocks(struct plan *plan, texts names)
{
    struct block block = {ICO, CLOCK_LEVELS, false, {0}};
    struct variable *levels = add_input(plan, "levels");
    plan->clocks = names.count;
    for (size_t clock = 0; clock < names.count; clock++) {
        struct variable *port = root_member(plan->program, names.at[clock]);
        if (is_read_as_data(plan, port)) {
            plan->data_edges |= EDGE_BIT(clock, RISE) | EDGE_BIT(clock, FALL);
            struct expression *level = new_binary(new_use(levels), ">>", new_number(clock, U32));
            APPEND(block.statements,
                   new_assignment(new_use(port), new_binary(level, "&", new_number(1, U32))));
            continue;
        }
        const signals edges = take_signals(plan, port);
        EACH (edge, edges) {
            plan->fires[2 * clock + RISE] |= edge->on_rise | edge->on_change;
            plan->fires[2 * clock + FALL] |= edge->on_fall | edge->on_change;
        }
    }
    plan->wanted = plan->data_edges;
    for (size_t edge = 0; edge < 2 * plan->clocks; edge++)
        plan->wanted |= (edge_set)(plan->fires[edge] != 0) << edge;
    return block;
}

static struct block bind_inputs(struct plan *plan)
{
    struct variable *pins = root_member(plan->program, "pins_in"),
                    *toggle = root_member(plan->program, INPUTS_TOGGLE);
    struct block block = {ICO, NEW_INPUTS, false,
                          only(new_assignment(new_use(pins), new_use(add_input(plan, "pins"))))};
    if (toggle)
        APPEND(block.statements, new_assignment(new_use(toggle), new_binary(new_use(toggle), "^",
                                                                            new_number(1, U32))));
    return block;
}

// Power-up is over before the first edge.
static trigger_set bind_power(struct plan *plan, const char *name, uint64_t value)
{
    struct variable *port = root_member(plan->program, name);
    trigger_set never = 0;
    const signals edges = take_signals(plan, port);
    EACH (edge, edges)
        never |= triggers_of(edge);
    if (port)
        usage_of(plan, port)->definition = number_node(&plan->graph, value);
    return never;
}

static bool has_logic_on_ports(const struct plan *plan)
{
    struct search search = {root_member(plan->program, "pins_in"), plan->data_edges};
    EACH (block, plan->blocks)
        if (block->region == ICO)
            visit_statements(block->statements, look_for, &search);
    return search.found;
}

void bind_ports(struct plan *plan, const struct scheduler *scheduler, texts clock_ports)
{
    plan->program = scheduler->program;
    plan->signals = scheduler->signals;
    plan->blocks = scheduler->blocks;
    plan->has_crystal = clock_ports.count == 1 || has_text(clock_ports, CRYSTAL_NET);
    EACH (variable, plan->program->variables)
        if ((*variable)->role == INPUT)
            (*variable)->role = REGISTER;

    plan->fired =
        add_variable(plan->program, (struct variable){"fired", "QData", "fired", .role = INPUT,
                                                      .width = 64, .storage = 64});
    plan->next = add_variable(plan->program, *plan->fired);
    plan->next->path = "next";

    blocks all = {0};
    APPEND(all, bind_clocks(plan, clock_ports));
    APPEND(all, bind_inputs(plan));
    const trigger_set never = bind_power(plan, "awake", 1) | bind_power(plan, "powering", 0);
    const bool follows_ports = has_logic_on_ports(plan);
    if (follows_ports && scheduler->loop_in_ico)
        refuse("it reads a clock's level, and has a loop of logic among its inputs");

    trigger_set used = 0;
    EACH (block, plan->blocks) {
        struct block bound = *block;
        bound.triggers = block->region != ICO ? block->triggers & ~never
                         : follows_ports      ? CLOCK_LEVELS | NEW_INPUTS
                                              : 0;
        used |= block->triggers;
        plan->runs_once |= block->once;
        bound.triggers <<= block->once ? ONCE_SHIFT : 0;
        if (bound.triggers)
            APPEND(all, bound);
    }
    if (plan->runs_once && used >> ONCE_SHIFT)
        refuse("it has a loop of logic, and its blocks wait on over %d different edges",
               ONCE_SHIFT);
    plan->blocks = all;
}
