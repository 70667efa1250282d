// Writes a group's stores and branches as statements.
#include "verilator/dataflow/branches.h"

struct writing {
    struct plan *plan;
    statements start; // copies of the registers that are read after they are stored
    variables stored; // on the way to the present statement
};

static struct expression *expression_for(struct writing *writing, const struct node *node);

static struct expression *with_type(struct expression *expression, bool wide)
{
    return expression->type == (wide ? U64 : U32) ? expression
                                                  : new_cast(wide ? 64 : 32, expression);
}

static struct expression *read_register(struct writing *writing, struct variable *variable)
{
    struct usage *state = usage_of(writing->plan, variable);
    if (state->overwritten && !state->old) {
        state->old = add_integer(writing->plan, "before", all_ones(variable->width), TEMPORARY);
        APPEND(writing->start, new_assignment(new_use(state->old), new_use(variable)));
    }
    return new_use(state->overwritten ? state->old : variable);
}

// A read may have moved out of the test that keeps its subscript within the array.
static struct expression *read_element(struct writing *writing, const struct node *node)
{
    struct expression *element = new_use(node->variable);
    for (size_t i = 0; i < node->operands.count; i++) {
        const size_t length = length_of_array(node->variable, (int)i);
        struct expression *subscript = expression_for(writing, node->operands.at[i]);
        if (node->operands.at[i]->possible >= length)
            subscript = new_expression(CALL, U32, "within", subscript, new_number(length, U32));
        work_out(subscript);
        element = new_element(element, subscript);
    }
    return element;
}

static struct expression *call_for(struct writing *writing, const struct node *node)
{
    struct expression *call =
        new_expression(CALL, node->wide ? U64 : U32, node->function, NULL, NULL);
    EACH (operand, node->operands) {
        struct expression *argument = expression_for(writing, *operand);
        APPEND(call->operands, argument);
    }
    work_out(call);
    return call;
}

static struct expression *operation_for(struct writing *writing, const struct node *node)
{
    static const char *const SIGNS[] = {
        [OP_AND] = "&", [OP_OR] = "|",    [OP_XOR] = "^",    [OP_ADD] = "+",    [OP_SUB] = "-",
        [OP_MUL] = "*", [OP_LEFT] = "<<", [OP_RIGHT] = ">>", [OP_EQUAL] = "==", [OP_LESS] = "<",
    };
    struct expression *a = expression_for(writing, node->operands.at[0]);
    if (negated_by(node))
        return new_unary("!", a);
    struct expression *b = expression_for(writing, node->operands.at[1]);
    if (node->op == OP_CHOICE)
        return new_choice(a, b, expression_for(writing, node->operands.at[2]));
    if (is_logical(node))
        return new_binary(a, node->op == OP_AND ? "&&" : "||", b);
    const bool shifts = node->op == OP_LEFT || node->op == OP_RIGHT;
    if (shifts && node->operands.at[1]->possible >= (node->wide ? 64 : 32))
        b = new_binary(b, "&", new_number(node->wide ? 63 : 31, U32));
    if (node->op >= OP_ADD && node->op <= OP_RIGHT)
        return new_binary(with_type(a, node->wide), SIGNS[node->op],
                          shifts ? b : with_type(b, node->wide));
    return new_binary(a, SIGNS[node->op], b);
}

static struct expression *written_out(struct writing *writing, const struct node *node)
{
    switch (node->op) {
    case OP_NUMBER:
        return new_number(node->value, node->value > UINT32_MAX ? U64 : U32);
    case OP_FIRED:
        return new_cast(32, new_binary(new_number(0, U64), "!=",
                                       new_binary(new_use(writing->plan->fired), "&",
                                                  new_number(node->value, U64))));
    case OP_READ:
        return node->operands.count ? read_element(writing, node)
                                    : read_register(writing, node->variable);
    case OP_CALL:
        return call_for(writing, node);
    default:
        return operation_for(writing, node);
    }
}

static struct expression *expression_for(struct writing *writing, const struct node *node)
{
    if (node->kept)
        return new_use(node->kept);
    return !is_given(node) && node->place->temporary ? new_use(node->place->temporary)
                                                     : written_out(writing, node);
}

static void write_store(struct writing *writing, const struct store *store, statements *block)
{
    if (!store->value) {
        APPEND_ALL(*block, store->code);
        return;
    }
    struct expression *target = new_use(store->variable);
    EACH (subscript, store->subscripts)
        target = new_element(target, expression_for(writing, *subscript));
    const bool defines =
        !is_given(store->value) && store->value->place->temporary == store->variable;
    APPEND(*block, new_assignment(target, defines ? written_out(writing, store->value)
                                                  : expression_for(writing, store->value)));
    if (store->variable->role != TEMPORARY &&
        !usage_of(writing->plan, store->variable)->overwritten) {
        usage_of(writing->plan, store->variable)->overwritten = true;
        APPEND(writing->stored, store->variable);
    }
}

static statements write_scope(struct writing *writing, const struct scope *scope);

static void write_branch(struct writing *writing, const struct item *branch, statements *block)
{
    struct expression *condition = expression_for(writing, branch->condition);
    const size_t start = writing->stored.count;
    const statements then = write_scope(writing, &branch->arms[0]);
    for (size_t i = start; i < writing->stored.count; i++)
        usage_of(writing->plan, writing->stored.at[i])->overwritten = false;
    const statements otherwise = write_scope(writing, &branch->arms[1]);
    for (size_t i = start; i < writing->stored.count; i++)
        usage_of(writing->plan, writing->stored.at[i])->overwritten = true;
    APPEND(*block, then.count ? new_if(condition, then, otherwise)
                              : new_if(new_unary("!", condition), otherwise, then));
}

static void write_item(struct writing *writing, struct item *item, statements *block)
{
    if (item->written)
        return;
    item->written = true;
    for (size_t i = item->needs.count; i-- > 0;)
        write_item(writing, item->needs.at[i], block);
    if (item->condition)
        write_branch(writing, item, block);
    else
        write_store(writing, &item->store, block);
}

static statements write_scope(struct writing *writing, const struct scope *scope)
{
    statements block = {0};
    EACH (item, scope->first)
        write_item(writing, *item, &block);
    EACH (item, scope->roots)
        write_item(writing, *item, &block);
    return block;
}

// In a pipeline the last stage goes first, and then no old value has to be kept.

struct sorting {
    stores all, sorted;
    struct table stores; // by their variables' paths
    LIST_OF(size_t) *readers;
    bool *seen;
};

static void find_reads(struct sorting *sorting, size_t reader, struct node *node, size_t visit)
{
    if (node->visit == visit || node->kept)
        return;
    node->visit = visit;
    EACH (operand, node->operands)
        find_reads(sorting, reader, *operand, visit);
    const struct store *store =
        reads_integer(node) ? look_up(&sorting->stores, node->variable->path) : NULL;
    if (store)
        APPEND(sorting->readers[store - sorting->all.at], reader);
}

static void add_after_readers(struct sorting *sorting, size_t store)
{
    if (sorting->seen[store])
        return;
    sorting->seen[store] = true;
    EACH (reader, sorting->readers[store])
        add_after_readers(sorting, *reader);
    APPEND(sorting->sorted, sorting->all.at[store]);
}

static stores readers_first(struct plan *plan, stores all)
{
    struct sorting sorting = {all, .readers = arena_alloc(all.count, sizeof *sorting.readers),
                              .seen = arena_alloc(all.count, sizeof(bool))};
    EACH (store, all) {
        if (!store->value || store->subscripts.count || store->variable->role == TEMPORARY)
            return all;
        put(&sorting.stores, store->variable->path, store);
    }
    for (size_t i = 0; i < all.count; i++)
        find_reads(&sorting, i, all.at[i].value, ++plan->graph.visits);
    for (size_t i = 0; i < all.count; i++)
        add_after_readers(&sorting, i);
    return sorting.sorted;
}

statements code_for(struct plan *plan, stores all)
{
    const struct scope *whole = place_stores(plan, readers_first(plan, all));
    struct writing writing = {.plan = plan};
    const statements body = write_scope(&writing, whole);
    EACH (variable, writing.stored) {
        usage_of(plan, *variable)->overwritten = false;
        usage_of(plan, *variable)->old = NULL;
    }
    APPEND_ALL(writing.start, body);
    return writing.start;
}
