#include "import/verilog/lexer.h"

#include "base/table.h"
#include "import/verilog/token.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789_"
#define BLANKS " \t\f\v\r"

struct lexer {
    const char *at, *counted; // `place` is that of `counted`
    struct place place;
    bool switched_off, spaced, starts_line;
};

// The longer of two that start alike comes first.
static const char *const OPERATORS[] = {
    "<<<=", ">>>=", "<<<", ">>>", "===", "!==", "==?", "!=?", "<<=", ">>=", "|->",
    "|=>",  "==",   "!=",  "<=",  ">=",  "&&",  "||",  "**",  "<<",  ">>",  "~&",
    "~|",   "~^",   "^~",  "+:",  "-:",  "::",  "++",  "--",  "+=",  "-=",  "*=",
    "/=",   "%=",   "&=",  "|=",  "^=",  "->",  ".*",  "``",  "`\"",
};

static void read_comment(struct lexer *lexer, const char *end)
{
    const char *word = lexer->at + 2 + strspn(lexer->at + 2, BLANKS),
               *rest = after_word(word, "_$");
    if (starts_with(word, "synthesis") || starts_with(word, "synopsys") ||
        starts_with(word, "pragma") || starts_with(word, "xilinx")) {
        rest += strspn(rest, BLANKS);
        if (starts_with(rest, "translate_off") || starts_with(rest, "translate_on"))
            lexer->switched_off = starts_with(rest, "translate_off");
    }
    lexer->at = end;
}

// The end of the attribute that starts here, or NULL. (*) is a sensitivity list.
static const char *after_attribute(const char *at)
{
    if (!starts_with(at, "(*") || at[2 + strspn(at + 2, BLANKS "\n")] == ')')
        return NULL;
    const char *end = strstr(at + 2, "*)");
    return end ? end + 2 : NULL;
}

static void skip_space(struct lexer *lexer)
{
    for (lexer->spaced = false; *lexer->at; lexer->spaced = true) {
        const char *at = lexer->at, *end;
        if (starts_with(at, "//")) {
            end = strchrnul(at, '\n');
            // A comment may stand in a macro of several lines.
            read_comment(lexer, *end && end[-1] == '\\' ? end - 1 : end);
        } else if (starts_with(at, "/*")) {
            end = strstr(at + 2, "*/");
            read_comment(lexer, end ? end + 2 : at + strlen(at));
        } else if (*at == '\\' && at[1 + strspn(at + 1, BLANKS)] == '\n') {
            lexer->at = strchr(at, '\n') + 1;
        } else if (isspace((unsigned char)*at) || *at == '\x1A' || lexer->switched_off) {
            lexer->starts_line |= *lexer->at++ == '\n';
        } else if ((end = after_attribute(at))) {
            lexer->at = end;
        } else {
            return;
        }
    }
}

// The end of 'hFF or '1, or NULL if no such number starts here.
static const char *after_based_number(const char *at)
{
    if (*at++ != '\'')
        return NULL;
    if (*at && strchr("01xXzZ", *at) && after_word(at, "_$") == at + 1)
        return at + 1;
    at += *at == 's' || *at == 'S';
    if (!*at || !strchr("bodhBODH", *at))
        return NULL;
    const bool has_letters = tolower(*at++) == 'h';
    at += strspn(at, BLANKS);
    return at + strspn(at, has_letters ? DIGITS "abcdefABCDEFxXzZ?" : DIGITS "xXzZ?");
}

static const char *after_decimal_number(const char *at)
{
    at += strspn(at, DIGITS);
    if (*at == '.' && isdigit((unsigned char)at[1]))
        at += 1 + strspn(at + 1, DIGITS);
    const char *exponent = at + 1;
    if (*at == 'e' || *at == 'E') {
        exponent += *exponent == '-' || *exponent == '+';
        if (isdigit((unsigned char)*exponent))
            return exponent + strspn(exponent, DIGITS);
    }
    const char *unit = after_word(at, "_$");
    return unit > at && unit - at <= 2 && unit[-1] == 's' ? unit : at; // 10ns
}

static const char *after_string(const char *at)
{
    for (at++; *at && *at != '"' && *at != '\n'; at++)
        at += *at == '\\' && at[1];
    return *at == '"' ? at + 1 : NULL;
}

const char *after_word(const char *at, const char *also)
{
    while (isalnum((unsigned char)*at) || (*at && strchr(also, *at)))
        at++;
    return at;
}

const char *after_operator(const char *at, const char *const *long_ones, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (starts_with(at, long_ones[i]))
            return at + strlen(long_ones[i]);
    return at + 1;
}

static void forget_texts(void *table)
{
    *(struct table *)table = (struct table){0};
}

// Most tokens repeat, so they share their texts.
static const char *token_text(const char *start, const char *end)
{
    static struct table texts_met;
    if (!texts_met.count)
        at_job_end(forget_texts, &texts_met);
    return shared_text(&texts_met, start, (size_t)(end - start));
}

static struct token flaw(struct lexer *lexer, const char *problem)
{
    lexer->at++;
    return (struct token){.kind = FLAW, .text = problem};
}

static struct token read_token(struct lexer *lexer)
{
    const char *start = lexer->at, *end;
    const unsigned char first = (unsigned char)*start;
    struct token token = {.kind = NAME};
    if (!first)
        return (struct token){.kind = END_OF_TEXT, .text = ""};
    if (first > '~')
        return flaw(lexer, "this line has a character that is not ASCII, such as a full-width "
                           "；（，or space; type it again");
    if (first == '"') {
        token.kind = STRING;
        if (!(end = after_string(start)))
            return flaw(lexer, "this string has no closing quote");
    } else if (first == '\\') {
        token.escaped = true;
        start++;
        end = start + strcspn(start, BLANKS "\n");
    } else if (isdigit(first)) {
        token.kind = NUMBER;
        end = after_decimal_number(start);
    } else if ((end = after_based_number(start))) {
        token.kind = NUMBER;
    } else if (isalpha(first) || first == '_') {
        end = after_word(start, "_$");
    } else if (first == '$' || (first == '`' && after_word(start + 1, "_$") > start + 1)) {
        token.kind = first == '$' ? SYSTEM_NAME : DIRECTIVE;
        end = after_word(start + 1, "_$");
    } else {
        token.kind = OPERATOR;
        end = after_operator(start, OPERATORS, COUNT_OF(OPERATORS));
    }
    token.text = token_text(start, end);
    lexer->at = end;
    return token;
}

static void count_place(struct lexer *lexer)
{
    for (; lexer->counted < lexer->at; lexer->counted++) {
        lexer->place.line += *lexer->counted == '\n';
        lexer->place.column = *lexer->counted == '\n' ? 1 : lexer->place.column + 1;
    }
}

// A size joins the number after it, as in 8 'h FF.
static bool join_size(tokens *list, const struct token *number)
{
    struct token *size = list->count ? &list->at[list->count - 1] : NULL;
    if (!size || size->kind != NUMBER || size->text[strspn(size->text, DIGITS)] ||
        number->kind != NUMBER || *number->text != '\'' || !isalpha((unsigned char)number->text[1]))
        return false;
    char whole[256];
    const size_t length = strlen(size->text) + strlen(number->text);
    char *text = length < sizeof whole ? whole : arena_alloc(length + 1, 1);
    size->text = token_text(text, stpcpy(stpcpy(text, size->text), number->text));
    return true;
}

void add_token(tokens *list, struct token token)
{
    if (!join_size(list, &token))
        APPEND(*list, token);
}

tokens lex(const char *text, struct place start, bool counting)
{
    struct lexer lexer = {.at = text, .counted = text, .place = start, .starts_line = true};
    for (tokens list = {0};;) {
        skip_space(&lexer);
        if (counting)
            count_place(&lexer);
        struct token token = read_token(&lexer);
        token.place = lexer.place;
        token.spaced = lexer.spaced;
        token.starts_line = lexer.starts_line || token.kind == END_OF_TEXT;
        lexer.starts_line = false;
        APPEND(list, token);
        if (token.kind == END_OF_TEXT)
            return list;
    }
}

void add_tokens_of(tokens *list, const char *text, struct place place)
{
    if (!text || !*text)
        return;
    const tokens added = lex(text, place, false);
    for (size_t i = 0; i + 1 < added.count; i++)
        add_token(list, added.at[i]);
}

tokens apply_edits(struct span span)
{
    tokens list = {0};
    EACH_TOKEN(token, span)
    {
        const struct edit edit = token->edit ? *token->edit : (struct edit){0};
        add_tokens_of(&list, edit.before, token->place);
        add_tokens_of(&list, edit.instead, token->place);
        if (!edit.instead)
            APPEND(list, (struct token){.text = token->text,
                                        .kind = token->kind,
                                        .escaped = token->kind == NAME,
                                        .place = token->place});
        add_tokens_of(&list, edit.after, token->place);
    }
    APPEND(list, (struct token){.kind = END_OF_TEXT, .text = "", .place = span.end[-1].place});
    return list;
}

const char *edited_text(struct span span)
{
    const tokens list = apply_edits(span);
    const struct span edited = {list.at, list.at + list.count - 1};
    classify(edited, true);
    return span_text(edited);
}

void classify(struct span span, bool system_verilog)
{
    EACH_TOKEN(token, span)
    if ((token->kind == NAME || token->kind == KEYWORD) && !token->escaped)
        token->kind = is_keyword(token->text, system_verilog) ? KEYWORD : NAME;
}
