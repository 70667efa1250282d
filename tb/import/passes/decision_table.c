// Works a decision out for every combination of its keys' values.
#include "import/passes/decision.h"

enum {
    MOST_CELLS = 1 << 21,
    CELLS_AN_ASSIGNMENT = 256, // an emptier table is no gain
    MOST_STEPS = 1 << 28,
    DEEPEST = 8,
};

struct filler {
    const struct decision *decision;
    struct decision_table *table;
    size_t steps;
    uint32_t *taken[DEEPEST]; // at each depth, the last branch that each cell took
    uint32_t branches;        // they are numbered as they are met
};

// What to do with the cells that have taken the branch `within` at the depth above.
struct update {
    size_t depth;
    uint32_t within;
    uint32_t *cells, value, keep_from; // cells that hold `keep_from` or more are left
};

static size_t position_of(const struct key *key, int64_t value)
{
    return (size_t)(value < key->lowest    ? 0
                    : value > key->highest ? size_of(key) - 1
                                           : value - key->lowest + 1);
}

static void fill(struct filler *filler, const struct update *update, const struct box *box,
                 size_t axis, size_t cell)
{
    if (axis == filler->decision->key_count) {
        filler->steps++;
        if ((!update->depth || filler->taken[update->depth - 1][cell] == update->within) &&
            update->cells[cell] < update->keep_from)
            update->cells[cell] = update->value;
    } else if (box->low[axis] <= box->high[axis]) {
        const struct key *key = &filler->decision->keys[axis];
        const size_t last = position_of(key, box->high[axis]);
        for (size_t at = position_of(key, box->low[axis]); at <= last; at++)
            fill(filler, update, box, axis + 1, cell * (size_t)size_of(key) + at);
    }
}

static bool fill_node(struct filler *filler, const struct node *node, const struct box *box,
                      size_t depth, uint32_t within);

static bool fill_branches(struct filler *filler, const struct node *node, const struct box *box,
                          size_t depth, uint32_t within)
{
    if (depth == DEEPEST)
        return false;
    if (!filler->taken[depth])
        filler->taken[depth] = arena_alloc(filler->table->cells, sizeof(uint32_t));
    const uint32_t first = filler->branches + 1;
    EACH (child, node->children) {
        EACH (when, child->when) {
            const struct box both = common_part(*when, box);
            const struct update update = {depth, within, filler->taken[depth], ++filler->branches,
                                          first};
            fill(filler, &update, &both, 0, 0);
            if (!fill_node(filler, child, &both, depth + 1, update.value))
                return false;
        }
    }
    return true;
}

static bool fill_node(struct filler *filler, const struct node *node, const struct box *box,
                      size_t depth, uint32_t within)
{
    if (node->kind == FIRST_TRUE)
        return fill_branches(filler, node, box, depth, within);
    if (node->kind == ASSIGN) {
        uint32_t *numbers = filler->table->numbers[node->target];
        fill(filler, &(struct update){depth, within, numbers, node->value, UINT32_MAX}, box, 0, 0);
    }
    EACH (child, node->children)
        if (!fill_node(filler, child, box, depth, within))
            return false;
    return filler->steps < MOST_STEPS;
}

bool tabulate(const struct decision *decision, struct decision_table *table)
{
    table->cells = 1;
    for (size_t i = 0; i < decision->key_count; i++) {
        table->cells *= (size_t)size_of(&decision->keys[i]);
        if (table->cells > MOST_CELLS || table->cells > CELLS_AN_ASSIGNMENT * decision->assignments)
            return false;
    }
    for (size_t i = 0; i < decision->target_count; i++)
        table->numbers[i] = arena_alloc(table->cells, sizeof(uint32_t));
    const struct box all = everything();
    return fill_node(&(struct filler){.decision = decision, .table = table}, &decision->root, &all,
                     0, 0);
}
