// Rewrites small mistakes that synthesis accepts and Verilator refuses.
#include "import/passes/passes.h"
#include "import/verilog/access.h"
#include "import/verilog/constant.h"
#include "import/verilog/lexer.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#define SYNTHESISED_FUNCTIONS                                                                      \
    "$signed $unsigned $clog2 $bits $size $left $right $low $high $increment $dimensions "         \
    "$unpacked_dimensions $countones $countbits $onehot $onehot0 $isunknown $rtoi $itor $floor "   \
    "$ceil $pow $sqrt $ln $log10 $exp $sin $cos $tan $asin $acos $atan $atan2 $hypot $realtobits " \
    "$bitstoreal $readmemh $readmemb $unit $root $sformatf"

enum {
    UNSIZED_BITS = 32
};

static const char *low_decimal_digits(const char *digits, int size)
{
    uint64_t value = 0;
    if (size > 64 || digits[strspn(digits, "0123456789")])
        return digits;
    for (const char *digit = digits; *digit; digit++)
        value = 10 * value + (uint64_t)(*digit - '0');
    return text_of("%" PRIu64, size < 64 ? value & ((UINT64_C(1) << size) - 1) : value);
}

static const char *low_digits(const char *digits, int size, int digit_bits)
{
    const size_t whole = (size_t)(size / digit_bits), count = strlen(digits);
    if (count <= whole)
        return digits;
    const char top = digits[count - whole - 1], *rest = digits + count - whole;
    if (size % digit_bits == 0)
        return rest;
    if (!isxdigit((unsigned char)top))
        return rest - 1;
    const int value = isdigit((unsigned char)top) ? top - '0' : top - 'a' + 10;
    return text_of("%d%s", value % (1 << size % digit_bits), rest);
}

// A number with more bits than its size, such as 4'hFF, keeps the low ones.
static void fix_number(struct token *token)
{
    if (strlen(token->text) < 10 && !strchr(token->text, '\''))
        return;
    const struct number number = split_number(token->text);
    if (!number.radix || !*number.digits)
        return;
    const int digit_bits = number.radix == 16 ? 4 : number.radix == 8 ? 3 : 1;
    const int needed = digit_bits * (int)strlen(number.digits);
    const int size = number.size                                   ? number.size
                     : number.radix != 10 && needed > UNSIZED_BITS ? needed
                                                                   : UNSIZED_BITS;
    const char *digits = number.radix == 10 ? low_decimal_digits(number.digits, size)
                                            : low_digits(number.digits, size, digit_bits);
    const bool size_is_wrong = !number.size && (size > UNSIZED_BITS || *token->text == '0');
    if (strcmp(digits, number.digits) != 0 || (number.based && size_is_wrong))
        replace(only(token), text_of("%d'%s%c%s", size, number.is_signed ? "s" : "",
                                     number.radix == 10 ? 'd' : "?b?oh"[digit_bits], digits));
}

static void fix_system_function(struct token *token)
{
    if (is_among(token, SYNTHESISED_FUNCTIONS))
        return;
    note_in(token->place, "%s is for simulation only; synthesis ignores it, so it is 0 here",
            token->text);
    replace((struct span){token, is(token + 1, "(") ? step_over(token + 1) : token + 1}, "0");
}

static struct token *end_of_declaration(struct token *name, const struct unit *unit)
{
    return find_outside((struct span){name, unit->span.end}, ";");
}

// A name that is declared again, as in `output q` and then `reg q = 1`, gets an unused name in its
// place. Its value goes to the first.
static void fix_declaration(struct unit *unit, const struct declarator *again)
{
    const struct symbol *symbol = again->symbol;
    const struct declarator *first = &symbol->declared;
    if (again->name == first->name || symbol->kind == ROUTINE ||
        (!again->complete && symbol->kind == SIGNAL))
        return;
    replace(only(again->name), name_beside(symbol, text_of("%td", again - unit->declarators.at)));
    if (length_of(again->value) && symbol->kind == SIGNAL && !symbol->scope->procedural)
        put_after(end_of_declaration(again->name, unit),
                  text_of("%s %s = %s;", again->net ? "assign" : "initial", spelling(again->name),
                          edited_text(again->value)));
}

// In `output [3:0] q; reg q;` the one range holds for both.
static void fix_range(const struct declarator *port)
{
    const struct declarator *data = &port->symbol->declared;
    if (port->name == data->name || port->complete || !length_of(port->range) ||
        length_of(data->range) || !is_unsigned(port->symbol) || is_array(port->symbol))
        return;
    const char *type = span_text(data->type);
    const struct span name = {data->name,
                              length_of(data->value) ? data->value.end : data->name + 1};
    if (is(name.first - 1, ","))
        replace(only(name.first - 1), text_of("; %s", type));
    put_before(name.first, span_text(port->range));
    if (is(name.end, ","))
        replace(only(name.end), text_of("; %s", type));
}

// An instance with no name, or with a signal's.
static void name_instance(struct unit *unit, const struct instance *instance)
{
    const char *name = text_of("instance$%td", instance - unit->instances.at);
    if (!instance->name)
        put_before(instance->open, name);
    else if (instance->name->symbol && instance->name->symbol->declared.name != instance->name)
        replace(only(instance->name), name);
}

// Verilator takes a list for an array's port only as '{...}.
static void fix_array_links(const struct instance *instance)
{
    EACH (link, instance->ports) {
        const struct symbol *port = linked_port(instance, link);
        if (port && is_array(port) && length_of(link->value) && is(link->value.first, "{"))
            put_before(link->value.first, "'");
    }
}

static bool has_forever(const struct process *process)
{
    EACH_TOKEN(token, process->span)
    if (is(token, "forever"))
        return true;
    return false;
}

// Synthesis fills a memory once, wherever its $readmemh stands.
static void move_readmem(const struct process *process)
{
    EACH_TOKEN(token, process->span)
    {
        if (token->kind != SYSTEM_NAME || !is_among(token, "$readmemh $readmemb"))
            continue;
        const struct span call = {token, step_over(token + 1)};
        put_after(process->span.end - 1, text_of("initial %s;", span_text(call)));
        drop(call);
    }
}

void fix_tolerated_mistakes(struct unit *unit)
{
    EACH_TOKEN(token, unit->span)
    if (token->kind == NUMBER)
        fix_number(token);
    EACH_TOKEN(token, unit->span)
    if (token->kind == SYSTEM_NAME)
        fix_system_function(token);
    EACH (declarator, unit->declarators) {
        fix_declaration(unit, declarator);
        fix_range(declarator);
    }
    EACH (instance, unit->instances) {
        name_instance(unit, instance);
        fix_array_links(instance);
    }
    EACH (process, unit->processes) {
        if (process->kind == INITIAL && has_forever(process)) {
            note_in(process->span.first->place, "synthesis cannot make `forever`; it is left out");
            drop(process->span);
        }
        if (process->kind == CLOCKED || process->kind == COMBINATIONAL)
            move_readmem(process);
    }
}
