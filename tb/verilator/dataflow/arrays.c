// Makes each element of an array a variable of its own, where every subscript is a number. Most
// wide vectors are such arrays of words, and so are the arrays of unrolled loops.
#include "verilator/dataflow/plan.h"
#include "verilator/reader/scheduler.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOST_WORDS_INSERTED_IN = 8,
    MOST_WORDS_WRITTEN_OUT = 64 // as Verilator does for other operations
};

struct splitting {
    struct plan *plan;
    bool *whole; // for each variable: it cannot be split
    struct table elements;
};

// For a call that clears or copies a vector, a statement for each word. Otherwise none.
static statements word_by_word(const struct statement *statement)
{
    statements words = {0};
    const struct expression *call = statement->value;
    const bool clears = statement->kind == RUN && strcmp(call->text, "VL_ZERO_W") == 0,
               copies = statement->kind == RUN && strcmp(call->text, "VL_ASSIGN_W") == 0;
    if ((!clears && !copies) || !is_known(call->operands.at[0]) ||
        !call->operands.at[1]->variable || (copies && !call->operands.at[2]->variable))
        return words;
    const uint64_t count = (call->operands.at[0]->bits.value + 31) / 32;
    for (uint64_t i = 0; i < count && count <= MOST_WORDS_WRITTEN_OUT; i++)
        APPEND(words, new_assignment(
                          new_element(new_use(call->operands.at[1]->variable), new_number(i, U32)),
                          clears ? new_number(0, U32)
                                 : new_element(new_use(call->operands.at[2]->variable),
                                               new_number(i, U32))));
    return words;
}

// For VL_ASSIGNSEL_WI(length, width, lowest, vector, value), the same. The words that nothing reads
// then cost nothing.
static statements inserted_by_words(const struct statement *statement)
{
    statements words = {0};
    struct expression *const *operands = statement->value->operands.at;
    if (statement->kind != RUN || strcmp(statement->value->text, "VL_ASSIGNSEL_WI") != 0 ||
        statement->value->operands.count != 5 || !is_known(operands[0]) || !operands[3]->variable ||
        operands[0]->bits.value > 32 * (uint64_t)MOST_WORDS_INSERTED_IN)
        return words;
    struct variable *vector = operands[3]->variable;
    if (uses_variable(operands[2], vector) || uses_variable(operands[4], vector))
        return words;
    for (uint64_t bit = 0; bit < operands[0]->bits.value; bit += 32) {
        struct expression *word = new_element(new_use(vector), new_number(bit / 32, U32));
        struct expression *call = new_expression(
            CALL, U32, "inserted", copy_expression(word),
            new_binary(new_cast(32, copy_expression(operands[2])), "-", new_number(bit, U32)));
        APPEND(call->operands, copy_expression(operands[1]));
        APPEND(call->operands, copy_expression(operands[4]));
        work_out(call);
        const uint64_t mask = all_ones((int)(operands[0]->bits.value - bit)) & UINT32_MAX;
        APPEND(words, new_assignment(word, new_binary(new_number(mask, U32), "&", call)));
    }
    return words;
}

// Verilator clears each local, though a register's next value is always set before it is used. The
// two writes would undo each other on every clock.
static bool clears_next_value(const struct statement *statement)
{
    const struct variable *cleared =
        statement->kind == RUN && strcmp(statement->value->text, "VL_ZERO_W") == 0
            ? statement->value->operands.at[1]->variable
            : NULL;
    return cleared && cleared->role == TEMPORARY && starts_with(cleared->name, "__Vdly__");
}

static void write_out_words(statements *block)
{
    statements all = {0};
    EACH (statement, *block) {
        if (clears_next_value(*statement))
            continue;
        statements words = word_by_word(*statement);
        APPEND_ALL(words, inserted_by_words(*statement));
        write_out_words(&(*statement)->then);
        write_out_words(&(*statement)->otherwise);
        if (words.count)
            APPEND_ALL(all, words);
        else
            APPEND(all, *statement);
    }
    *block = all;
}

// For a[3][1], the text "[3][1]"; NULL unless each subscript is a number within the array.
static const char *fixed_subscripts(const struct expression *element, int dimension)
{
    if (element->kind != ELEMENT)
        return element->variable ? "" : NULL;
    const struct expression *index = element->operands.at[1];
    if (!is_known(index) || index->bits.value >= length_of_array(root_of(element), dimension))
        return NULL;
    const char *before = fixed_subscripts(element->operands.at[0], dimension - 1);
    return before ? text_of("%s[%" PRIu64 "]", before, index->bits.value) : NULL;
}

static const char *subscripts_of(const struct expression *expression)
{
    return expression->kind == ELEMENT && expression->type
               ? fixed_subscripts(expression, root_of(expression)->dimensions - 1)
               : NULL;
}

static void find_whole_uses(struct splitting *splitting, struct expression **place)
{
    const struct expression *expression = *place;
    if (expression->variable)
        splitting->whole[expression->variable->number] = true;
    if (!subscripts_of(expression))
        EACH (operand, expression->operands)
            find_whole_uses(splitting, operand);
}

static struct variable *element_of(struct splitting *splitting, const struct variable *array,
                                   const char *subscripts)
{
    const char *key = text_of("%zu%s", array->number, subscripts);
    struct variable *element = look_up(&splitting->elements, key);
    if (element)
        return element;
    element = add_variable(splitting->plan->program, *array);
    element->dimensions = 0;
    element->declared_type = new_cast(array->storage, new_number(0, U32))->text;
    element->path = array->path ? text_of("%s%s", array->path, subscripts) : NULL;
    usage_of(splitting->plan, element)->combinational =
        usage_of(splitting->plan, array)->combinational;
    put(&splitting->elements, key, element);
    return element;
}

static void replace_elements(struct splitting *splitting, struct expression **place)
{
    const char *subscripts = subscripts_of(*place);
    const struct expression *array = subscripts ? root_use(*place) : NULL;
    if (array && !splitting->whole[array->variable->number] && array->variable->role != CONSTANT) {
        *place = new_use(element_of(splitting, array->variable, subscripts));
        (*place)->access = array->access;
        return;
    }
    EACH (operand, (*place)->operands)
        replace_elements(splitting, operand);
}

typedef void pass(struct splitting *splitting, struct expression **place);

static void in_statements(struct splitting *splitting, statements block, pass *each)
{
    EACH (statement, block) {
        each(splitting, &(*statement)->value);
        if ((*statement)->target) {
            each(splitting, &(*statement)->target);
            if (integer_set_by(*statement))
                (*statement)->target->access = WRITE;
        }
        in_statements(splitting, (*statement)->then, each);
        in_statements(splitting, (*statement)->otherwise, each);
    }
}

static void everywhere(struct splitting *splitting, pass *each)
{
    EACH (block, splitting->plan->blocks)
        in_statements(splitting, block->statements, each);
    EACH (signal, splitting->plan->signals) {
        each(splitting, &signal->now);
        each(splitting, &signal->before);
    }
}

void split_arrays(struct plan *plan)
{
    const bool *combinational = find_combinational(plan->program, plan->blocks);
    EACH (variable, plan->program->variables)
        usage_of(plan, *variable)->combinational = combinational[(*variable)->number];
    EACH (block, plan->blocks)
        write_out_words(&block->statements);
    struct splitting splitting = {
        plan, arena_alloc(plan->program->variables.count, sizeof(bool)), {0}};
    everywhere(&splitting, find_whole_uses);
    everywhere(&splitting, replace_elements);
}
