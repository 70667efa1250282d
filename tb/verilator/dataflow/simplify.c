// Each operation has one form: a number is the second operand, `a <= b` is `!(b < a)`, `~a` is
// `a ^ ones`, and `!b` is `b ^ 1`.
#include "verilator/dataflow/graph.h"

static struct node *plain(struct graph *graph, enum op op, bool wide, struct node *a,
                          struct node *b)
{
    return plain_node(graph, op, wide, a, b, NULL);
}

// Whether the node is that operation with a number.
static bool is_with_number(const struct node *node, enum op op)
{
    return node->op == op && is_number(node->operands.at[1]);
}

static bool is_concatenation(const struct node *node)
{
    return node->op == OP_OR && !(node->operands.at[0]->possible & node->operands.at[1]->possible);
}

static struct node *with_number(struct graph *graph, enum op op, bool wide, struct node *a,
                                uint64_t number)
{
    return operation(graph, op, wide, a, number_node(graph, number));
}

struct node *negation(struct graph *graph, struct node *boolean)
{
    return with_number(graph, OP_XOR, false, boolean, 1);
}

struct node *masked(struct graph *graph, struct node *node, uint64_t mask)
{
    mask &= node->possible;
    if (mask == node->possible)
        return node;
    if (!mask || is_number(node))
        return number_node(graph, mask);
    struct node *a = operand_of(node, 0), *b = operand_of(node, 1);
    if (is_with_number(node, OP_AND))
        return masked(graph, a, mask);
    if (is_concatenation(node) || is_with_number(node, OP_XOR) ||
        (node->op == OP_OR && !(a->possible & b->possible & mask)))
        return operation(graph, node->op, false, masked(graph, a, mask), masked(graph, b, mask));
    if (is_with_number(node, OP_LEFT))
        return operation(graph, OP_LEFT, node->wide, masked(graph, a, mask >> b->value), b);
    return plain(graph, OP_AND, false, node, number_node(graph, mask));
}

struct node *is_not_zero(struct graph *graph, struct node *node)
{
    return negation(graph, with_number(graph, OP_EQUAL, false, node, 0));
}

static uint64_t result_of(enum op op, bool wide, uint64_t a, uint64_t b)
{
    const uint64_t any = all_ones(wide ? 64 : 32), distance = b & (wide ? 63 : 31);
    switch (op) {
    case OP_AND:
        return a & b;
    case OP_OR:
        return a | b;
    case OP_XOR:
        return a ^ b;
    case OP_ADD:
        return (a + b) & any;
    case OP_SUB:
        return (a - b) & any;
    case OP_MUL:
        return (a * b) & any;
    case OP_LEFT:
        return (a << distance) & any;
    case OP_RIGHT:
        return a >> distance;
    case OP_EQUAL:
        return a == b;
    default:
        return a < b;
    }
}

// Newer versions of Verilator write `c ? x : 0` as `x & -c`.
static bool spreads_boolean(const struct node *node)
{
    return node->op == OP_SUB && !node->operands.at[0]->possible &&
           is_boolean(node->operands.at[1]);
}

static struct node *conjunction(struct graph *graph, struct node *a, struct node *b)
{
    if (is_number(b))
        return masked(graph, a, b->value);
    if (!(a->possible & b->possible) || negated_by(a) == b || negated_by(b) == a)
        return number_node(graph, 0);
    if (spreads_boolean(a) || spreads_boolean(b)) {
        struct node *spread = spreads_boolean(b) ? b : a, *other = spread == b ? a : b;
        return choice(graph, spread->operands.at[1], masked(graph, other, spread->possible),
                      number_node(graph, 0));
    }
    if (is_boolean(a) != is_boolean(b))
        return operation(graph, OP_AND, false, masked(graph, a, 1), masked(graph, b, 1));
    return a == b ? a : plain(graph, OP_AND, false, a, b);
}

static struct node *disjunction(struct graph *graph, struct node *a, struct node *b)
{
    if (a == b || !b->possible)
        return a;
    if (is_number(b) && !(a->possible & ~b->value))
        return b;
    if (negated_by(a) == b || negated_by(b) == a)
        return number_node(graph, 1);
    return plain(graph, OP_OR, false, a, b);
}

static struct node *exclusive_or(struct graph *graph, struct node *a, struct node *b)
{
    if (a == b)
        return number_node(graph, 0);
    if (is_number(b) && is_with_number(a, OP_XOR))
        return with_number(graph, OP_XOR, false, a->operands.at[0],
                           a->operands.at[1]->value ^ b->value);
    return b->possible ? plain(graph, OP_XOR, false, a, b) : a;
}

static struct node *shifted_left(struct graph *graph, bool wide, struct node *a, uint64_t distance)
{
    if (is_with_number(a, OP_LEFT) &&
        (a->operands.at[0]->possible << a->operands.at[1]->value >> a->operands.at[1]->value) ==
            a->operands.at[0]->possible &&
        a->operands.at[0]->possible << a->operands.at[1]->value == a->possible &&
        a->operands.at[1]->value + distance < (wide ? 64U : 32U))
        return shifted_left(graph, wide, a->operands.at[0], a->operands.at[1]->value + distance);
    if (!(a->possible << distance & all_ones(wide ? 64 : 32)))
        return number_node(graph, 0);
    return plain(graph, OP_LEFT, wide && bit_length(a->possible) + distance > 32, a,
                 number_node(graph, distance));
}

// A field of a concatenation comes out as the value that went in.
static struct node *shifted_right(struct graph *graph, struct node *a, uint64_t distance)
{
    if (distance >= 64 || !(a->possible >> distance))
        return number_node(graph, 0);
    if (!distance)
        return a;
    if (is_number(a))
        return number_node(graph, a->value >> distance);
    struct node *first = operand_of(a, 0), *second = operand_of(a, 1);
    if (is_concatenation(a) || is_with_number(a, OP_AND))
        return operation(graph, a->op, false, shifted_right(graph, first, distance),
                         shifted_right(graph, second, distance));
    if (is_with_number(a, OP_RIGHT))
        return shifted_right(graph, first, distance + second->value);
    if (is_with_number(a, OP_LEFT)) {
        struct node *inner = masked(graph, first, a->possible >> second->value);
        return second->value > distance ? shifted_left(graph, true, inner, second->value - distance)
                                        : shifted_right(graph, inner, distance - second->value);
    }
    return plain(graph, OP_RIGHT, a->possible > UINT32_MAX, a, number_node(graph, distance));
}

static struct node *shifted(struct graph *graph, enum op op, bool wide, struct node *a,
                            struct node *b)
{
    if (!a->possible)
        return a;
    if (!is_number(b))
        return plain(graph, op, wide, a, b);
    const uint64_t distance = b->value & (wide ? 63 : 31);
    return !distance       ? a
           : op == OP_LEFT ? shifted_left(graph, wide, a, distance)
                           : shifted_right(graph, a, distance);
}

static struct node *equality(struct graph *graph, struct node *a, struct node *b)
{
    if (a == b || (is_number(b) && b->value & ~a->possible))
        return number_node(graph, a == b);
    if (!is_number(b) || a->possible & (a->possible - 1))
        return plain(graph, OP_EQUAL, false, a, b);
    struct node *bit = shifted_right(graph, a, (uint64_t)bit_length(a->possible) - 1);
    return b->value ? bit : negation(graph, bit);
}

static struct node *less(struct graph *graph, struct node *a, struct node *b)
{
    if (a == b || !b->possible || (is_number(a) && a->value >= b->possible))
        return number_node(graph, 0);
    if (is_number(a))
        return negation(graph, less(graph, b, number_node(graph, a->value + 1)));
    if (is_number(b) && a->possible < b->value)
        return number_node(graph, 1);
    if (is_number(b) && b->value == 1)
        return with_number(graph, OP_EQUAL, false, a, 0);
    return plain(graph, OP_LESS, false, a, b);
}

struct node *operation(struct graph *graph, enum op op, bool wide, struct node *a, struct node *b)
{
    if (is_number(a) && is_number(b))
        return number_node(graph, result_of(op, wide, a->value, b->value));
    if (is_number(a) && op != OP_SUB && op != OP_LEFT && op != OP_RIGHT && op != OP_LESS)
        return operation(graph, op, wide, b, a);
    switch (op) {
    case OP_AND:
        return conjunction(graph, a, b);
    case OP_OR:
        return disjunction(graph, a, b);
    case OP_XOR:
        return exclusive_or(graph, a, b);
    case OP_LEFT:
    case OP_RIGHT:
        return shifted(graph, op, wide, a, b);
    case OP_EQUAL:
        return equality(graph, a, b);
    case OP_LESS:
        return less(graph, a, b);
    default:
        return b->possible ? plain(graph, op, wide, a, b) : op == OP_MUL ? b : a;
    }
}

// A choice between a number and what may be a register's own value stays a choice, so that the
// paths on which the register holds can be seen.
static bool may_hold(const struct node *node)
{
    return node->op == OP_CHOICE || reads_integer(node);
}

struct node *choice(struct graph *graph, struct node *condition, struct node *a, struct node *b)
{
    if (is_number(condition))
        return condition->value ? a : b;
    if (negated_by(condition))
        return choice(graph, negated_by(condition), b, a);
    if (a->op == OP_CHOICE && a->operands.at[0] == condition)
        a = a->operands.at[1];
    if (b->op == OP_CHOICE && b->operands.at[0] == condition)
        b = b->operands.at[2];
    if (a == b)
        return a;
    if (is_boolean(a) && is_boolean(b) && condition->op != OP_FIRED) {
        if (is_number(b) && !may_hold(a))
            return b->value ? operation(graph, OP_OR, false, negation(graph, condition), a)
                            : operation(graph, OP_AND, false, condition, a);
        if (is_number(a) && !may_hold(b))
            return a->value ? operation(graph, OP_OR, false, condition, b)
                            : operation(graph, OP_AND, false, negation(graph, condition), b);
    }
    return plain_node(graph, OP_CHOICE, false, condition, a, b);
}
