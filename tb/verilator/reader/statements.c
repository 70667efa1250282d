// Parses the statements of Verilator's C++.
#include "verilator/reader/parser.h"

#include <string.h>

enum {
    DEEPEST_CALL = 32
};

static void read_statement(struct parser *parser);

static struct variable *add_local(struct parser *parser, struct variable local)
{
    local.role = TEMPORARY;
    struct variable *added = add_variable(parser->program, local);
    put(&parser->locals, local.name, added);
    return added;
}

// Jumps. Verilator's go forwards and outwards, for `break`, `return` and `disable`. Here a jump
// sets a flag, and what it would pass over is run only while that is clear.

static struct variable *flag_of(struct parser *parser, const char *label)
{
    struct variable *flag = look_up(&parser->locals, label);
    return flag ? flag
                : add_local(parser,
                            (struct variable){
                                .name = label, .declared_type = "CData", .width = 1, .storage = 8});
}

// Tests the flags of the jumps that were read since there were `first`.
static struct expression *has_not_jumped(const struct parser *parser, size_t first)
{
    struct expression *any = new_use(parser->jumps->at[first]);
    for (size_t i = first + 1; i < parser->jumps->count; i++) {
        bool repeated = false;
        for (size_t j = first; j < i && !repeated; j++)
            repeated = parser->jumps->at[j] == parser->jumps->at[i];
        if (!repeated)
            any = new_binary(any, "|", new_use(parser->jumps->at[i]));
    }
    return new_unary("!", any);
}

static bool sees_label(struct parser *parser)
{
    return sees(parser, "__Vlabel") && parser->at[name_length(parser->at)] == ':';
}

static void read_label(struct parser *parser, size_t first_jump, statements *block)
{
    struct variable *flag = flag_of(parser, scan_name(parser));
    must_skip(parser, ":");
    size_t left = first_jump;
    for (size_t i = first_jump; i < parser->jumps->count; i++)
        if (parser->jumps->at[i] != flag)
            parser->jumps->at[left++] = parser->jumps->at[i];
    parser->jumps->count = left;
    put(&parser->locals, flag->name, NULL);
    statements cleared = only(new_assignment(new_use(flag), new_number(0, U32)));
    APPEND_ALL(cleared, *block);
    *block = cleared;
}

statements parse_block(struct parser *parser)
{
    statements block = {0}, *outer = parser->block;
    const size_t first_jump = parser->jumps->count;
    parser->block = &block;
    while (!skips(parser, "}") && *parser->at) {
        const size_t jumps = parser->jumps->count;
        if (sees_label(parser)) {
            read_label(parser, first_jump, &block);
            parser->block = &block;
        } else {
            read_statement(parser);
        }
        if (parser->jumps->count != jumps && parser->jumps->count > first_jump) {
            struct statement *rest =
                new_if(has_not_jumped(parser, first_jump), (statements){0}, (statements){0});
            APPEND(block, rest);
            parser->block = &rest->then;
        }
    }
    parser->block = outer;
    return block;
}

// Branches and loops

static statements read_nested(struct parser *parser)
{
    statements block = {0}, *outer = parser->block;
    parser->block = &block;
    read_statement(parser);
    parser->block = outer;
    return block;
}

// if = "if (" expression ")" statement ["else" statement]
static void read_if(struct parser *parser)
{
    struct expression *condition = parse_expression(parser);
    must_skip(parser, ")");
    const statements then = read_nested(parser);
    const statements otherwise = skips(parser, "else ") ? read_nested(parser) : (statements){0};
    APPEND(*parser->block, new_if(condition, then, otherwise));
}

// Statements that the condition brings go after those that `loop` has before its test.
static void read_loop_test(struct parser *parser, struct statement *loop, const char *end)
{
    statements *outer = parser->block;
    parser->block = &loop->otherwise;
    loop->value = parse_expression(parser);
    parser->block = outer;
    must_skip(parser, end);
}

// loop = "while (" expression ")" statement
//      | "do" statement "while (" expression ");"
//      | "for (int" name "= 0;" expression "; ++" name ")" statement
static void read_loop(struct parser *parser)
{
    const size_t first_jump = parser->jumps->count;
    struct statement *loop = arena_alloc(1, sizeof *loop);
    loop->kind = LOOP;
    if (skips(parser, "do ")) {
        loop->otherwise = read_nested(parser);
        must_skip(parser, "while (");
        const size_t count = loop->otherwise.count;
        read_loop_test(parser, loop, ");");
        if (loop->otherwise.count > count && parser->jumps->count > first_jump)
            give_up(parser);
    } else if (skips(parser, "while (")) {
        read_loop_test(parser, loop, ")");
        loop->then = read_nested(parser);
        if (loop->otherwise.count && parser->jumps->count > first_jump)
            loop->otherwise =
                only(new_if(has_not_jumped(parser, first_jump), loop->otherwise, (statements){0}));
    } else {
        must_skip(parser, "for (int ");
        struct variable *index = add_temporary(parser->program, scan_name(parser), U32);
        put(&parser->locals, index->name, index);
        must_skip(parser, "= 0;");
        APPEND(*parser->block, new_assignment(new_use(index), new_number(0, U32)));
        read_loop_test(parser, loop, text_of("; ++%s)", index->name));
        loop->then = read_nested(parser);
        APPEND(loop->then,
               new_assignment(new_use(index), new_binary(new_use(index), "+", new_number(1, U32))));
    }
    if (parser->jumps->count > first_jump)
        loop->value = new_binary(has_not_jumped(parser, first_jump), "&&", loop->value);
    APPEND(*parser->block, loop);
}

// Calls of Verilator's own functions

// The name of each parameter after vlSelf.
static texts parameters_of(const struct generated_function *function)
{
    texts names = {0};
    int open = 0;
    const char *name = NULL;
    for (const char *at = function->parameters + strcspn(function->parameters, ","); *at; at++) {
        open += (*at == '<') - (*at == '>');
        if (name_length(at) && !name_length(at - 1))
            name = at;
        if (name && !open && (at[1] == ',' || !at[1]))
            APPEND(names, text_of("%.*s", (int)name_length(name), name));
    }
    return names;
}

static statements read_body(struct parser *parser, const struct generated_function *function)
{
    variables jumps = {0};
    parser->at = function->body;
    parser->jumps = &jumps;
    const statements body = parse_block(parser);
    if (*parser->at || jumps.count)
        give_up(parser);
    parser->jumps = NULL;
    return body;
}

// call = name "(" ("vlSelf" | "(&vlSymsp->" instance ")") ("," array)* ");"
static void read_own_call(struct parser *parser, const struct generated_function *function)
{
    struct parser callee = {parser->program, .instance = parser->instance,
                            .depth = parser->depth + 1};
    if (callee.depth > DEEPEST_CALL)
        give_up(parser);
    scan_name(parser);
    must_skip(parser, "(");
    if (skips(parser, "(&vlSymsp->")) {
        callee.instance = scan_name(parser);
        must_skip(parser, ")");
    } else {
        must_skip(parser, "vlSelf");
    }
    const texts names = parameters_of(function);
    EACH (name, names) {
        must_skip(parser, ",");
        struct variable *given = parse_place(parser)->variable;
        if (!given || !strstr(function->parameters, text_of("&%s", *name)))
            give_up(parser);
        put(&callee.locals, *name, given);
    }
    must_skip(parser, ");");
    APPEND_ALL(*parser->block, read_body(&callee, function));
}

// The functions that only work on sets of triggers stay calls.
static const struct generated_function *sees_own_call(struct parser *parser)
{
    if (!sees(parser, "Vboard_"))
        return NULL;
    const char *name = text_of("%.*s", (int)name_length(parser->at), parser->at);
    return strstr(name, "___trigger_") ? NULL : function_named(parser->program->code, name);
}

// simple = place ["=" expression] ";"
static void read_simple(struct parser *parser)
{
    const struct parser start = *parser;
    struct expression *place = parse_place(parser);
    struct statement *statement;
    if (skips(parser, "=")) {
        if (place->kind == METHOD && strcmp(place->text, "at") == 0)
            place = new_element(place->operands.at[0], place->operands.at[1]);
        if (!root_use(place))
            give_up(&start);
        statement = new_assignment(place, parse_expression(parser));
    } else if (place->kind == CALL || place->kind == METHOD) {
        statement = call_statement(place);
    } else {
        give_up(&start);
    }
    must_skip(parser, ";");
    APPEND(*parser->block, statement);
}

static void read_statement(struct parser *parser)
{
    struct variable local;
    const struct generated_function *function = sees_own_call(parser);
    const char *declared = parse_variable(parser->at, &local);
    if (function) {
        read_own_call(parser, function);
    } else if (declared && *declared == ';') {
        add_local(parser, local);
        parser->at = declared + 1;
    } else if (skips(parser, "{")) {
        APPEND_ALL(*parser->block, parse_block(parser));
    } else if (skips(parser, "if (")) {
        read_if(parser);
    } else if (sees(parser, "while (") || sees(parser, "do ") || sees(parser, "for (")) {
        read_loop(parser);
    } else if (skips(parser, "goto ")) {
        struct variable *flag = flag_of(parser, scan_name(parser));
        APPEND(*parser->jumps, flag);
        APPEND(*parser->block, new_assignment(new_use(flag), new_number(1, U32)));
    } else if (skips(parser, "return ")) { // a region's last word: whether it ran
        parse_expression(parser);
        must_skip(parser, ";");
        if (parser->depth || (sees(parser, "") && *parser->at))
            give_up(parser);
    } else if (!skips(parser, ";")) {
        read_simple(parser);
    }
}

statements parse_function(struct program *program, const struct generated_function *function)
{
    struct parser parser = {program, .instance = "TOP"};
    const texts names = parameters_of(function);
    EACH (name, names)
        put(&parser.locals, *name, add_temporary(program, *name, U32));
    return read_body(&parser, function);
}
