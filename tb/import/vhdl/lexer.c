#include "import/vhdl/lexer.h"

#include "base/files.h"
#include "import/verilog/lexer.h"

#include <ctype.h>
#include <string.h>

// Those of VHDL-93. What 2008 adds may be a name in an older file.
#define KEYWORDS                                                                                   \
    "abs access after alias all and architecture array assert attribute begin block body buffer "  \
    "bus case component configuration constant disconnect downto else elsif end entity exit file " \
    "for function generate generic group guarded if impure in inertial inout is label library "    \
    "linkage literal loop map mod nand new next nor not null of on open or others out package "    \
    "port postponed procedure process pure range record register reject rem report return rol "    \
    "ror select severity signal shared sla sll sra srl subtype then to transport type unaffected " \
    "units until use variable wait when while with xnor xor"

static const char *const OPERATORS[] = {"?/=", "?<=", "?>=", "=>", "**", ":=", "/=", ">=",
                                        "<=",  "<>",  "??",  "?=", "?<", "?>", "<<", ">>"};

struct reader {
    const char *at;
    struct place place;
    bool switched_off;
};

bool is_name(const struct token *token, const char *name)
{
    return token->kind == NAME && strcasecmp(token->text, name) == 0;
}

bool is_name_among(const struct token *token, const char *list)
{
    return token->kind == NAME && is_in_list(lower_case(token->text), list);
}

struct span within(struct token *open)
{
    struct token *end = step_over(open);
    return (struct span){open + 1, end > open + 1 ? end - 1 : end};
}

struct span up_to(struct token *first, const char *list)
{
    struct token *end = first;
    while (end->kind != END_OF_TEXT && !is_among(end, list))
        end = step_over(end);
    return (struct span){first, end};
}

static void read_pragma(struct reader *reader, const char *comment)
{
    char tool[16], order[16];
    if (sscanf(lower_case(comment), "-- %15s %15[a-z_]", tool, order) == 2 &&
        is_in_list(tool, "synthesis synopsys pragma xilinx") &&
        is_in_list(order, "translate_off translate_on synthesis_off synthesis_on"))
        reader->switched_off = strstr(order, "_off") != NULL;
}

static bool skip_space(struct reader *reader)
{
    for (const char *start = reader->at;;) {
        const char *at = reader->at, *end = at + 1;
        if (starts_with(at, "--")) {
            end = strchrnul(at, '\n');
            read_pragma(reader, text_between(at, end));
        } else if (starts_with(at, "/*") && strstr(at + 2, "*/")) {
            end = strstr(at + 2, "*/") + 2;
        } else if (starts_with(at, "\u00A0")) {
            end = at + 2;
        } else if (!*at ||
                   !(isspace((unsigned char)*at) || *at == '\x1A' || reader->switched_off)) {
            return at > start;
        }
        for (; reader->at < end; reader->at++)
            reader->place.line += *reader->at == '\n';
    }
}

// Of a string or an extended name, in which the quote stands for itself when doubled; or NULL.
static const char *after_quoted(const char *at)
{
    const char quote = *at;
    for (at++; *at && *at != '\n'; at++)
        if (*at == quote && *++at != quote)
            return at;
    return NULL;
}

static struct token read_word(struct reader *reader, const struct token *last)
{
    const char *start = reader->at, *end;
    const bool tick_may_follow = last->kind == NAME || closes(last) || is(last, "all");
    enum token_kind kind = STRING;
    if (isalpha((unsigned char)*start)) {
        kind = NAME;
        end = after_word(start, "_");
    } else if (isdigit((unsigned char)*start)) {
        kind = NUMBER;
        end = after_word(start, "_.#");
    } else if (*start == '"' || *start == '\\') {
        kind = *start == '"' ? STRING : NAME;
        end = after_quoted(start);
    } else if (*start == '\'' && !tick_may_follow && start[1] && start[2] == '\'') {
        end = start + 3;
    } else {
        kind = OPERATOR;
        end = strchr("&'()*+,-./:;<=>|[]?@", *start)
                  ? after_operator(start, OPERATORS, COUNT_OF(OPERATORS))
                  : NULL;
    }
    reader->at = end ? end : start + 1;
    if (!end)
        return (struct token){.kind = FLAW,
                              .text = *start == '"' ? "this string has no closing quote"
                                                    : "this line has a character that VHDL does "
                                                      "not allow; type it again"};
    const char *text = text_between(start, end);
    if (kind == NAME && is_in_list(lower_case(text), KEYWORDS))
        return (struct token){.kind = KEYWORD, .text = lower_case(text)};
    return (struct token){.kind = kind, .text = text};
}

struct span lex_vhdl(const char *text, const char *path)
{
    // Enough on both sides for a pattern to look a few tokens ahead or back.
    enum {
        MARGIN = 6
    };
    struct reader reader = {.at = text, .place = {path, 1, 0}};
    tokens list = {0};
    for (int i = 0; i < MARGIN; i++)
        APPEND(list, (struct token){.text = "", .place = reader.place});
    for (bool spaced = skip_space(&reader); *reader.at; spaced = skip_space(&reader)) {
        struct token token = read_word(&reader, &list.at[list.count - 1]);
        token.place = reader.place;
        token.spaced = spaced;
        APPEND(list, token);
    }
    for (int i = 0; i < MARGIN; i++)
        APPEND(list, (struct token){.text = "", .place = reader.place});
    return (struct span){list.at + MARGIN, list.at + list.count - MARGIN};
}

const char *words_text(struct span span)
{
    struct draft *draft = open_draft();
    EACH_TOKEN(token, span)
    fprintf(draft->out, "%s%s", token->spaced && token > span.first ? " " : "", token->text);
    return close_draft(draft);
}

const char *print_words(spans list)
{
    struct draft *draft = open_draft();
    int line = 1, column = 1;
    EACH (span, list) {
        EACH_TOKEN(token, *span)
        {
            for (; line < token->place.line; line++, column = 1)
                fputc('\n', draft->out);
            const struct edit edit = token->edit ? *token->edit : (struct edit){0};
            column += fprintf(draft->out, "%s%s", edit.before ? text_of(" %s", edit.before) : "",
                              token->spaced || token == span->first || edit.before ? " " : "");
            token->place.column = column;
            column += fprintf(draft->out, "%s%s", edit.instead ? edit.instead : token->text,
                              edit.after ? text_of(" %s ", edit.after) : "");
        }
    }
    fputc('\n', draft->out);
    return close_draft(draft);
}
