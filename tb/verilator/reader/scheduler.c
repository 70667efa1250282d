#include "verilator/reader/scheduler.h"

#include "verilator/reader/parser.h"
#include "verilator/reader/triggers.h"

#include <string.h>

static const char *const NAMES[REGIONS] = {"ico", "act", "nba"};

// The statements of a region's function, by kind.
struct parts {
    statements triggers; // those that work the triggers out
    statements blocks;   // an `if` for each
};

struct usage {
    bool vector, design; // it uses a vector of triggers; it sets something of the design's
};

// The scheduler's own variables: sets of triggers, last values, flags and counters.
static bool is_schedulers(const struct variable *variable)
{
    static const char *const PARTS[] = {"__Vtrig", "__Vico", "__Vact", "__Vnba", "__Vpre"};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++)
        if (is_named(variable, PARTS[i]))
            return true;
    return false;
}

static void note_use(struct expression *use, void *context)
{
    struct usage *usage = context;
    usage->vector |= is_trigger_vector(use->variable);
    usage->design |= use->access != READ && !is_schedulers(use->variable);
}

static void refuse_schedulers(struct expression *use, void *unused)
{
    (void)unused;
    if (is_schedulers(use->variable))
        refuse("its logic uses %s", use->variable->name);
}

// Whether it works triggers out, or keeps a signal's last value. What else the scheduler does with
// its own variables, ours does in its own way.
static bool is_about_triggers(const struct statement *statement)
{
    const struct expression *value = statement->value;
    if (statement->kind == ASSIGN)
        return !is_named(root_of(statement->target), "Execute") &&
               !is_named(root_of(statement->target), "Counter");
    return statement->kind == RUN &&
           (strcmp(value->text, "assign") == 0 || strcmp(value->text, "VL_ASSIGN_W") == 0 ||
            (starts_with(value->text, "set") && value->operands.count > 2));
}

static void sort_statements(struct parts *parts, statements all)
{
    EACH (each, all) {
        struct statement *statement = *each;
        struct usage test = {0}, whole = {0};
        visit_expression(statement->value, note_use, &test);
        visit_statement(statement, note_use, &whole);
        const struct variable *flag = bare(statement->value)->variable;
        const struct variable *set = statement->target ? root_of(statement->target) : NULL;
        const bool plain_if = statement->kind == IF && !statement->otherwise.count;
        if (plain_if && flag && is_named(flag, "Execute"))
            sort_statements(parts, statement->then);
        else if (plain_if && test.vector)
            APPEND(parts->blocks, statement);
        else if (whole.design && !(set && set->role == TEMPORARY))
            refuse("some of its logic hangs on no trigger");
        else if (is_about_triggers(statement))
            APPEND(parts->triggers, statement);
    }
}

// Up to 5.018 a region has two functions. Then a third calls those, and later the first holds all.
static struct parts read_region(struct program *program, enum region region)
{
    const struct generated *code = program->code;
    const struct generated_function *phase = root_function(
                                        code, text_of("eval_phase__%s", NAMES[region])),
                                    *triggers = root_function(
                                        code, text_of("eval_triggers__%s", NAMES[region])),
                                    *logic = root_function(code, text_of("eval_%s", NAMES[region]));
    struct parts parts = {0};
    if (!phase && triggers)
        sort_statements(&parts, parse_function(program, triggers));
    if (phase || logic)
        sort_statements(&parts, parse_function(program, phase ? phase : logic));
    else if (region != ICO)
        refuse("the scheduler of this Verilator is of an unknown kind");
    return parts;
}

static void refuse_other_regions(const struct program *program)
{
    EACH (variable, program->variables)
        if (starts_with((*variable)->name, "__Vsampled") ||
            (is_trigger_vector(*variable) &&
             (is_named(*variable, "__Vobs") || is_named(*variable, "__Vreact"))))
            refuse("it has assertions or clocking blocks");
}

statements read_settling(struct program *program)
{
    const struct generated_function *phase = root_function(program->code, "eval_phase__stl"),
                                    *logic = root_function(program->code, "eval_stl");
    return phase || logic ? parse_function(program, logic ? logic : phase) : (statements){0};
}

struct scheduler read_scheduler(const struct generated *code)
{
    struct program *program = open_program(code);
    refuse_other_regions(program);
    struct parts parts[REGIONS];
    for (enum region region = ICO; region < REGIONS; region++)
        parts[region] = read_region(program, region);
    const struct triggers triggers = read_triggers(program, parts[ACT].triggers);

    const struct generated_function *list = root_function(code, "dump_triggers__ico");
    struct scheduler scheduler = {program, triggers.signals,
                                  .loop_in_ico = list && strstr(list->body, "[hybrid]")};
    for (enum region region = ICO; region < REGIONS; region++) {
        EACH (statement, parts[region].blocks) {
            struct block block = {.region = region, .statements = (*statement)->then};
            if (region != ICO)
                read_condition(program, &triggers, (*statement)->value, &block);
            visit_statements(block.statements, refuse_schedulers, NULL);
            APPEND(scheduler.blocks, block);
        }
    }
    return scheduler;
}
