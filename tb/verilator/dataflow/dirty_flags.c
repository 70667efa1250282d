// A guarded group runs only when its dirty flag is set. Wherever a variable changes, this sets the
// flags of the groups that read it, and of any other group that writes it. Running a group whose
// flag is clear would change nothing.
//
// Where the variable is a signal's last value, its change fires that signal's triggers.
#include "verilator/dataflow/plan.h"
#include "verilator/dataflow/rates.h"

#include <math.h>

enum {
    SMALL_ARRAY = 4096 // in bytes
};

// From this rate it pays to look at which bits have changed.
static const double OFTEN = 1e-4;

struct user {
    const struct group *group;
    uint64_t bits_read;
    int writes; // places that write it; a loop counts as two
};
typedef LIST_OF(struct user) users;

struct flagging {
    struct plan *plan;
    users *users_of;         // each variable
    struct variable **words; // that hold the flags
    const struct group *group;
};

// Who uses what

static void note_use(struct use use, void *context)
{
    struct flagging *flagging = context;
    users *all = &flagging->users_of[use.variable->number];
    if (!all->count || all->at[all->count - 1].group != flagging->group)
        APPEND(*all, {flagging->group, 0, 0});
    all->at[all->count - 1].bits_read |= use.bits_read;
    all->at[all->count - 1].writes += use.written ? 1 + use.in_loop : 0;
}

// What comes from outside the model changes with no store of ours.
static void measure(struct expression *use, void *size)
{
    *(double *)size += use->variable->role == INPUT       ? -INFINITY
                       : use->variable->role == TEMPORARY ? 0
                       : use->access == READ              ? 1.5
                                                          : 3;
}

// A small group that is often run is done sooner than its flag is set, tested and cleared.
static bool needs_no_flag(const struct group *group)
{
    const double TESTING = 2, SETTING_AND_CLEARING = 5;
    double size = 1;
    for (int phase = 0; phase < PHASES; phase++)
        if (group->triggers[phase])
            visit_statements(group->code, measure, &size);
    return size < 0 || (group->pace == OFTEN_RUN && !group->intervals.count &&
                        size * (group->clock - group->rate) <=
                            TESTING * group->clock + SETTING_AND_CLEARING * group->rate);
}

// Groups that follow each other get flags that do, so that one test covers many.
static void number_flags(struct plan *plan)
{
    bool *numbered = arena_alloc(plan->groups.count, sizeof *numbered);
    for (int phase = 0; phase < PHASES; phase++)
        EACH (each, plan->order[phase]) {
            struct group *group = *each;
            if (numbered[group->number])
                continue;
            numbered[group->number] = true;
            if (needs_no_flag(group))
                group->pace = ALWAYS_RUN;
            if (group->pace != ALWAYS_RUN)
                group->flag = plan->flags++;
        }
}

// What a change sets off

static struct statement *add_bits(struct variable *variable, struct expression *bits)
{
    return new_assignment(new_use(variable), new_binary(new_use(variable), "|", bits));
}

static const struct interval *interval_for(const struct user *user, const struct variable *variable)
{
    EACH (interval, user->group->intervals)
        if ((*interval)->variable == variable && user->group->pace != ALWAYS_RUN)
            return *interval;
    return NULL;
}

static statements on_leaving_intervals(const struct flagging *flagging, struct variable *variable)
{
    statements block = {0};
    EACH (user, flagging->users_of[variable->number]) {
        const struct interval *interval = interval_for(user, variable);
        if (!interval)
            continue;
        const size_t flag = user->group->flag;
        struct expression *rise =
            new_binary(new_cast(64, new_use(variable)), "-", new_use(interval->start));
        APPEND(block, new_if(new_binary(rise, ">", new_use(interval->reach)),
                             only(add_bits(flagging->words[flag / FLAGS_A_WORD],
                                           new_number(1U << flag % FLAGS_A_WORD, U32))),
                             (statements){0}));
    }
    return block;
}

static uint64_t bits_that_matter(const struct flagging *flagging, const struct variable *variable,
                                 const struct user *user)
{
    const struct estimate *rates = usage_of(flagging->plan, variable)->rates;
    const uint64_t all = is_integer(variable) ? all_ones(variable->width) : UINT64_MAX;
    if (user->group->pace == ALWAYS_RUN || interval_for(user, variable))
        return 0;
    if (user->writes && user->group != flagging->group)
        return all;
    if (!is_integer(variable) || !rates || rates->change < OFTEN)
        return user->bits_read ? all : 0;
    return user->bits_read & all;
}

// Sets the flags of the users to whom just those bits matter.
static statements set_flags(const struct flagging *flagging, const struct variable *variable,
                            uint64_t bits)
{
    statements block = {0};
    uint32_t *words = arena_alloc(plan_words(flagging->plan), sizeof *words);
    EACH (user, flagging->users_of[variable->number])
        if (bits_that_matter(flagging, variable, user) == bits)
            words[user->group->flag / FLAGS_A_WORD] |= 1U << user->group->flag % FLAGS_A_WORD;
    for (size_t i = 0; i < plan_words(flagging->plan); i++)
        if (words[i])
            APPEND(block, add_bits(flagging->words[i], new_number(words[i], U32)));
    return block;
}

// The triggers of a signal whose lowest bit has changed, as an edge of a vector is that bit's.
static struct statement *fire_edge(const struct flagging *flagging, struct variable *last)
{
    const struct signal *signal = usage_of(flagging->plan, last)->signal;
    return add_bits(flagging->plan->next,
                    new_choice(new_binary(new_use(last), "&", new_number(1, U32)),
                               new_number(signal->on_rise, U64), new_number(signal->on_fall, U64)));
}

static bool has_edges(const struct flagging *flagging, const struct variable *variable)
{
    const struct signal *signal = usage_of(flagging->plan, variable)->signal;
    return signal && signal->on_rise | signal->on_fall;
}

// For a change of any bit.
static statements on_any_change(const struct flagging *flagging, struct variable *variable)
{
    statements block = set_flags(flagging, variable,
                                 is_integer(variable) ? all_ones(variable->width) : UINT64_MAX);
    const struct signal *signal = usage_of(flagging->plan, variable)->signal;
    if (signal && signal->on_change)
        APPEND(block, add_bits(flagging->plan->next, new_number(signal->on_change, U64)));
    if (has_edges(flagging, variable) && variable->width == 1)
        APPEND(block, fire_edge(flagging, variable));
    return block;
}

// For a change of some bits only. Gives all of those in `watched`.
static statements on_some_changes(const struct flagging *flagging, struct variable *variable,
                                  struct variable *changed, uint64_t *watched)
{
    statements block = {0};
    const users all = flagging->users_of[variable->number];
    if (has_edges(flagging, variable) && variable->width > 1) {
        *watched |= 1;
        APPEND(block, new_if(new_binary(new_use(changed), "&", new_number(1, U32)),
                             only(fire_edge(flagging, variable)), (statements){0}));
    }
    EACH (user, all) {
        const uint64_t bits = bits_that_matter(flagging, variable, user);
        bool is_new = bits && is_integer(variable) && bits != all_ones(variable->width);
        for (const struct user *earlier = all.at; earlier < user && is_new; earlier++)
            is_new = bits_that_matter(flagging, variable, earlier) != bits;
        if (!is_new)
            continue;
        *watched |= bits;
        APPEND(block, new_if(new_binary(new_use(changed), "&",
                                        new_number(bits, promoted(changed->storage))),
                             set_flags(flagging, variable, bits), (statements){0}));
    }
    return block;
}

// Stores

// Where a store nearly always brings a new value, comparing is a waste. The flags that it sets must
// be of groups further from the same register, or two groups could keep each other running.
static bool is_nearly_always_new(const struct flagging *flagging, const struct variable *variable)
{
    const struct group *writer = flagging->group;
    const struct usage *usage = usage_of(flagging->plan, variable);
    if (usage->signal || !usage->rates || writer->pace > OFTEN_RUN ||
        usage->rates->change < writer->rate / 2)
        return false;
    EACH (user, flagging->users_of[variable->number])
        if (bits_that_matter(flagging, variable, user) &&
            (user->group->pace > OFTEN_RUN ||
             (writer->pace != ALWAYS_RUN &&
              (user->group->source != writer->source || user->group->delay <= writer->delay))))
            return false;
    return writer->pace != ALWAYS_RUN || usage->rates->change >= 0.85 * writer->clock;
}

// As `count = (count + 1) & 1023`.
static bool is_step(const struct statement *store)
{
    const struct expression *value = store->value;
    const struct variable *variable = integer_set_by(store);
    if (!variable || !is_operator(value, "&") || !is_known(value->operands.at[1]) ||
        value->operands.at[1]->bits.value != all_ones(variable->width))
        return false;
    value = value->operands.at[0];
    return is_operator(value, "+") && bare(value->operands.at[0])->variable == variable &&
           value->operands.at[1]->bits.value == 1 && is_known(value->operands.at[1]);
}

static void flag_integer(struct flagging *flagging, struct statement *store, statements *block)
{
    struct variable *variable = root_of(store->target);
    const uint64_t all = all_ones(variable->storage);
    struct variable *value = add_integer(flagging->plan, "value", all, TEMPORARY),
                    *changed = add_integer(flagging->plan, "changed", all, TEMPORARY);
    uint64_t watched = 0;
    statements any = on_any_change(flagging, variable);
    statements some = on_some_changes(flagging, variable, changed, &watched);
    const bool unasked = !any.count || is_step(store) || is_nearly_always_new(flagging, variable);
    APPEND_ALL(any, on_leaving_intervals(flagging, variable));
    if (!some.count && unasked) {
        APPEND(*block, store);
        APPEND_ALL(*block, any);
        return;
    }
    struct expression *old = copy_expression(store->target);
    root_use(old)->access = READ;
    APPEND(*block, new_assignment(new_use(value), new_cast(variable->storage, store->value)));
    store->value = new_use(value);
    statements then = only(store);
    APPEND_ALL(then, any);
    if (some.count > 1)
        some = only(new_if(
            new_binary(new_use(changed), "&", new_number(watched, promoted(changed->storage))),
            some, (statements){0}));
    APPEND_ALL(then, some);
    if (some.count)
        APPEND(*block, new_assignment(new_use(changed),
                                      new_binary(copy_expression(old), "^", new_use(value))));
    if (any.count)
        APPEND(*block, new_if(new_binary(old, "!=", new_use(value)), then, (statements){0}));
    else
        APPEND_ALL(*block, then);
}

// Copies an array before the statements, and compares it after them.
static statements comparing(struct flagging *flagging, struct variable *array, statements block)
{
    const statements effects = on_any_change(flagging, array);
    if (!effects.count)
        return block;
    struct variable *copy = add_variable(flagging->plan->program, *array);
    copy->role = TEMPORARY;
    statements all = only(new_assignment(new_use(copy), new_use(array)));
    APPEND_ALL(all, block);
    APPEND(all, new_if(new_expression(CALL, INT, "differs", new_use(copy), new_use(array)), effects,
                       (statements){0}));
    return all;
}

static bool is_small(const struct variable *array)
{
    size_t bytes = (size_t)array->storage / 8;
    for (int dimension = 0; dimension < array->dimensions; dimension++)
        bytes *= length_of_array(array, dimension);
    return bytes > 0 && bytes <= SMALL_ARRAY;
}

// Several stores may undo each other, as a default and its exception do. Only the outcome counts.
static bool is_compared_at_the_end(const struct flagging *flagging, const struct variable *variable)
{
    if (flagging->group->pace == ALWAYS_RUN || !variable->dimensions || !is_small(variable))
        return false;
    EACH (user, flagging->users_of[variable->number])
        if (user->group == flagging->group)
            return user->writes > 1;
    return false;
}

static void list_written(struct expression *use, void *context)
{
    variables *written = context;
    if (use->access != READ && use->variable->role != TEMPORARY &&
        !CONTAINS(*written, use->variable))
        APPEND(*written, use->variable);
}

static void flag_simple(struct flagging *flagging, struct statement *statement, statements *block)
{
    variables written = {0};
    statements code = only(statement);
    visit_statement(statement, list_written, &written);
    EACH (each, written) {
        struct variable *variable = *each;
        if (is_compared_at_the_end(flagging, variable))
            continue;
        if (statement->target && statement->target->type) {
            flag_integer(flagging, statement, block);
            return;
        }
        const bool whole =
            statement->target ? statement->target->variable != NULL : variable->dimensions == 1;
        if (variable->storage && (whole || is_small(variable)))
            code = comparing(flagging, variable, code);
        else
            APPEND_ALL(code, on_any_change(flagging, variable));
    }
    APPEND_ALL(*block, code);
}

static statements with_flags(struct flagging *flagging, statements block)
{
    statements all = {0};
    EACH (each, block) {
        struct statement *statement = *each;
        statement->then = with_flags(flagging, statement->then);
        statement->otherwise = with_flags(flagging, statement->otherwise);
        if (statement->kind == IF || statement->kind == LOOP)
            APPEND(all, statement);
        else
            flag_simple(flagging, statement, &all);
    }
    return all;
}

void add_dirty_flags(struct plan *plan)
{
    number_flags(plan);
    struct flagging flagging = {plan, arena_alloc(plan->program->variables.count, sizeof(users)),
                                .words = arena_alloc(plan_words(plan), sizeof(struct variable *))};
    EACH (group, plan->groups) {
        flagging.group = *group;
        for_each_use((*group)->code, note_use, &flagging);
    }
    for (size_t i = 0; i < plan_words(plan); i++) {
        flagging.words[i] = add_integer(plan, "dirty", UINT32_MAX, OUTPUT);
        flagging.words[i]->path = text_of("fast->dirty[%zu]", i);
    }
    EACH (each, plan->groups) {
        struct group *group = *each;
        variables written = {0};
        flagging.group = group;
        visit_statements(group->code, list_written, &written);
        group->code = with_flags(&flagging, group->code);
        EACH (variable, written)
            if (is_compared_at_the_end(&flagging, *variable))
                group->code = comparing(&flagging, *variable, group->code);
    }
}
