// Parses declarations: of signals, ports, parameters, types, tasks and functions.
#include "import/verilog/parser.h"

#define DIRECTIONS "input output inout ref"
#define NETS "wire tri tri0 tri1 triand trior trireg uwire wand wor supply0 supply1"
#define DATA_TYPES                                                                              \
    "reg logic bit byte shortint int longint integer time real realtime shortreal string void " \
    "event var"
#define QUALIFIERS "signed unsigned automatic static const vectored scalared packed"
#define KINDS "parameter localparam specparam genvar typedef"

// What the names of one declaration share.
struct head {
    enum symbol_kind kind;
    enum port_way way;
    struct declarator shape;
};

struct symbol *declare(struct parser *parser, struct token *name, enum symbol_kind kind)
{
    struct symbol *symbol = look_up(&parser->scope->symbols, name->text);
    if (symbol && (symbol->kind != LABEL || kind == LABEL))
        return symbol;
    symbol = ARENA_NEW(struct symbol, .name = name->text, .kind = kind, .scope = parser->scope,
                       .unit = parser->unit);
    symbol->declared.name = name;
    put(&parser->scope->symbols, name->text, symbol);
    return symbol;
}

static struct token *after_dimensions(struct token *token)
{
    while (is(token, "["))
        token = step_over(token);
    return token;
}

static struct span read_dimensions(struct parser *parser)
{
    struct token *first = parser->at;
    while (is(parser->at, "["))
        read_brackets(parser);
    return since(parser, first);
}

// The name that is being declared, if the user's type or interface starts here; or NULL.
static struct token *after_named_type(const struct parser *parser)
{
    struct token *token = parser->at;
    if (!parser->system_verilog || token->kind != NAME)
        return NULL;
    while (is_among(token + 1, ":: .") && token[2].kind == NAME)
        token += 2;
    token = after_dimensions(token + 1);
    return token->kind == NAME ? token : NULL;
}

bool at_declaration(const struct parser *parser)
{
    if (parser->at->kind == KEYWORD)
        return is_among(parser->at, DIRECTIONS " " NETS " " DATA_TYPES " " QUALIFIERS " " KINDS
                                               " enum struct union") &&
               !is(parser->at + 1, "'");
    struct token *name = after_named_type(parser);
    return name && !is(after_dimensions(name + 1), "(");
}

static void read_enum(struct parser *parser)
{
    while (!is(parser->at, "{"))
        advance(parser);
    const spans members = split(read_brackets(parser), ",");
    EACH (member, members)
        if (member->first->kind == NAME)
            declare(parser, member->first, CONSTANT);
}

static void read_type(struct parser *parser, struct declarator *shape)
{
    struct token *first = parser->at, *name;
    for (bool named = false;;) {
        if (is(parser->at, "type") && is(parser->at + 1, "(")) {
            advance(parser);
            read_brackets(parser);
        } else if (accept(parser, "enum")) {
            read_enum(parser);
            shape->complete = true;
        } else if (is_among(parser->at, NETS " " DATA_TYPES " struct union type interface")) {
            shape->net |= is_among(advance(parser), NETS);
            shape->complete = true;
        } else if (is_among(parser->at, QUALIFIERS)) {
            advance(parser);
        } else if (is(parser->at, "{") || (shape->net && is(parser->at, "("))) {
            read_brackets(parser); // members, or a strength
        } else if (is(parser->at, "[")) {
            shape->range = read_dimensions(parser);
        } else if (is(parser->at, "#")) {
            drop_delay(parser);
        } else if (!named && (name = after_named_type(parser))) {
            while (parser->at < name && !is(parser->at, "["))
                advance(parser);
            named = shape->complete = true;
        } else {
            break;
        }
    }
    shape->type = since(parser, first);
}

// Leaves `head` as it is where only a name follows.
static void read_head(struct parser *parser, struct head *head)
{
    struct token *first = parser->at;
    struct head read = {.kind = head->kind, .way = head->way};
    if (is_among(first, KINDS))
        read.kind = is(advance(parser), "parameter") ? PARAMETER
                    : is(first, "typedef")           ? TYPE
                                                     : CONSTANT;
    else if (is_among(first, DIRECTIONS))
        read.way = is(advance(parser), "input") ? PORT_IN
                   : is(first, "output")        ? PORT_OUT
                                                : PORT_BOTH;
    read_type(parser, &read.shape);
    if (parser->at > first)
        *head = read;
}

static void record(struct parser *parser, const struct head *head, struct declarator declarator)
{
    struct symbol *symbol = declare(parser, declarator.name, head->kind);
    declarator.symbol = symbol;
    if (!symbol->declared.complete && (declarator.complete || !symbol->declared.symbol))
        symbol->declared = declarator;
    if (head->way && !symbol->way) {
        symbol->way = head->way;
        if (parser->scope->procedural)
            APPEND(parser->unit->routines.at[parser->unit->routines.count - 1]->arguments, symbol);
    }
    APPEND(parser->unit->declarators, declarator);
}

static struct token *read_declarator(struct parser *parser, const struct head *head,
                                     const char *ends)
{
    struct declarator declarator = head->shape;
    declarator.name = expect_name(parser);
    declarator.dimensions = read_dimensions(parser);
    if (accept(parser, "=")) {
        struct token *first = parser->at;
        if (is_among(first, DATA_TYPES) && !is(first + 1, "'"))
            advance(parser); // a type is the value of a `parameter type`
        read_expression(parser, ends);
        declarator.value = since(parser, first);
    }
    if (head->way && parser->scope->procedural && !parser->unit->routines.count)
        fail(parser, NULL);
    record(parser, head, declarator);
    return declarator.name;
}

void read_declaration(struct parser *parser)
{
    struct head head = {.kind = SIGNAL};
    read_head(parser, &head);
    do
        read_declarator(parser, &head, "; ,");
    while (accept(parser, ","));
    expect(parser, ";");
}

void read_loop_variable(struct parser *parser)
{
    struct head head = {.kind = SIGNAL};
    read_head(parser, &head);
    head.shape.name = parser->at;
    if (parser->at->kind == NAME)
        record(parser, &head, head.shape);
}

void read_header_list(struct parser *parser, enum symbol_kind kind)
{
    struct head head = {.kind = kind, .way = parser->scope->procedural ? PORT_IN : NO_PORT};
    const bool is_module = kind == SIGNAL && !parser->scope->procedural;
    expect(parser, "(");
    while (!accept(parser, ")")) {
        if (is(parser->at, ",")) {
            drop(only(advance(parser)));
            continue;
        }
        read_head(parser, &head);
        head.shape.complete = true;
        const bool only_named = is_module && !head.way && !length_of(head.shape.type);
        struct token *name =
            only_named ? expect_name(parser) : read_declarator(parser, &head, ") ,");
        if (is_module)
            APPEND(parser->unit->ports, name);
        if (is(parser->at, ",") && !is(parser->at + 1, ")"))
            advance(parser);
        else if (!is_among(parser->at, ", )"))
            fail(parser, "\",\"");
    }
}

void read_routine(struct parser *parser)
{
    const bool is_function = is(advance(parser), "function");
    const char *end = is_function ? "endfunction" : "endtask";
    struct declarator result = {0};
    read_type(parser, &result);
    result.name = expect_name(parser);
    struct symbol *routine = declare(parser, result.name, ROUTINE);
    routine->is_function = is_function;
    APPEND(parser->unit->routines, routine);

    enter_scope(parser, true);
    if (is(parser->at, "("))
        read_header_list(parser, SIGNAL);
    expect(parser, ";");
    routine->body = read_statements(parser, end);
    leave_scope(parser);
    expect(parser, end);
    skip_label(parser);
}
