// Values for an entity's generics, from a Verilog instance or from the Vivado project.
#include "import/verilog/constant.h"
#include "import/verilog/lexer.h"
#include "import/vhdl/ghdl.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_CHAIN = 64
};

// Through parameters that only stand for another.
static struct span origin_of(struct span value)
{
    for (int i = 0; i < LONGEST_CHAIN; i++) {
        value = unbracketed(value);
        const struct symbol *symbol = length_of(value) == 1 ? value.first->symbol : NULL;
        if (!symbol || !length_of(symbol->declared.value) || evaluate(value).known)
            break;
        value = symbol->declared.value;
    }
    return value;
}

// From the highest down; or NULL. A number may be wider than evaluate() goes.
static const char *bits_of(struct span value)
{
    const struct constant constant = evaluate(value);
    const struct number number = split_number(value.first->text);
    const int digit_bits = number.radix == 16 ? 4 : 1, count = (int)strlen(number.digits);
    const int width = constant.known ? constant.bits : number.size;
    if (!constant.known &&
        (length_of(value) != 1 || !width || (number.radix != 2 && number.radix != 16)))
        return NULL;
    char *bits = arena_alloc((size_t)width + 1, 1);
    for (int i = 0; i < width; i++) {
        char digit[] = "0";
        if (i / digit_bits < count)
            *digit = number.digits[count - 1 - i / digit_bits];
        const int64_t rest = constant.known ? constant.value >> (i < 63 ? i : 63)
                                            : strtol(digit, NULL, 16) >> i % digit_bits;
        bits[width - 1 - i] = rest & 1 ? '1' : '0';
    }
    return bits;
}

static const char *vector_value(const struct formal *generic, const char *bits, bool is_negative)
{
    struct token *open = find_outside(generic->type, "(");
    const struct span range = open < generic->type.end ? within(open) : (struct span){open, open};
    struct token *way = find_outside(range, "to downto");
    if (way == range.end)
        return text_of("\"%s\"", bits);
    const char *vector = text_of(
        "ieee.numeric_std.resize(ieee.numeric_std.unsigned'(\"%s%s\"), abs ((%s) - (%s)) + 1)",
        is_negative ? "11111111111111111111111111111111" : "", bits,
        words_text((struct span){range.first, way}), words_text((struct span){way + 1, range.end}));
    if (is_name(generic->type.first, "bit_vector"))
        return text_of("to_bitvector(std_logic_vector(%s))", vector);
    return text_of("%s(%s)", generic->type.first->text, vector);
}

// Or NULL, if it cannot be worked out.
static const char *in_vhdl(const struct formal *generic, struct span value)
{
    const struct token *type = generic->type.first;
    const struct constant constant = evaluate(value);
    const char *text = length_of(value) == 1 ? value.first->text : "";
    const bool is_real =
        *text && value.first->kind == NUMBER && strpbrk(text, ".eE") && !strchr(text, '\'');
    if (*text == '"' && is_name(type, "string"))
        return text;
    if (*text == '"') // a truth, or a member of an enumeration
        return text_of("%.*s", (int)strlen(text) - 2, text + 1);
    if (is_in_list(lower_case(text), "true false"))
        return text;
    if (is_name(type, "real") && (is_real || constant.known))
        return text_of("%.17e", is_real ? strtod(text, NULL) : (double)constant.value);
    if (is_name_among(type, "std_logic_vector std_ulogic_vector unsigned signed bit_vector"))
        return bits_of(value) ? vector_value(generic, bits_of(value), constant.value < 0) : NULL;
    if (!constant.known)
        return NULL;
    if (is_name(type, "boolean"))
        return constant.value ? "true" : "false";
    if (is_name_among(type, "std_logic std_ulogic bit"))
        return constant.value & 1 ? "'1'" : "'0'";
    return text_of("%" PRId64, constant.value);
}

static texts no_values(const struct design_unit *entity)
{
    texts values = {0};
    EACH (generic, entity->generics)
        APPEND(values, "");
    return values;
}

static void set_value(const struct design_unit *entity, texts values, const struct formal *generic,
                      struct span value)
{
    const char *text = in_vhdl(generic, origin_of(value));
    if (!text)
        refuse_in(value.first->place,
                  "the value for generic %s of %s cannot be worked out before the design is "
                  "built; give a number, or plain arithmetic on parameters",
                  generic->name->text, entity->name->text);
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): there is a value for each generic
    values.at[generic - entity->generics.at] = text;
}

texts generics_from_instance(const struct design_unit *entity, const struct instance *instance)
{
    const texts values = no_values(entity);
    EACH (link, instance->parameters) {
        const size_t position = (size_t)(link - instance->parameters.at);
        const struct formal *generic = link->port ? find_formal(entity->generics, link->port->text)
                                       : position < values.count ? &entity->generics.at[position]
                                                                 : NULL;
        if (!generic)
            refuse_in(instance->module->place, "entity %s has no generic %s", entity->name->text,
                      link->port ? link->port->text : text_of("number %zu", position + 1));
        if (length_of(link->value))
            set_value(entity, values, generic, link->value);
    }
    return values;
}

texts generics_from_project(const struct design_unit *entity, const struct project *project)
{
    const texts values = no_values(entity);
    EACH (setting, project->parameters) {
        const int length = (int)strcspn(*setting, "=");
        const struct formal *generic =
            find_formal(entity->generics, text_of("%.*s", length, *setting));
        const tokens value = lex(*setting + length + 1, whole_file(project->folder), false);
        if (generic && value.count > 1)
            set_value(entity, values, generic, (struct span){value.at, value.at + value.count - 1});
    }
    return values;
}

void set_generics(const struct design_unit *entity, texts values)
{
    for (size_t first = 0, end = 0; first < values.count; first = end) {
        const struct formal *shared = &entity->generics.at[first];
        texts declarations = {0};
        bool any = false;
        for (; end < values.count && entity->generics.at[end].type.first == shared->type.first;
             end++) {
            const char *value = *values.at[end] ? values.at[end] : words_text(shared->value);
            any |= *values.at[end] != '\0';
            APPEND(declarations, text_of("%s : %s%s%s", entity->generics.at[end].name->text,
                                         words_text(shared->type), *value ? " := " : "", value));
        }
        if (any)
            replace(shared->declaration, joined(declarations, "; "));
    }
}

const char *test_of_parameters(const struct instance *instance)
{
    const char *test = "1";
    EACH (link, instance->parameters) {
        if (!length_of(link->value))
            continue;
        const struct constant constant = evaluate(link->value);
        test = text_of("%s && (%s) == %s", test, span_text(link->value),
                       constant.known ? text_of("%" PRId64, constant.value)
                                      : span_text(origin_of(link->value)));
    }
    return test;
}
