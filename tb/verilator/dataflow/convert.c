// From a tree's expressions to nodes. Verilator never relies on the sign of an int, so all values
// are taken as unsigned.
#include "verilator/dataflow/execute.h"

#include <string.h>

static struct node *whole(struct execution *execution, const struct expression *expression)
{
    return value_of(execution, expression, UINT64_MAX);
}

bool is_plain_element(const struct expression *expression)
{
    if (expression->kind != ELEMENT || !expression->type)
        return false;
    for (; expression->kind == ELEMENT; expression = expression->operands.at[0])
        if (!expression->operands.at[1]->type)
            return false;
    return true;
}

nodes subscripts_in(struct execution *execution, const struct expression *element)
{
    if (element->kind != ELEMENT)
        return (nodes){0};
    nodes subscripts = subscripts_in(execution, element->operands.at[0]);
    struct node *last = whole(execution, element->operands.at[1]);
    APPEND(subscripts, last);
    return subscripts;
}

static bool has_node(const struct expression *expression)
{
    if (expression->kind == ELEMENT)
        return is_plain_element(expression);
    EACH (operand, expression->operands)
        if (!(*operand)->type)
            return false;
    return expression->type && !is_operator(expression, "/");
}

// An operand that C++ works out only under a condition. Code in it must not run otherwise.
static struct node *value_under(struct execution *execution, struct node *condition,
                                const struct expression *expression, uint64_t mask)
{
    const struct branch branch = enter_branch(execution, condition);
    struct node *value = value_of(execution, expression, mask);
    leave_branch(execution, branch);
    return value;
}

static struct node *comparison(struct graph *graph, const char *sign, struct node *a,
                               struct node *b)
{
    const bool or_equal = sign[1] == '=';
    if (*sign == '=' || *sign == '!') {
        struct node *equal = operation(graph, OP_EQUAL, false, a, b);
        return *sign == '=' ? equal : negation(graph, equal);
    }
    struct node *less = (*sign == '<') != or_equal ? operation(graph, OP_LESS, false, a, b)
                                                   : operation(graph, OP_LESS, false, b, a);
    return or_equal ? negation(graph, less) : less;
}

// For VL_GTS_III(bits, a, b) and its kin. With their signs inverted, values compare as unsigned.
static struct node *signed_comparison(struct graph *graph, const char *name, nodes operands)
{
    const int bits = (int)operands.at[0]->value;
    struct node *a = masked(graph, operands.at[1], all_ones(bits)),
                *b = masked(graph, operands.at[2], all_ones(bits));
    struct node *sign = number_node(graph, (a->possible | b->possible) & 1ULL << (bits - 1));
    const char relation[] = {name[0] == 'G' ? '>' : '<', name[2] == 'E' ? '=' : '\0', '\0'};
    return comparison(graph, relation, operation(graph, OP_XOR, false, a, sign),
                      operation(graph, OP_XOR, false, b, sign));
}

// The commonest of the runtime's functions become operations, so that they can be simplified.
static struct node *call(struct execution *execution, const struct expression *expression)
{
    struct graph *graph = &execution->plan->graph;
    const bool wide = expression->type == U64;
    const uint64_t bits = wide ? 64 : 32;
    const char *name = expression->text + strlen("VL_");
    nodes operands = {0};
    EACH (operand, expression->operands) {
        struct node *value = whole(execution, *operand);
        APPEND(operands, value);
    }
    if (operands.count < 3 || !is_number(operands.at[0]))
        return call_node(graph, expression->text, wide, operands);
    struct node *a = operands.at[operands.count - 2], *b = operands.at[operands.count - 1];
    if (expression->type == INT && operands.count == 3 && strstr(name, "S_"))
        return signed_comparison(graph, name, operands);
    if (starts_with(name, "MULS_") && operands.count == 3 && operands.at[0]->value == bits)
        return operation(graph, OP_MUL, wide, a, b);
    if (starts_with(name, "EXTEND") && is_number(a) && bit_length(b->possible) < (int)a->value)
        return b;
    if ((starts_with(name, "SHIFTL_") || starts_with(name, "SHIFTR_")) && b->possible < bits &&
        name[strlen(name) - 1] == 'I' && name[strlen(name) - 2] == (wide ? 'Q' : 'I'))
        return operation(graph, name[strlen("SHIFT")] == 'L' ? OP_LEFT : OP_RIGHT, wide, a, b);
    return call_node(graph, expression->text, wide, operands);
}

static struct node *logical(struct execution *execution, const struct expression *expression)
{
    struct graph *graph = &execution->plan->graph;
    const bool both = *expression->text == '&';
    struct node *a = is_not_zero(graph, whole(execution, expression->operands.at[0]));
    struct node *b = value_under(execution, both ? a : negation(graph, a),
                                 expression->operands.at[1], UINT64_MAX);
    return operation(graph, both ? OP_AND : OP_OR, false, a, is_not_zero(graph, b));
}

static struct node *binary(struct execution *execution, const struct expression *expression,
                           uint64_t mask)
{
    static const char SIGNS[] = "&|^+-*<>";
    static const enum op OPS[] = {OP_AND, OP_OR, OP_XOR, OP_ADD, OP_SUB, OP_MUL, OP_LEFT, OP_RIGHT};
    struct graph *graph = &execution->plan->graph;
    const struct expression *left = expression->operands.at[0], *right = expression->operands.at[1];
    if (is_operator(expression, "&&") || is_operator(expression, "||"))
        return logical(execution, expression);
    const enum op op =
        OPS[is_comparison(expression) ? 0 : strchr(SIGNS, *expression->text) - SIGNS];
    if (!is_comparison(expression) && op == OP_AND && is_known(left))
        return value_of(execution, right, mask & left->bits.value);

    // Logic on one bit is done on that bit alone, whatever Verilator leaves in the others.
    const bool bitwise = !is_comparison(expression) && op <= OP_XOR;
    const uint64_t inner = bitwise && (mask & possible_bits(expression)) <= 1 ? 1 : UINT64_MAX;
    struct node *a = value_of(execution, left, inner), *b = value_of(execution, right, inner);
    return is_comparison(expression) ? comparison(graph, expression->text, a, b)
                                     : operation(graph, op, expression->type == U64, a, b);
}

static struct node *unary(struct execution *execution, const struct expression *expression,
                          uint64_t mask)
{
    struct graph *graph = &execution->plan->graph;
    const struct expression *operand = expression->operands.at[0];
    if (*expression->text == '~')
        return operation(graph, OP_XOR, false, value_of(execution, operand, mask),
                         number_node(graph, mask));
    struct node *value = whole(execution, operand), *zero = number_node(graph, 0);
    return *expression->text == '!'
               ? operation(graph, OP_EQUAL, false, value, zero)
               : operation(graph, OP_SUB, expression->type == U64, zero, value);
}

static struct node *conditional(struct execution *execution, const struct expression *expression,
                                uint64_t mask)
{
    struct graph *graph = &execution->plan->graph;
    struct expression *const *operands = expression->operands.at;
    struct node *condition = is_not_zero(graph, whole(execution, operands[0]));
    if (is_number(condition))
        return value_of(execution, operands[condition->value ? 1 : 2], mask);
    struct node *then = value_under(execution, condition, operands[1], mask);
    return choice(graph, condition, then,
                  value_under(execution, negation(graph, condition), operands[2], mask));
}

static struct node *node_for(struct execution *execution, const struct expression *expression,
                             uint64_t mask)
{
    if (is_known(expression))
        return number_node(&execution->plan->graph, expression->bits.value);
    if (!has_node(expression))
        return value_by_code(execution, expression);
    switch (expression->kind) {
    case VARIABLE:
        return value_of_variable(execution, expression->variable);
    case ELEMENT:
        return read_of(execution, root_of(expression), subscripts_in(execution, expression));
    case CAST:
        return value_of(execution, expression->operands.at[0],
                        mask & all_ones(expression->storage));
    case UNARY:
        return unary(execution, expression, mask);
    case BINARY:
        return binary(execution, expression, mask);
    case CHOICE:
        return conditional(execution, expression, mask);
    default:
        return call(execution, expression);
    }
}

struct node *value_of(struct execution *execution, const struct expression *expression,
                      uint64_t mask)
{
    if (expression->type == INT || expression->type == U32)
        mask &= UINT32_MAX;
    return masked(&execution->plan->graph, node_for(execution, expression, mask), mask);
}
