// Writes a circuit of the netlist as a Verilog module: its ports, then all that they need.
#include "import/vhdl/writer.h"

#include "import/verilog/lexer.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void declare_net(struct writer *writer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_tokens_of(&writer->declarations, text_of_va_list(format, arguments), writer->place);
    va_end(arguments);
}

void emit(struct writer *writer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_tokens_of(&writer->statements, text_of_va_list(format, arguments), writer->place);
    va_end(arguments);
}

// A gate with no place of the user's is near the last that had one.
void move_to(struct writer *writer, const struct gate *gate)
{
    if (gate->place.path)
        writer->place = gate->place;
}

static bool is_whole_number(struct span span, int *value)
{
    *value = (int)strtol(span.first->text, NULL, 10);
    return length_of(span) == 1 && !span.first->text[strspn(span.first->text, "0123456789")];
}

// The bracket with the range of a type, also behind the name of a subtype; or NULL.
static struct token *constraint_of(const struct vhdl *vhdl, struct span type)
{
    struct token *open = find_outside(type, "( range");
    if (open < type.end)
        return is(open, "(") ? open : NULL;
    if (is_name_among(type.first, "std_logic std_ulogic"))
        return NULL;
    EACH (unit, vhdl->all)
        EACH_TOKEN(token, (*unit)->span)
    if (is(token, "subtype") && is_name(token + 1, type.end[-1].text) && is(token + 4, "("))
        return token + 4;
    return NULL;
}

// Constraints name a port's bits by its own range, of which the netlist keeps only the length.
static const char *declared_range(const struct vhdl *vhdl, const struct formal *port, int width)
{
    struct token *open = port ? constraint_of(vhdl, port->type) : NULL;
    if (!open)
        return width > 1 ? text_of("[%d:0]", width - 1) : "";
    const struct span range = within(open);
    struct token *way = find_outside(range, "to downto");
    const int rise = is(way, "to") ? width - 1 : 1 - width;
    int left = rise < 0 ? -rise : 0, right = 0;
    if (way < range.end && is_whole_number((struct span){way + 1, range.end}, &right))
        left = right - rise;
    else if (way < range.end && is_whole_number((struct span){range.first, way}, &right))
        left = right;
    return text_of("[%d:%d]", left, left + rise);
}

struct header {
    struct writer *writer;
    formals declared; // the entity's ports, if Verilog or the board sees this module
    texts ports;      // in the entity's order; the rest follow
};

static const char *add_port(struct header *header, const char *direction, const char *name,
                            int width)
{
    const struct formal *port = find_formal(header->declared, name);
    const char *spelt = text_of("\\%s ", port ? port->name->text : name);
    const char *range = declared_range(header->writer->synthesis->vhdl, port, width);
    const char *text = text_of("%s wire %s %s", direction, range, spelt);
    if (port && header->ports.at)
        header->ports.at[port - header->declared.at] = text;
    else
        APPEND(header->ports, text);
    return spelt;
}

static void add_input(struct header *header, struct net *net)
{
    const char *port = add_port(header, "input", net->port, net->width);
    declare_net(header->writer, "wire %s %s = %s;", range_of(net), name_of(net, VALUE), port);
    net->wanted[VALUE] = true;
}

static void add_output(struct header *header, const struct pin *pin)
{
    struct writer *writer = header->writer;
    struct net *net = pin->net;
    const char *port = add_port(header, is_inout(pin) ? "inout" : "output", pin->port, net->width);
    if (!is_inout(pin)) {
        struct net *value = is_gate(net->gate, "$output $ioutput") ? input_of(net->gate, 0) : net;
        if (value &&
            (is_gate(value->gate, "$resolver") || (value->floats && !constant_bits(value))))
            drive(writer, port, -1, value);
        else
            emit(writer, "assign %s = %s;", port, operand(writer, net, VALUE));
        return;
    }
    struct net *read = net->gate->outputs.at[0];
    declare_net(writer, "wire %s %s = %s;", range_of(read), name_of(read, VALUE), port);
    read->wanted[VALUE] = true;
    struct net *value = input_of(net->gate, 0);
    drive(writer, port, -1, value ? value : input_of(net->gate, 1));
}

static const char *write_ports(struct writer *writer, bool is_outermost)
{
    struct header header = {.writer = writer};
    if (is_outermost)
        header.declared = writer->synthesis->entity->ports;
    EACH (port, header.declared)
        APPEND(header.ports, NULL);
    EACH (net, writer->circuit->self->outputs)
        add_input(&header, *net);
    EACH (pin, writer->circuit->self->inputs)
        add_output(&header, pin);
    texts ports = {0};
    EACH (port, header.ports)
        if (*port)
            APPEND(ports, *port);
    return joined(ports, ", ");
}

// Before the instances, which must know what their ports are joined to.
static void write_bus(struct writer *writer, const struct gate *resolver)
{
    struct net *net = resolver->outputs.at[0];
    bool is_read = false;
    EACH (reader, net->readers)
        is_read |= !is_gate(*reader, "$resolver $inout $iinout");
    if (!is_read)
        return;
    move_to(writer, resolver);
    declare_net(writer, "wire %s %s;", range_of(net), name_of(net, VALUE));
    net->wanted[VALUE] = true;
    drive(writer, name_of(net, VALUE), -1, net);
}

static struct unit *write_module(const struct synthesis *synthesis, const struct circuit *circuit)
{
    struct writer writer = {synthesis, circuit, .place = line_of(synthesis->entity->name->place)};
    move_to(&writer, circuit->self);
    const struct place start = writer.place;
    find_taken_edges(circuit);
    find_latches(&writer);
    writer.place = start;
    const char *ports = write_ports(&writer, circuit == synthesis->circuits.at[0]);
    EACH (gate, circuit->gates)
        if (is_gate(*gate, "$resolver"))
            write_bus(&writer, *gate);
    EACH (gate, circuit->gates)
        if (*(*gate)->kind != '$')
            write_instance(&writer, *gate);
    while (writer.pending_wires.count)
        write_net(&writer, writer.pending_wires.at[--writer.pending_wires.count]);
    emit(&writer, "endmodule");

    tokens text =
        lex(text_of("module \\%s (%s);", module_name(synthesis, circuit), ports), start, false);
    const struct token end = text.at[--text.count];
    APPEND_ALL(text, writer.declarations);
    APPEND_ALL(text, writer.statements);
    APPEND(text, end);
    EACH (token, text)
        if (token->kind == NAME)
            token->text = free_name(token->text);
    struct unit *module = parse_file(text, true, &synthesis->vhdl->library->everywhere).at[0];
    if (module->problem)
        refuse_in(module->stop->place, "this could not be turned into Verilog: %s",
                  module->problem);
    resolve_names(module);
    return module;
}

units write_modules(const struct synthesis *synthesis)
{
    units modules = {0};
    find_floating_nets(synthesis->circuits);
    for (size_t i = synthesis->circuits.count; i-- > 0;)
        if (synthesis->circuits.at[i]->self)
            APPEND(modules, write_module(synthesis, synthesis->circuits.at[i]));
    return modules;
}
