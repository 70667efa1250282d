// Starts a register that has no initial value at the value that its reset gives it. On a board its
// flip-flop powers up at 1 where it has a set input (FDSE, FDPE), and else at 0.
#include "import/passes/passes.h"
#include "import/verilog/access.h"
#include "import/verilog/constant.h"

#include <string.h>

enum {
    MOST_NAMED = 6
};

struct reset {
    const struct process *process;
    struct statement *choice, *branch;
    bool certain; // it is asynchronous, or named like a reset
    texts names;  // of what it sets
};

// The one signal in a test such as `rst`, `!rst_n` or `rst == 1'b1`; or NULL.
static const struct token *tested_signal(struct span test)
{
    const struct token *signal = NULL;
    EACH_TOKEN(token, test)
    {
        if (token->symbol && token->symbol->kind == SIGNAL) {
            const struct span whole = {token,
                                       is(token + 1, "[") ? step_over(token + 1) : token + 1};
            if (signal || bits_in(whole) != 1)
                return NULL;
            signal = token;
        }
    }
    return signal;
}

static bool is_named_like_a_reset(struct span test)
{
    EACH_TOKEN(token, test)
    if (token->kind == NAME &&
        (strcasestr(token->text, "rst") || strcasestr(token->text, "reset")) &&
        !strcasestr(token->text, "first") && !strcasestr(token->text, "burst"))
        return true;
    return false;
}

static bool holds(struct span outer, const struct token *token)
{
    return outer.first <= token && token < outer.end;
}

// Nothing that changes while the design runs, though a loop's counter may.
static bool is_fixed(struct span expression)
{
    EACH_TOKEN(token, expression)
    if (!(token->access && token->access->counts) && token->kind == NAME && !is(token + 1, "::") &&
        !is_constant(only(token)))
        return false;
    return true;
}

static bool gives_fixed_value(const struct statement *statement)
{
    return statement->kind == ASSIGNMENT && is_among(statement->sign, "= <=") &&
           is_fixed(statement->subject);
}

static bool has_set_input(const struct reset *reset, const struct symbol *symbol)
{
    if (!symbol || symbol->kind != SIGNAL || symbol->scope->procedural)
        return false;
    EACH (declarator, symbol->unit->declarators)
        if (declarator->symbol == symbol && length_of(declarator->value))
            return false;
    bool has_data = false, changes = false;
    EACH (each, symbol->accesses) {
        const struct access *access = *each;
        const struct token *name = access->span.first;
        if (access->kind == READ || holds(reset->branch->span, name))
            continue;
        // An initial value wins, and so does an assignment after the reset's.
        if (is_in(access, INITIAL) || (access->process == reset->process && !access->routine &&
                                       name >= reset->choice->span.end))
            return false;
        changes = true;
        has_data |= !access->statement || !gives_fixed_value(access->statement);
    }
    // A lone flag that one signal sets and another clears is made of a LUT and a plain flip-flop.
    return reset->certain || has_data || (changes && bits_of_symbol(symbol) != 1);
}

// A block's own constants are not known outside it.
static bool has_locals(const struct statement *statement)
{
    EACH_TOKEN(token, statement->span)
    if (token->symbol && token->symbol->scope->procedural && token->symbol->kind != SIGNAL)
        return true;
    return false;
}

static bool is_zero(struct span value)
{
    const struct constant constant = evaluate(value);
    if (length_of(value) == 1 && value.first->kind == NUMBER && strpbrk(value.first->text, "xX"))
        return true; // it does not care
    return constant.known && !constant.value && !constant.by_default;
}

// With a counter of its own, as the loop's may be declared inside the process.
static const char *header_of(const struct statement *loop)
{
    struct token *first = loop->start->span.first;
    const bool declares = first->kind != NAME || first[1].kind == NAME;
    return text_of("for (%s %s", declares ? "" : "integer",
                   span_text((struct span){first, loop->arms.at[0].body->span.first}));
}

// What the statement does to registers with a set input, as Verilog; "" for nothing.
static const char *settings_in(struct reset *reset, const struct statement *statement)
{
    if (gives_fixed_value(statement)) {
        struct token *name = statement->target.first;
        if (!is_fixed((struct span){name + 1, statement->target.end}) || has_locals(statement) ||
            !has_set_input(reset, name->symbol))
            return "";
        const bool zero = is_zero(statement->subject);
        if (zero && !has_text(reset->names, name->text))
            return "";
        add_text_once(&reset->names, name->text);
        return text_of("%s = %s;", span_text(statement->target), span_text(statement->subject));
    }
    struct symbol *task = statement->kind == CALL ? statement->subject.first->symbol : NULL;
    if (task && task->body && !task->arguments.count && !task->entered) {
        task->entered++;
        const char *settings = settings_in(reset, task->body);
        task->entered--;
        return settings;
    }
    if (statement->kind == LOOP && (!statement->start || !is_fixed(statement->subject)))
        return "";
    texts parts = {0};
    bool any = false;
    EACH (arm, statement->arms) {
        if (statement->kind == CASE || !is_fixed(arm->test))
            break;
        const char *inner = settings_in(reset, arm->body);
        any |= *inner != '\0';
        APPEND(parts, length_of(arm->test)
                          ? text_of("if (%s) begin %s end", span_text(arm->test), inner)
                          : inner);
    }
    if (!any)
        return "";
    return text_of("begin %s %s end", statement->kind == LOOP ? header_of(statement) : "",
                   joined(parts, statement->kind == IF ? " else " : " "));
}

// It is assigned on every clock, so where it starts does not last.
static bool is_only_a_gate(const struct reset *reset)
{
    return !reset->certain && reset->choice->arms.count == 2 &&
           !length_of(reset->choice->arms.at[1].test) &&
           gives_fixed_value(unwrapped(reset->choice->arms.at[1].body));
}

static bool tests_for_low(struct span test)
{
    const struct span bare = unbracketed(test);
    struct token *equals = find_outside(bare, "==");
    return equals < bare.end ? is_zero((struct span){equals + 1, bare.end})
                             : is_among(bare.first, "! ~");
}

static void start_at_reset(const struct process *process, struct statement *choice)
{
    if (choice->kind != IF)
        return;
    const struct span test = choice->arms.at[0].test;
    const spans edges = asynchronous_resets(process);
    struct reset reset = {.process = process, .choice = choice, .branch = choice->arms.at[0].body};
    reset.certain = edges.count || is_named_like_a_reset(test);
    if ((!reset.certain && !tested_signal(test)) || is_only_a_gate(&reset))
        return;
    // `if (rst_n) ... else ...` has its reset last.
    if (choice->arms.count == 2 && !length_of(choice->arms.at[1].test) && reset.certain) {
        struct statement *last = choice->arms.at[1].body;
        bool first_has_data = false, last_has_data = false;
        EACH (access, process->accesses) {
            const bool data = (*access)->kind == READ && !(*access)->counts;
            first_has_data |= data && holds(reset.branch->span, (*access)->span.first);
            last_has_data |= data && holds(last->span, (*access)->span.first);
        }
        if (edges.count ? is(edges.at[0].first, "negedge") && !tests_for_low(test) && !last_has_data
                        : first_has_data && !last_has_data)
            reset.branch = last;
    }

    const char *settings = settings_in(&reset, reset.branch);
    if (!*settings)
        return;
    put_after(process->span.end - 1, text_of("initial %s", settings));
    note_in(choice->span.first->place,
            "with no initial value, %s start%s here as this reset sets %s, like FDSE and FDPE. AMD "
            "does not promise that; give the value in the declaration",
            some_of(reset.names, MOST_NAMED), reset.names.count > 1 ? "" : "s",
            reset.names.count > 1 ? "them" : "it");
}

void infer_initial_values(struct unit *unit)
{
    EACH (process, unit->processes) {
        if (process->kind != CLOCKED)
            continue;
        struct statement *body = unwrapped(process->body);
        start_at_reset(process, body);
        for (size_t i = 0; body->kind == BLOCK && i < body->arms.count; i++)
            start_at_reset(process, unwrapped(body->arms.at[i].body));
    }
}
