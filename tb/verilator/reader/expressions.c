// Verilator puts each operation in brackets, so no operator has to outrank another.
#include "verilator/reader/parser.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static struct expression *read_operand(struct parser *parser);

static struct expression *literal(struct parser *parser, const char *end)
{
    const char *text = text_between(parser->at, end);
    parser->at = end;
    return new_expression(TEXT, UNTYPED, text, NULL, NULL);
}

static struct expression *read_number(struct parser *parser)
{
    char *end;
    const uint64_t value = strtoull(parser->at, &end, 0);
    if (*end == '.' || *end == 'e') {
        strtod(parser->at, &end);
        return literal(parser, end);
    }
    const size_t suffix = name_length(end);
    const enum type type = starts_with(end, "ULL") ? U64 : *end == 'U' ? U32 : INT;
    if (type == INT ? suffix || value > INT32_MAX
                    : type == U32 && (suffix > 1 || value > UINT32_MAX))
        give_up(parser);
    parser->at = end + suffix;
    return new_number(value, type);
}

// string = ["std::string{"] quoted [suffix] ["}"]
static struct expression *read_string(struct parser *parser)
{
    const char *quote = parser->at + strcspn(parser->at, "\"'"), *end = quote + 1;
    for (; *quote && *end != *quote; end += *end == '\\' ? 2 : 1)
        if (!end[0] || !end[1])
            give_up(parser);
    if (!*quote)
        give_up(parser);
    return literal(parser, end + 1 + (quote == parser->at ? name_length(end + 1) : 1));
}

static struct expression *read_arguments(struct parser *parser, struct expression *call)
{
    if (skips(parser, ")"))
        return call;
    do
        APPEND(call->operands, parse_expression(parser));
    while (skips(parser, ","));
    must_skip(parser, ")");
    return call;
}

// variable = "vlSelf->" name | "vlSelfRef." name | "vlSymsp->" instance "." name | [class "::"]
// name
static struct variable *read_variable(struct parser *parser)
{
    const char *instance = NULL;
    if (skips(parser, "vlSelf->") || skips(parser, "vlSelfRef.")) {
        instance = parser->instance;
    } else if (skips(parser, "vlSymsp->")) {
        instance = scan_name(parser);
        must_skip(parser, ".");
    }
    const struct parser start = *parser;
    const char *name = scan_name(parser);
    struct variable *variable = instance ? NULL : look_up(&parser->locals, name);
    if (instance)
        name = text_of("%s.%s", instance, name);
    else if (skips(parser, "::"))
        name = text_of("%s::%s", name, scan_name(parser));
    if (!variable && !(variable = look_up(&parser->program->named, name)))
        give_up(&start);
    return variable;
}

// place = name "(" arguments ")"
//       | variable ("[" expression "]" | "." name | "." name "(" arguments ")")*
struct expression *parse_place(struct parser *parser)
{
    if (sees(parser, "") && parser->at[name_length(parser->at)] == '(') {
        struct expression *call = new_expression(CALL, UNTYPED, scan_name(parser), NULL, NULL);
        must_skip(parser, "(");
        return read_arguments(parser, call);
    }
    for (struct expression *place = new_use(read_variable(parser));;) {
        if (skips(parser, "[")) {
            place = new_element(place, parse_expression(parser));
            must_skip(parser, "]");
        } else if (skips(parser, ".")) {
            place = new_expression(FIELD, UNTYPED, scan_name(parser), place, NULL);
            if (skips(parser, "("))
                read_arguments(parser, place)->kind = METHOD;
        } else {
            return place;
        }
    }
}

// A call with effects becomes a statement of its own, so that no expression has any.
static struct expression *read_value(struct parser *parser)
{
    const struct parser start = *parser;
    struct expression *value = parse_place(parser);
    if (value->kind != CALL && value->kind != METHOD)
        return value;
    if (strstr(value->text, "LIKELY") && value->operands.count == 1)
        return new_binary(new_number(0, U32), "!=", value->operands.at[0]);
    if (type_call(value))
        return value;
    if (!value->type)
        give_up(&start);
    struct variable *result = add_temporary(parser->program, "result", value->type);
    struct statement *call = new_assignment(new_use(result), value);
    call->has_effects = true;
    APPEND(*parser->block, call);
    return new_use(result);
}

// brackets = "(" type ")" operand | "(" ["[&]() {" statements "}(),"] expression ")"
static struct expression *read_brackets(struct parser *parser)
{
    static const char *const CASTS[] = {"CData)", "SData)", "IData)", "QData)"};
    for (size_t i = 0; i < COUNT_OF(CASTS); i++)
        if (skips(parser, CASTS[i]))
            return new_cast(8 << i, read_operand(parser));
    if (skips(parser, "[&]() {")) {
        APPEND_ALL(*parser->block, parse_block(parser));
        must_skip(parser, "(),");
    }
    struct expression *inside = parse_expression(parser);
    must_skip(parser, ")");
    return inside;
}

static struct expression *read_operand(struct parser *parser)
{
    static const char *const UNARIES[] = {"~", "-", "!", "&"};
    static const char *const WORDS[] = {"true", "false", "std::string{}"};
    if (skips(parser, "("))
        return read_brackets(parser);
    for (size_t i = 0; i < COUNT_OF(UNARIES); i++)
        if (*parser->at == *UNARIES[i] && skips(parser, UNARIES[i]))
            return new_unary(UNARIES[i], read_operand(parser));
    if (isdigit((unsigned char)*parser->at))
        return read_number(parser);
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (starts_with(parser->at, WORDS[i]) && !name_length(parser->at + strlen(WORDS[i])))
            return literal(parser, parser->at + strlen(WORDS[i]));
    if (*parser->at == '"' || *parser->at == '\'' || starts_with(parser->at, "std::string{\""))
        return read_string(parser);
    return read_value(parser);
}

// An operand that is worked out only under a condition, with the statements that it brings.
struct arm {
    statements before;
    struct expression *value;
};

static struct arm read_arm(struct parser *parser, struct expression *(*read)(struct parser *))
{
    struct arm arm = {0};
    statements *outer = parser->block;
    parser->block = &arm.before;
    arm.value = read(parser);
    parser->block = outer;
    return arm;
}

static struct expression *as_if(struct parser *parser, struct expression *condition,
                                struct arm then, struct arm otherwise)
{
    if (!then.value->type || !otherwise.value->type)
        give_up(parser);
    const bool wide = then.value->type == U64 || otherwise.value->type == U64;
    struct variable *result = add_temporary(parser->program, "result", wide ? U64 : U32);
    const uint64_t possible = possible_bits(then.value) | possible_bits(otherwise.value) | 1;
    if (bit_length(possible) < result->width)
        result->width = bit_length(possible);
    APPEND(then.before, new_assignment(new_use(result), then.value));
    APPEND(otherwise.before, new_assignment(new_use(result), otherwise.value));
    APPEND(*parser->block, new_if(condition, then.before, otherwise.before));
    return new_use(result);
}

static struct expression *read_logical(struct parser *parser, struct expression *left,
                                       const char *sign)
{
    struct arm right = read_arm(parser, read_operand);
    if (!right.before.count)
        return new_binary(left, sign, right.value);
    right.value = new_binary(new_number(0, U32), "!=", right.value);
    const struct arm settled = {.value = new_number(*sign == '|', U32)};
    return *sign == '|' ? as_if(parser, left, settled, right) : as_if(parser, left, right, settled);
}

// operation = operand [operator operand]
static struct expression *read_operation(struct parser *parser)
{
    static const char *const SIGNS[] = {"&&", "||", "<<", ">>", "<=", ">=", "==", "!=", "<",
                                        ">",  "&",  "|",  "^",  "+",  "-",  "*",  "/"};
    const size_t LOGICAL = 2;
    struct expression *left = read_operand(parser);
    sees(parser, "");
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (*parser->at == *SIGNS[i] && skips(parser, SIGNS[i]))
            return i < LOGICAL ? read_logical(parser, left, SIGNS[i])
                               : new_binary(left, SIGNS[i], read_operand(parser));
    return left;
}

// expression = operation ["?" expression ":" expression]
struct expression *parse_expression(struct parser *parser)
{
    struct expression *condition = read_operation(parser);
    if (!skips(parser, "?"))
        return condition;
    const struct arm then = read_arm(parser, parse_expression);
    must_skip(parser, ":");
    const struct arm otherwise = read_arm(parser, parse_expression);
    return then.before.count || otherwise.before.count
               ? as_if(parser, condition, then, otherwise)
               : new_choice(condition, then.value, otherwise.value);
}
