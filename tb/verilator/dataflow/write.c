// Writes edge_logic.h; tb/model/fast_edges.cpp says what it holds.
#include "verilator/dataflow/plan.h"
#include "verilator/reader/printer.h"

#include <inttypes.h>
#include <string.h>

#define SET "0x%" PRIx64 "U"
#define PARAMETERS "(State *__restrict state, Fast *__restrict fast, trigger_set fired)"
#define ARGUMENTS "(state, fast, fired)"

enum {
    FEW_FLAGS = 6,
    SMALL_GROUP = 400, // in uses of variables; it is worth copying for each edge that runs it
    LARGE_GROUP = 6000 // the compiler's time grows faster than a function does
};

struct contents {
    variables temporaries;
    bool *listed;
    size_t size;
};

static void note_use(struct expression *use, void *context)
{
    struct contents *contents = context;
    contents->size++;
    if (use->variable->role == TEMPORARY && !contents->listed[use->variable->number])
        APPEND(contents->temporaries, use->variable);
    contents->listed[use->variable->number] = true;
}

static void write_group(FILE *out, const struct group *group, bool *listed)
{
    struct contents contents = {.listed = listed};
    visit_statements(group->code, note_use, &contents);
    fprintf(out,
            "\n%s trigger_set group_%zu" PARAMETERS " // rate %.1g\n{\n trigger_set next = 0;\n",
            contents.size > LARGE_GROUP && group->pace == SELDOM_RUN   ? "LARGE"
            : group->pace == SELDOM_RUN || contents.size > SMALL_GROUP ? "CALLED"
                                                                       : "INLINED",
            group->number, group->rate);
    EACH (temporary, contents.temporaries)
        fprintf(out, " %s %s;\n", (*temporary)->declared_type, spelling_of(*temporary));
    print_statements(out, group->code);
    fputs(" return next;\n}\n", out);
}

static uint32_t flag_bit(const struct group *group)
{
    return 1U << group->flag % FLAGS_A_WORD;
}

struct calls {
    FILE *out;    // takes functions
    FILE *caller; // takes the calls
    int phase;
    trigger_set tested; // one of these has fired
};

// What goes before a call of these groups.
static const char *taking_result(groups all)
{
    EACH (group, all)
        if ((*group)->fires)
            return "next |= ";
    return "";
}

static void write_call(struct calls calls, struct group *group)
{
    const size_t word = group->flag / FLAGS_A_WORD;
    const trigger_set triggers = group->triggers[calls.phase];
    if (triggers != calls.tested)
        fprintf(calls.caller, " if (fired & " SET ")\n", triggers);
    if (group->pace != ALWAYS_RUN)
        fprintf(calls.caller, " if (fast->dirty[%zu] & 0x%xU) {\n  fast->dirty[%zu] &= ~0x%xU;\n",
                word, flag_bit(group), word, flag_bit(group));
    fprintf(calls.caller, "  %sgroup_%zu" ARGUMENTS ";\n%s", taking_result((groups){&group, 1, 0}),
            group->number, group->pace != ALWAYS_RUN ? " }\n" : "");
}

static groups take_first(groups *all, size_t count)
{
    const groups first = {all->at, count < all->count ? count : all->count, 0};
    all->at += first.count;
    all->count -= first.count;
    return first;
}

// The first group, and those after it that are as slow as `pace` and have their flags in its word.
static groups take_run(groups *all, enum pace pace)
{
    size_t count = 1;
    while (count < all->count && all->at[0]->pace >= pace && all->at[count]->pace >= pace &&
           all->at[count]->flag / FLAGS_A_WORD == all->at[0]->flag / FLAGS_A_WORD)
        count++;
    return take_first(all, count);
}

static void open_test(FILE *out, groups run)
{
    uint32_t flags = 0;
    EACH (group, run)
        flags |= flag_bit(*group);
    fprintf(out, " if (UNLIKELY(fast->dirty[%zu] & 0x%xU)) {\n", run.at[0]->flag / FLAGS_A_WORD,
            flags);
}

// Groups that seldom run are called from a function of their own.
static void write_seldom_calls(struct calls calls, groups run)
{
    const char *name = text_of("seldom_%d_%zu", calls.phase, run.at[0]->number);
    open_test(calls.caller, run);
    fprintf(calls.caller, "  %s%s" ARGUMENTS ";\n }\n", taking_result(run), name);
    calls.caller = calls.out;
    fprintf(calls.out, "\nCALLED trigger_set %s" PARAMETERS "\n{\n trigger_set next = 0;\n", name);
    while (run.count) {
        const groups few = take_first(&run, FEW_FLAGS);
        open_test(calls.out, few);
        EACH (group, few)
            write_call(calls, *group);
        fputs(" }\n", calls.out);
    }
    fputs(" return next;\n}\n", calls.out);
}

// One test passes over groups that follow each other and are mostly idle.
static void write_calls(struct calls calls, groups all)
{
    while (all.count) {
        groups run = take_run(&all, MAYBE_RUN);
        bool shared = false;
        EACH (group, run)
            shared |= run.count > 1 && (*group)->pace == MAYBE_RUN;
        if (shared)
            open_test(calls.caller, run);
        while (run.count) {
            const groups part = take_run(&run, SELDOM_RUN);
            if (part.at[0]->pace == SELDOM_RUN)
                write_seldom_calls(calls, part);
            else
                write_call(calls, part.at[0]);
        }
        fputs(shared ? " }\n" : "", calls.caller);
    }
}

static void write_phase(FILE *out, FILE *caller, const struct plan *plan, int phase)
{
    for (groups rest = plan->order[phase]; rest.count;) {
        const trigger_set main = main_triggers(plan, rest.at[0], phase);
        trigger_set triggers = 0;
        size_t count = 0;
        while (count < rest.count && main_triggers(plan, rest.at[count], phase) == main)
            triggers |= rest.at[count++]->triggers[phase];
        fprintf(caller, "if (fired & " SET ") {\n", triggers);
        write_calls((struct calls){out, caller, phase, triggers}, take_first(&rest, count));
        fputs("}\n", caller);
    }
}

static void write_phases(FILE *out, const struct plan *plan, const char *name, int first, int count)
{
    struct draft *body = open_draft();
    for (int phase = first; phase < first + count; phase++)
        write_phase(out, body->out, plan, phase);
    fprintf(out,
            "\nINLINED trigger_set %s" PARAMETERS "\n{\ntrigger_set next = 0;\n%sreturn next;\n}\n",
            name, close_draft(body));
}

// What can fire after the first turn of an edge. Other triggers need a change of the inputs.
static trigger_set fired_by_clocks(struct plan *plan)
{
    trigger_set lone = 0, later = 0;
    for (size_t edge = 0; edge < 2 * plan->clocks; edge++)
        lone |= plan->fires[edge];
    for (trigger_set known = ~later; known != later;) {
        known = later;
        EACH (each, plan->actions) {
            const struct action *action = *each;
            const struct signal *signal =
                action->writes.count ? usage_of(plan, action->writes.at->variable)->signal : NULL;
            const trigger_set any = lone | known,
                              causes = action->phase / STAGES == ICO ? CLOCK_LEVELS
                                       : plan->runs_once             ? any | any << ONCE_SHIFT
                                                                     : any;
            if (signal && action->triggers & causes)
                later |= signal->on_rise | signal->on_fall | signal->on_change;
        }
    }
    return later | (plan->clocks > 1 ? lone : 0);
}

static void write_constants(FILE *out, struct plan *plan)
{
    fprintf(out,
            "constexpr int CLOCKS = %zu, ONCE_SHIFT = %d;\n"
            "constexpr edge_set WANTED = " SET ", DATA_EDGES = " SET ";\n"
            "constexpr trigger_set CLOCK_LEVELS = %d, NEW_INPUTS = %d, ASKED = %d;\n"
            "constexpr trigger_set BY_CLOCKS = " SET ", FIRES[2 * MOST_CLOCKS] = {",
            plan->clocks, plan->runs_once ? ONCE_SHIFT : 0, plan->wanted, plan->data_edges,
            CLOCK_LEVELS, NEW_INPUTS, ASKED, fired_by_clocks(plan));
    for (size_t edge = 0; edge < 2 * plan->clocks; edge++)
        fprintf(out, SET ", ", plan->fires[edge]);
    fprintf(out, "};\n\nstruct Fast {\n uint32_t dirty[%zu];\n", plan_words(plan));
    EACH (each, plan->program->variables) {
        const struct variable *variable = *each;
        if ((variable->role == REGISTER || variable->role == INPUT) &&
            starts_with(variable->path, "fast->"))
            fprintf(out, " %s %s;\n", variable->declared_type, variable->path + strlen("fast->"));
    }
    fputs("};\n", out);
}

const char *write_plan(struct plan *plan)
{
    static const char *const REGION_NAMES[] = {[ICO] = "ico", [ACT] = "act", [NBA] = "nba"};
    struct draft *draft = open_draft();
    bool *listed = arena_alloc(plan->program->variables.count, sizeof *listed);
    print_constants(draft->out, plan->program);
    write_constants(draft->out, plan);
    EACH (group, plan->groups)
        write_group(draft->out, *group, listed);
    for (enum region region = ICO; region < REGIONS; region++)
        write_phases(draft->out, plan, REGION_NAMES[region], phase_of(region, 0), STAGES);
    write_phases(draft->out, plan, "sample", SAMPLE_PHASE, 1);
    write_phases(draft->out, plan, "panel", PANEL_PHASE, 1);
    return close_draft(draft);
}
