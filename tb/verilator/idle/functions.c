// An idle state's function runs one clock, and ends by calling the function for the next. No
// function is entered unless each of its facts has been tested, or follows from the clock before.
#include "verilator/idle/table.h"
#include "verilator/reader/printer.h"

#include <inttypes.h>

static bool is_settled(const struct fact *fact)
{
    return fact->variable->role == REGISTER && fact->variable->now.known;
}

static const struct fact *fact_about(const struct idle_state *idle, const struct variable *variable)
{
    EACH (fact, idle->facts)
        if (fact->variable == variable)
            return fact;
    return NULL;
}

static bool has_fact(const struct idle_state *idle, const struct fact *wanted)
{
    const struct fact *fact = fact_about(idle, wanted->variable);
    return fact && fact->value == wanted->value;
}

static bool can_both_hold(const struct idle_state *one, const struct idle_state *other)
{
    EACH (fact, one->facts)
        if (fact_about(other, fact->variable) && !has_fact(other, fact))
            return false;
    return true;
}

// An idle state that may come next, with only those of its facts that are still to be tested.
struct candidate {
    size_t number;
    struct idle_state open;
};
typedef LIST_OF(struct candidate) candidates;

// Those that have the fact can be tried together; but none may get ahead of a better one that
// could hold as well.
static void divide(candidates all, const struct fact *fact, candidates *together, candidates *rest)
{
    EACH (candidate, all) {
        bool joins = has_fact(&candidate->open, fact);
        EACH (passed, *rest)
            joins &= passed->number > candidate->number ||
                     !can_both_hold(&passed->open, &candidate->open);
        if (joins)
            APPEND(*together, *candidate);
        else
            APPEND(*rest, *candidate);
    }
}

// Of the first candidate's facts: one that all have, or else the one that best halves them. Among
// equals the first is the likeliest to fail.
static const struct fact *best_test(candidates all)
{
    const struct fact *best = NULL;
    size_t best_score = 0;
    EACH (fact, all.at->open.facts) {
        size_t with = 0;
        EACH (candidate, all)
            with += has_fact(&candidate->open, fact);
        if (with == all.count)
            return fact;
        if (with * (all.count - with) > best_score)
            best = fact, best_score = with * (all.count - with);
    }
    return best;
}

static struct idle_state without(const struct idle_state *idle, const struct variable *tested)
{
    struct idle_state open = {0};
    EACH (fact, idle->facts)
        if (fact->variable != tested)
            APPEND(open.facts, *fact);
    return open;
}

static void write_tests(FILE *out, candidates left, int indent)
{
    while (left.count && left.at->open.facts.count) {
        const struct fact *test = best_test(left);
        candidates together = {0}, rest = {0};
        divide(left, test, &together, &rest);
        EACH (candidate, together)
            candidate->open = without(&candidate->open, test->variable);
        fprintf(out, "%*sif (%s == %" PRIu64 "U)%s\n", indent, "", spelling_of(test->variable),
                test->value, together.count > 1 ? " {" : "");
        write_tests(out, together, indent + 1);
        if (together.count > 1)
            fprintf(out, "%*s}\n", indent, "");
        left = rest;
    }
    if (left.count)
        fprintf(out, "%*sreturn idle_state_%zu(state, in, out, i);\n", indent, "", left.at->number);
}

static void write_choice(FILE *out, idle_states all, const struct idle_state *from)
{
    candidates possible = {0};
    EACH (follower, from->followers) {
        struct candidate candidate = {.number = *follower};
        bool can_hold = true;
        EACH (fact, all.at[*follower].facts)
            if (is_settled(fact))
                can_hold &= fact->variable->now.value == fact->value;
            else
                APPEND(candidate.open.facts, *fact);
        if (can_hold)
            APPEND(possible, candidate);
    }
    write_tests(out, possible, 4);
}

static void forget_all(const struct edge *edge)
{
    EACH (variable, edge->variables)
        (*variable)->now.known = false;
}

static void write_search(FILE *out, const struct edge *edge, idle_states all)
{
    struct idle_state anywhere = {0};
    for (size_t i = 0; i + 1 < all.count; i++)
        APPEND(anywhere.followers, i);
    forget_all(edge);
    fputs("\nIDLE_STATE(find_idle_state)\n{\n", out);
    write_choice(out, all, &anywhere);
    fprintf(out, "    return idle_state_%zu(state, in, out, i);\n}\n", all.count - 1);
}

// What the last fold kept of `body`.
static void write_edge(FILE *out, const struct edge *edge, statements body)
{
    EACH (each, edge->variables) {
        const struct variable *variable = *each;
        if (variable->role == TEMPORARY && variable->used)
            fprintf(out, "    %s %s;\n", variable->declared_type, spelling_of(variable));
        if (variable->read_late)
            fprintf(out, "    const auto old_%zu = %s;\n", variable->number, spelling_of(variable));
    }
    print_statements(out, body);
}

static void write_wires(FILE *out, const struct edge *edge)
{
    fold_wires(edge);
    fputs("\ninline void settle_wires(State *state)\n{\n", out);
    write_edge(out, edge, edge->wires);
    EACH (wire, edge->variables)
        if ((*wire)->role == TEMPORARY && (*wire)->path)
            fprintf(out, "    %s = %s;\n", (*wire)->path, spelling_of(*wire));
    fputs("}\n", out);
}

static void write_watched(FILE *out, const struct edge *edge)
{
    fputs("\n#define EACH_REGISTER(DO)", out);
    EACH (variable, edge->variables)
        if (is_watched(*variable))
            fprintf(out, " \\\n    DO(\"%s\", %s)", path_of(*variable), (*variable)->name);
    fputc('\n', out);
}

// Other edges. The triggers of a block that the clock runs too are resets: they are rare, and after
// one the idle state is searched for. After the others, only the registers that they write are
// unknown.

static void find_register(struct expression *use, void *found)
{
    *(bool *)found |= use->access != READ && use->variable->role == REGISTER;
}

static void forget(struct expression *use, void *unused)
{
    (void)unused;
    if (use->access != READ)
        use->variable->now.known = false;
}

static trigger_set resets_of(const struct edge *edge)
{
    trigger_set resets = 0;
    EACH (block, edge->other_blocks) {
        bool writes_register = false;
        visit_statements(block->statements, find_register, &writes_register);
        resets |= writes_register && block->triggers & edge->rise ? block->triggers : 0;
    }
    return resets & ~edge->rise;
}

static void write_other_turn(FILE *out, const struct edge *edge)
{
    fprintf(out, "constexpr trigger_set FALL_TRIGGERS = %" PRIu64 "U, RESETS = %" PRIu64 "U;\n",
            edge->fall, resets_of(edge));
    fold_other_turn(edge);
    fputs("\nOTHER_TURN\n{\n    trigger_set next = 0;\n", out);
    write_edge(out, edge, edge->other_turn);
    fputs("    return next;\n}\n\n", out);
}

static void write_idle_state(FILE *out, const struct edge *edge, idle_states all,
                             const struct idle_state *idle)
{
    const trigger_set resets = resets_of(edge);
    fold_idle_state(edge, idle->facts);
    fprintf(out, "\nIDLE_STATE(idle_state_%td)\n{\n    trigger_set next = 0, fired = 0;\n",
            idle - all.at);
    write_edge(out, edge, edge->body);
    fputs("    END_OF_CLOCK;\n", out);
    EACH (block, edge->other_blocks)
        if (block->triggers & ~resets & (~edge->rise | edge->fall))
            visit_statements(block->statements, forget, NULL);
    write_choice(out, all, idle);
    fputs("    return find_idle_state(state, in, out, i);\n}\n", out);
}

void write_idle_states(FILE *out, const struct edge *edge, idle_states all)
{
    for (size_t i = 0; i < all.count; i++)
        fprintf(out, "IDLE_STATE(idle_state_%zu);\n", i);
    write_other_turn(out, edge);
    write_search(out, edge, all);
    EACH (idle, all)
        write_idle_state(out, edge, all, idle);
    write_wires(out, edge);
    write_watched(out, edge);
}
