#include "import/verilog/constant.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    INTEGER_BITS = 32,
    WIDEST = 62,
    LONGEST = 400,       // tokens; a longer expression is not worth its time
    MOST_STEPS = 100000, // as parameters may rest on themselves
    DEEPEST = 500,
    LARGEST_SIZE = 1 << 24,
};

static const struct constant UNKNOWN = {0};

struct number split_number(const char *text)
{
    const char *quote = strchr(text, '\'');
    struct number number = {.radix = 10, .is_signed = !quote, .based = quote != NULL};
    if (quote) {
        for (; text < quote; text++)
            if (isdigit((unsigned char)*text) && number.size < LARGEST_SIZE)
                number.size = 10 * number.size + *text - '0';
        number.is_signed = tolower(*++text) == 's';
        text += number.is_signed;
        const int base = tolower(*text);
        number.radix = base == 'b' ? 2 : base == 'o' ? 8 : base == 'd' ? 10 : base == 'h' ? 16 : 0;
        text += number.radix != 0;
    }
    char *digits = arena_alloc(strlen(text) + 1, 1);
    number.digits = digits;
    for (; *text; text++)
        if (*text != '_' && !isspace((unsigned char)*text))
            *digits++ = (char)tolower(*text);
    return number;
}

// Known only if it fits: past that, the result depends on where the expression stands.
static struct constant fitted(struct constant result)
{
    const int bits = (result.bits < WIDEST ? result.bits : WIDEST) - result.is_signed;
    const int64_t limit = (int64_t)1 << (bits > 0 ? bits : 0);
    return result.value < limit && result.value >= (result.is_signed ? -limit : 0) ? result
                                                                                   : UNKNOWN;
}

static struct constant literal(const char *text)
{
    const struct number number = split_number(text);
    if (!number.radix)
        return text[1] == '0' ? (struct constant){.known = true, .bits = 1} : UNKNOWN;
    char *end;
    errno = 0;
    const int64_t value = strtoll(number.digits, &end, number.radix);
    // strtoll would take 0x for a prefix.
    if (*end || errno || !*number.digits || strchr(number.digits, 'x'))
        return UNKNOWN;
    return fitted((struct constant){true, value, number.size ? number.size : INTEGER_BITS,
                                    number.is_signed, false});
}

static struct constant named(const struct symbol *symbol)
{
    if (!symbol || (symbol->kind != PARAMETER && symbol->kind != CONSTANT) || is_array(symbol))
        return UNKNOWN;
    struct constant constant = evaluate(symbol->declared.value);
    constant.by_default |= symbol->kind == PARAMETER && symbol->unit->overridden;
    if (length_of(symbol->declared.type)) {
        constant.bits = bits_of_symbol(symbol);
        constant.is_signed = !is_unsigned(symbol);
    }
    return constant.known && constant.bits ? fitted(constant) : UNKNOWN;
}

static struct constant concatenated(struct span inside)
{
    struct constant whole = {.known = true};
    const spans parts = split(inside, ",");
    EACH (part, parts) {
        const struct constant piece = evaluate(*part);
        if (!piece.known || piece.value < 0 || (whole.bits += piece.bits) > WIDEST)
            return UNKNOWN;
        whole.value = whole.value << piece.bits | piece.value;
        whole.by_default |= piece.by_default;
    }
    return whole;
}

static struct constant primary(struct span span)
{
    struct token *first = span.first;
    if (length_of(span) == 1)
        return first->kind == NUMBER ? literal(first->text) : named(first->symbol);
    if (length_of(span) == 3 && is(first + 1, "::"))
        return named(first[2].symbol);
    if (is(first, "{") && step_over(first) == span.end)
        return concatenated((struct span){first + 1, span.end - 1});
    if (!is_among(first, "- + ! $clog2"))
        return UNKNOWN;

    struct constant result = evaluate((struct span){first + 1, span.end});
    if (is(first, "-")) {
        result.value = -result.value;
    } else if (is(first, "!")) {
        result = (struct constant){result.known, !result.value, 1, false, result.by_default};
    } else if (is(first, "$clog2")) {
        int bits = 0;
        while (((int64_t)1 << bits) < result.value)
            bits++;
        result = (struct constant){result.known, bits, INTEGER_BITS, true, result.by_default};
    }
    return result.known ? fitted(result) : UNKNOWN;
}

static bool raise_to(int64_t base, int64_t exponent, int64_t *result)
{
    for (*result = 1; exponent > 0 && exponent <= WIDEST; exponent--)
        if (__builtin_mul_overflow(*result, base, result))
            return false;
    return exponent == 0;
}

static bool calculate(const struct token *sign, int64_t a, int64_t b, int64_t *result)
{
    if (is(sign, "*"))
        return !__builtin_mul_overflow(a, b, result);
    if (is(sign, "**"))
        return raise_to(a, b, result);
    if (is_among(sign, "<< <<<"))
        return raise_to(2, b, result) && !__builtin_mul_overflow(a, *result, result);
    if ((is_among(sign, "/ %") && !b) ||
        (is_among(sign, ">> >>>") && (a < 0 || b < 0 || b > WIDEST)))
        return false;
    *result = is(sign, "+")              ? a + b
              : is(sign, "-")            ? a - b
              : is(sign, "/")            ? a / b
              : is(sign, "%")            ? a % b
              : is(sign, "&")            ? a & b
              : is(sign, "|")            ? a | b
              : is(sign, "^")            ? a ^ b
              : is_among(sign, ">> >>>") ? a >> b
              : is(sign, "&&")           ? a && b
              : is(sign, "||")           ? a || b
              : is_among(sign, "== ===") ? a == b
              : is_among(sign, "!= !==") ? a != b
              : is(sign, "<")            ? a < b
              : is(sign, "<=")           ? a <= b
              : is(sign, ">")            ? a > b
                                         : a >= b;
    return !is_among(sign, "~^ ^~");
}

static struct constant combined(struct constant a, const struct token *sign, struct constant b)
{
    struct constant result = {true, 0, a.bits > b.bits ? a.bits : b.bits,
                              a.is_signed && b.is_signed, a.by_default || b.by_default};
    if (!a.known || !b.known || (!result.is_signed && (a.value < 0 || b.value < 0)) ||
        !calculate(sign, a.value, b.value, &result.value))
        return UNKNOWN;
    if (is_among(sign, "<< <<< >> >>> **")) {
        result.bits = a.bits;
        result.is_signed = a.is_signed;
    } else if (is_among(sign, "&& || == === != !== < <= > >=")) {
        result.bits = 1;
        result.is_signed = false;
    }
    return fitted(result);
}

static struct constant chosen(struct span span, struct token *question)
{
    struct token *colon = question;
    for (int open = 1; open && colon < span.end;) {
        colon = find_outside((struct span){colon + 1, span.end}, "? :");
        open += is(colon, "?") ? 1 : -1;
    }
    const struct constant test = evaluate((struct span){span.first, question});
    if (!test.known || colon >= span.end)
        return UNKNOWN;
    struct constant result = evaluate(test.value ? (struct span){question + 1, colon}
                                                 : (struct span){colon + 1, span.end});
    result.by_default |= test.by_default;
    return result;
}

// The binary operator that is applied last, or NULL.
static struct token *weakest_operator(struct span span)
{
    static const char *const WEAKEST_FIRST[] = {
        "||",  "&&",    "|", "^ ~^ ^~", "&", "== != === !==", "< <= > >=", "<< >> <<< >>>",
        "+ -", "* / %", "**"};
    struct token *found = NULL;
    size_t weakest = COUNT_OF(WEAKEST_FIRST) - 1;
    for (struct token *token = step_over(span.first); token < span.end; token = step_over(token)) {
        if (token->kind != OPERATOR || (token[-1].kind == OPERATOR && !closes(token - 1)))
            continue;
        for (size_t rank = 0; rank <= weakest; rank++) {
            if (is_among(token, WEAKEST_FIRST[rank])) {
                found = token;
                weakest = rank;
            }
        }
    }
    return found;
}

struct constant evaluate(struct span expression)
{
    static int depth, steps;
    const struct span span = unbracketed(expression);
    steps = depth ? steps + 1 : 0;
    if (!length_of(span) || length_of(span) > LONGEST || steps > MOST_STEPS || depth > DEEPEST)
        return UNKNOWN;
    depth++;
    struct token *question = find_outside(span, "?"), *sign = weakest_operator(span);
    const struct constant result = question < span.end ? chosen(span, question)
                                   : !sign
                                       ? primary(span)
                                       : combined(evaluate((struct span){span.first, sign}), sign,
                                                  evaluate((struct span){sign + 1, span.end}));
    depth--;
    return result;
}

bool is_constant(struct span expression)
{
    EACH_TOKEN(token, expression)
    {
        const struct symbol *symbol = token->symbol;
        if (token->kind == NAME && !is(token + 1, "::") &&
            (!symbol || symbol->kind == SIGNAL || symbol->kind == ROUTINE || symbol->kind == LABEL))
            return false;
    }
    return length_of(expression) > 0;
}

struct bounds bounds_at(struct token *open)
{
    const struct span inside = {open + 1, step_over(open) - 1};
    struct token *colon = find_outside(inside, ": +: -:");
    const struct constant a = evaluate((struct span){inside.first, colon});
    const struct constant b =
        colon == inside.end ? a : evaluate((struct span){colon + 1, inside.end});
    if (is(colon, "+:"))
        return (struct bounds){a.known && b.known, a.value + b.value - 1, a.value};
    return (struct bounds){a.known && b.known, a.value,
                           is(colon, "-:") ? a.value - b.value + 1 : b.value};
}

static int width_at(struct token *open)
{
    const struct bounds bounds = bounds_at(open);
    const int64_t width = llabs(bounds.left - bounds.right) + 1;
    return bounds.known && width < LARGEST_SIZE ? (int)width : 0;
}

bool is_unsigned(const struct symbol *symbol)
{
    const struct declarator *declared = &symbol->declared;
    EACH_TOKEN(token, declared->type)
    {
        if (token == declared->range.first)
            break;
        if (!is_among(token, "wire reg logic bit var tri unsigned"))
            return false;
    }
    return true;
}

int bits_of_symbol(const struct symbol *symbol)
{
    const struct span type = symbol->declared.type, range = symbol->declared.range;
    if (find_outside(type, "integer int") < type.end)
        return INTEGER_BITS;
    if (length_of(range))
        return step_over(range.first) == range.end ? width_at(range.first) : 0;
    return is_unsigned(symbol);
}

int bits_in(struct span expression)
{
    const struct span span = unbracketed(expression);
    struct token *first = span.first;
    if (!length_of(span))
        return 0;
    if (is(first, "{") && step_over(first) == span.end) {
        int sum = 0;
        const spans parts = split((struct span){first + 1, span.end - 1}, ",");
        EACH (part, parts) {
            const int width = bits_in(*part);
            if (!width || (sum += width) > LARGEST_SIZE)
                return 0;
        }
        return sum;
    }
    if (first->kind == NUMBER)
        return length_of(span) == 1 ? split_number(first->text).size : 0;
    if (!first->symbol || first->symbol->kind != SIGNAL)
        return length_of(span) == 1 && first->kind == NAME && !first->symbol; // an implicit net

    struct token *select = first + 1;
    const struct span dimensions = first->symbol->declared.dimensions;
    for (struct token *each = dimensions.first; each < dimensions.end; each = step_over(each))
        select = is(select, "[") ? step_over(select) : select;
    if (select >= span.end)
        return bits_of_symbol(first->symbol);
    if (!is(select, "[") || step_over(select) != span.end || !bits_of_symbol(first->symbol))
        return 0;
    const struct span inside = {select + 1, span.end - 1};
    struct token *colon = find_outside(inside, ": +: -:");
    if (colon == inside.end || is(colon, ":"))
        return colon == inside.end ? 1 : width_at(select);
    const struct constant width = evaluate((struct span){colon + 1, inside.end});
    return width.known && width.value > 0 && width.value < LARGEST_SIZE ? (int)width.value : 0;
}
