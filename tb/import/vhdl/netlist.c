#include "import/vhdl/netlist.h"

#include "base/table.h"
#include "import/verilog/token.h"

#include <stdlib.h>
#include <string.h>

struct reader {
    texts paths;
    circuits found;
    struct circuit *circuit;
    struct gate *gate;
    struct gate next; // what the lines before an instance say of it
    struct table nets;
};

noreturn void refuse_netlist(const char *detail)
{
    refuse("this GHDL's netlist has a form that is not known here (%s); GHDL 2.0 and 5.0 are "
           "known to work",
           detail);
}

struct place place_in(const char *text, texts paths)
{
    char *rest;
    const size_t file = strtoul(text, &rest, 10);
    if (rest == text || file >= paths.count || !starts_with(rest, ".vhd:"))
        return (struct place){0};
    const int line = (int)strtol(rest + strlen(".vhd:"), &rest, 10);
    return (struct place){paths.at[file], line, *rest == ':' ? (int)strtol(rest + 1, NULL, 10) : 0};
}

// The last part of \a.\b or %1.$o, which ends at `end`.
static const char *last_name(const char *start, const char *end)
{
    const char *name = end;
    while (name > start && name[-1] != '\\' && name[-1] != '$' && name[-1] != '.')
        name--;
    return text_between(name, end);
}

// \g.%1.\b becomes g_n1_b.
static const char *flat_name(const char *start, const char *end)
{
    char *name = arena_alloc((size_t)(end - start) + 1, 1), *at = name;
    for (; start < end; start++)
        if (*start != '\\')
            *at++ = (char)(*start == '.' ? '_' : *start == '%' ? 'n' : *start);
    return name;
}

// From {nIDwWIDTH}.
static struct net *net_at(struct reader *reader, const char *brace)
{
    char *rest;
    const unsigned id = (unsigned)strtoul(brace + strlen("{n"), &rest, 10);
    const char *key = text_of("%u", id);
    struct net *net = look_up(&reader->nets, key);
    if (!net) {
        put(&reader->nets, key, net = arena_alloc(1, sizeof *net));
        net->id = id;
        net->width = (int)strtol(rest + 1, NULL, 10);
    }
    return net;
}

static void read_module(struct reader *reader, const char *line)
{
    const char *name = strchr(line, '\\');
    reader->gate = NULL;
    reader->circuit = name ? arena_alloc(1, sizeof *reader->circuit) : NULL;
    if (name) {
        reader->circuit->name = name + 1;
        APPEND(reader->found, reader->circuit);
    }
}

static void read_instance(struct reader *reader, const char *line)
{
    const char *brace = strstr(line, "{i"), *kind = strstr(line, "}: ");
    if (!brace || !kind || strcmp(kind, "}: $top") == 0)
        return;
    struct gate *gate = reader->gate = arena_copy(&reader->next, sizeof *gate);
    reader->next = (struct gate){0};
    kind += strlen("}: ");
    gate->kind = kind + (*kind == '\\');
    gate->name = flat_name(line, brace);
    if (reader->circuit->self)
        APPEND(reader->circuit->gates, gate);
    else
        reader->circuit->self = gate;
}

static void read_numbers(struct gate *gate, char *line)
{
    for (char *word; (word = strsep(&line, " "));) {
        const char *equals = strchr(word, '=');
        if (equals)
            APPEND(gate->number_names, last_name(word, equals));
        APPEND(gate->numbers, (uint32_t)strtoul(equals ? equals + 1 : word, NULL, 10));
    }
}

static void read_input(struct reader *reader, const char *line)
{
    const char *brace = strstr(line, "{p"), *driver = strstr(line, "{n");
    struct net *net = driver ? net_at(reader, driver) : NULL;
    if (net)
        APPEND(net->readers, reader->gate);
    APPEND(reader->gate->inputs, (struct pin){brace ? last_name(line, brace) : "", net});
}

static void read_outputs(struct reader *reader, const char *line)
{
    for (const char *brace; (brace = strstr(line, "{n")); line = brace + 1) {
        struct net *net = net_at(reader, brace);
        net->gate = reader->gate;
        net->port = last_name(line, brace);
        APPEND(reader->gate->outputs, net);
    }
}

static void read_generic(struct circuit *circuit, const char *line)
{
    const char *type = strstr(line, ": pval.");
    if (type)
        APPEND(circuit->generics,
               (struct generic){last_name(line, type), type + strlen(": pval.")});
}

static void read_line(struct reader *reader, const char *word, char *rest)
{
    if (strcmp(word, "module") == 0)
        read_module(reader, rest);
    if (!reader->circuit)
        return;
    if (strcmp(word, "#") == 0) {
        reader->next.place = reader->next.token = place_in(rest, reader->paths);
        reader->next.place.column = 0;
    } else if (strcmp(word, "attribute") == 0 && strstr(rest, PROBE) == rest && strchr(rest, '"')) {
        const char *bits = strchr(rest, '"') + 1;
        reader->next.probed = text_before(bits, "\"");
    } else if (strcmp(word, "instance") == 0) {
        read_instance(reader, rest);
    } else if (strcmp(word, "parameter") == 0) {
        read_generic(reader->circuit, rest);
    } else if (reader->gate && strcmp(word, "parameters") == 0) {
        read_numbers(reader->gate, rest);
    } else if (reader->gate && strcmp(word, "input") == 0) {
        read_input(reader, rest);
    } else if (reader->gate && strcmp(word, "outputs") == 0) {
        read_outputs(reader, rest);
    } else if (!is_in_list(word, "module attribute input output connect")) {
        refuse_netlist(text_of("a line starts with \"%s\"", word));
    }
}

circuits read_netlist(const char *text, texts paths)
{
    struct reader reader = {.paths = paths};
    for (char *rest = text_of("%s", text), *line; (line = strsep(&rest, "\n"));) {
        line += strspn(line, " ");
        const char *word = strsep(&line, " ");
        if (line)
            read_line(&reader, word, line);
    }
    check_signatures(reader.found);
    return reader.found;
}

const struct circuit *find_circuit(circuits list, const char *name)
{
    EACH (circuit, list)
        if (strcmp((*circuit)->name, name) == 0)
            return *circuit;
    return NULL;
}

bool is_gate(const struct gate *gate, const char *kinds)
{
    return is_in_list(gate->kind, kinds);
}

struct net *input_of(const struct gate *gate, size_t index)
{
    return index < gate->inputs.count ? gate->inputs.at[index].net : NULL;
}

static unsigned bit_in(const struct gate *gate, size_t word, int bit)
{
    return word < gate->numbers.count ? gate->numbers.at[word] >> bit % WORD_BITS & 1 : 0;
}

static const char *own_bits(const struct gate *gate, int width)
{
    char *bits = arena_alloc((size_t)width + 1, 1);
    if (is_gate(gate, "$const_X $const_Z"))
        return memset(bits, is_gate(gate, "$const_X") ? 'x' : 'z', (size_t)width);
    const bool in_pairs = is_gate(gate, "$const_UL32 $const_log");
    const bool is_signed = is_gate(gate, "$const_SB32");
    for (int i = 0; i < width; i++) {
        const int bit = is_signed && i >= WORD_BITS ? WORD_BITS - 1 : i;
        const size_t word = (size_t)(bit / WORD_BITS) << in_pairs;
        bits[width - 1 - i] =
            "01zx"[bit_in(gate, word, bit) + (in_pairs ? 2 * bit_in(gate, word + 1, bit) : 0)];
    }
    return bits;
}

const char *constant_bits(const struct net *net)
{
    const struct gate *gate = net->gate;
    if (is_gate(gate,
                "$const_UB32 $const_SB32 $const_UL32 $const_X $const_Z $const_bit $const_log"))
        return gate->probed ? gate->probed : own_bits(gate, net->width);
    const struct net *whole = is_gate(gate, "$extract") ? input_of(gate, 0) : NULL;
    const char *bits = whole ? constant_bits(whole) : NULL;
    if (!bits)
        return NULL;
    return text_of("%.*s", net->width, bits + whole->width - (int)gate->numbers.at[0] - net->width);
}
