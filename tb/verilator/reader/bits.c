// C++'s operators, on values that are known only in part.
#include "verilator/reader/tree.h"

static const struct bits UNKNOWN = {0};

uint64_t all_ones(int bits)
{
    return bits >= 64 ? UINT64_MAX : (1ULL << bits) - 1;
}

int bit_length(uint64_t value)
{
    return value ? 64 - __builtin_clzll(value) : 0;
}

static struct bits exactly(uint64_t value)
{
    return (struct bits){UINT64_MAX, value};
}

static bool is_whole(struct bits bits)
{
    return bits.known == UINT64_MAX;
}

static struct bits cut_to(int width, struct bits bits)
{
    const uint64_t above = width < 64 ? UINT64_MAX << width : 0;
    return (struct bits){bits.known | above, bits.value & ~above};
}

static uint64_t largest(struct bits bits)
{
    return ~bits.known | bits.value;
}

static struct bits at_most(uint64_t limit)
{
    return cut_to(bit_length(limit), UNKNOWN);
}

// An int that may be negative is never wholly known, so no sum or comparison here meets a sign.
static struct bits as_type(enum type type, struct bits bits)
{
    const uint64_t SIGN = 1U << 31;
    if (type == INT && !(bits.known & ~bits.value & SIGN))
        return (struct bits){bits.known & UINT32_MAX, bits.value & UINT32_MAX};
    return type == UNTYPED ? UNKNOWN : cut_to(type == U64 ? 64 : 32, bits);
}

static struct bits truth(enum outcome outcome)
{
    return outcome == UNDECIDED ? cut_to(1, UNKNOWN) : exactly(outcome == HOLDS);
}

bool is_known(const struct expression *expression)
{
    return is_whole(expression->bits);
}

uint64_t possible_bits(const struct expression *expression)
{
    return ~expression->bits.known | expression->bits.value;
}

struct expression *chosen_in(const struct expression *expression)
{
    if (expression->kind != CHOICE || expression->type == UNTYPED)
        return NULL;
    const enum outcome outcome = outcome_of(expression->operands.at[0]);
    return outcome == UNDECIDED ? NULL : expression->operands.at[outcome == HOLDS ? 1 : 2];
}

enum outcome outcome_of(const struct expression *condition)
{
    return condition->bits.value ? HOLDS : is_known(condition) ? FAILS : UNDECIDED;
}

static struct bits unary(char sign, const struct expression *operand)
{
    const struct bits a = operand->bits;
    if (sign == '~')
        return (struct bits){a.known, ~a.value & a.known};
    if (sign == '-')
        return is_whole(a) ? exactly(-a.value) : UNKNOWN;
    if (sign == '&')
        return UNKNOWN;
    return truth(a.value ? FAILS : is_whole(a) ? HOLDS : UNDECIDED);
}

// `decisive` is the outcome of one side that settles the whole.
static struct bits logical(enum outcome a, enum outcome b, enum outcome decisive)
{
    return truth(a == decisive || b == decisive ? decisive : a == b ? a : UNDECIDED);
}

static struct bits shift(bool left, enum type type, struct bits a, struct bits by)
{
    if (!is_whole(by))
        return left ? UNKNOWN : at_most(largest(a));
    if (by.value >= (type == U64 ? 64 : 32))
        return UNKNOWN;
    if (left)
        return (struct bits){~(~a.known << by.value), a.value << by.value};
    return (struct bits){~(~a.known >> by.value), a.value >> by.value};
}

static struct bits comparison(const char *sign, struct bits a, struct bits b)
{
    const bool or_equal = sign[1] == '=';
    if (*sign == '=' || *sign == '!') {
        const bool differ = (a.value ^ b.value) & a.known & b.known;
        return differ || (is_whole(a) && is_whole(b)) ? exactly(differ == (*sign == '!'))
                                                      : truth(UNDECIDED);
    }
    if (!is_whole(a) || !is_whole(b))
        return truth(UNDECIDED);
    return exactly(a.value == b.value ? or_equal : (a.value < b.value) == (*sign == '<'));
}

static struct bits arithmetic(char sign, struct bits a, struct bits b)
{
    const uint64_t both = a.known & b.known;
    switch (sign) {
    case '&':
        return (struct bits){both | (a.known & ~a.value) | (b.known & ~b.value), a.value & b.value};
    case '|':
        return (struct bits){both | a.value | b.value, a.value | b.value};
    case '^':
        return (struct bits){both, (a.value ^ b.value) & both};
    case '+':
        return both == UINT64_MAX                        ? exactly(a.value + b.value)
               : (largest(a) | largest(b)) <= UINT32_MAX ? at_most(largest(a) + largest(b))
                                                         : UNKNOWN;
    case '*':
        return both == UINT64_MAX                        ? exactly(a.value * b.value)
               : (largest(a) | largest(b)) <= UINT32_MAX ? at_most(largest(a) * largest(b))
                                                         : UNKNOWN;
    case '-':
        return both == UINT64_MAX ? exactly(a.value - b.value) : UNKNOWN;
    default: // Verilator divides integers by calls; its one `/` is for real numbers
        return UNKNOWN;
    }
}

static struct bits binary(const char *sign, const struct expression *a, const struct expression *b)
{
    const bool doubled = sign[1] == sign[0];
    if (doubled && (*sign == '&' || *sign == '|'))
        return logical(outcome_of(a), outcome_of(b), *sign == '&' ? FAILS : HOLDS);
    if (doubled && *sign != '=')
        return shift(*sign == '<', a->type, a->bits, b->bits);
    if (*sign == '<' || *sign == '>' || sign[1] == '=')
        return comparison(sign, a->bits, b->bits);
    return arithmetic(*sign, a->bits, b->bits);
}

static struct bits choice(const struct expression *condition, struct bits a, struct bits b)
{
    const uint64_t alike = a.known & b.known & ~(a.value ^ b.value);
    const enum outcome outcome = outcome_of(condition);
    return outcome == HOLDS ? a : outcome == FAILS ? b : (struct bits){alike, a.value & alike};
}

// The runtime's shifts give 0 for a long distance. Its comparisons are the calls that give an int.
static struct bits call(const struct expression *expression)
{
    static const char LEFT[] = "VL_SHIFTL_", RIGHT[] = "VL_SHIFTR_";
    enum {
        SHIFTED = 3,
        DISTANCE
    };
    const bool left = starts_with(expression->text, LEFT);
    if (!left && !starts_with(expression->text, RIGHT))
        return expression->type == INT ? truth(UNDECIDED) : UNKNOWN;
    if (expression->operands.count != DISTANCE + 1 ||
        expression->operands.at[DISTANCE]->type == U64)
        return UNKNOWN;
    return shift(left, expression->type, expression->operands.at[SHIFTED]->bits,
                 expression->operands.at[DISTANCE]->bits);
}

static struct bits result_of(const struct expression *expression)
{
    struct expression *const *operands = expression->operands.at;
    const struct variable *variable = expression->variable;
    switch (expression->kind) {
    case NUMBER:
        return expression->bits;
    case VARIABLE:
    case OLD_VALUE: {
        const struct knowledge *of =
            expression->kind == VARIABLE ? &variable->now : &variable->at_start;
        return of->known ? exactly(of->value) : cut_to(variable->width, UNKNOWN);
    }
    case ELEMENT:
        return expression->type ? cut_to(root_of(expression)->width, UNKNOWN) : UNKNOWN;
    case CALL:
        return call(expression);
    case CAST:
        return cut_to(expression->storage, operands[0]->bits);
    case UNARY:
        return unary(*expression->text, operands[0]);
    case BINARY:
        return binary(expression->text, operands[0], operands[1]);
    case CHOICE:
        return choice(operands[0], operands[1]->bits, operands[2]->bits);
    default:
        return UNKNOWN;
    }
}

void work_out(struct expression *expression)
{
    expression->bits = as_type(expression->type, result_of(expression));
}
