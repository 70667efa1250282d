// GHDL 2.0 makes 0 of a constant whose length is a multiple of 32 bits, and which is 0 but for its
// first 32. The value of an attribute does not go that way, so a second run probes with those.
#include "import/vhdl/ghdl_bugs.h"

#include <string.h>

static bool has_risky_width(const struct net *net)
{
    return net->width > WORD_BITS && net->width % WORD_BITS == 0;
}

static bool may_be_lost(const struct net *net)
{
    return net && has_risky_width(net) && is_gate(net->gate, "$const_UB32 $const_X");
}

static bool is_blank_table(const struct gate *gate)
{
    if (is_gate(gate, "$dyn_extract"))
        return may_be_lost(input_of(gate, 0));
    return is_gate(gate, "$memory_init") && may_be_lost(input_of(gate, 1)) &&
           is_gate(input_of(gate, 0)->gate, "$mem_rd $mem_rd_sync") &&
           input_of(input_of(gate, 0)->gate, 0)->gate == gate;
}

texts find_suspects(circuits list)
{
    texts names = {0};
    EACH (circuit, list) {
        bool any = false;
        EACH (gate, (*circuit)->gates) {
            any |= (*gate)->outputs.count && may_be_lost((*gate)->outputs.at[0]);
            if (is_blank_table(*gate) && (*gate)->place.path)
                note_in((*gate)->place, "the table that is read here is all 0. If it should not "
                                        "be, GHDL has lost its start: set a bit in its last entry");
        }
        EACH (gate, (*circuit)->gates)
            if (any && is_gate(*gate, "$signal $isignal $memory_init") &&
                has_risky_width((*gate)->outputs.at[0]))
                add_text_once(&names, lower_case((*gate)->name));
        for (size_t i = 0; any && i < (*circuit)->self->inputs.count; i++)
            if (has_risky_width(input_of((*circuit)->self, i)))
                add_text_once(&names, lower_case((*circuit)->self->inputs.at[i].port));
    }
    return names;
}

static bool is_declared_in(struct span span, const struct token *name, const char *kinds)
{
    EACH_TOKEN(token, span)
    {
        const struct token *first = token;
        while (is_name(token, name->text) && is(first - 1, ","))
            first -= 2;
        if (is_name(token, name->text) && is_among(first - 1, kinds))
            return true;
    }
    return false;
}

struct prober {
    const struct design_unit *entity, *architecture;
    struct token *begin;
    formals signals;
    size_t count;
};

// A constant that the whole architecture can see, and that is not plainly all 0.
static bool is_worth_probing(const struct prober *prober, struct span value)
{
    const struct span whole = prober->architecture->span;
    bool is_zero = true;
    EACH_TOKEN(token, value)
    {
        const bool is_word = token->kind == NAME && token[1].kind != STRING;
        if (is_among(token, "when after") ||
            (is_word &&
             (find_formal(prober->entity->ports, token->text) ||
              is_declared_in(whole, token, "signal variable for alias") ||
              is_declared_in((struct span){prober->begin, whole.end}, token, "constant"))))
            return false;
        is_zero &=
            !is_word && (token->kind == NAME || !strpbrk(token->text, "123456789ABCDEFabcdef") ||
                         token->kind == KEYWORD);
    }
    return !is_zero;
}

// Gives the name of a new signal that holds the value, unless `signal` is to be probed itself.
static const char *add_probe(struct prober *prober, struct span type, struct span value,
                             const char *signal)
{
    const char *name = text_of(PROBE "_%zu", prober->count++), *text = words_text(value);
    const char *holder = signal ? signal : text_of("%s_signal", name);
    put_before(
        prober->begin,
        text_of("subtype %s_type is %s; constant %s_value : %s_type := %s; %s"
                "attribute %s : %s_type; attribute %s of %s : signal is %s_value;",
                name, words_text(type), name, name, text,
                signal ? "" : text_of("signal %s : %s_type := %s_value; ", holder, name, name),
                name, name, name, holder, name));
    return holder;
}

void add_probes(const struct design_unit *entity, const struct design_unit *architecture,
                texts suspects)
{
    struct prober prober = {entity, architecture, start_of_statements(architecture->name), {0}, 0};
    APPEND_ALL(prober.signals, entity->ports);
    const size_t ports = prober.signals.count;
    APPEND_ALL(prober.signals, signals_of(architecture));
    EACH (signal, prober.signals) {
        if (!has_text(suspects, lower_case(signal->name->text)))
            continue;
        if (signal >= prober.signals.at + ports && is_worth_probing(&prober, signal->value))
            add_probe(&prober, signal->type, signal->value, signal->name->text);
        for (struct token *token = prober.begin; token < architecture->span.end; token++) {
            if (!is_name(token, signal->name->text) || !is(token + 1, "<=") ||
                !is_among(token - 1, "; then else begin loop => : generate"))
                continue;
            const struct span value = {token + 2, up_to(token, ";").end};
            if (is_worth_probing(&prober, value))
                replace(value, add_probe(&prober, signal->type, value, NULL));
        }
    }
}

void restore_constants(circuits list)
{
    EACH (circuit, list) {
        EACH (each, (*circuit)->gates) {
            const struct gate *gate = *each;
            struct net *start = input_of(gate, 1);
            if (!gate->probed || !may_be_lost(start) || !strchr(gate->probed, '1'))
                continue;
            if (is_gate(gate, "$memory_init"))
                refuse_in(gate->place,
                          "GHDL loses the initial value of memory %s, which is 0 but for "
                          "its start; set a bit in its last entry",
                          gate->name);
            start->gate->probed = lower_case(gate->probed);
        }
    }
}
