// Bugs of some versions of GHDL that show in its netlist or its log.
#include "import/vhdl/ghdl_bugs.h"

#include <stdlib.h>
#include <string.h>

#define UNASSIGNED "no assignment for offset"

static bool is_doubtful(const struct gate *port)
{
    if (!is_gate(port, "$mem_rd $mem_rd_sync $mem_wr_sync") ||
        !strstr(input_of(port, 1)->gate->kind, "$concat"))
        return false;
    const struct net *word =
        is_gate(port, "$mem_wr_sync") ? input_of(port, 4) : port->outputs.at[1];
    const int depth = port->outputs.at[0]->width / word->width;
    return (depth & (depth - 1)) != 0;
}

bool has_doubtful_address(circuits list)
{
    EACH (circuit, list)
        EACH (gate, (*circuit)->gates)
            if (is_doubtful(*gate))
                return true;
    return false;
}

static bool has_unknown_part(const struct net *net)
{
    if (net && strstr(net->gate->kind, "$concat"))
        EACH (pin, net->gate->inputs)
            if (has_unknown_part(pin->net))
                return true;
    return net && is_gate(net->gate, "$const_X");
}

gates unknown_signals(circuits list)
{
    gates found = {0};
    EACH (circuit, list)
        EACH (gate, (*circuit)->gates)
            if (is_gate(*gate, "$signal $isignal") && strcmp((*gate)->name, DUMMY_SELECTOR) != 0 &&
                has_unknown_part(input_of(*gate, 0)))
                APPEND(found, *gate);
    return found;
}

// From "PLACE:warning: no assignment for offsets LOW:HIGH of signal "NAME"", or "offset LOW".
static bool is_warned_of(const struct gate *signal, int offset, texts warnings, texts paths)
{
    EACH (warning, warnings) {
        const struct place place = place_in(*warning, paths);
        const char *numbers = strpbrk(strstr(*warning, UNASSIGNED), "0123456789");
        if (place.path == signal->place.path && place.line == signal->place.line && numbers &&
            strtol(numbers, NULL, 10) == offset)
            return true;
    }
    return false;
}

static void restore_parts_of(const struct gate *signal, texts warnings, texts paths)
{
    const struct net *value = input_of(signal, 0);
    const char *start = constant_bits(input_of(signal, 1));
    if (!value || !start || !strstr(value->gate->kind, "$concat"))
        return;
    int offset = value->width;
    EACH (pin, value->gate->inputs) {
        offset -= pin->net->width;
        if (is_gate(pin->net->gate, "$const_Z") && is_warned_of(signal, offset, warnings, paths))
            pin->net->gate->probed = text_of("%.*s", pin->net->width, start);
        start += pin->net->width;
    }
}

void restore_unassigned_parts(circuits list, const char *log, texts paths)
{
    texts warnings = {0};
    const texts lines = split_text(log, "\n");
    EACH (line, lines)
        if (strstr(*line, UNASSIGNED))
            APPEND(warnings, *line);
    EACH (circuit, list)
        EACH (gate, (*circuit)->gates)
            if (warnings.count && is_gate(*gate, "$isignal"))
                restore_parts_of(*gate, warnings, paths);
}

void add_readers(const struct design_unit *architecture, texts names)
{
    const formals signals = signals_of(architecture);
    EACH (signal, signals)
        if (has_text(names, lower_case(signal->name->text)))
            read_first(signal->name, signal->type);
}

// The name of an array type with all of std_logic as an index, or NULL.
static const struct token *array_over_logic(design_units sources)
{
    EACH (unit, sources) {
        EACH_TOKEN(token, (*unit)->span)
        {
            const spans indexes = is(token, "array") ? split(within(token + 1), ",") : (spans){0};
            EACH (index, indexes)
                if (is_name_among(index->first, "std_logic std_ulogic") &&
                    (length_of(*index) == 1 || is(index->first + 1, "'")))
                    return token - 2;
        }
    }
    return NULL;
}

// GHDL turns the index round, as 8 minus one bit.
static bool counts_down_logic(const struct gate *gate)
{
    if (!is_gate(gate, "$sub"))
        return false;
    const char *last = constant_bits(input_of(gate, 0));
    const struct gate *index = input_of(gate, 1)->gate;
    return last && strcmp(last, "1000") == 0 && is_gate(index, "$uextend") &&
           input_of(index, 0)->width == 1;
}

void refuse_logic_index(circuits list, design_units sources)
{
    const struct token *type = array_over_logic(sources);
    EACH (circuit, list)
        EACH (gate, (*circuit)->gates)
            if (type && counts_down_logic(*gate))
                refuse_in(line_of(type->place),
                          "GHDL cannot index %s with a signal; give its index as "
                          "`std_logic range '0' to '1'`",
                          type->text);
}

void refuse_unequal_comparison(circuits list, const char *log, design_units sources)
{
    if (!strstr(log, "comparing non-numeric vector"))
        return;
    EACH (circuit, list) {
        EACH (each, (*circuit)->gates) {
            const struct gate *gate = *each;
            const struct token *sign =
                is_gate(gate, "$ult $ugt") ? token_at(sources, gate->token) : NULL;
            if (sign && is_among(sign, "<= >="))
                refuse_in(line_of(sign->place),
                          "GHDL cannot compare these vectors, as their lengths differ; "
                          "make both `unsigned`");
        }
    }
}
