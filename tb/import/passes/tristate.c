// Splits a variable that a block sets to z into a value, an enable and a buffer, as synthesis does.
// Verilator takes z only in an `assign`.
#include "import/passes/passes.h"
#include "import/verilog/access.h"

#include <string.h>

static bool has_z(const struct token *token)
{
    return token->kind == NUMBER && strpbrk(token->text, "zZ");
}

bool drives_z(struct span value)
{
    EACH_TOKEN(token, value)
    if (has_z(token))
        return true;
    return false;
}

// "1", "0", or for `c ? d : 'z` and its reverse, the test.
static const char *enable_for(struct span value)
{
    value = unbracketed(value);
    const spans parts = split(value, "? :");
    if (!drives_z(value) || parts.count != 3)
        return drives_z(value) ? "0" : "1";
    return text_of("(%s) ? %s : %s", span_text(parts.at[0]), enable_for(parts.at[1]),
                   enable_for(parts.at[2]));
}

// Elsewhere nothing can tell z from 0.
static bool may_share_a_net(const struct symbol *symbol)
{
    EACH (access, symbol->accesses)
        if (is_in(*access, CONTINUOUS) && length_of((*access)->statement->subject) == 1)
            return true;
    return symbol->way != NO_PORT;
}

static bool needs_buffer(const struct symbol *symbol)
{
    bool floats = false;
    EACH (each, symbol->accesses) {
        const struct access *access = *each;
        if (access->kind == READ)
            continue;
        if (!is_plain_write(access) || is_in(access, CONTINUOUS) || length_of(access->span) > 1)
            return false;
        floats |= drives_z(access->statement->subject);
    }
    return floats && !symbol->scope->generated && !symbol->scope->procedural &&
           may_share_a_net(symbol);
}

static void add_buffer(const struct declarator *declared)
{
    const struct symbol *symbol = declared->symbol;
    const char *name = spelling(declared->name);
    const char *value = name_beside(symbol, "value"), *on = name_beside(symbol, "on");
    EACH (each, symbol->accesses) {
        const struct statement *write = (*each)->statement;
        if ((*each)->kind == READ)
            continue;
        replace(write->target, value);
        wrap(write->span,
             text_of("begin %s %s %s;", on, write->sign->text, enable_for(write->subject)), "end");
    }
    const bool has_value = length_of(declared->value) && !drives_z(declared->value);
    if (length_of(declared->value))
        drop((struct span){declared->value.first - 1, declared->value.end});
    put_before(symbol->unit->span.end - 1,
               text_of("var type(%s) %s = %s; reg %s = %d; assign %s = %s ? %s : 'z;", name, value,
                       has_value ? span_text(declared->value) : "0", on, has_value, name, on,
                       value));
}

static void replace_z(struct span span, char digit)
{
    EACH_TOKEN(token, span)
    {
        if (!has_z(token))
            continue;
        char *digits = text_of("%s", token->text);
        for (char *z = digits; (z = strpbrk(z, "zZ"));)
            *z = digit;
        replace(only(token), digits);
    }
}

// No signal ever equals z. Verilator agrees where it is written as === with x.
static void compare_strictly(struct unit *unit)
{
    EACH_TOKEN(token, unit->span)
    {
        if (token->kind != OPERATOR || !is_among(token, "== !=") ||
            (!unit->given_z && !has_z(token - 1) && !has_z(token + 1)))
            continue;
        replace(only(token), text_of("%s=", token->text));
        replace_z((struct span){token - 1, token + 2}, 'x');
    }
    EACH (instance, unit->instances)
        replace_z(instance->settings, 'x');
}

void find_z_parameters(struct unit *unit)
{
    EACH (instance, unit->instances)
        if (instance->unit && drives_z(instance->settings))
            instance->unit->given_z = true;
}

void make_tristate_buffers(struct unit *unit)
{
    EACH (declarator, unit->declarators)
        if (declarator->name == declarator->symbol->declared.name &&
            needs_buffer(declarator->symbol))
            add_buffer(declarator);
    EACH (process, unit->processes)
        EACH (access, process->accesses)
            if (process->kind != CONTINUOUS && (*access)->kind != READ)
                replace_z((*access)->statement->subject, '0');
    compare_strictly(unit);
}
