// Rewrites = and <= so that blocks may run in any order. To synthesis the two differ only in what
// later lines of the same block read: other blocks see a register change after the edge either way.
#include "import/passes/passes.h"
#include "import/verilog/access.h"
#include "import/verilog/lexer.h"

void make_loop_counters_local(struct unit *unit)
{
    EACH (declarator, unit->declarators) {
        const struct symbol *symbol = declarator->symbol;
        bool only_counts = symbol->kind == SIGNAL && !symbol->way && !symbol->scope->procedural;
        EACH (access, symbol->accesses)
            only_counts &= (*access)->counts && ((*access)->kind == READ || (*access)->in_loop ||
                                                 is((*access)->statement->span.end, ";"));
        for (size_t i = 0; only_counts && i < symbol->accesses.count; i++) {
            struct token *name = symbol->accesses.at[i]->span.first;
            if (is(name - 1, "(") && is(name - 2, "for") && !name->edit)
                put_before(name, span_text(symbol->declared.type));
        }
    }
}

// What one process does with one signal.
struct usage {
    LIST_OF(struct access *) accesses;
    bool blocking, nonblocking;
    bool reads_new_value; // or is otherwise more than a <= could say
    bool overwrites_what_it_read;
    const struct access *fixed; // one that cannot be edited, or NULL
};

static struct usage usage_of(const struct symbol *symbol, const struct process *process)
{
    struct usage usage = {0};
    EACH (each, symbol->accesses) {
        struct access *access = *each;
        const bool writes = access->kind != READ, sees_new = access->history & AFTER_BLOCKING;
        usage.nonblocking |= access->kind == NONBLOCKING && is_in(access, process->kind);
        if (access->process != process)
            continue;
        APPEND(usage.accesses, access);
        usage.blocking |= access->kind == BLOCKING;
        usage.reads_new_value |=
            writes ? access->kind == BLOCKING && !is_plain_write(access) : sees_new;
        usage.overwrites_what_it_read |= writes && access->history & AFTER_EARLY_READ;
        if ((is_shared(access) && (writes || sees_new)) || (writes && access->counts) ||
            (writes && access->routine && access->routine->is_function))
            usage.fixed = access;
    }
    return usage;
}

static const char *declare_shadow(struct process *process, const struct symbol *symbol)
{
    const char *name = spelling(symbol->declared.name);
    const char *shadow =
        name_beside(symbol, text_of("now%td", process - symbol->unit->processes.at));
    put_before(process->span.first, text_of("var type(%s) %s;", name, shadow));
    return shadow;
}

typedef LIST_OF(struct access *) writes;

// The block works on a shadow with =, and hands each value on to the register with <=. Gives the
// statement that the block must start with.
static const char *use_shadow(struct process *process, const struct symbol *symbol,
                              struct usage usage, writes *to_copy)
{
    const char *shadow = declare_shadow(process, symbol);
    EACH (each, usage.accesses) {
        struct access *access = *each;
        if (access->kind == BLOCKING)
            APPEND(*to_copy, access);
        if (access->kind == BLOCKING || (access->kind == READ && access->history & AFTER_BLOCKING))
            replace(only(access->span.first), shadow);
    }
    return text_of("%s = %s;", shadow, spelling(symbol->declared.name));
}

static void copy_to_register(const struct access *write)
{
    struct token *name = write->span.first;
    const char *selects =
        length_of(write->span) > 1 ? edited_text((struct span){name + 1, write->span.end}) : "";
    wrap(write->statement->span, "begin",
         text_of("%s %s <= %s %s; end", spelling(name), selects, name->edit->instead, selects));
}

static void order_clocked(struct process *process)
{
    writes to_copy = {0};
    texts copies = {0};
    const symbols written = written_by(process);
    EACH (each, written) {
        const struct symbol *symbol = *each;
        const struct usage usage = usage_of(symbol, process);
        if (is_array(symbol) || !usage.blocking ||
            (!usage.nonblocking && !is_seen_outside(symbol, process)))
            continue;
        if (usage.fixed || (symbol->scope->procedural && usage.reads_new_value)) {
            if (usage.nonblocking || !usage.fixed || !usage.fixed->counts)
                note_unordered(usage.fixed ? usage.fixed : usage.accesses.at[0]);
        } else if (usage.reads_new_value) {
            APPEND(copies, use_shadow(process, symbol, usage, &to_copy));
        } else {
            EACH (access, usage.accesses)
                if ((*access)->kind == BLOCKING)
                    replace(only((*access)->statement->sign), "<=");
        }
    }
    EACH (write, to_copy)
        copy_to_register(*write);
    if (copies.count)
        wrap(process->body->span, text_of("begin %s", joined(copies, " ")), "end");
}

// Without a clock, a read after <= sees the value that the whole block ends with.
static void order_unclocked(struct process *process)
{
    const symbols written = written_by(process);
    EACH (each, written) {
        const struct symbol *symbol = *each;
        const struct usage usage = usage_of(symbol, process);
        if (process->kind != COMBINATIONAL || !usage.overwrites_what_it_read || usage.blocking ||
            usage.fixed || is_array(symbol) || symbol->scope->procedural)
            continue;
        const char *name = spelling(symbol->declared.name),
                   *shadow = declare_shadow(process, symbol);
        EACH (access, usage.accesses)
            if ((*access)->kind != READ)
                replace(only((*access)->span.first), shadow);
        wrap(process->body->span, text_of("begin %s = %s;", shadow, name),
             text_of("%s = %s; end", name, shadow));
    }
    EACH (access, process->accesses)
        if ((*access)->kind == NONBLOCKING && !is_shared(*access))
            replace(only((*access)->statement->sign), "=");
}

static bool keeps_its_list(const struct process *process)
{
    return process->kind == COMBINATIONAL && !is(process->events.end - 1, "*");
}

void note_unordered(const struct access *access)
{
    note_in(access->span.first->place,
            "%s may be read a clock early or late here, as it is assigned with = in a clocked "
            "block in a way that cannot be followed; use <= for it",
            accessed(access)->name);
}

void order_assignments(struct unit *unit)
{
    EACH (process, unit->processes) {
        if (process->kind == CLOCKED)
            order_clocked(process);
        else if (!keeps_its_list(process))
            order_unclocked(process);
    }
}
