// The uses of variables in a group's code, with the bits that matter at each.
#include "verilator/dataflow/plan.h"

struct walk {
    void (*visit)(struct use use, void *context);
    void *context;
    bool in_loop;
};

static void in_expression(struct walk walk, const struct expression *expression, uint64_t bits)
{
    struct expression *const *operands = expression->operands.at;
    const bool with_number = expression->kind == BINARY && is_known(operands[1]);
    const bool written = expression->access != READ;
    if (expression->variable) {
        walk.visit((struct use){expression->variable, written ? 0 : bits, written, walk.in_loop},
                   walk.context);
    } else if (expression->kind == CAST) {
        in_expression(walk, operands[0], bits);
    } else if (with_number && is_operator(expression, "&")) {
        in_expression(walk, operands[0], bits & operands[1]->bits.value);
    } else if (with_number && is_operator(expression, ">>") && operands[1]->bits.value < 64 &&
               operands[0]->type >= U32) {
        in_expression(walk, operands[0], bits << operands[1]->bits.value);
    } else {
        EACH (operand, expression->operands)
            in_expression(walk, *operand, UINT64_MAX);
    }
}

static void in_statements(struct walk outer, statements block)
{
    EACH (statement, block) {
        struct walk walk = outer;
        walk.in_loop |= (*statement)->kind == LOOP;
        in_expression(walk, (*statement)->value, UINT64_MAX);
        if ((*statement)->target)
            in_expression(walk, (*statement)->target, UINT64_MAX);
        in_statements(walk, (*statement)->then);
        in_statements(walk, (*statement)->otherwise);
    }
}

void for_each_use(statements block, void (*visit)(struct use use, void *context), void *context)
{
    in_statements((struct walk){visit, context, false}, block);
}
