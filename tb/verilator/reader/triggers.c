#include "verilator/reader/triggers.h"

#include <stdlib.h>
#include <string.h>

enum {
    WORD_BITS = 64
};

// The operations around an expression, from the inside out.
struct context {
    const struct expression *operation;
    const struct context *outer;
};

bool is_trigger_vector(const struct variable *variable)
{
    return variable && starts_with(variable->name, "__V") && is_named(variable, "Triggered");
}

static bool is_last_value(const struct variable *variable)
{
    return variable && variable->role == REGISTER && starts_with(variable->name, "__Vtrig") &&
           is_named(variable, "prev");
}

static struct verilators_trigger *trigger_at(const struct triggers *triggers, size_t index)
{
    EACH (each, triggers->verilators)
        if (each->index == index)
            return each;
    return NULL;
}

// What a statement sets: its target, the object of its method, or the result of a wide copy.
static struct expression *subject_of(const struct statement *statement)
{
    return statement->target ? statement->target
                             : statement->value->operands.at[statement->value->kind == CALL];
}

static void refuse_local(struct expression *use, void *unused)
{
    (void)unused;
    if (use->variable->role == TEMPORARY)
        refuse("a block waits on %s, which is worked out in steps", use->variable->name);
}

// From `last = now;` or a call that copies, where `now` may be a local that was set before.
static struct signal signal_updated_by(const struct statement *update, statements code)
{
    struct signal signal = {
        .before = copy_expression(subject_of(update)),
        .now = update->target ? update->value
                              : update->value->operands.at[update->value->operands.count - 1],
    };
    root_use(signal.before)->access = READ;
    const struct variable *local = bare(signal.now)->variable;
    EACH (statement, code)
        if (local && local->role == TEMPORARY && integer_set_by(*statement) == local)
            signal.now = (*statement)->value;
    visit_expression(signal.now, refuse_local, NULL);
    return signal;
}

// Arrays are compared by `neq`, and wide values by `^` of their words. Of a vector, `^` may be for
// both edges of its lowest bit, which is not taken.
static bool compares(const struct expression *operation, const struct variable *last)
{
    return is_operator(operation, "!=") ||
           (operation->kind == METHOD && strcmp(operation->text, "neq") == 0) ||
           (operation->kind == CALL && starts_with(operation->text, "VL_NEQ_W")) ||
           (is_operator(operation, "^") && (!is_integer(last) || last->width == 1));
}

// A last value is used as in `now & ~last`, `~now & last` or `now != last`. Shifts around that take
// the result to its bit.
static enum change read_term(const struct variable *last, const struct context *around,
                             size_t *index)
{
    enum change kind = KINDS_OF_CHANGE;
    bool inverted = false;
    for (; around; around = around->outer) {
        const struct expression *operation = around->operation;
        if (is_operator(operation, "<<") && is_known(operation->operands.at[1]))
            *index += operation->operands.at[1]->bits.value;
        else if (kind != KINDS_OF_CHANGE || operation->kind == CAST || operation->kind == ELEMENT)
            continue;
        else if (compares(operation, last))
            kind = CHANGES;
        else if (operation->kind == UNARY && *operation->text == '~')
            inverted = !inverted;
        else if (is_operator(operation, "&") && is_integer(last))
            kind = inverted ? RISES : FALLS;
        else
            break;
    }
    if (kind == KINDS_OF_CHANGE)
        refuse("%s is used in an unknown way", last->name);
    return kind;
}

// The words of a wide value are a signal each, and share their trigger.
static void add_term(struct triggers *triggers, const struct variable *last, enum change kind,
                     size_t index)
{
    trigger_set ours = 0;
    EACH (signal, triggers->signals) {
        trigger_set *sets[] = {&signal->on_rise, &signal->on_fall, &signal->on_change};
        if (root_of(signal->before) != last)
            continue;
        if (!*sets[kind] && !ours && triggers->count == MOST_TRIGGERS)
            refuse("its blocks wait on over %d different edges", MOST_TRIGGERS);
        if (!*sets[kind])
            *sets[kind] = ours ? ours : (trigger_set)1 << triggers->count++;
        ours = *sets[kind];
    }
    if (!ours)
        refuse("%s is set in an unknown way", last->name);
    if (!trigger_at(triggers, index))
        APPEND(triggers->verilators, {.index = index});
    trigger_at(triggers, index)->ours |= ours;
    trigger_at(triggers, index)->terms[kind]++;
}

static void find_terms(struct triggers *triggers, const struct expression *expression,
                       const struct context *around, size_t index)
{
    EACH (operand, expression->operands)
        find_terms(triggers, *operand, &(struct context){expression, around}, index);
    if (!is_last_value(expression->variable))
        return;
    const enum change kind = read_term(expression->variable, around, &index);
    add_term(triggers, expression->variable, kind, index);
}

// Versions write `V.at(3U) = ...`, `V.set(3U, ...)` or `V.setBit(3U, ...)` for one trigger, and
// `V.setWord(0U, ...)` or `V[0U] = ...` for 64.
static void read_setting(struct triggers *triggers, const struct statement *statement)
{
    const struct expression *place = statement->target ? statement->target : statement->value;
    if (place->operands.count < 2 || !is_known(place->operands.at[1]))
        refuse("its triggers are set in an unknown way");
    const bool whole_word = statement->target
                                ? starts_with(root_of(place)->declared_type, "VlUnpacked")
                                : strcmp(place->text, "setWord") == 0;
    find_terms(triggers, statement->value, NULL,
               place->operands.at[1]->bits.value * (whole_word ? WORD_BITS : 1));
}

static int count_in(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

// For debugging, Verilator writes a line such as "index 2 is active: @(posedge a or negedge b)".
static void compare_with_list(const struct triggers *triggers, const struct generated *code)
{
    const struct generated_function *list = root_function(code, "dump_triggers__act");
    if (!list || count_in(list->body, " is active: ") != (int)triggers->verilators.count)
        refuse("its triggers are not those that Verilator lists");
    EACH (trigger, triggers->verilators) {
        const char *line =
            strstr(list->body, text_of("trigger index %zu is active: ", trigger->index));
        line = line ? text_before(line, "\n") : "";
        const int rises = count_in(line, "posedge "), falls = count_in(line, "negedge ");
        const int all = *line ? count_in(line, " or ") + 1 : 0;
        if (!trigger->ours || trigger->terms[RISES] != rises || trigger->terms[FALLS] != falls ||
            (trigger->terms[CHANGES] > 0) != (all > rises + falls))
            refuse("trigger %zu is not what Verilator says it is", trigger->index);
    }
}

struct triggers read_triggers(const struct program *program, statements code)
{
    struct triggers triggers = {0};
    EACH (statement, code)
        if (is_last_value(root_of(subject_of(*statement))))
            APPEND(triggers.signals, signal_updated_by(*statement, code));
    EACH (statement, code)
        if (is_trigger_vector(root_of(subject_of(*statement))))
            read_setting(&triggers, *statement);
    compare_with_list(&triggers, program->code);
    return triggers;
}

// Conditions

struct condition_reading {
    const struct triggers *triggers;
    size_t words; // in the vector that NBA has
    trigger_set always, once;
};

// The triggers for blocks that run once have a vector of their own, or else follow the others.
static void add_word(struct condition_reading *reading, const struct variable *vector, size_t word,
                     uint64_t mask)
{
    const bool once = is_named(vector, "__VpreTriggered") || word >= reading->words;
    EACH (trigger, reading->triggers->verilators)
        if (trigger->index / WORD_BITS == word % reading->words &&
            mask >> trigger->index % WORD_BITS & 1)
            *(once ? &reading->once : &reading->always) |= trigger->ours;
}

// condition = condition "|" condition | mask "&" condition | V.at(3U) | V.word(0U) | V[0U]
static void add_condition(struct condition_reading *reading, const struct expression *condition,
                          uint64_t mask)
{
    condition = bare(condition);
    struct expression *const *operands = condition->operands.at;
    if (condition->kind == CAST && condition->storage >= 32 && !operands[0]->type) {
        add_condition(reading, operands[0], mask & possible_bits(condition));
    } else if (is_operator(condition, "|")) {
        add_condition(reading, operands[0], mask);
        add_condition(reading, operands[1], mask);
    } else if (is_operator(condition, "&") && is_known(operands[0])) {
        add_condition(reading, operands[1], mask & operands[0]->bits.value);
    } else if (condition->operands.count != 2 || !is_trigger_vector(operands[0]->variable) ||
               !is_known(operands[1])) {
        refuse("its triggers are combined in an unknown way");
    } else if (condition->kind == METHOD && strcmp(condition->text, "at") == 0) {
        const size_t index = operands[1]->bits.value;
        add_word(reading, operands[0]->variable, index / WORD_BITS, 1ULL << index % WORD_BITS);
    } else {
        add_word(reading, operands[0]->variable, operands[1]->bits.value, mask);
    }
}

void read_condition(const struct program *program, const struct triggers *triggers,
                    const struct expression *condition, struct block *block)
{
    const struct variable *vector = root_member(program, "__VnbaTriggered");
    const char *length = vector ? strrchr(vector->declared_type, ',') : NULL;
    struct condition_reading reading = {triggers, length ? strtoul(length + 1, NULL, 10) : 1, 0, 0};
    add_condition(&reading, condition, UINT64_MAX);
    if (reading.once && (reading.always || block->region != ACT))
        refuse("its triggers are combined in an unknown way");
    block->triggers = reading.always | reading.once;
    block->once = reading.once;
}
