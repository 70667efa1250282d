// What Vivado takes and GHDL refuses, and the way round each.
#include "import/vhdl/ghdl.h"

#include <string.h>

#define OURS "work.board_bits."
#define MULTIPLE_DRIVERS "multiple assignments for"

// The type in the nearest declaration of that name before it; empty if there is none.
static struct span type_of(struct token *name)
{
    for (struct token *token = name - 1; token->kind != END_OF_TEXT; token--) {
        struct token *colon = token + 1;
        while (is_name(token, name->text) && is(colon, ","))
            colon += 2;
        if (is(token, "component") && is(token - 1, "end"))
            while (token[-1].kind != END_OF_TEXT && !is(--token, "component"))
                continue;
        else if (is_name(token, name->text) && is(colon, ":"))
            return up_to(colon + 1 + is_among(colon + 1, "in out inout buffer"), ":= ; )");
    }
    return (struct span){0};
}

// A name with all its brackets and fields, or a bracket.
static struct span primary_at(struct token *first)
{
    struct token *end = step_over(first);
    while (first->kind == NAME && is_among(end, "( . '"))
        end = is(end, "(") ? step_over(end) : step_over(end + 1);
    return (struct span){first, end};
}

static void call_magnitude(struct token *abs)
{
    if (!is(abs, "abs"))
        return;
    replace(only(abs), OURS "magnitude(");
    put_after(primary_at(abs + 1).end - 1, ")");
}

static void call_power(struct token *sign)
{
    if (!is(sign, "**") || strcmp(sign[-1].text, "2") != 0)
        return;
    replace((struct span){sign - 1, sign + 1}, OURS "power_of_two(");
    put_after(primary_at(sign + 1).end - 1, ")");
}

// GHDL has no bounds for an element of an array, as in a(2)'high; a function can ask its argument.
static void ask_for_bounds(struct token *place)
{
    while (place[-1].kind != END_OF_TEXT && !is(place, "architecture"))
        place--;
    for (struct token *name = place; name->kind != END_OF_TEXT; name++) {
        struct token *tick = name->kind == NAME && is(name + 1, "(") ? step_over(name + 1) : name;
        if (tick == name || !is(tick, "'") || is_among(name - 1, ". '"))
            continue;
        const char *vector =
            text_of("(std_logic_vector(%s))", words_text((struct span){name, tick}));
        if (is_name_among(tick + 1, "high low left right length"))
            replace((struct span){name, tick + 2}, text_of(OURS "%s_of%s", tick[1].text, vector));
        else if (is(tick + 1, "range"))
            replace((struct span){name, tick + 2},
                    text_of(OURS "left_of%s downto " OURS "right_of%s", vector, vector));
    }
}

// Two drivers that are the same logic are one to Vivado. And GHDL sees that a driver gives 'Z' only
// if something before it has read the signal.
static void join_drivers(struct token *name)
{
    bool is_read = false;
    texts met = {0};
    bool in_process = false;
    for (struct token *token = name; token->kind != END_OF_TEXT; token++) {
        in_process = is(token, "process") ? !is(token - 1, "end") : in_process;
        if (is_among(token, "architecture generate"))
            met.count = 0;
        if (in_process || !is_name(token, name->text) || !is_among(token - 1, "; begin"))
            continue;
        const struct span statement = up_to(token, ";");
        const char *text = lower_case(words_text(statement));
        if (has_text(met, text))
            drop((struct span){token, statement.end + 1});
        APPEND(met, text);
        const bool drives_z = strstr(text, "'z'") || strstr(text, "z\"");
        if (drives_z && !is_read)
            read_first(name, type_of(token));
        is_read |= drives_z;
    }
}

// Vivado asks only for the choices '0' and '1'.
static void complete_case(struct token *token)
{
    while (token->kind != END_OF_TEXT && !is_among(token, "case with"))
        token--;
    if (is(token, "with")) {
        struct token *when = token;
        for (; token->kind != END_OF_TEXT && !is(token, ";"); token++)
            when = is(token, "when") ? token : when;
        replace((struct span){when + 1, token}, "others");
        return;
    }
    for (int open = 0; token->kind != END_OF_TEXT; token++) {
        open += !is(token, "case") ? 0 : is(token - 1, "end") ? -1 : 1;
        if (!open) {
            put_before(token - 1, "when others => null;");
            return;
        }
    }
}

// GHDL takes the range of a port with no bounds of its own to be rising.
static void spell_ranges(struct token *token)
{
    for (; token->kind != END_OF_TEXT && !is(token, "architecture"); token--)
        if (is(token, "range") && is(token - 1, "'") && is(token - 3, "(") && is(token + 1, ")"))
            replace(only(token), text_of("left downto %s'right", token[-2].text));
}

static const struct {
    const char *complaint;
    void (*make)(struct token *token);
} REPAIRS[] = {
    {"INTEGER_ABSOLUTE", call_magnitude},
    {"non-constant exponentiation", call_power},
    {"cannot handle IIR_KIND_INDEXED_NAME", ask_for_bounds},
    {MULTIPLE_DRIVERS, join_drivers},
    {"no choices for 'U'", complete_case},
    {"direction of the range mismatch", spell_ranges},
};

static bool add_repair(struct fallbacks *fallbacks, struct repair repair)
{
    EACH (earlier, fallbacks->repairs)
        if (earlier->token == repair.token)
            return false;
    APPEND(fallbacks->repairs, repair);
    return true;
}

// Vivado joins a component to its entity bit by bit, whatever their types. So do two modules.
static bool make_black_box(struct fallbacks *fallbacks, const struct token *label)
{
    const char *component = lower_case(label[2 + is(label + 2, "component")].text);
    const bool is_new = !has_text(fallbacks->black_boxes, component);
    APPEND(fallbacks->black_boxes, component);
    return is_new;
}

bool find_fallback(struct fallbacks *fallbacks, design_units list, const char *complaint,
                   struct token *token)
{
    if (strstr(complaint, "bounds or direction of actual") || strstr(complaint, "range of formal"))
        return token && add_range_mismatch(&fallbacks->ranges, list, token);
    fallbacks->shows_z |= strstr(complaint, MULTIPLE_DRIVERS) != NULL;
    for (size_t i = 0; token && i < COUNT_OF(REPAIRS); i++)
        if (strstr(complaint, REPAIRS[i].complaint))
            return add_repair(fallbacks, (struct repair){REPAIRS[i].make, token});
    return token && is(token + 1, ":") && strstr(complaint, "binding") &&
           make_black_box(fallbacks, token);
}

// A crash names no place in the design, only one in GHDL's source. Most come while it makes
// memories of arrays.
bool avoid_crash(struct fallbacks *fallbacks, const char *log)
{
    bool *fallback =
        strstr(log, "vhdl_objtypes") ? &fallbacks->copies_slices : &fallbacks->no_memories;
    const bool is_new = !*fallback;
    *fallback = true;
    return is_new;
}
