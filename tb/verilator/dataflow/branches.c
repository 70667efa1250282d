// Makes branches again of the graph's choices. Choices on one condition share a branch, and a node
// goes into the innermost scope that holds all its uses.
#include "verilator/dataflow/branches.h"

#include "verilator/dataflow/rates.h"

#include <assert.h>

#include <stdlib.h>

enum {
    CHEAP = 7,       // a node of that size is worked out again for each use
    TALLEST = 24,    // expression
    OFTEN_TESTED = 4 // a condition that so many choices have is worth a branch for them all
};

struct array_stores {
    const struct variable *array;
    struct scope *scope; // the innermost that holds them all
};

struct placing {
    struct plan *plan;
    size_t visit;
    nodes all;
    LIST_OF(struct array_stores) arrays;
};

bool is_given(const struct node *node)
{
    return node->kept || !node->operands.count;
}

static void count_use(struct placing *placing, struct node *node)
{
    if (node->visit != placing->visit) {
        node->visit = placing->visit;
        node->place = arena_alloc(1, sizeof *node->place);
        APPEND(placing->all, node);
        for (size_t i = 0; i < node->operands.count && !is_given(node); i++)
            count_use(placing, node->operands.at[i]);
        if (node->op == OP_CHOICE && !is_given(node))
            node->operands.at[0]->place->tests++;
    }
    node->place->uses++;
}

static int by_number(const void *one, const void *other)
{
    const struct node *a = *(struct node *const *)one, *b = *(struct node *const *)other;
    return (a->number > b->number) - (a->number < b->number);
}

static struct array_stores *stores_into(const struct placing *placing, const struct variable *array)
{
    EACH (each, placing->arrays)
        if (each->array == array)
            return each;
    return NULL;
}

static bool is_overwritten(const struct placing *placing, const struct node *node)
{
    return node->op == OP_READ && !is_given(node) && stores_into(placing, node->variable);
}

static void measure(const struct placing *placing, struct node *node)
{
    struct placement *place = node->place;
    place->height = 1;
    if (is_given(node))
        return;
    bool is_tree = !is_overwritten(placing, node);
    place->size = !negated_by(node);
    EACH (operand, node->operands) {
        const struct placement *its = (*operand)->place;
        is_tree &= its->height > 0;
        place->size += is_given(*operand) ? !is_number(*operand) : its->size;
        place->height = its->height >= place->height ? its->height + 1 : place->height;
    }
    if (!is_tree || place->height > TALLEST) {
        place->height = 0;
        place->size = CHEAP + 1;
    } else if (place->uses > 1 && place->size > CHEAP) {
        place->height = 0;
    }
}

// Scopes

static struct scope *common_scope(struct scope *a, struct scope *b)
{
    while (a != b)
        if (a->depth >= b->depth)
            a = a->branch->scope;
        else
            b = b->branch->scope;
    return a;
}

static struct item *add_item(struct scope *scope, int level)
{
    struct item *item = ARENA_NEW(struct item, scope, .level = level);
    if (level == 0)
        APPEND(scope->roots, item);
    return item;
}

static void use(struct node *node, struct item *user)
{
    if (!is_given(node))
        APPEND(node->place->users, user);
}

// A root joins only a root, and a store into an array only the last, as their order matters. A
// value may join a branch that is high enough not to use it.
static struct item *branch_on(struct scope *scope, struct node *condition, int level, bool in_order)
{
    EACH (each, scope->branches) {
        struct item *branch = *each;
        if (branch->condition == condition && (level ? branch->level >= level : !branch->level) &&
            (!in_order || branch == scope->roots.at[scope->roots.count - 1]))
            return branch;
    }
    struct item *branch = add_item(scope, level);
    branch->condition = condition;
    branch->arms[0] = branch->arms[1] = (struct scope){branch, .depth = scope->depth + 1};
    APPEND(scope->branches, branch);
    use(condition, branch);
    return branch;
}

// Stores

static bool is_own_value(const struct store *store, const struct node *node)
{
    return reads_integer(node) && node->variable == store->variable && !node->kept;
}

static bool can_be_branch(const struct node *node)
{
    return !is_given(node) && node->place->uses == 1 && (node->op == OP_CHOICE || is_logical(node));
}

static bool holds_or_counts(const struct store *store, const struct node *node)
{
    for (; node->op == OP_CHOICE && can_be_branch(node); node = node->operands.at[2])
        if (holds_or_counts(store, node->operands.at[1]))
            return true;
    return is_own_value(store, node) ||
           (node->rates->owner == store->variable && node->rates->step_bit);
}

static struct item *add_store(struct placing *placing, struct scope *scope, struct store store,
                              int level);

static struct item *make_branch(struct placing *placing, struct scope *scope, struct store store,
                                int level)
{
    struct node *node = store.value, *const *operands = node->operands.at;
    struct item *branch = branch_on(scope, operands[0], level, false);
    for (int arm = 0; arm < 2; arm++) {
        store.value = node->op == OP_CHOICE         ? operands[1 + arm]
                      : arm == (node->op == OP_AND) ? number_node(&placing->plan->graph, !arm)
                                                    : operands[1];
        if (!is_own_value(&store, store.value))
            add_store(placing, &branch->arms[arm], store, 0);
    }
    return branch;
}

static struct item *add_plain_store(struct scope *scope, struct store store, int level)
{
    struct item *item = add_item(scope, level);
    item->store = store;
    EACH (subscript, store.subscripts)
        use(*subscript, item);
    if (store.value)
        use(store.value, item);
    return item;
}

// A register is stored only on the paths that give it a new value, and a step needs no comparing.
static struct item *add_store(struct placing *placing, struct scope *scope, struct store store,
                              int level)
{
    const struct node *value = store.value;
    const bool worth_it =
        can_be_branch(value) &&
        (store.variable->role == TEMPORARY
             ? !value->place->height
             : value->op == OP_CHOICE && (holds_or_counts(&store, value) ||
                                          value->operands.at[0]->place->tests >= OFTEN_TESTED));
    return worth_it ? make_branch(placing, scope, store, level)
                    : add_plain_store(scope, store, level);
}

// The condition of a store is that of each `if` around it, from the outermost: (a && b) && c.
static struct scope *scope_under(struct scope *scope, struct node *condition)
{
    if (!is_given(condition) && is_logical(condition) && condition->op == OP_AND) {
        scope = scope_under(scope, condition->operands.at[0]);
        condition = condition->operands.at[1];
    }
    const bool negated = !is_given(condition) && negated_by(condition);
    return &branch_on(scope, negated ? negated_by(condition) : condition, 0, true)->arms[negated];
}

static void add_root(struct placing *placing, struct scope *whole, struct store store)
{
    if (store.value && !store.subscripts.count && store.variable->role != TEMPORARY) {
        if (!is_own_value(&store, store.value))
            add_store(placing, whole, store, 0);
        return;
    }
    struct scope *scope = store.condition ? scope_under(whole, store.condition) : whole;
    store.condition = NULL;
    add_plain_store(scope, store, 0);
    struct array_stores *array = stores_into(placing, store.variable);
    if (array)
        array->scope = array->scope ? common_scope(array->scope, scope) : scope;
}

// Values

// In `inside && rom != CLEAR ? rom : behind`, the second use of `rom` finds it worked out already.
// Gives whether a scope is entered only after one of those that are marked.
static bool follows_marked(const struct scope *scope, size_t mark)
{
    for (; scope->branch; scope = scope->branch->scope) {
        const int arm = scope == &scope->branch->arms[1];
        for (const struct node *test = scope->branch->condition;
             !is_given(test) && is_logical(test) && arm == (test->op == OP_OR);
             test = test->operands.at[0])
            if (test->place->item && test->place->item->condition == test->operands.at[0] &&
                test->place->item->arms[arm].visit == mark)
                return true;
    }
    return false;
}

static struct item *item_within(const struct scope *scope, struct item *user)
{
    while (user->scope != scope)
        user = user->scope->branch;
    return user;
}

static void give_temporary(struct placing *placing, struct node *node)
{
    struct placement *place = node->place;
    const size_t mark = ++placing->plan->graph.visits;
    EACH (user, place->users)
        (*user)->scope->visit = mark;
    struct scope *scope =
        is_overwritten(placing, node) ? stores_into(placing, node->variable)->scope : NULL;
    size_t left = 0;
    EACH (user, place->users) {
        if (place->users.count > 1 && follows_marked((*user)->scope, mark))
            continue;
        scope = scope ? common_scope(scope, (*user)->scope) : (*user)->scope;
        place->users.at[left++] = *user;
    }
    place->users.count = left;
    assert(scope); // the node has a user

    int level = 1;
    EACH (user, place->users)
        if (item_within(scope, *user)->level >= level)
            level = item_within(scope, *user)->level + 1;
    place->temporary = add_integer(placing->plan, "t", node->possible, TEMPORARY);
    const struct store store = {.variable = place->temporary, .value = node};
    if (node->op == OP_CHOICE || is_logical(node)) {
        place->item = make_branch(placing, scope, store, level);
    } else {
        place->item = add_item(scope, level);
        place->item->store = store;
        EACH (operand, node->operands)
            use(*operand, place->item);
    }
    EACH (user, place->users)
        APPEND(item_within(scope, *user)->needs, place->item);
    if (is_overwritten(placing, node))
        APPEND(scope->first, place->item);
}

// An expression is written out where it is used, unless an arm of it holds a node that is shared.
static bool can_be_inline(const struct placing *placing, const struct node *node)
{
    const struct placement *place = node->place;
    if (place->height)
        return true;
    if (place->users.count > 1 || is_overwritten(placing, node))
        return false;
    for (size_t i = 1; i < node->operands.count && (node->op == OP_CHOICE || is_logical(node)); i++)
        if (!node->operands.at[i]->place->height)
            return false;
    return node->number % TALLEST != 0;
}

struct scope *place_stores(struct plan *plan, stores all)
{
    struct placing placing = {plan, .visit = ++plan->graph.visits};
    EACH (store, all) {
        if (store->condition)
            count_use(&placing, store->condition);
        if (store->value)
            count_use(&placing, store->value);
        EACH (subscript, store->subscripts)
            count_use(&placing, *subscript);
        if (store->subscripts.count && !stores_into(&placing, store->variable))
            APPEND(placing.arrays, {store->variable, NULL});
    }
    if (placing.all.at)
        qsort(placing.all.at, placing.all.count, sizeof(struct node *), by_number);
    EACH (node, placing.all)
        measure(&placing, *node);

    struct scope *whole = arena_alloc(1, sizeof *whole);
    EACH (store, all)
        add_root(&placing, whole, *store);
    for (size_t i = placing.all.count; i-- > 0;) {
        struct node *node = placing.all.at[i];
        if (!node->place->users.count)
            continue;
        if (!can_be_inline(&placing, node))
            give_temporary(&placing, node);
        else if (!node->place->height)
            EACH (operand, node->operands)
                use(*operand, node->place->users.at[0]);
    }
    return whole;
}
