// Parses a file into modules, packages and loose items. One that fails does not harm the others.
#include "import/verilog/lexer.h"
#include "import/verilog/parser.h"

#define MODULES "module macromodule interface primitive"

static const char *end_of(const struct token *keyword)
{
    return is(keyword, "macromodule") ? "endmodule" : text_of("end%s", keyword->text);
}

static void read_header(struct parser *parser)
{
    while (is(parser->at, "import"))
        skip_past(parser, ";");
    if (accept(parser, "#"))
        read_header_list(parser, PARAMETER);
    if (is(parser->at, "("))
        read_header_list(parser, SIGNAL);
    expect(parser, ";");
}

static void read_unit(struct parser *parser)
{
    struct unit *unit = parser->unit;
    if (!is_among(parser->at, MODULES " package")) {
        unit->kind = LOOSE_ITEM;
        read_item(parser);
        return;
    }
    const struct token *keyword = advance(parser);
    unit->kind = is(keyword, "package") ? PACKAGE : MODULE;
    if (is_among(parser->at, "automatic static"))
        advance(parser);
    unit->name = expect_name(parser)->text;
    read_header(parser);
    for (const char *end = end_of(keyword); !accept(parser, end);) {
        if (parser->at->kind == END_OF_TEXT || is(parser->at, "module"))
            fail(parser, text_of("\"%s\"", end));
        if (is(parser->at, "table"))
            skip_past(parser, "endtable");
        else
            read_item(parser);
    }
    skip_label(parser);
}

// Where the next unit may start, after one that failed.
static struct token *recover(struct token *first)
{
    struct token *token = first + 1;
    while (token->kind != END_OF_TEXT && !is_among(token, "module package") &&
           !is_among(token - 1, "endmodule endpackage endinterface"))
        token++;
    return token;
}

static bool try_unit(struct parser *parser)
{
    if (setjmp(parser->way_out))
        return false;
    read_unit(parser);
    return true;
}

static void parse_unit(struct unit *unit, struct token *first, bool system_verilog,
                       struct scope *everywhere)
{
    struct parser parser = {
        .at = first, .unit = unit, .scope = everywhere, .system_verilog = system_verilog};
    enter_scope(&parser, false);
    *unit = (struct unit){.name = "", .scope = parser.scope, .overridden = unit->overridden};
    unit->span = (struct span){first, try_unit(&parser) ? parser.at : recover(first)};
    if (unit->problem)
        EACH_TOKEN(token, unit->span)
    token->edit = NULL;
}

static units parse_as(tokens file, bool system_verilog, struct scope *everywhere)
{
    units found = {0};
    EACH (token, file)
        token->edit = NULL;
    classify((struct span){file.at, file.at + file.count}, system_verilog);
    for (struct token *next = file.at; next->kind != END_OF_TEXT;) {
        struct unit *unit = arena_alloc(1, sizeof *unit);
        parse_unit(unit, next, system_verilog, everywhere);
        APPEND(found, unit);
        next = unit->span.end;
    }
    return found;
}

// The first token that could not be parsed, or the file's end.
static const struct token *reach(units found, tokens file)
{
    EACH (unit, found)
        if ((*unit)->problem)
            return (*unit)->stop;
    return file.at + file.count;
}

units parse_file(tokens file, bool system_verilog, struct scope *everywhere)
{
    units found = parse_as(file, system_verilog, everywhere);
    const struct token *stop = reach(found, file);
    if (stop == file.at + file.count)
        return found;
    found = parse_as(file, !system_verilog, everywhere);
    return reach(found, file) > stop ? found : parse_as(file, system_verilog, everywhere);
}

void reparse(struct unit *unit)
{
    bool edited = false;
    EACH_TOKEN(token, unit->span)
    edited |= token->edit != NULL;
    if (!edited)
        return;
    const tokens list = apply_edits(unit->span);
    classify((struct span){list.at, list.at + list.count}, true);
    if (list.count > 1)
        parse_unit(unit, list.at, true, unit->scope->outer);
    else
        unit->span.end = unit->span.first;
    resolve_names(unit);
}

static struct symbol *find_symbol(const struct scope *scope, const char *name)
{
    struct symbol *symbol = NULL;
    for (; scope && !symbol; scope = scope->outer)
        symbol = look_up(&scope->symbols, name);
    return symbol;
}

void resolve_names(struct unit *unit)
{
    EACH_TOKEN(token, unit->span)
    {
        if (token->kind != NAME)
            continue;
        // A member or a port is no name of ours; but .name alone connects the signal of that name.
        const bool after_dot = token > unit->span.first && is(token - 1, ".") &&
                               !(is_among(token - 2, "( ,") && is_among(token + 1, ", )"));
        token->symbol = after_dot ? NULL : find_symbol(token->scope, token->text);
    }
}
