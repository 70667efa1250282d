#include "import/passes/decision.h"

#include "import/verilog/access.h"
#include "import/verilog/constant.h"

#include <string.h>

enum {
    MOST_BOXES = 1 << 16,
    KEY_BITS = 32,
    SAFE_BITS = 30, // sums of such values do not overflow an integer
};

struct box everything(void)
{
    struct box box;
    for (int i = 0; i < MOST_KEYS; i++) {
        box.low[i] = INT64_MIN;
        box.high[i] = INT64_MAX;
    }
    return box;
}

struct box common_part(struct box box, const struct box *other)
{
    for (int i = 0; i < MOST_KEYS; i++) {
        box.low[i] = other->low[i] > box.low[i] ? other->low[i] : box.low[i];
        box.high[i] = other->high[i] < box.high[i] ? other->high[i] : box.high[i];
    }
    return box;
}

static bool is_usable(struct constant constant)
{
    return constant.known && !constant.by_default && constant.value >= 0 &&
           constant.value < 1 << SAFE_BITS;
}

// It has the same value wherever it stands.
static bool is_plain(struct span span)
{
    span = unbracketed(span);
    return bits_in(span) && span.first->kind != NUMBER &&
           (is(span.first, "{") || (span.first->symbol && is_unsigned(span.first->symbol)));
}

static struct key key_of(struct span span, struct constant against)
{
    const char *text = span_text(unbracketed(span));
    return is_plain(span) ? (struct key){.text = text, .bits = KEY_BITS}
                          : (struct key){text, against.bits, against.is_signed, 0, 0};
}

static bool add_range(struct decision *decision, struct key key, const char *sign, int64_t value,
                      boxes *out)
{
    size_t i = 0;
    while (i < decision->key_count &&
           (strcmp(decision->keys[i].text, key.text) != 0 || decision->keys[i].bits != key.bits ||
            decision->keys[i].is_signed != key.is_signed))
        i++;
    if (i == MOST_KEYS)
        return false;
    if (i == decision->key_count) {
        key.lowest = key.highest = value;
        decision->keys[decision->key_count++] = key;
    }
    struct key *known = &decision->keys[i];
    known->lowest = value < known->lowest ? value : known->lowest;
    known->highest = value > known->highest ? value : known->highest;

    struct box box = everything();
    if (is_in_list(sign, "< <= != !==")) {
        box.high[i] = value - !is_in_list(sign, "<=");
        APPEND(*out, box);
        box = everything();
    }
    if (is_in_list(sign, "> >= != !== == ===")) {
        box.low[i] = value + is_in_list(sign, "> != !==");
        box.high[i] = *sign == '=' ? value : INT64_MAX;
        APPEND(*out, box);
    }
    return true;
}

static bool cannot_overflow(struct span span)
{
    return is_plain(span) && bits_in(span) <= SAFE_BITS;
}

// x < left + 3 compares x - left with 3.
static bool add_offset(struct decision *decision, struct span left, const char *sign,
                       struct span right, boxes *out)
{
    const spans terms = split(unbracketed(right), "+");
    struct constant offset = {.known = true, .bits = KEY_BITS};
    const size_t base = terms.count == 2 && is_constant(terms.at[0]);
    if (terms.count == 2)
        offset = evaluate(terms.at[!base]);
    if (terms.count > 2 || !is_usable(offset) || offset.bits < KEY_BITS || !cannot_overflow(left) ||
        !cannot_overflow(terms.at[base]))
        return false;
    const char *text = text_of("int'(%s) - int'(%s)", span_text(unbracketed(left)),
                               span_text(unbracketed(terms.at[base])));
    return add_range(decision, (struct key){text, KEY_BITS, true, 0, 0}, sign, offset.value, out);
}

static bool add_comparison(struct decision *decision, struct span test, boxes *out)
{
    const char *signs = "== === != !== < <= > >=";
    struct token *sign = find_outside(test, signs);
    if (sign == test.end) {
        const bool negated = is(test.first, "!");
        test.first += negated;
        return is_plain(test) && add_range(decision, key_of(test, (struct constant){0}),
                                           negated ? "==" : ">", 0, out);
    }
    const struct span left = {test.first, sign}, right = {sign + 1, test.end};
    if (!length_of(left) || find_outside(right, signs) < right.end)
        return false;
    const struct constant constant = evaluate(right);
    return is_usable(constant)
               ? add_range(decision, key_of(left, constant), sign->text, constant.value, out)
               : add_offset(decision, left, sign->text, right, out);
}

static bool intersect(boxes *list, boxes with)
{
    boxes both = {0};
    if (list->count * with.count > MOST_BOXES)
        return false;
    EACH (one, *list)
        EACH (other, with)
            APPEND(both, common_part(*one, other));
    *list = both;
    return true;
}

static bool add_condition(struct decision *decision, struct span test, boxes *out)
{
    test = unbracketed(test);
    const bool any = find_outside(test, "||") < test.end;
    if (!length_of(test) || find_outside(test, "?") < test.end)
        return false;
    if (!any && find_outside(test, "&&") == test.end)
        return find_outside(test, "& | ^ ~^ ^~") == test.end && add_comparison(decision, test, out);

    boxes whole = {0};
    const spans parts = split(test, any ? "||" : "&&");
    EACH (part, parts) {
        boxes one = {0};
        if (!add_condition(decision, *part, any || part == parts.at ? &whole : &one) ||
            (!any && part > parts.at && !intersect(&whole, one)))
            return false;
    }
    APPEND_ALL(*out, whole);
    return true;
}

// A case compares at the width of its widest label, and with a sign only if all have one.
static bool key_of_case(const struct statement *choice, struct key *key)
{
    struct constant widest = {.is_signed = true};
    EACH (arm, choice->arms) {
        const spans labels = length_of(arm->test) ? split(arm->test, ",") : (spans){0};
        EACH (label, labels) {
            const struct constant constant = evaluate(*label);
            if (!is_usable(constant))
                return false;
            widest.bits = constant.bits > widest.bits ? constant.bits : widest.bits;
            widest.is_signed &= constant.is_signed;
        }
    }
    *key = key_of(choice->subject, widest);
    return widest.bits > 0;
}

static bool add_node(struct decision *decision, struct node *parent,
                     const struct statement *statement);

static bool add_choice(struct decision *decision, struct node *parent,
                       const struct statement *choice, size_t first)
{
    struct node node = {.kind = FIRST_TRUE}, otherwise = {0};
    struct key key = {0};
    if (choice->kind == CASE && !key_of_case(choice, &key))
        return false;
    for (const struct arm *arm = choice->arms.at + first;
         arm < choice->arms.at + choice->arms.count; arm++) {
        struct node child = {.kind = IN_ORDER};
        if (!length_of(arm->test)) {
            APPEND(child.when, everything());
        } else if (choice->kind == CASE) {
            const spans labels = split(arm->test, ",");
            EACH (label, labels)
                if (!add_range(decision, key, "==", evaluate(*label).value, &child.when))
                    return false;
        } else if (!add_condition(decision, arm->test, &child.when)) {
            return false;
        }
        if (!add_node(decision, &child, arm->body))
            return false;
        if (length_of(arm->test))
            APPEND(node.children, child);
        else
            otherwise = child; // `default` may stand anywhere
    }
    if (otherwise.when.count)
        APPEND(node.children, otherwise);
    APPEND(parent->children, node);
    return true;
}

static struct target *target_of(struct decision *decision, const struct statement *assignment)
{
    const struct span span = assignment->target;
    const struct symbol *symbol = span.first->symbol;
    if (!symbol || symbol->kind != SIGNAL || !is_among(assignment->sign, "= <=") ||
        (length_of(span) > 1 && !is_constant((struct span){span.first + 1, span.end})))
        return NULL;
    const char *text = span_text(span);
    struct target *target = decision->targets;
    for (; target < decision->targets + decision->target_count; target++)
        if (target->name->symbol == symbol)
            return strcmp(target->text, text) == 0 && is(target->sign, assignment->sign->text)
                       ? target
                       : NULL;
    if (decision->target_count == MOST_TARGETS)
        return NULL;
    decision->target_count++;
    *target = (struct target){.text = text, .name = span.first, .sign = assignment->sign};
    return target;
}

static bool add_assignment(struct decision *decision, struct node *parent,
                           const struct statement *assignment)
{
    struct target *target = target_of(decision, assignment);
    if (!target)
        return false;
    const char *text = span_text(assignment->subject);
    uint32_t *number = look_up(&target->numbers, text);
    if (!number) {
        APPEND(target->values, assignment->subject);
        number = ARENA_NEW(uint32_t, (uint32_t)target->values.count);
        put(&target->numbers, text, number);
        target->varying += !is_constant(assignment->subject);
    }
    APPEND(parent->children, (struct node){.kind = ASSIGN,
                                           .target = (size_t)(target - decision->targets),
                                           .value = *number});
    decision->assignments++;
    return target->varying <= MOST_VARYING;
}

static bool add_node(struct decision *decision, struct node *parent,
                     const struct statement *statement)
{
    switch (statement->kind) {
    case ASSIGNMENT:
        return add_assignment(decision, parent, statement);
    case IF:
    case CASE:
        return add_choice(decision, parent, statement, 0);
    case BLOCK:
        EACH (arm, statement->arms)
            if (!add_node(decision, parent, arm->body))
                return false;
        return true;
    default:
        return statement->kind == NOTHING;
    }
}

bool add_statement(struct decision *decision, const struct statement *statement)
{
    return add_node(decision, &decision->root, statement);
}

bool add_arms_from(struct decision *decision, const struct statement *chain, size_t first)
{
    return add_choice(decision, &decision->root, chain, first);
}

bool reads_a_target(const struct decision *decision, struct span span)
{
    EACH_TOKEN(token, span)
    {
        // A function might read one, and a block's own names are not known where the table is.
        if (token->symbol &&
            (token->symbol->kind == ROUTINE ||
             (token->symbol->scope->procedural && (!token->access || token->access->kind != READ))))
            return true;
        for (size_t i = 0;
             token->access && token->access->kind == READ && i < decision->target_count; i++)
            if (token->symbol == decision->targets[i].name->symbol &&
                (is(decision->targets[i].sign, "=") || !is_in(token->access, CLOCKED)))
                return true;
    }
    return false;
}
