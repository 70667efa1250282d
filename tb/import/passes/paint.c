// Works a decision out for every combination of its keys' values.
#include "import/passes/decision.h"

enum {
    MOST_CELLS = 1 << 21,
    CELLS_AN_ASSIGNMENT = 256, // an emptier table is no gain
    MOST_STEPS = 1 << 28,
    DEEPEST = 8,
};

struct painter {
    const struct decision *decision;
    struct painting *painting;
    size_t steps;
    uint32_t *taken[DEEPEST]; // at each depth, the last branch that each cell took
    uint32_t branches;        // they are numbered as they are met
};

// What to do with the cells that have taken the branch `within` at the depth above.
struct stroke {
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

static void fill(struct painter *painter, const struct stroke *stroke, const struct box *box,
                 size_t axis, size_t cell)
{
    if (axis == painter->decision->key_count) {
        painter->steps++;
        if ((!stroke->depth || painter->taken[stroke->depth - 1][cell] == stroke->within) &&
            stroke->cells[cell] < stroke->keep_from)
            stroke->cells[cell] = stroke->value;
    } else if (box->low[axis] <= box->high[axis]) {
        const struct key *key = &painter->decision->keys[axis];
        const size_t last = position_of(key, box->high[axis]);
        for (size_t at = position_of(key, box->low[axis]); at <= last; at++)
            fill(painter, stroke, box, axis + 1, cell * (size_t)size_of(key) + at);
    }
}

static bool paint_node(struct painter *painter, const struct node *node, const struct box *box,
                       size_t depth, uint32_t within);

static bool paint_branches(struct painter *painter, const struct node *node, const struct box *box,
                           size_t depth, uint32_t within)
{
    if (depth == DEEPEST)
        return false;
    if (!painter->taken[depth])
        painter->taken[depth] = arena_alloc(painter->painting->cells, sizeof(uint32_t));
    const uint32_t first = painter->branches + 1;
    EACH (child, node->children) {
        EACH (when, child->when) {
            const struct box both = common_part(*when, box);
            const struct stroke stroke = {depth, within, painter->taken[depth], ++painter->branches,
                                          first};
            fill(painter, &stroke, &both, 0, 0);
            if (!paint_node(painter, child, &both, depth + 1, stroke.value))
                return false;
        }
    }
    return true;
}

static bool paint_node(struct painter *painter, const struct node *node, const struct box *box,
                       size_t depth, uint32_t within)
{
    if (node->kind == FIRST_TRUE)
        return paint_branches(painter, node, box, depth, within);
    if (node->kind == ASSIGN) {
        uint32_t *numbers = painter->painting->numbers[node->target];
        fill(painter, &(struct stroke){depth, within, numbers, node->value, UINT32_MAX}, box, 0, 0);
    }
    EACH (child, node->children)
        if (!paint_node(painter, child, box, depth, within))
            return false;
    return painter->steps < MOST_STEPS;
}

bool paint(const struct decision *decision, struct painting *painting)
{
    painting->cells = 1;
    for (size_t i = 0; i < decision->key_count; i++) {
        painting->cells *= (size_t)size_of(&decision->keys[i]);
        if (painting->cells > MOST_CELLS ||
            painting->cells > CELLS_AN_ASSIGNMENT * decision->assignments)
            return false;
    }
    for (size_t i = 0; i < decision->target_count; i++)
        painting->numbers[i] = arena_alloc(painting->cells, sizeof(uint32_t));
    const struct box all = everything();
    return paint_node(&(struct painter){.decision = decision, .painting = painting},
                      &decision->root, &all, 0, 0);
}
