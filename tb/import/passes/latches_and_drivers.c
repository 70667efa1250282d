// Warns of latches and of signals with two drivers, where a board may differ from any simulator.
#include "import/passes/passes.h"
#include "import/verilog/access.h"
#include "import/verilog/constant.h"

#include <string.h>

enum {
    WIDEST_COUNTED = 24, // bits of a case's selector
    MOST_NAMED = 4,
    MOST_DRIVERS = 256,
};

static bool covers_all_values(const struct statement *choice)
{
    const struct arm *last = NULL;
    EACH (arm, choice->arms)
        if (!length_of((last = arm)->test))
            return true;
    if (choice->kind == IF || !last)
        return false;
    const int width = bits_in(choice->subject);
    if (!width)
        return true; // not known, and no note is better than a false one
    size_t count = 0;
    EACH (arm, choice->arms) {
        const spans labels = split(arm->test, ",");
        EACH (label, labels)
            if (label->first->kind == NUMBER && strpbrk(label->first->text, "xXzZ?"))
                return true;
        count += labels.count;
    }
    return width <= WIDEST_COUNTED && count >= (size_t)1 << width;
}

static bool always_assigns(const struct statement *statement, const struct symbol *symbol)
{
    if (statement->kind == ASSIGNMENT) {
        EACH_TOKEN(token, statement->target)
        if (token->symbol == symbol && token->access && token->access->kind != READ)
            return length_of(statement->subject) != 1 || statement->subject.first->symbol != symbol;
    }
    const bool branches = statement->kind == IF || statement->kind == CASE;
    EACH (arm, statement->arms)
        if (always_assigns(arm->body, symbol) != branches)
            return !branches;
    return statement->kind == CALL || (branches && covers_all_values(statement));
}

static void note_latches(const struct process *process)
{
    texts latched = {0};
    const symbols written = written_by(process);
    EACH (symbol, written)
        if (is_seen_outside(*symbol, process) && !(*symbol)->accesses.at[0]->counts &&
            !always_assigns(process->body, *symbol))
            APPEND(latched, (*symbol)->name);
    if (latched.count)
        note_in(process->span.first->place,
                "a latch holds %s, as this block leaves it unassigned at times; on a board a "
                "glitch can change it. Assign it at the block's start",
                some_of(latched, MOST_NAMED));
}

static bool is_within(const struct scope *scope, const struct scope *outer)
{
    while (outer && outer->procedural)
        outer = outer->outer;
    while (scope && scope != outer)
        scope = scope->outer;
    return scope != NULL;
}

static bool overlap(const struct access *a, const struct access *b)
{
    if (length_of(a->span) == 1 || length_of(b->span) == 1)
        return true;
    if (!is(a->span.first + 1, "[") || !is(b->span.first + 1, "["))
        return false;
    const struct bounds one = bounds_at(a->span.first + 1), other = bounds_at(b->span.first + 1);
    const bool all_below = one.left < other.left && one.left < other.right &&
                           one.right < other.left && one.right < other.right;
    const bool all_above = one.left > other.left && one.left > other.right &&
                           one.right > other.left && one.right > other.right;
    return one.known && other.known && !all_below && !all_above;
}

static bool is_driver(const struct access *access)
{
    return access->kind != READ && !access->counts && !is_in(access, INITIAL) &&
           !(access->statement && drives_z(access->statement->subject));
}

// Blocks may share a variable for passing values, if each sets it before reading it.
static bool is_scratch(const struct symbol *symbol)
{
    EACH (access, symbol->accesses)
        if ((*access)->kind == READ && !((*access)->history & AFTER_BLOCKING))
            return false;
    return symbol->way == NO_PORT;
}

// An array that two blocks write is a memory with two ports.
static void note_drivers(const struct symbol *symbol)
{
    if (symbol->kind != SIGNAL || is_array(symbol) || symbol->scope->procedural ||
        symbol->way == PORT_BOTH || is_scratch(symbol))
        return;
    LIST_OF(const struct access *) drivers = {0};
    EACH (each, symbol->accesses) {
        const struct access *access = *each;
        if (!is_driver(access))
            continue;
        EACH (earlier, drivers) {
            const struct access *other = *earlier;
            if (other->driver == access->driver || !overlap(access, other) ||
                (!is_within(access->scope, other->scope) &&
                 !is_within(other->scope, access->scope)))
                continue;
            note_in(access->span.first->place,
                    "%s has two drivers, here and on line %d; Vivado refuses that, or keeps only "
                    "one. Assign it in one place",
                    symbol->name, other->span.first->place.line);
            return;
        }
        if (drivers.count < MOST_DRIVERS &&
            (!drivers.count || length_of(drivers.at[drivers.count - 1]->span) > 1))
            APPEND(drivers, access);
    }
}

void note_latches_and_drivers(struct unit *unit)
{
    EACH (process, unit->processes)
        if (process->kind == COMBINATIONAL && !is(process->span.first, "always_latch"))
            note_latches(process);
    EACH (declarator, unit->declarators)
        if (declarator->name == declarator->symbol->declared.name)
            note_drivers(declarator->symbol);
}
