// Collects the code for the clock's rising edge from the blocks of Verilator's scheduler.
#include "verilator/idle/edge.h"
#include "verilator/reader/scheduler.h"

static void check_use(struct expression *use, void *clock)
{
    if (use->variable == clock)
        refuse("it has logic that reads the level of its clock");
}

static void refuse_set_integer(struct expression *use, void *unused)
{
    (void)unused;
    if (use->access != READ && is_integer(use->variable))
        refuse("a system task sets %s", use->variable->name);
}

static void check_is_straight(statements block)
{
    EACH (each, block) {
        const struct statement *statement = *each;
        if (statement->kind == LOOP)
            refuse("it has a loop that Verilator does not unroll");
        if (statement->kind == ASSIGN && statement->has_effects)
            refuse("it calls a system function, such as $random");
        if (statement->kind == RUN)
            visit_statement(statement, refuse_set_integer, NULL);
        check_is_straight(statement->then);
        check_is_straight(statement->otherwise);
    }
}

static struct variable *add_output(struct program *program, const char *path, int bits)
{
    return add_variable(program, (struct variable){path, .path = path, .role = OUTPUT,
                                                   .width = bits, .storage = bits});
}

// if (now != before) { before = now; next |= the triggers of that change; }
static struct statement *watch(const struct signal *signal, struct variable *next)
{
    struct variable *before = signal->before->variable;
    if (!before || !is_integer(before) || (before->width > 1 && signal->on_rise | signal->on_fall))
        refuse("it has a loop of logic, or waits on a vector");
    struct expression *fires =
        new_choice(new_use(before), new_number(signal->on_change | signal->on_rise, U64),
                   new_number(signal->on_change | signal->on_fall, U64));
    statements then = only(new_assignment(new_use(before), copy_expression(signal->now)));
    APPEND(then, new_assignment(new_use(next), new_binary(new_use(next), "|", fires)));
    return new_if(new_binary(new_cast(before->storage, signal->now), "!=", new_use(before)), then,
                  (statements){0});
}

// What follows the blocks of each turn: a look at the other signals, and the sample.
static statements read_signals(const struct scheduler *scheduler, struct edge *edge)
{
    struct program *program = scheduler->program;
    struct variable *clock = root_member(program, "clk"), *next = add_output(program, "next", 64);
    statements ending = {0};
    EACH (signal, scheduler->signals) {
        if (bare(signal->now)->variable == clock) {
            edge->rise |= signal->on_rise | signal->on_change;
            edge->fall |= signal->on_fall | signal->on_change;
        } else {
            visit_expression(signal->now, check_use, clock);
            APPEND(ending, watch(signal, next));
        }
    }
    APPEND(ending, new_assignment(new_use(add_output(program, "out[i]", 16)),
                                  new_use(root_member(program, "pins_out"))));
    return ending;
}

static void set_roles(struct program *program)
{
    struct variable *input = root_member(program, "pins_in");
    EACH (each, program->variables) {
        struct variable *variable = *each;
        if (variable != input && (variable->role == INPUT || variable->role == OUTPUT))
            variable->role = REGISTER;
        // A next value is a member where its block was cut in two, but never outlasts a turn.
        if (starts_with(variable->name, "__Vdly")) {
            variable->role = TEMPORARY;
            variable->path = NULL;
        }
    }
    input->path = "in[i]";
}

// A clock that is divided with `=` changes before any register does, and its blocks join that turn.
struct early_clocks {
    blocks dividers;
    trigger_set triggers; // that those can fire
    statements watches;   // which add them to `fired`
};

static void note_written(struct expression *use, void *written)
{
    if (use->access != READ)
        APPEND(*(variables *)written, use->variable);
}

static bool is_divider(const struct block *block)
{
    return block->region == ACT && !block->once;
}

static struct early_clocks find_early_clocks(const struct scheduler *scheduler,
                                             struct variable *fired)
{
    struct early_clocks early = {0};
    variables written = {0};
    EACH (block, scheduler->blocks) {
        if (is_divider(block)) {
            APPEND(early.dividers, *block);
            visit_statements(block->statements, note_written, &written);
        }
    }
    EACH (signal, scheduler->signals) {
        bool changes = false;
        EACH (variable, written)
            changes |= uses_variable(signal->now, *variable);
        if (changes) {
            early.triggers |= signal->on_rise | signal->on_fall | signal->on_change;
            APPEND(early.watches, watch(signal, fired));
        }
    }
    EACH (block, early.dividers)
        if (block->triggers & early.triggers)
            refuse("it has a loop of logic, or divides one clock twice with `=` in place of `<=`");
    return early;
}

static void add_block(struct edge *edge, const struct block *block, struct variable *fired,
                      trigger_set early)
{
    struct statement *guarded =
        new_if(new_binary(new_use(fired), "&", new_number(block->triggers, U64)), block->statements,
               (statements){0});
    if (block->triggers & (~edge->rise | edge->fall)) {
        APPEND_ALL(edge->other_turn, copy_statements(only(guarded)));
        APPEND(edge->other_blocks, *block);
        edge->other_blocks.at[edge->other_blocks.count - 1].statements =
            edge->other_turn.at[edge->other_turn.count - 1]->then;
    }
    if (block->triggers & edge->rise)
        APPEND_ALL(edge->body, block->statements);
    else if (block->triggers & early)
        APPEND(edge->body, guarded);
}

static void add_to_both(struct edge *edge, statements block)
{
    APPEND_ALL(edge->other_turn, copy_statements(block));
    APPEND_ALL(edge->body, copy_statements(block));
}

struct edge *read_edge(const struct scheduler *scheduler)
{
    struct program *program = scheduler->program;
    struct edge *edge = arena_alloc(1, sizeof *edge);
    set_roles(program);
    struct variable *fired = add_output(program, "fired", 64);
    const statements ending = read_signals(scheduler, edge);
    EACH (block, scheduler->blocks) {
        if (block->region == ICO)
            refuse("it has logic that reads the level of its clock");
        check_is_straight(block->statements);
        visit_statements(block->statements, check_use, root_member(program, "clk"));
    }

    const struct early_clocks early = find_early_clocks(scheduler, fired);
    EACH (block, early.dividers)
        add_block(edge, block, fired, 0);
    add_to_both(edge, early.watches);
    EACH (block, scheduler->blocks)
        if (!is_divider(block))
            add_block(edge, block, fired, early.triggers);
    add_to_both(edge, ending);

    if (edge->other_blocks.count)
        edge->combinational = find_combinational(program, scheduler->blocks);
    edge->variables = program->variables;
    return edge;
}
