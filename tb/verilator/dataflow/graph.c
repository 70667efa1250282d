#include "verilator/dataflow/graph.h"

#include <string.h>

struct node *operand_of(const struct node *node, size_t place)
{
    return place < node->operands.count ? node->operands.at[place] : NULL;
}

bool is_number(const struct node *node)
{
    return node->op == OP_NUMBER;
}

bool is_boolean(const struct node *node)
{
    return node->possible <= 1;
}

bool is_logical(const struct node *node)
{
    return (node->op == OP_AND || node->op == OP_OR) && is_boolean(node->operands.at[0]) &&
           is_boolean(node->operands.at[1]);
}

struct node *negated_by(const struct node *node)
{
    return node->op == OP_XOR && is_boolean(node) && is_number(node->operands.at[1])
               ? node->operands.at[0]
               : NULL;
}

bool reads_integer(const struct node *node)
{
    return node->op == OP_READ && is_integer(node->variable);
}

const struct node *field_source(const struct node *node)
{
    if (node->op == OP_AND && is_number(node->operands.at[1]))
        node = node->operands.at[0];
    if (node->op == OP_RIGHT && is_number(node->operands.at[1]))
        node = node->operands.at[0];
    return reads_integer(node) ? node : NULL;
}

uint64_t divisor_of(const struct node *node)
{
    const struct node *last = operand_of(node, node->operands.count - 1);
    if (!last || !is_number(last))
        return 0;
    if (node->op == OP_CALL)
        return starts_with(node->function, "VL_DIV") ? last->value : 0;
    return node->op == OP_RIGHT ? 1ULL << last->value : 0;
}

static uint64_t possible_of_call(const struct node *node)
{
    const bool is_unsigned_division =
        starts_with(node->function, "VL_DIV_") || starts_with(node->function, "VL_MODDIV_");
    return is_unsigned_division
               ? all_ones(bit_length(node->operands.at[node->operands.count - 2]->possible))
               : all_ones(node->wide ? 64 : 32);
}

static uint64_t possible_of(const struct node *node)
{
    struct node *const *operands = node->operands.at;
    const uint64_t a = node->operands.count > 0 ? operands[0]->possible : 0,
                   b = node->operands.count > 1 ? operands[1]->possible : 0,
                   any = all_ones(node->wide ? 64 : 32);
    uint64_t result;
    switch (node->op) {
    case OP_NUMBER:
        return node->value;
    case OP_READ:
        return all_ones(node->variable->width);
    case OP_AND:
        return a & b;
    case OP_OR:
    case OP_XOR:
        return a | b;
    case OP_ADD:
        return __builtin_add_overflow(a, b, &result) ? any : any & all_ones(bit_length(result));
    case OP_MUL:
        return __builtin_mul_overflow(a, b, &result) ? any : any & all_ones(bit_length(result));
    case OP_SUB:
        return any;
    case OP_LEFT:
        return is_number(operands[1]) ? any & a << b : any;
    case OP_RIGHT:
        return is_number(operands[1]) ? a >> b : all_ones(bit_length(a));
    case OP_CHOICE:
        return b | operands[2]->possible;
    case OP_CALL:
        return possible_of_call(node);
    default:
        return 1;
    }
}

static bool is_same(const struct node *a, const struct node *b)
{
    return a->op == b->op && a->wide == b->wide && a->value == b->value &&
           a->variable == b->variable &&
           (!a->function || !b->function || strcmp(a->function, b->function) == 0) &&
           a->operands.count == b->operands.count &&
           (!a->operands.count ||
            memcmp(a->operands.at, b->operands.at, a->operands.count * sizeof(struct node *)) == 0);
}

static struct node **bucket_for(const struct graph *graph, const struct node *node)
{
    const uint64_t MIXER = 0x9E3779B97F4A7C15U;
    uint64_t hash =
        (node->value + node->op) * MIXER + (node->variable ? node->variable->number : 0);
    EACH (operand, node->operands)
        hash = (hash ^ hash >> 29) * MIXER + (*operand)->number;
    for (hash = (hash ^ hash >> 29) * MIXER >> 32;; hash++) {
        struct node **bucket = &graph->buckets[hash & (graph->room - 1)];
        if (!*bucket || is_same(*bucket, node))
            return bucket;
    }
}

// The operands of `wanted` are copied.
static struct node *find_or_add(struct graph *graph, struct node wanted)
{
    if (2 * graph->nodes.count >= graph->room) {
        graph->room = graph->room ? 4 * graph->room : 1024;
        graph->buckets = arena_alloc(graph->room, sizeof(struct node *));
        EACH (node, graph->nodes)
            *bucket_for(graph, *node) = *node;
    }
    struct node **bucket = bucket_for(graph, &wanted);
    if (*bucket)
        return *bucket;
    struct node *node = *bucket = arena_copy(&wanted, sizeof wanted);
    node->operands = (nodes){0};
    EACH (operand, wanted.operands) {
        APPEND(node->operands, *operand);
        node->unsettled |= (*operand)->unsettled;
        for (int region = 0; region < REGIONS; region++)
            node->changes[region] |= (*operand)->changes[region];
    }
    node->number = graph->nodes.count;
    node->possible = possible_of(&wanted);
    APPEND(graph->nodes, node);
    return node;
}

struct node *number_node(struct graph *graph, uint64_t value)
{
    return find_or_add(graph, (struct node){OP_NUMBER, .value = value});
}

struct node *read_node(struct graph *graph, struct variable *variable, uint64_t version,
                       nodes subscripts, const trigger_set *written)
{
    struct node read = {OP_READ, .value = version, .variable = variable, .operands = subscripts,
                        .unsettled = version != SETTLED || variable->role == INPUT};
    memcpy(read.changes, written, sizeof read.changes);
    return find_or_add(graph, read);
}

struct node *fired_node(struct graph *graph, trigger_set triggers)
{
    return find_or_add(graph, (struct node){OP_FIRED, .value = triggers, .unsettled = true});
}

struct node *call_node(struct graph *graph, const char *function, bool wide, nodes operands)
{
    return find_or_add(graph,
                       (struct node){OP_CALL, wide, .function = function, .operands = operands});
}

struct node *plain_node(struct graph *graph, enum op op, bool wide, struct node *first,
                        struct node *second, struct node *third)
{
    struct node *operands[] = {first, second, third};
    return find_or_add(graph, (struct node){op, wide, .operands = {operands, third ? 3 : 2, 0}});
}

struct node *node_like(struct graph *graph, const struct node *like, nodes operands)
{
    switch (like->op) {
    case OP_NUMBER:
    case OP_FIRED:
        return (struct node *)like;
    case OP_READ:
        return read_node(graph, like->variable, like->value, operands, like->changes);
    case OP_CALL:
        return call_node(graph, like->function, like->wide, operands);
    case OP_CHOICE:
        return choice(graph, operands.at[0], operands.at[1], operands.at[2]);
    default:
        return operation(graph, like->op, like->wide, operands.at[0], operands.at[1]);
    }
}
