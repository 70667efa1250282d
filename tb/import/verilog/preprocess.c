#include "import/verilog/preprocess.h"

#include "formats/encoding/users_text.h"
#include "import/verilog/lexer.h"

#include <string.h>

enum {
    DEEPEST = 64, // of macros and included files
    MOST_TOKENS = 1 << 24,
};

struct macro {
    bool has_brackets;
    spans parameters; // NAME, or NAME = DEFAULT
    struct span body;
};

struct reader {
    const struct surroundings *surroundings;
    struct preprocessed out;
    size_t tokens_read;
    int depth;
};

static void read_tokens(struct reader *reader, struct token *token);

static void add_flaw(struct reader *reader, const struct token *at, const char *problem)
{
    APPEND(reader->out.tokens, (struct token){.kind = FLAW, .text = problem, .place = at->place});
}

static struct token *end_of_line(struct token *token)
{
    while (!token->starts_line)
        token++;
    return token;
}

static struct token *after(struct token *token)
{
    return token + (token->kind != END_OF_TEXT);
}

static struct token *define(struct reader *reader, struct token *name)
{
    if (name->starts_line)
        return name;
    struct macro *macro = arena_alloc(1, sizeof *macro);
    macro->body = (struct span){name + 1, end_of_line(name + 1)};
    struct token *open = name + 1;
    if (is(open, "(") && !open->spaced && step_over(open) <= macro->body.end) {
        macro->has_brackets = true;
        macro->body.first = step_over(open);
        macro->parameters = split((struct span){open + 1, macro->body.first - 1}, ",");
    }
    put(&reader->out.macros, name->text, macro);
    return macro->body.end;
}

static bool is_defined(struct reader *reader, const char *name)
{
    if (look_up(&reader->out.macros, name))
        return true;
    add_text_once(&reader->out.lacked, name);
    return false;
}

// The `elsif, `else or `endif that ends the branch.
static struct token *end_of_branch(struct token *token)
{
    for (int depth = 0; token->kind != END_OF_TEXT; token++) {
        if (token->kind != DIRECTIVE)
            continue;
        if (!depth && is_among(token, "`elsif `else `endif"))
            break;
        depth += is_among(token, "`ifdef `ifndef") - is(token, "`endif");
    }
    return token;
}

// The first token of the branch that applies.
static struct token *choose_branch(struct reader *reader, struct token *test)
{
    while (is_among(test, "`ifdef `ifndef `elsif")) {
        if (is_defined(reader, test[1].text) != is(test, "`ifndef"))
            return after(test + 1);
        test = end_of_branch(test + 1);
    }
    return after(test);
}

static struct token *leave_branches(struct token *token)
{
    while (is_among(token, "`elsif `else"))
        token = end_of_branch(token + 1);
    return after(token);
}

static const struct macro *find_macro(struct reader *reader, const struct token *use)
{
    const char *name = use->text + 1;
    return look_up(is_defined(reader, name) ? &reader->out.macros : &reader->surroundings->spares,
                   name);
}

static struct token *include(struct reader *reader, struct token *directive)
{
    const struct token *string = directive + 1;
    const struct macro *macro = string->kind == DIRECTIVE ? find_macro(reader, string) : NULL;
    if (macro)
        string = macro->body.first;
    if (string->kind != STRING) {
        add_flaw(reader, directive, "`include needs a file's name in quotes");
        return directive + 1;
    }
    const char *name = text_of("%.*s", (int)strlen(string->text) - 2, string->text + 1);
    const struct surroundings *around = reader->surroundings;
    const char *path = around->find_file(around->context, name, directive->place.path);
    if (path) {
        add_text_once(&reader->out.included, path);
        read_tokens(reader, lex(read_users_text(path), (struct place){path, 1, 1}, true).at);
    } else {
        add_flaw(
            reader, directive,
            text_of("this includes %s; copy that file into the design's folder", base_name(name)));
    }
    return directive + 2;
}

// What a token of a macro's body stands for: an argument, a default, or itself.
static struct span argument_for(const struct macro *macro, spans arguments, struct token *token)
{
    for (size_t i = 0; token->kind == NAME && i < macro->parameters.count; i++) {
        const struct span parameter = macro->parameters.at[i];
        if (strcmp(parameter.first->text, token->text) != 0)
            continue;
        if (i < arguments.count && length_of(arguments.at[i]))
            return arguments.at[i];
        return (struct span){length_of(parameter) > 2 ? parameter.first + 2 : parameter.end,
                             parameter.end};
    }
    return only(token);
}

// `` joins two tokens, and `" quotes them: both are done on the text.
static tokens paste(tokens list, struct place place)
{
    texts pieces = {0};
    bool joining = false;
    EACH (token, list) {
        const bool joins = is(token, "``");
        APPEND(pieces, token->spaced && !joining && !joins ? " " : "");
        APPEND(pieces, joins ? "" : is(token, "`\"") ? "\"" : token->text);
        joining = joins;
    }
    return lex(joined(pieces, ""), place, false);
}

static struct token *expand(struct reader *reader, struct token *use)
{
    const struct macro *macro = find_macro(reader, use);
    struct token *next = use + 1;
    if (!macro) {
        add_flaw(reader, use, text_of("macro %s is not defined in any file", use->text));
        return next;
    }
    spans arguments = {0};
    if (macro->has_brackets && is(next, "(") && step_over(next) > next + 1) {
        next = step_over(next);
        arguments = split((struct span){use + 2, next - 1}, ",");
    }

    tokens body = {0};
    bool pasted = false;
    EACH_TOKEN(word, macro->body)
    {
        const struct span meant = argument_for(macro, arguments, word);
        pasted |= is_among(word, "`` `\"");
        EACH_TOKEN(token, meant)
        {
            APPEND(body, (struct token){.text = token->text,
                                        .kind = token->kind,
                                        .escaped = token->escaped,
                                        .spaced = (token == meant.first ? word : token)->spaced,
                                        .place = use->place});
        }
    }
    reader->tokens_read += body.count;
    APPEND(body, (struct token){.kind = END_OF_TEXT, .text = "", .starts_line = true});
    read_tokens(reader, (pasted ? paste(body, use->place) : body).at);
    return next;
}

static struct token *obey(struct reader *reader, struct token *directive)
{
    struct token *next = directive + 1;
    if (is(directive, "`define"))
        return define(reader, next);
    if (is(directive, "`undef")) {
        put(&reader->out.macros, next->text, NULL);
        return after(next);
    }
    if (is_among(directive, "`ifdef `ifndef"))
        return choose_branch(reader, directive);
    if (is_among(directive, "`elsif `else `endif"))
        return leave_branches(directive);
    if (is(directive, "`include"))
        return include(reader, directive);
    if (is_among(directive, "`default_nettype `unconnected_drive `begin_keywords"))
        return after(next);
    if (is_among(directive, "`timescale `line `pragma `default_decay_time"))
        return end_of_line(next);
    if (is_among(directive, "`resetall `celldefine `endcelldefine `nounconnected_drive "
                            "`end_keywords `undefineall `protect `endprotect"))
        return next;
    if (is_among(directive, "`__FILE__ `__LINE__")) {
        APPEND(reader->out.tokens,
               (struct token){.kind = NUMBER, .text = "0", .place = directive->place});
        return next;
    }
    return expand(reader, directive);
}

static void read_tokens(struct reader *reader, struct token *token)
{
    if (reader->depth == DEEPEST) {
        add_flaw(reader, token, "a macro or an included file holds itself, without end");
        reader->tokens_read = MOST_TOKENS + 1;
        return;
    }
    reader->depth++;
    while (token->kind != END_OF_TEXT && reader->tokens_read <= MOST_TOKENS) {
        if (++reader->tokens_read > MOST_TOKENS)
            add_flaw(reader, token, "the file is too long: over 16 million words and signs");
        else if (token->kind == DIRECTIVE)
            token = obey(reader, token);
        else
            add_token(&reader->out.tokens, *token++);
    }
    reader->depth--;
}

void add_macros(struct table *macros, const struct table *more)
{
    for (size_t i = 0; i < more->room; i++)
        if (more->entries[i].value && !look_up(macros, more->entries[i].key))
            put(macros, more->entries[i].key, more->entries[i].value);
}

struct preprocessed preprocess(const char *text, const char *path,
                               const struct surroundings *surroundings)
{
    struct reader reader = {.surroundings = surroundings};
    const tokens raw = lex(text, (struct place){path, 1, 1}, true);
    add_macros(&reader.out.macros, &surroundings->given);
    read_tokens(&reader, raw.at);
    const tokens out = reader.out.tokens;
    if (reader.tokens_read > MOST_TOKENS && (!out.count || out.at[out.count - 1].kind != FLAW))
        add_flaw(&reader, raw.at, "its macros make over 16 million words and signs");
    APPEND(reader.out.tokens, raw.at[raw.count - 1]);
    return reader.out;
}
