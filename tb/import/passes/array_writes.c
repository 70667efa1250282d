// Makes clocked writes to an array take effect after the edge, as on a board. Verilator cannot
// delay the writes of a long loop, so such an array gets a shadow, which the blocks write at once.
// They log where, and after the edge only those words are copied to the array itself.
#include "import/passes/passes.h"
#include "import/verilog/access.h"
#include "import/verilog/constant.h"
#include "import/verilog/lexer.h"

#include <stdlib.h>

enum {
    LOG_LENGTH = 64, // after more writes in one clock, all is copied
    FEW_WORDS = 256,
};

enum treatment {
    AS_IT_IS,
    DELAYED, // its = become <=
    SHADOWED,
};

static enum treatment treatment_of(const struct symbol *array)
{
    const struct access *blocking = NULL, *unsure = NULL, *fixed = NULL;
    bool nonblocking = false, needs_shadow = false;
    EACH (each, array->accesses) {
        const struct access *access = *each;
        const bool writes = access->kind != READ, sees_new = access->history & AFTER_BLOCKING;
        if (is_in(access, INITIAL) || (!writes && !is_in(access, CLOCKED)))
            continue;
        if (!is_in(access, CLOCKED))
            return AS_IT_IS; // logic drives it too
        blocking = access->kind == BLOCKING ? access : blocking;
        nonblocking |= access->kind == NONBLOCKING;
        needs_shadow |=
            writes ? access->in_loop || (access == blocking && !is_plain_write(access)) : sees_new;
        if (!writes && sees_new && access->history & AFTER_NONBLOCKING)
            unsure = access; // the shadow would show it the <= too
        if ((is_shared(access) && (writes || sees_new)) ||
            (access->kind == NONBLOCKING && !is_plain_write(access)))
            fixed = access;
    }
    if (blocking && !nonblocking && !is_seen_outside(array, blocking->process))
        return AS_IT_IS;
    if (blocking && (fixed || unsure))
        note_unordered(fixed ? fixed : unsure);
    return fixed ? AS_IT_IS : needs_shadow ? SHADOWED : DELAYED;
}

static void use_shadow(const struct symbol *array)
{
    const struct declarator *declared = &array->declared;
    const char *shadow = name_beside(array, "next");
    const char *value =
        length_of(declared->value) ? text_of("= %s", span_text(declared->value)) : "";
    if (array->way)
        put_before(array->unit->span.end - 1,
                   text_of("var type(%s) %s %s;", spelling(declared->name), shadow, value));
    else
        put_before(declared->name,
                   text_of("%s %s %s,", shadow, span_text(declared->dimensions), value));
    EACH (each, array->accesses) {
        const struct access *access = *each;
        if (access->kind != READ || is_in(access, INITIAL) ||
            (is_in(access, CLOCKED) && access->history & AFTER_BLOCKING))
            replace(only(access->span.first), shadow);
        if (access->kind == NONBLOCKING)
            replace(only(access->statement->sign), "=");
    }
}

static int count_selects(struct span span)
{
    int count = 0;
    for (struct token *at = span.first; at < span.end && is(at, "["); at = step_over(at))
        count++;
    return count;
}

// A loop's writes to it are not worth logging, which takes more code than the writes do.
static bool is_small(const struct symbol *array)
{
    int64_t words = 1;
    const struct span dimensions = array->declared.dimensions;
    for (struct token *at = dimensions.first; at < dimensions.end; at = step_over(at)) {
        const struct bounds bounds = bounds_at(at);
        const int64_t size =
            bounds.left == bounds.right ? bounds.left : llabs(bounds.left - bounds.right) + 1;
        if (!bounds.known || size > FEW_WORDS || (words *= size) > FEW_WORDS)
            return false;
    }
    return true;
}

struct log {
    const char *count, *places;
    int dimensions;
};

static void log_write(struct log log, const struct access *write)
{
    texts notes = {0};
    struct token *select = write->span.first + 1;
    for (int i = 0; i < log.dimensions && select < write->span.end;
         i++, select = step_over(select)) {
        const struct span index = {select + 1, step_over(select) - 1};
        if (is(select, "[") && find_outside(index, "? : +: -:") == find_outside(index, "?"))
            APPEND(notes, text_of("%s[%s][%d] = $unsigned(%s);", log.places, log.count, i,
                                  edited_text(index)));
    }
    wrap(write->statement->span,
         notes.count == (size_t)log.dimensions && !(write->in_loop && is_small(accessed(write)))
             ? text_of("begin if (%s < %d) begin %s end %s++;", log.count, LOG_LENGTH,
                       joined(notes, " "), log.count)
             : text_of("begin %s = %d;", log.count, LOG_LENGTH + 1),
         "end");
}

static const char *copy_of_log(struct log log, const struct symbol *array)
{
    const char *name = spelling(array->declared.name), *shadow = name_beside(array, "next");
    const char *loops = "", *any = "", *logged = "";
    for (int i = 0; i < log.dimensions; i++) {
        loops = text_of("%s for (int at$%d = $low(%s, %d); at$%d <= $high(%s, %d); at$%d++)", loops,
                        i, name, i + 1, i, name, i + 1, i);
        any = text_of("%s[at$%d]", any, i);
        logged = text_of("%s[%s[write$][%d]]", logged, log.places, i);
    }
    return text_of("if (%s > %d) %s %s%s = %s%s;"
                   "else for (int write$ = 0; write$ < %s; write$++) %s%s = %s%s;",
                   log.count, LOG_LENGTH, loops, name, any, shadow, any, log.count, name, logged,
                   shadow, logged);
}

static void copy_from_shadow(struct process *process, const struct symbol *array)
{
    const ptrdiff_t number = process - array->unit->processes.at;
    const struct log log = {name_beside(array, text_of("writes%td", number)),
                            name_beside(array, text_of("written%td", number)),
                            count_selects(array->declared.dimensions)};
    EACH (access, array->accesses)
        if ((*access)->process == process && (*access)->kind != READ)
            log_write(log, *access);

    // `ended` follows `begun` with <=, so the two differ until all clocked blocks have run. They
    // stand still on a clock with no write, so that the fast path can skip the copy.
    const char *begun = name_beside(array, text_of("begun%td", number));
    const char *ended = name_beside(array, text_of("ended%td", number));
    wrap(process->body->span, text_of("begin %s = 0;", log.count),
         text_of("if (%s != 0) begin %s = !%s; %s <= %s; end end", log.count, begun, ended, ended,
                 begun));
    // At power-up all is copied.
    put_before(process->span.first,
               text_of("int %s = %d, %s [%d][%d]; bit %s = 0, %s = 0; always @* if (%s == %s) %s",
                       log.count, LOG_LENGTH + 1, log.places, LOG_LENGTH, log.dimensions, begun,
                       ended, begun, ended, copy_of_log(log, array)));
}

void order_array_writes(struct unit *unit)
{
    symbols shadowed = {0};
    EACH (declarator, unit->declarators) {
        struct symbol *array = declarator->symbol;
        if (!length_of(declarator->dimensions) || array->kind != SIGNAL ||
            array->scope->procedural || declarator->name != array->declared.name)
            continue;
        const enum treatment treatment = treatment_of(array);
        if (treatment == SHADOWED) {
            use_shadow(array);
            APPEND(shadowed, array);
        }
        EACH (access, array->accesses)
            if (treatment == DELAYED && (*access)->kind == BLOCKING && is_in(*access, CLOCKED))
                replace(only((*access)->statement->sign), "<=");
    }
    EACH (array, shadowed) {
        const struct process *last = NULL;
        EACH (access, (*array)->accesses) {
            if ((*access)->kind != READ && is_in(*access, CLOCKED) && (*access)->process != last) {
                last = (*access)->process;
                copy_from_shadow((*access)->process, *array);
            }
        }
    }
}
