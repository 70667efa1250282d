#include "import/verilog/access.h"

struct change {
    struct symbol *symbol;
    unsigned history;
};
typedef LIST_OF(struct change) changes;

struct walk {
    struct unit *unit;
    struct access here; // what the accesses of the present statement share
    changes undo;
    bool first_round;
};

static void walk_statement(struct walk *walk, struct statement *statement);

static void add_history(struct walk *walk, struct symbol *symbol, unsigned history)
{
    if (history & ~symbol->history)
        APPEND(walk->undo, (struct change){symbol, symbol->history});
    symbol->history |= history;
}

// Forgets the history since `mark`, and adds it to `forgotten`.
static void go_back(struct walk *walk, size_t mark, changes *forgotten)
{
    while (walk->undo.count > mark) {
        const struct change change = walk->undo.at[--walk->undo.count];
        APPEND(*forgotten, (struct change){change.symbol, change.symbol->history});
        change.symbol->history = change.history;
    }
}

static void record(struct walk *walk, struct span span, enum access_kind kind)
{
    struct symbol *symbol = span.first->symbol;
    if (!symbol || symbol->kind != SIGNAL || symbol->unit != walk->unit)
        return;
    // A loop or a second call comes by the same token again.
    struct access *access = span.first->access;
    if (!access || access->driver != walk->here.driver) {
        access = span.first->access = arena_copy(&walk->here, sizeof *access);
        access->span = span;
        access->kind = kind;
        access->scope = span.first->scope;
        access->counts = symbol->entered > 0;
        APPEND(symbol->accesses, access);
        if (access->process)
            APPEND(access->process->accesses, access);
    }
    access->history |= symbol->history;
    access->in_loop |= walk->here.in_loop;
    add_history(walk, symbol,
                kind == BLOCKING                      ? AFTER_BLOCKING
                : kind == NONBLOCKING                 ? AFTER_NONBLOCKING
                : symbol->history & AFTER_NONBLOCKING ? AFTER_EARLY_READ
                                                      : 0);
}

static bool reaches_outside(const struct symbol *routine)
{
    EACH_TOKEN(token, routine->body->span)
    if (token->symbol && token->symbol != routine && !token->symbol->scope->procedural &&
        (token->symbol->kind == SIGNAL || token->symbol->kind == ROUTINE))
        return true;
    return false;
}

static void walk_routine(struct walk *walk, struct symbol *routine)
{
    if (routine->unit != walk->unit || routine->entered || !routine->body ||
        !reaches_outside(routine))
        return;
    const struct access caller = walk->here;
    if (!routine->callers.count ||
        routine->callers.at[routine->callers.count - 1] != caller.process)
        APPEND(routine->callers, caller.process);
    walk->here.routine = routine;
    routine->entered++;
    walk_statement(walk, routine->body);
    routine->entered--;
    walk->here = caller;
}

static void walk_reads(struct walk *walk, struct span expression)
{
    EACH_TOKEN(token, expression)
    {
        if (token->symbol && token->symbol->kind == ROUTINE)
            walk_routine(walk, token->symbol);
        else
            record(walk, only(token), READ);
    }
}

static void walk_target(struct walk *walk, struct span target, enum access_kind kind)
{
    if (!length_of(target))
        return;
    if (is(target.first, "{")) {
        const spans parts = split((struct span){target.first + 1, target.end - 1}, ",");
        EACH (part, parts)
            walk_target(walk, *part, kind);
    } else {
        walk_reads(walk, (struct span){target.first + 1, target.end});
        record(walk, target, kind);
    }
}

static void walk_call(struct walk *walk, struct span call)
{
    struct symbol *task = call.first->symbol;
    if (!task || task->kind != ROUTINE || !is(call.first + 1, "(")) {
        walk_reads(walk, call);
        return;
    }
    const spans given = split((struct span){call.first + 2, call.end - 1}, ",");
    const size_t count = given.count < task->arguments.count ? given.count : task->arguments.count;
    for (size_t i = 0; i < count; i++)
        if (task->arguments.at[i]->way == PORT_IN)
            walk_reads(walk, given.at[i]);
    walk_routine(walk, task);
    for (size_t i = 0; i < count; i++) {
        if (task->arguments.at[i]->way == PORT_IN)
            continue;
        if (task->arguments.at[i]->way == PORT_BOTH && given.at[i].first->symbol)
            add_history(walk, given.at[i].first->symbol, AFTER_BLOCKING);
        walk_target(walk, given.at[i], BLOCKING);
    }
}

static void walk_branches(struct walk *walk, struct statement *statement)
{
    changes of_any_branch = {0};
    EACH (arm, statement->arms) {
        walk->here.statement = statement;
        walk_reads(walk, arm->test);
        const size_t mark = walk->undo.count;
        walk_statement(walk, arm->body);
        go_back(walk, mark, &of_any_branch);
    }
    EACH (change, of_any_branch)
        add_history(walk, change->symbol, change->history);
}

static void count_with(struct statement *start, int step)
{
    for (size_t i = 0; start && i < start->arms.count; i++) {
        const struct span target = start->arms.at[i].body->target;
        if (length_of(target) == 1 && target.first->symbol)
            target.first->symbol->entered += step;
    }
}

// Twice, so that its start comes after its end. Inner loops then need one round only.
static void walk_loop(struct walk *walk, struct statement *loop)
{
    const bool in_loop = walk->here.in_loop, first_round = walk->first_round;
    count_with(loop->start, 1);
    walk_statement(walk, loop->start);
    walk->here.in_loop = true;
    for (int round = first_round; round < 2; round++) {
        walk->first_round = first_round || round == 0;
        walk->here.statement = loop;
        walk_reads(walk, loop->subject);
        walk_statement(walk, loop->arms.at[0].body);
        walk_statement(walk, loop->step);
    }
    walk->here.in_loop = in_loop;
    count_with(loop->start, -1);
}

static void walk_statement(struct walk *walk, struct statement *statement)
{
    if (!statement)
        return;
    walk->here.statement = statement;
    if (statement->kind != CALL && statement->kind != LOOP)
        walk_reads(walk, statement->subject);
    switch (statement->kind) {
    case ASSIGNMENT:
        walk_target(walk, statement->target, is(statement->sign, "<=") ? NONBLOCKING : BLOCKING);
        break;
    case CALL:
        walk_call(walk, statement->subject);
        break;
    case IF:
    case CASE:
        walk_branches(walk, statement);
        break;
    case LOOP:
        walk_loop(walk, statement);
        break;
    default:
        EACH (arm, statement->arms)
            walk_statement(walk, arm->body);
    }
}

struct symbol *linked_port(const struct instance *instance, const struct link *link)
{
    const struct unit *module = instance->unit;
    const size_t position = (size_t)(link - instance->ports.at);
    if (!module || module->problem || (!link->port && position >= module->ports.count))
        return NULL;
    const struct token *name = link->port ? link->port : module->ports.at[position];
    struct symbol *port = look_up(&module->scope->symbols, name->text);
    return port && port->way ? port : NULL;
}

static void start(struct walk *walk, const void *driver, struct process *process)
{
    go_back(walk, 0, &(changes){0});
    walk->here = (struct access){.driver = driver, .process = process};
}

static void walk_instance(struct walk *walk, const struct instance *instance)
{
    start(walk, instance, NULL);
    EACH (link, instance->ports) {
        const struct symbol *port = linked_port(instance, link);
        if (port && port->way == PORT_OUT)
            walk_target(walk, link->value, BLOCKING);
        else
            walk_reads(walk, link->value);
    }
}

void find_accesses(struct unit *unit)
{
    struct walk walk = {.unit = unit};
    EACH_TOKEN(token, unit->span)
    {
        token->access = NULL;
        if (token->symbol && token->symbol->unit == unit)
            token->symbol->accesses.count = token->symbol->callers.count = 0;
    }
    EACH (process, unit->processes) {
        process->accesses.count = 0;
        start(&walk, process, process);
        walk_statement(&walk, process->body);
        start(&walk, &process->events, NULL);
        walk_reads(&walk, process->events);
    }
    EACH (instance, unit->instances)
        walk_instance(&walk, instance);
    EACH (gate, unit->gates) {
        struct token *comma = find_outside(*gate, ",");
        start(&walk, gate, NULL);
        walk_target(&walk, (struct span){gate->first, comma}, BLOCKING);
        walk_reads(&walk, (struct span){comma, gate->end});
    }
    EACH (declarator, unit->declarators) {
        start(&walk, declarator, NULL);
        walk_reads(&walk, declarator->value);
        if (declarator->net && length_of(declarator->value))
            record(&walk, only(declarator->name), BLOCKING);
    }
    start(&walk, NULL, NULL);
}

bool is_plain_write(const struct access *access)
{
    const struct statement *statement = access->statement;
    return statement && statement->kind == ASSIGNMENT && is_among(statement->sign, "= <=") &&
           statement->target.first == access->span.first;
}

bool is_shared(const struct access *access)
{
    return access->routine && access->routine->callers.count > 1;
}

symbols written_by(const struct process *process)
{
    symbols written = {0};
    EACH (access, process->accesses)
        if ((*access)->kind != READ && !accessed(*access)->entered++)
            APPEND(written, accessed(*access));
    EACH (symbol, written)
        (*symbol)->entered = 0;
    return written;
}

bool is_seen_outside(const struct symbol *symbol, const struct process *process)
{
    if (symbol->scope->procedural)
        return false;
    EACH (instance, symbol->unit->instances)
        if (instance->by_wildcard)
            return true;
    EACH (access, symbol->accesses)
        if ((*access)->kind == READ && (*access)->process != process && !(*access)->counts)
            return true;
    // In a generate loop, the process has copies.
    return symbol->way != NO_PORT || (process->scope->generated && process->scope != symbol->scope);
}
