#include "import/verilog/token.h"

#include <string.h>

bool is(const struct token *token, const char *text)
{
    return *token->text == *text && token->kind != NAME && strcmp(token->text, text) == 0;
}

bool is_among(const struct token *token, const char *list)
{
    return token->kind != NAME && token->kind != NUMBER && is_in_list(token->text, list);
}

bool opens(const struct token *token)
{
    return token->kind == OPERATOR && strchr("([{", *token->text);
}

bool closes(const struct token *token)
{
    return token->kind == OPERATOR && strchr(")]}", *token->text);
}

struct token *step_over(struct token *token)
{
    int depth = 0;
    do
        depth += opens(token) - closes(token);
    while (token->kind != END_OF_TEXT && (token++, depth > 0));
    return token;
}

struct token *find_outside(struct span span, const char *list)
{
    for (struct token *token = span.first; token < span.end; token = step_over(token))
        if (is_among(token, list))
            return token;
    return span.end;
}

spans split(struct span span, const char *list)
{
    spans pieces = {0};
    for (;;) {
        struct token *cut = find_outside(span, list);
        APPEND(pieces, (struct span){span.first, cut});
        if (cut == span.end)
            return pieces;
        span.first = cut + 1;
    }
}

struct span unbracketed(struct span span)
{
    while (length_of(span) > 2 && is(span.first, "(") && step_over(span.first) == span.end)
        span = (struct span){span.first + 1, span.end - 1};
    return span;
}

const char *spelling(const struct token *token)
{
    return token->kind == NAME && !is_plain_name(token->text) ? text_of("\\%s ", token->text)
                                                              : token->text;
}

const char *span_text(struct span span)
{
    if (length_of(span) == 1)
        return spelling(span.first);
    texts words = {0};
    EACH_TOKEN(token, span)
    APPEND(words, spelling(token));
    return joined(words, " ");
}

static struct edit *edit_of(struct token *token)
{
    if (!token->edit)
        token->edit = arena_alloc(1, sizeof *token->edit);
    return token->edit;
}

void put_before(struct token *token, const char *text)
{
    struct edit *edit = edit_of(token);
    edit->before = edit->before ? text_of("%s %s", text, edit->before) : text;
}

void put_after(struct token *token, const char *text)
{
    struct edit *edit = edit_of(token);
    edit->after = edit->after ? text_of("%s %s", edit->after, text) : text;
}

void wrap(struct span span, const char *before, const char *after)
{
    put_before(span.first, before);
    put_after(span.end - 1, after);
}

void replace(struct span span, const char *text)
{
    EACH_TOKEN(token, span)
    edit_of(token)->instead = token == span.first ? text : "";
}

void drop(struct span span)
{
    replace(span, "");
}
