#include "import/verilog/parser.h"

enum {
    DEEPEST = 400 // of statements in statements, and brackets in brackets
};

static noreturn void give_up(struct parser *parser, const char *problem)
{
    parser->unit->problem = problem;
    parser->unit->stop = parser->at;
    longjmp(parser->way_out, 1);
}

void fail(struct parser *parser, const char *wanted)
{
    const struct token *at = parser->at;
    const char *where =
        at->kind == END_OF_TEXT ? "the end of the file" : text_of("\"%.40s\"", at->text);
    give_up(parser, at->kind == FLAW ? at->text
                    : wanted
                        ? text_of("syntax error at %s; is %s missing before it?", where, wanted)
                        : text_of("syntax error at %s", where));
}

struct token *advance(struct parser *parser)
{
    if (parser->at->kind == END_OF_TEXT || parser->at->kind == FLAW)
        fail(parser, NULL);
    parser->at->scope = parser->scope;
    return parser->at++;
}

bool accept(struct parser *parser, const char *text)
{
    return is(parser->at, text) && advance(parser);
}

struct token *expect(struct parser *parser, const char *text)
{
    if (!is(parser->at, text))
        fail(parser, text_of("\"%s\"", text));
    return advance(parser);
}

struct token *expect_name(struct parser *parser)
{
    if (parser->at->kind != NAME)
        fail(parser, "a name");
    return advance(parser);
}

void skip_label(struct parser *parser)
{
    struct token *first = parser->at;
    if (accept(parser, ":")) {
        expect_name(parser);
        drop(since(parser, first));
    }
}

struct span since(const struct parser *parser, struct token *first)
{
    return (struct span){first, parser->at};
}

void go_deeper(struct parser *parser)
{
    if (++parser->depth > DEEPEST)
        give_up(parser, text_of("this is nested over %d deep", DEEPEST));
}

static bool is_end_of_statement(const struct token *token)
{
    return token->kind == KEYWORD &&
           (starts_with(token->text, "end") || starts_with(token->text, "always") ||
            is_among(token, "begin assign initial module else case"));
}

struct span read_brackets(struct parser *parser)
{
    if (!opens(parser->at))
        fail(parser, "\"(\"");
    const char *close = is(parser->at, "(") ? ")" : is(parser->at, "[") ? "]" : "}";
    struct token *first = advance(parser) + 1;
    go_deeper(parser);
    while (!closes(parser->at) && !is_end_of_statement(parser->at)) {
        if (opens(parser->at))
            read_brackets(parser);
        else
            advance(parser);
    }
    parser->depth--;
    return (struct span){first, expect(parser, close)};
}

static bool is_operand(const struct token *token)
{
    return token->kind == NAME || token->kind == NUMBER || token->kind == STRING;
}

struct span read_expression(struct parser *parser, const char *ends)
{
    struct token *first = parser->at;
    for (int questions = 0; !is_among(parser->at, ends) || (questions && is(parser->at, ":"));) {
        const struct token *at = parser->at;
        const bool follows_operand = at > first && (is_operand(at - 1) || closes(at - 1));
        if (closes(at) || is(at, ";") || (follows_operand && is_operand(at) && *at->text != '\'') ||
            (at->kind == KEYWORD && !is(at + 1, "'") && !is_among(at, "inside type")))
            fail(parser, follows_operand ? text_of("\"%c\"", *ends) : NULL);
        questions += is(at, "?") - is(at, ":");
        if (opens(at))
            read_brackets(parser);
        else
            advance(parser);
    }
    return since(parser, first);
}

void skip_past(struct parser *parser, const char *text)
{
    while (!accept(parser, text))
        advance(parser);
}

void drop_delay(struct parser *parser)
{
    struct token *first = parser->at;
    if (!accept(parser, "#"))
        return;
    if (opens(parser->at))
        read_brackets(parser);
    else
        advance(parser);
    drop(since(parser, first));
}

void enter_scope(struct parser *parser, bool procedural)
{
    struct scope *scope = ARENA_NEW(struct scope, .outer = parser->scope, .procedural = procedural,
                                    .generated = parser->scope->generated);
    parser->scope = scope;
}

void leave_scope(struct parser *parser)
{
    parser->scope = parser->scope->outer;
}
