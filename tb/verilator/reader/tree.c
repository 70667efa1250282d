#include "verilator/reader/tree.h"

#include <string.h>

struct variable *add_variable(struct program *program, struct variable variable)
{
    variable.number = program->variables.count;
    APPEND(program->variables, arena_copy(&variable, sizeof variable));
    return program->variables.at[variable.number];
}

struct variable *add_temporary(struct program *program, const char *name, enum type type)
{
    const int storage = type == U64 ? 64 : 32;
    return add_variable(program, (struct variable){.name = name,
                                                   .declared_type = type == U64 ? "QData" : "IData",
                                                   .role = TEMPORARY,
                                                   .width = storage,
                                                   .storage = storage});
}

bool is_integer(const struct variable *variable)
{
    return variable->storage && !variable->dimensions;
}

bool is_named(const struct variable *variable, const char *part)
{
    const char *name = variable->name;
    for (const char *word = name; (word = strstr(word, "__V")); word++) {
        const char *end = strstr(word + 1, "__"), *found = strstr(word, part);
        if ((word == name || word[-1] == '_') && found && (!end || found < end))
            return true;
    }
    return false;
}

enum type promoted(int storage)
{
    return storage == 64 ? U64 : storage == 32 ? U32 : storage ? INT : UNTYPED;
}

static enum type common_type(const struct expression *a, const struct expression *b)
{
    return !a->type || !b->type ? UNTYPED : a->type > b->type ? a->type : b->type;
}

struct expression *new_expression(enum expression_kind kind, enum type type, const char *text,
                                  struct expression *first, struct expression *second)
{
    struct expression *made =
        ARENA_NEW(struct expression, .kind = kind, .type = type, .text = text);
    if (first)
        APPEND(made->operands, first);
    if (second)
        APPEND(made->operands, second);
    return made;
}

static struct expression *worked_out(struct expression *expression)
{
    work_out(expression);
    return expression;
}

struct expression *new_number(uint64_t value, enum type type)
{
    struct expression *number = new_expression(NUMBER, type, NULL, NULL, NULL);
    number->bits = (struct bits){UINT64_MAX, value};
    return number;
}

struct expression *new_use(struct variable *variable)
{
    const enum type type = variable->dimensions ? UNTYPED : promoted(variable->storage);
    struct expression *use = new_expression(VARIABLE, type, NULL, NULL, NULL);
    use->variable = variable;
    return worked_out(use);
}

struct expression *new_cast(int storage, struct expression *operand)
{
    const char *name = storage == 8    ? "CData"
                       : storage == 16 ? "SData"
                       : storage == 32 ? "IData"
                                       : "QData";
    struct expression *cast = new_expression(CAST, promoted(storage), name, operand, NULL);
    cast->storage = storage;
    return worked_out(cast);
}

struct expression *new_unary(const char *sign, struct expression *operand)
{
    const enum type type = *sign == '!' ? INT : *sign == '&' ? UNTYPED : operand->type;
    return worked_out(new_expression(UNARY, type, sign, operand, NULL));
}

struct expression *new_binary(struct expression *left, const char *sign, struct expression *right)
{
    struct expression *made = new_expression(BINARY, common_type(left, right), sign, left, right);
    if (is_comparison(made) || is_operator(made, "&&") || is_operator(made, "||"))
        made->type = INT;
    else if (is_operator(made, "<<") || is_operator(made, ">>"))
        made->type = left->type;
    return worked_out(made);
}

struct expression *new_choice(struct expression *condition, struct expression *then,
                              struct expression *otherwise)
{
    struct expression *choice =
        new_expression(CHOICE, common_type(then, otherwise), NULL, condition, then);
    APPEND(choice->operands, otherwise);
    return worked_out(choice);
}

struct expression *new_element(struct expression *array, struct expression *index)
{
    int subscripts = 1;
    const struct expression *whole = array;
    for (; whole->kind == ELEMENT; whole = whole->operands.at[0])
        subscripts++;
    const bool integer = whole->variable && whole->variable->dimensions == subscripts;
    return worked_out(new_expression(
        ELEMENT, integer ? promoted(whole->variable->storage) : UNTYPED, NULL, array, index));
}

struct expression *copy_expression(const struct expression *expression)
{
    if (!expression)
        return NULL;
    struct expression *copy = arena_copy(expression, sizeof *copy);
    memset(&copy->operands, 0, sizeof copy->operands);
    EACH (operand, expression->operands)
        APPEND(copy->operands, copy_expression(*operand));
    return copy;
}

bool is_operator(const struct expression *expression, const char *sign)
{
    return expression->kind == BINARY && strcmp(expression->text, sign) == 0;
}

bool is_comparison(const struct expression *expression)
{
    const char *sign = expression->text;
    return expression->kind == BINARY && (sign[1] == '=' || (!sign[1] && strchr("<>", *sign)));
}

bool same_expression(const struct expression *one, const struct expression *other)
{
    if (one->kind != other->kind || one->type != other->type || one->variable != other->variable ||
        one->operands.count != other->operands.count ||
        (one->kind == NUMBER && one->bits.value != other->bits.value) ||
        (one->text && strcmp(one->text, other->text) != 0))
        return false;
    for (size_t i = 0; i < one->operands.count; i++)
        if (!same_expression(one->operands.at[i], other->operands.at[i]))
            return false;
    return true;
}

bool uses_variable(const struct expression *expression, const struct variable *variable)
{
    EACH (operand, expression->operands)
        if (uses_variable(*operand, variable))
            return true;
    return expression->variable == variable;
}

struct expression *bare(const struct expression *expression)
{
    while (expression->kind == CAST && expression->operands.at[0]->type &&
           !(possible_bits(expression->operands.at[0]) & ~possible_bits(expression)))
        expression = expression->operands.at[0];
    return (struct expression *)expression;
}

struct expression *root_use(const struct expression *expression)
{
    while (expression->kind == ELEMENT || expression->kind == FIELD ||
           (expression->kind == UNARY && *expression->text == '&'))
        expression = expression->operands.at[0];
    return expression->variable ? (struct expression *)expression : NULL;
}

struct variable *root_of(const struct expression *expression)
{
    const struct expression *use = root_use(expression);
    return use ? use->variable : NULL;
}

struct statement *new_assignment(struct expression *target, struct expression *value)
{
    struct statement *made =
        ARENA_NEW(struct statement, .kind = ASSIGN, .target = target, .value = value);
    root_use(target)->access = target->variable ? WRITE : UPDATE;
    return made;
}

struct statement *new_if(struct expression *condition, statements then, statements otherwise)
{
    return ARENA_NEW(struct statement, .kind = IF, .value = condition, .then = then,
                     .otherwise = otherwise);
}

statements only(struct statement *statement)
{
    statements block = {0};
    APPEND(block, statement);
    return block;
}

statements copy_statements(statements block)
{
    statements copies = {0};
    EACH (statement, block) {
        struct statement *copy = arena_copy(*statement, sizeof *copy);
        copy->target = copy_expression(copy->target);
        copy->value = copy_expression(copy->value);
        copy->then = copy_statements(copy->then);
        copy->otherwise = copy_statements(copy->otherwise);
        APPEND(copies, copy);
    }
    return copies;
}

bool has_effects(statements block)
{
    EACH (statement, block)
        if ((*statement)->has_effects || has_effects((*statement)->then) ||
            has_effects((*statement)->otherwise))
            return true;
    return false;
}

struct variable *integer_set_by(const struct statement *statement)
{
    struct variable *variable = statement->target ? statement->target->variable : NULL;
    return variable && is_integer(variable) ? variable : NULL;
}

void visit_expression(struct expression *expression, visitor *visit, void *context)
{
    if (expression->variable)
        visit(expression, context);
    EACH (operand, expression->operands)
        visit_expression(*operand, visit, context);
}

void visit_statement(const struct statement *statement, visitor *visit, void *context)
{
    visit_expression(statement->value, visit, context);
    if (statement->target)
        visit_expression(statement->target, visit, context);
    visit_statements(statement->then, visit, context);
    visit_statements(statement->otherwise, visit, context);
}

void visit_statements(statements block, visitor *visit, void *context)
{
    EACH (statement, block)
        visit_statement(*statement, visit, context);
}
