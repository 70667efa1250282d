// Parses the statements of blocks, tasks and functions.
#include "import/verilog/parser.h"

#define ASSIGNING "= <= += -= *= /= %= &= |= ^= <<= >>= <<<= >>>= ++ --"

static struct statement *new_statement(enum statement_kind kind)
{
    struct statement *statement = arena_alloc(1, sizeof *statement);
    statement->kind = kind;
    return statement;
}

static void read_arm(struct parser *parser, struct statement *statement, struct span test)
{
    struct statement *body = read_statement(parser);
    APPEND(statement->arms, (struct arm){test, body});
}

struct span read_events(struct parser *parser)
{
    struct token *first = parser->at;
    if (accept(parser, "@")) {
        if (opens(parser->at))
            read_brackets(parser);
        else
            advance(parser);
    }
    return since(parser, first);
}

struct statement *read_assignment(struct parser *parser, const char *ends)
{
    struct token *first = parser->at;
    struct statement *statement = new_statement(ASSIGNMENT);
    if (is_among(first, "++ --")) {
        statement->sign = advance(parser);
        statement->target = read_expression(parser, ends);
    } else {
        if (first->kind != NAME && !is(first, "{"))
            fail(parser, NULL);
        statement->target = read_expression(parser, "; " ASSIGNING);
        if (is(parser->at, ";")) {
            statement->kind = CALL;
            statement->subject = statement->target;
        } else {
            statement->sign = advance(parser);
            drop_delay(parser);
            drop(read_events(parser));
            statement->subject = read_expression(parser, ends);
        }
    }
    statement->span = since(parser, first);
    return statement;
}

struct statement *read_statements(struct parser *parser, const char *ends)
{
    struct token *first = parser->at;
    struct statement *block = new_statement(BLOCK);
    while (!is_among(parser->at, ends)) {
        if (at_declaration(parser))
            read_declaration(parser);
        else if (is(parser->at, "import"))
            skip_past(parser, ";");
        else if (is_among(parser->at, "endmodule endcase always always_ff always_comb initial"))
            fail(parser, "\"end\"");
        else
            read_arm(parser, block, (struct span){0});
    }
    block->span = since(parser, first);
    return block;
}

static struct statement *read_block(struct parser *parser)
{
    if (is(parser->at, "fork"))
        replace(only(parser->at), "begin");
    advance(parser);
    if (accept(parser, ":"))
        expect_name(parser);
    enter_scope(parser, true);
    struct statement *block = read_statements(parser, "end join");
    leave_scope(parser);
    if (is(parser->at, "join"))
        replace(only(parser->at), "end");
    advance(parser);
    skip_label(parser);
    return block;
}

// A whole chain of `else if`, which may be thousands long.
static struct statement *read_if(struct parser *parser)
{
    struct statement *statement = new_statement(IF);
    while (accept(parser, "if")) {
        read_arm(parser, statement, read_brackets(parser));
        if (is(parser->at, ";") && is(parser->at + 1, "else"))
            drop(only(advance(parser)));
        if (!accept(parser, "else"))
            return statement;
    }
    read_arm(parser, statement, (struct span){0});
    return statement;
}

static struct statement *read_case(struct parser *parser)
{
    struct statement *statement = new_statement(CASE);
    statement->sign = advance(parser);
    statement->subject = read_brackets(parser);
    accept(parser, "inside");
    while (!accept(parser, "endcase")) {
        struct span labels = {0};
        if (is(parser->at, ";")) {
            drop(only(advance(parser)));
            continue;
        }
        if (is(parser->at, "end"))
            fail(parser, "\"endcase\"");
        if (accept(parser, "default")) {
            accept(parser, ":");
        } else {
            labels = read_expression(parser, ":");
            advance(parser);
        }
        read_arm(parser, statement, labels);
    }
    return statement;
}

static struct statement *read_loop_assignments(struct parser *parser, const char *end)
{
    struct token *first = parser->at;
    struct statement *block = new_statement(BLOCK);
    while (!is(parser->at, end)) {
        if (at_declaration(parser))
            read_loop_variable(parser);
        struct statement *assignment = read_assignment(parser, *end == ';' ? "; ," : ") ,");
        APPEND(block->arms, (struct arm){.body = assignment});
        accept(parser, ",");
    }
    block->span = since(parser, first);
    advance(parser);
    return block;
}

static struct statement *read_loop(struct parser *parser)
{
    struct statement *loop = new_statement(LOOP);
    enter_scope(parser, true);
    loop->sign = advance(parser);
    if (is(loop->sign, "for")) {
        expect(parser, "(");
        loop->start = read_loop_assignments(parser, ";");
        loop->subject = read_expression(parser, ";");
        advance(parser);
        loop->step = read_loop_assignments(parser, ")");
    } else if (is_among(loop->sign, "while repeat foreach")) {
        loop->subject = read_brackets(parser);
    }
    read_arm(parser, loop, (struct span){0});
    if (is(loop->sign, "do")) {
        expect(parser, "while");
        loop->subject = read_brackets(parser);
        expect(parser, ";");
    }
    leave_scope(parser);
    return loop;
}

static struct statement *ignored(struct parser *parser, struct token *first)
{
    replace(since(parser, first), ";");
    return new_statement(NOTHING);
}

static struct statement *read_assertion(struct parser *parser)
{
    struct token *first = parser->at;
    while (!is(parser->at, "("))
        advance(parser);
    read_brackets(parser);
    if (!is(parser->at, "else"))
        read_statement(parser);
    if (accept(parser, "else"))
        read_statement(parser);
    return ignored(parser, first);
}

static struct statement *read_system_task(struct parser *parser)
{
    struct token *first = advance(parser);
    const spans arguments = split(opens(parser->at) ? read_brackets(parser) : only(first), ",");
    expect(parser, ";");
    if (!is_among(first, "$readmemh $readmemb") || arguments.count < 2)
        return ignored(parser, first);
    struct statement *statement = new_statement(ASSIGNMENT);
    statement->sign = first;
    statement->target = arguments.at[1];
    statement->subject = arguments.at[0];
    return statement;
}

// Drops what may stand before a statement and means nothing to synthesis.
static void drop_prefixes(struct parser *parser)
{
    for (struct token *first = NULL; first != parser->at;) {
        first = parser->at;
        drop_delay(parser);
        read_events(parser);
        if (accept(parser, "wait"))
            read_brackets(parser);
        if (is_among(parser->at, "unique unique0 priority assign force"))
            advance(parser);
        if (parser->at->kind == NAME && is(parser->at + 1, ":"))
            parser->at += 2;
        drop(since(parser, first));
    }
}

static struct statement *read_bare_statement(struct parser *parser)
{
    struct token *first = parser->at;
    if (is_among(first, "begin fork"))
        return read_block(parser);
    if (is(first, "if"))
        return read_if(parser);
    if (is_among(first, "case casex casez"))
        return read_case(parser);
    if (is_among(first, "for while repeat foreach forever do"))
        return read_loop(parser);
    if (is_among(first, "assert assume cover"))
        return read_assertion(parser);
    if (first->kind == SYSTEM_NAME)
        return read_system_task(parser);
    if (accept(parser, ";"))
        return new_statement(NOTHING);
    if (is_among(first, "-> deassign release")) {
        skip_past(parser, ";");
        return ignored(parser, first);
    }
    struct statement *statement;
    if (is_among(first, "return break continue disable void")) {
        statement = new_statement(OTHER);
        advance(parser);
        statement->subject = read_expression(parser, ";");
    } else {
        statement = read_assignment(parser, ";");
    }
    expect(parser, ";");
    return statement;
}

struct statement *read_statement(struct parser *parser)
{
    struct token *first = parser->at;
    go_deeper(parser);
    drop_prefixes(parser);
    struct statement *statement = read_bare_statement(parser);
    statement->span = since(parser, first);
    parser->depth--;
    return statement;
}
