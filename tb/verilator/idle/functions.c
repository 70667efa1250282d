// A lull's function runs one clock, and ends by calling the function for the next. No function is
// entered unless each of its facts has been tested, or follows from the clock before.
#include "verilator/idle/table.h"
#include "verilator/reader/printer.h"

#include <inttypes.h>

static bool is_settled(const struct fact *fact)
{
    return fact->variable->role == REGISTER && fact->variable->now.known;
}

static const struct fact *fact_about(const struct lull *lull, const struct variable *variable)
{
    EACH (fact, lull->facts)
        if (fact->variable == variable)
            return fact;
    return NULL;
}

static bool has_fact(const struct lull *lull, const struct fact *wanted)
{
    const struct fact *fact = fact_about(lull, wanted->variable);
    return fact && fact->value == wanted->value;
}

static bool can_both_hold(const struct lull *one, const struct lull *other)
{
    EACH (fact, one->facts)
        if (fact_about(other, fact->variable) && !has_fact(other, fact))
            return false;
    return true;
}

// A lull that may come next, with only those of its facts that are still to be tested.
struct rival {
    size_t number;
    struct lull open;
};
typedef LIST_OF(struct rival) rivals;

// Those that have the fact can be tried together; but none may get ahead of a better one that
// could hold as well.
static void divide(rivals all, const struct fact *fact, rivals *together, rivals *rest)
{
    EACH (rival, all) {
        bool joins = has_fact(&rival->open, fact);
        EACH (passed, *rest)
            joins &= passed->number > rival->number || !can_both_hold(&passed->open, &rival->open);
        if (joins)
            APPEND(*together, *rival);
        else
            APPEND(*rest, *rival);
    }
}

// Of the first rival's facts: one that all have, or else the one that best halves them. Among
// equals the first is the likeliest to fail.
static const struct fact *best_test(rivals all)
{
    const struct fact *best = NULL;
    size_t best_score = 0;
    EACH (fact, all.at->open.facts) {
        size_t with = 0;
        EACH (rival, all)
            with += has_fact(&rival->open, fact);
        if (with == all.count)
            return fact;
        if (with * (all.count - with) > best_score)
            best = fact, best_score = with * (all.count - with);
    }
    return best;
}

static struct lull without(const struct lull *lull, const struct variable *tested)
{
    struct lull open = {0};
    EACH (fact, lull->facts)
        if (fact->variable != tested)
            APPEND(open.facts, *fact);
    return open;
}

static void write_tests(FILE *out, rivals left, int indent)
{
    while (left.count && left.at->open.facts.count) {
        const struct fact *test = best_test(left);
        rivals together = {0}, rest = {0};
        divide(left, test, &together, &rest);
        EACH (rival, together)
            rival->open = without(&rival->open, test->variable);
        fprintf(out, "%*sif (%s == %" PRIu64 "U)%s\n", indent, "", spelling_of(test->variable),
                test->value, together.count > 1 ? " {" : "");
        write_tests(out, together, indent + 1);
        if (together.count > 1)
            fprintf(out, "%*s}\n", indent, "");
        left = rest;
    }
    if (left.count)
        fprintf(out, "%*sreturn lull_%zu(state, in, out, i);\n", indent, "", left.at->number);
}

static void write_choice(FILE *out, lulls all, const struct lull *from)
{
    rivals possible = {0};
    EACH (follower, from->followers) {
        struct rival rival = {.number = *follower};
        bool can_hold = true;
        EACH (fact, all.at[*follower].facts)
            if (is_settled(fact))
                can_hold &= fact->variable->now.value == fact->value;
            else
                APPEND(rival.open.facts, *fact);
        if (can_hold)
            APPEND(possible, rival);
    }
    write_tests(out, possible, 4);
}

static void forget_all(const struct edge *edge)
{
    EACH (variable, edge->variables)
        (*variable)->now.known = false;
}

static void write_search(FILE *out, const struct edge *edge, lulls all)
{
    struct lull anywhere = {0};
    for (size_t i = 0; i + 1 < all.count; i++)
        APPEND(anywhere.followers, i);
    forget_all(edge);
    fputs("\nLULL(find_lull)\n{\n", out);
    write_choice(out, all, &anywhere);
    fprintf(out, "    return lull_%zu(state, in, out, i);\n}\n", all.count - 1);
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
// one the lull is searched for. After the others, only the registers that they write are unknown.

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

static void write_lull(FILE *out, const struct edge *edge, lulls all, const struct lull *lull)
{
    const trigger_set resets = resets_of(edge);
    fold_lull(edge, lull->facts);
    fprintf(out, "\nLULL(lull_%td)\n{\n    trigger_set next = 0, fired = 0;\n", lull - all.at);
    write_edge(out, edge, edge->body);
    fputs("    END_OF_CLOCK;\n", out);
    EACH (block, edge->other_blocks)
        if (block->triggers & ~resets & (~edge->rise | edge->fall))
            visit_statements(block->statements, forget, NULL);
    write_choice(out, all, lull);
    fputs("    return find_lull(state, in, out, i);\n}\n", out);
}

void write_lulls(FILE *out, const struct edge *edge, lulls all)
{
    for (size_t i = 0; i < all.count; i++)
        fprintf(out, "LULL(lull_%zu);\n", i);
    write_other_turn(out, edge);
    write_search(out, edge, all);
    EACH (lull, all)
        write_lull(out, edge, all, lull);
    write_wires(out, edge);
    write_watched(out, edge);
}
