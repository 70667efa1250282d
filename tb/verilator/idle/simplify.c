// On every clock Verilator copies most registers to a shadow and back, and works out every wire.
// Here registers are written in place, and wires become temporaries, which cost nothing unless
// read.
#include "verilator/idle/edge.h"

#include <string.h>

static void add_once(variables *list, struct variable *variable)
{
    if (variable && !CONTAINS(*list, variable))
        APPEND(*list, variable);
}

static void add_all(variables *list, variables more)
{
    EACH (variable, more)
        add_once(list, *variable);
}

static void list_use(struct expression *use, void *context)
{
    struct statement *statement = context;
    if (use->access != WRITE)
        add_once(&statement->reads, use->variable);
    if (use->access != READ)
        add_once(&statement->writes, use->variable);
}

static void list_uses(struct statement *statement);

static void list_inner_uses(struct statement *outer, statements block)
{
    EACH (inner, block) {
        list_uses(*inner);
        add_all(&outer->reads, (*inner)->reads);
        add_all(&outer->writes, (*inner)->writes);
    }
}

static void list_uses(struct statement *statement)
{
    statement->reads = statement->writes = (variables){0};
    visit_expression(statement->value, list_use, statement);
    if (statement->target)
        visit_expression(statement->target, list_use, statement);
    list_inner_uses(statement, statement->then);
    list_inner_uses(statement, statement->otherwise);
    statement->spare = arena_alloc(statement->writes.count + 1, sizeof *statement->spare);
}

// Shadows

static bool is_copy(const struct statement *statement)
{
    return integer_set_by(statement) && statement->value->kind == VARIABLE;
}

static void rename_in(struct expression *expression, struct variable *shadow, struct variable *real)
{
    if (!expression)
        return;
    if (expression->variable == real)
        expression->kind = OLD_VALUE;
    else if (expression->variable == shadow)
        expression->variable = real;
    EACH (operand, expression->operands)
        rename_in(*operand, shadow, real);
}

static void merge_shadow(statements block, struct variable *shadow, struct variable *real)
{
    EACH (each, block) {
        struct statement *statement = *each;
        if (!CONTAINS(statement->reads, real) && !CONTAINS(statement->reads, shadow) &&
            !CONTAINS(statement->writes, shadow))
            continue;
        rename_in(statement->target, shadow, real);
        rename_in(statement->value, shadow, real);
        merge_shadow(statement->then, shadow, real);
        merge_shadow(statement->otherwise, shadow, real);
    }
}

// Given `shadow = real` at `first`, finds `real = shadow`. It must be the register's only write,
// and the shadow's last use. Gives 0 where there is none.
static size_t copy_back(statements body, size_t first)
{
    const struct variable *shadow = body.at[first]->target->variable;
    const struct variable *real = body.at[first]->value->variable;
    if (shadow->role != TEMPORARY || real->role != REGISTER || shadow->storage != real->storage)
        return 0;
    size_t back = 0;
    for (size_t i = 0; i < body.count; i++) {
        const struct statement *statement = body.at[i];
        if (back && (CONTAINS(statement->reads, shadow) || CONTAINS(statement->writes, shadow)))
            return 0;
        if (!CONTAINS(statement->writes, real))
            continue;
        if (back || i < first || !is_copy(statement) || statement->value->variable != shadow)
            return 0;
        back = i;
    }
    return back;
}

static void remove_shadows(struct edge *edge)
{
    const statements body = edge->body;
    bool *gone = arena_alloc(body.count, sizeof *gone);
    for (size_t i = 0; i < body.count; i++) {
        const size_t back = is_copy(body.at[i]) ? copy_back(body, i) : 0;
        if (!back)
            continue;
        merge_shadow((statements){body.at + i + 1, back - i - 1, 0}, body.at[i]->target->variable,
                     body.at[i]->value->variable);
        gone[i] = gone[back] = true;
    }
    edge->body = (statements){0};
    for (size_t i = 0; i < body.count; i++) {
        list_uses(body.at[i]);
        if (!gone[i])
            APPEND(edge->body, body.at[i]);
    }
}

// Wires. Some statements would give the same results if they were run again after the clock: they
// read only what is final, and what they have themselves worked out. Those can as well be run again
// at the start of the next clock, and then nothing that they write needs to last.

struct search {
    statements body;
    const bool *combinational; // or NULL, where each clock runs all the logic
    bool *logic;               // for each statement: it may still be one of those
    variables wires;           // what they write
    variables stored;          // what the others write
    variables filled;          // those that are sure to be written by now
};

static bool reads_what_is_final(const struct search *search, size_t place,
                                const struct expression *expression)
{
    const struct variable *variable = expression->variable;
    EACH (operand, expression->operands)
        if (!reads_what_is_final(search, place, *operand))
            return false;
    if (!variable || (CONTAINS(search->filled, variable) && !CONTAINS(search->stored, variable)))
        return expression->kind != OLD_VALUE;
    for (size_t i = place; i < search->body.count; i++)
        if (CONTAINS(search->body.at[i]->writes, variable))
            return false;
    return expression->kind == VARIABLE &&
           (variable->role == REGISTER || variable->role == CONSTANT);
}

static bool is_logic(struct search *search, size_t place, const struct statement *statement);

static bool is_all_logic(struct search *search, size_t place, statements block)
{
    EACH (statement, block)
        if (!is_logic(search, place, *statement))
            return false;
    return true;
}

static bool is_logic(struct search *search, size_t place, const struct statement *statement)
{
    if (statement->kind != IF) {
        struct variable *target = integer_set_by(statement);
        if (!target || target->role == OUTPUT ||
            !reads_what_is_final(search, place, statement->value))
            return false;
        if (search->combinational && target->path && !search->combinational[target->number])
            return false;
        add_once(&search->filled, target);
        return true;
    }
    const size_t before = search->filled.count;
    if (!reads_what_is_final(search, place, statement->value) ||
        !is_all_logic(search, place, statement->then))
        return false;
    variables by_then = {0}, by_both = {0};
    while (search->filled.count > before)
        APPEND(by_then, search->filled.at[--search->filled.count]);
    if (!is_all_logic(search, place, statement->otherwise))
        return false;
    while (search->filled.count > before)
        if (CONTAINS(by_then, search->filled.at[--search->filled.count]))
            APPEND(by_both, search->filled.at[search->filled.count]);
    add_all(&search->filled, by_both);
    return true;
}

// Gives whether any statement was ruled out, which may rule out more.
static bool narrow(struct search *search)
{
    const statements body = search->body;
    search->wires.count = search->stored.count = search->filled.count = 0;
    for (size_t i = 0; i < body.count; i++)
        add_all(search->logic[i] ? &search->wires : &search->stored, body.at[i]->writes);

    bool narrowed = false;
    for (size_t i = 0; i < body.count; i++)
        if (search->logic[i] && !is_logic(search, i, body.at[i]))
            search->logic[i] = false, narrowed = true;
    for (size_t i = 0; i < body.count; i++)
        EACH (wire, body.at[i]->writes)
            if (search->logic[i] &&
                (CONTAINS(search->stored, *wire) || !CONTAINS(search->filled, *wire)))
                search->logic[i] = false, narrowed = true;
    return narrowed;
}

static void find_wires(struct edge *edge)
{
    const statements body = edge->body;
    struct search search = {body, edge->combinational,
                            .logic = arena_alloc(body.count, sizeof(bool))};
    memset(search.logic, true, body.count);
    while (narrow(&search))
        ;
    EACH (wire, search.wires)
        (*wire)->role = TEMPORARY;
    for (size_t i = 0; i < body.count; i++)
        if (search.logic[i])
            APPEND(edge->wires, body.at[i]);
    // fold_edge leaves its findings in the tree, so what is run twice needs a tree for each time.
    edge->body = copy_statements(edge->wires);
    APPEND_ALL(edge->body, body);
    const statements other_turn = edge->other_turn;
    edge->other_turn = copy_statements(edge->wires);
    APPEND_ALL(edge->other_turn, other_turn);
}

static void number_ifs(struct edge *edge, statements block)
{
    EACH (statement, block) {
        if ((*statement)->kind == IF)
            (*statement)->number = edge->ifs++;
        number_ifs(edge, (*statement)->then);
        number_ifs(edge, (*statement)->otherwise);
    }
}

void simplify_edge(struct edge *edge)
{
    EACH (statement, edge->body)
        list_uses(*statement);
    EACH (statement, edge->other_turn)
        list_uses(*statement);
    remove_shadows(edge);
    find_wires(edge);
    number_ifs(edge, edge->body);
}
