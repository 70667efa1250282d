// At power-up Verilator runs all its combinational logic, and no other. So that code tells which
// bits such logic sets. A vector or an array may have other bits that a clocked block sets.
#include "verilator/reader/scheduler.h"

#include <inttypes.h>

// The bits that a statement may set in one integer of a variable.
struct write {
    const struct variable *variable;
    const char *subscripts; // NULL where the place varies, or is not known
    uint64_t bits;
};

struct search {
    struct table bits; // that are set at power-up, by key_of
    bool *combinational;
    void (*take)(struct search *search, struct write write);
};

static const char *key_of(struct write write)
{
    return text_of("%zu%s", write.variable->number, write.subscripts ? write.subscripts : "?");
}

static const char *subscripts_of(const struct expression *target)
{
    if (target->kind == VARIABLE)
        return "";
    const char *outer = target->kind == ELEMENT && is_known(target->operands.at[1])
                            ? subscripts_of(target->operands.at[0])
                            : NULL;
    return outer ? text_of("%s[%" PRIu64 "]", outer, target->operands.at[1]->bits.value) : NULL;
}

static bool holds(const struct expression *whole, const struct expression *part)
{
    EACH (operand, whole->operands)
        if (holds(*operand, part))
            return true;
    return same_expression(whole, part);
}

// Verilator sets a part as `v = (mask & v) | value`. Gives that mask, or 0.
static uint64_t kept_bits(const struct statement *statement)
{
    const struct expression *value = bare(statement->value);
    const struct expression *old = is_operator(value, "|") ? bare(value->operands.at[0]) : value;
    return is_operator(old, "&") && is_known(old->operands.at[0]) &&
                   same_expression(bare(old->operands.at[1]), statement->target)
               ? old->operands.at[0]->bits.value
               : 0;
}

static struct write write_of(const struct statement *statement)
{
    const uint64_t kept = kept_bits(statement);
    const bool is_unclear = !kept && holds(statement->value, statement->target);
    const char *subscripts = is_unclear ? NULL : subscripts_of(statement->target);
    return (struct write){root_of(statement->target), subscripts, subscripts ? ~kept : UINT64_MAX};
}

static void take_operand(struct expression *use, void *context)
{
    struct search *search = context;
    if (use->access != READ)
        search->take(search, (struct write){use->variable, NULL, UINT64_MAX});
}

static void take_writes(struct search *search, statements block)
{
    EACH (each, block) {
        const struct statement *statement = *each;
        if (statement->target)
            search->take(search, write_of(statement));
        visit_expression(statement->value, take_operand, search);
        take_writes(search, statement->then);
        take_writes(search, statement->otherwise);
    }
}

static void add_write(struct search *search, struct write write)
{
    uint64_t *bits = look_up(&search->bits, key_of(write));
    if (!bits)
        put(&search->bits, key_of(write), bits = arena_alloc(1, sizeof *bits));
    *bits |= write.bits;
    search->combinational[write.variable->number] = true;
}

static void check_write(struct search *search, struct write write)
{
    bool *combinational = &search->combinational[write.variable->number];
    const uint64_t *bits = *combinational ? look_up(&search->bits, key_of(write)) : NULL;
    const int width = write.variable->width;
    const uint64_t own = width && width < 64 ? (1ULL << width) - 1 : UINT64_MAX;
    *combinational = bits && !(write.bits & own & ~*bits);
}

bool *find_combinational(struct program *program, blocks all)
{
    const statements settling = read_settling(program);
    struct search search = {.combinational = arena_alloc(program->variables.count, sizeof(bool)),
                            .take = add_write};
    take_writes(&search, settling);
    search.take = check_write;
    EACH (block, all)
        take_writes(&search, block->statements);
    return search.combinational;
}
