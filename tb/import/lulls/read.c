#include "import/lulls/edge.h"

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

struct edge *read_edge(const struct scheduler *scheduler)
{
    struct program *program = scheduler->program;
    const struct signal *clock = scheduler->signals.at;
    if (scheduler->signals.count != 1 ||
        bare(clock->now)->variable != root_member(program, "clk") || clock->on_fall ||
        clock->on_change)
        refuse("it has a second clock, a falling edge or an asynchronous reset");

    struct edge *edge = take(1, sizeof *edge);
    EACH (block, scheduler->blocks) {
        if (block->region != NBA)
            refuse("it has logic that reads the level of its clock");
        append_all(&edge->body, block->statements);
    }
    check_is_straight(edge->body);

    struct variable *input = root_member(program, "pins_in");
    EACH (variable, program->variables)
        if (*variable != input && ((*variable)->role == INPUT || (*variable)->role == OUTPUT))
            (*variable)->role = REGISTER;
    input->path = "in[i]";
    struct variable *sample = add_variable(
        program, (struct variable){"sample", .path = "out[i]", .role = OUTPUT, .storage = 16});
    APPEND(edge->body, new_assignment(new_use(sample), new_use(root_member(program, "pins_out"))));
    edge->variables = program->variables;
    return edge;
}
