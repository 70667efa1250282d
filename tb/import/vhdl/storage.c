// Registers and memories.
#include "base/files.h"
#include "import/vhdl/writer.h"

#include <string.h>

// The inputs of a register, and of a memory's port.
enum {
    CLOCK,
    NEXT,
    RESET,
    RESET_VALUE,
};
enum {
    EARLIER_PORT,
    ADDRESS,
    PORT_CLOCK,
    ENABLE,
    WRITTEN,
};

static const char *edge_of(struct writer *writer, const struct net *clock)
{
    if (!is_gate(clock->gate, "$posedge $negedge"))
        refuse_in(writer->place,
                  "this register has no plain clock edge; use `if rising_edge(...)`");
    return text_of("%s %s", clock->gate->kind + 1,
                   wire_of(writer, input_of(clock->gate, 0), VALUE));
}

// What a register starts with may be a constant, or a part of a signal that nothing assigns.
const char *first_bits(struct writer *writer, const struct net *net)
{
    while (is_gate(net->gate, "$isignal $ioutput"))
        net = input_of(net->gate, 1);
    const char *bits = constant_bits(net);
    if (bits)
        return bits;
    if (!strstr(net->gate->kind, "$concat"))
        refuse_in(writer->place, "this initial value is not a constant");
    texts parts = {0};
    EACH (pin, net->gate->inputs)
        APPEND(parts, first_bits(writer, pin->net));
    return joined(parts, "");
}

static void declare_register(struct writer *writer, struct wire wire, const char *name,
                             const struct net *start)
{
    declare_net(writer, "reg %s %s = %s;", range_of(wire.net), name,
                start ? literal(first_bits(writer, start), wire.plane) : "0");
}

static struct net *edge_in(struct net *enable)
{
    if (!enable || !is_gate(enable->gate, "$and"))
        return enable && is_gate(enable->gate, "$posedge $negedge") ? enable : NULL;
    struct net *edge = edge_in(input_of(enable->gate, 0));
    return edge ? edge : edge_in(input_of(enable->gate, 1));
}

// A vector that is only written at an index that varies, and that GHDL could not make a memory of,
// has no register: it is a ring of insertions, which have the edge in their enables. Last first.
static gates clocked_insertions(const struct net *vector)
{
    gates ring = {0};
    const bool is_signal = is_gate(vector->gate, "$signal $isignal $output $ioutput");
    const struct net *net = is_signal ? input_of(vector->gate, 0) : vector;
    while (net && is_gate(net->gate, "$dyn_insert_en") && edge_in(input_of(net->gate, ENABLE))) {
        APPEND(ring, net->gate);
        net = input_of(net->gate, 0);
        if (net == vector)
            return ring;
        if (net->gate == ring.at[0])
            break;
    }
    return (gates){0};
}

void find_taken_edges(const struct circuit *circuit)
{
    EACH (gate, circuit->gates) {
        const gates ring =
            (*gate)->outputs.count ? clocked_insertions((*gate)->outputs.at[0]) : (gates){0};
        EACH (each, ring)
            edge_in(input_of(*each, ENABLE))->is_taken = true;
    }
}

static bool write_ring(struct writer *writer, struct wire wire)
{
    const struct gate *gate = wire.net->gate;
    const gates ring = clocked_insertions(wire.net);
    if (!ring.count)
        return false;
    const char *name = name_of(wire.net, wire.plane);
    declare_register(writer, wire, name,
                     is_gate(gate, "$isignal $ioutput") ? input_of(gate, 1) : NULL);
    emit(writer, "always @(%s) begin", edge_of(writer, edge_in(input_of(ring.at[0], ENABLE))));
    for (size_t i = ring.count; i-- > 0;)
        emit(writer, "%s",
             insertion(writer, (struct wire){ring.at[i]->outputs.at[0], wire.plane}, name, "<="));
    emit(writer, "end");
    return true;
}

bool write_register(struct writer *writer, struct wire wire)
{
    const struct gate *gate = wire.net->gate;
    if (!is_gate(gate, "$dff $idff $adff $iadff"))
        return write_ring(writer, wire);
    const char *name = name_of(wire.net, wire.plane),
               *edge = edge_of(writer, input_of(gate, CLOCK));
    const char *next = operand(writer, input_of(gate, NEXT), wire.plane);
    const struct net *start =
        is_gate(gate, "$idff $iadff") ? input_of(gate, gate->inputs.count - 1) : NULL;
    if (is_gate(gate, "$dff $idff")) {
        declare_register(writer, wire, name, start);
        emit(writer, "always @(%s) %s <= %s;", edge, name, next);
        return true;
    }
    const char *reset = wire_of(writer, input_of(gate, RESET), VALUE);
    const char *value = operand(writer, input_of(gate, RESET_VALUE), wire.plane);
    if (!constant_bits(input_of(gate, RESET_VALUE))) {
        // A load follows its value for as long as it lasts, and the last value stays.
        const char *held = text_of("held$%u$%d", wire.net->id, wire.plane);
        declare_net(writer, "wire %s %s; reg %s$loads = 0;", range_of(wire.net), name, held);
        declare_register(writer, wire, held, start);
        declare_register(writer, wire, text_of("%s$load", held), NULL);
        emit(writer, "always_latch if (%s) %s$load = %s;", reset, held, value);
        emit(writer, "always @(%s or posedge %s) if (%s) %s$loads <= 1; else %s$loads <= 0;", edge,
             reset, reset, held, held);
        emit(writer, "always @(%s) %s <= %s;", edge, held, next);
        emit(writer, "assign %s = %s$loads ? %s$load : %s;", name, held, held, held);
        return true;
    }
    declare_register(writer, wire, name, start);
    emit(writer, "always @(%s or posedge %s) if (%s) %s <= %s; else %s <= %s;", edge, reset, reset,
         name, value, name, next);
    return true;
}

static const struct gate *earlier_port(const struct gate *port)
{
    return input_of(port, EARLIER_PORT)->gate;
}

static void fill_memory(struct writer *writer, const char *name, const char *bits, int width)
{
    if (!strchr(bits, '1'))
        return;
    struct draft *draft = open_draft();
    for (const char *word = bits + strlen(bits); word > bits;) {
        word -= width;
        fprintf(draft->out, "%s\n", strchr(literal(text_of("%.*s", width, word), VALUE), 'h') + 1);
    }
    data_files *data = writer->synthesis->data;
    const char *file = text_of("vhdl$%zu.mem", data->count);
    APPEND(*data, (struct data_file){file, close_draft(draft)});
    emit(writer, "initial $readmemh(\"%s\", %s);", file, name);
}

// A ROM may be a signal that is always assigned the same constant.
static const struct net *content_of(const struct gate *memory)
{
    const struct net *net = input_of(memory, 1);
    while (is_gate(net->gate, "$signal $isignal") && input_of(net->gate, 0) &&
           input_of(net->gate, 0) != net)
        net = input_of(net->gate, 0);
    return net;
}

static bool share_a_clock(const struct gate *one, const struct gate *other)
{
    const struct gate *edge = input_of(one, PORT_CLOCK)->gate;
    const struct gate *other_edge = input_of(other, PORT_CLOCK)->gate;
    return is_gate(edge, other_edge->kind) && input_of(edge, 0) == input_of(other_edge, 0);
}

static const char *word_at(struct writer *writer, const char *memory, const struct gate *port)
{
    return text_of("%s[%s]", memory, operand(writer, input_of(port, ADDRESS), VALUE));
}

// The ports make a ring, in the order in which they act.
static void write_array(struct writer *writer, const struct gate *memory, const char *name,
                        int width)
{
    declare_net(writer, "reg [%d:0] %s [0:%d];", width - 1, name,
                memory->outputs.at[0]->width / width - 1);
    if (is_gate(memory, "$memory_init"))
        fill_memory(writer, name, first_bits(writer, content_of(memory)), width);
    LIST_OF(const struct gate *) writes = {0};
    for (const struct gate *port = earlier_port(memory); port != memory; port = earlier_port(port))
        if (is_gate(port, "$mem_wr_sync"))
            APPEND(writes, port);
    for (size_t i = writes.count; i-- > 0;) {
        const struct gate *port = writes.at[i];
        if (i == writes.count - 1 || !share_a_clock(port, writes.at[i + 1]))
            emit(writer, "always @(%s) begin", edge_of(writer, input_of(port, PORT_CLOCK)));
        emit(writer, "if (%s) %s <= %s;", operand(writer, input_of(port, ENABLE), VALUE),
             word_at(writer, name, port), operand(writer, input_of(port, WRITTEN), VALUE));
        if (!i || !share_a_clock(port, writes.at[i - 1]))
            emit(writer, "end");
    }
}

// Whether the value reaches a signal or a port with no register between. If so, it was not read
// under the `if` of a clock edge.
static bool is_used_without_clock(struct writer *writer, const struct net *value)
{
    LIST_OF(const struct net *) pending = {0};
    writer->visit++;
    APPEND(pending, value);
    while (pending.count) {
        const struct net *net = pending.at[--pending.count];
        EACH (each, net->readers) {
            struct gate *reader = *each;
            if (reader->visit == writer->visit ||
                is_gate(reader, "$dff $idff $adff $iadff $dyn_insert_en $mem_rd_sync $mem_wr_sync"))
                continue;
            if (*reader->kind != '$' || is_gate(reader, "$signal $isignal $output $ioutput"))
                return true;
            reader->visit = writer->visit;
            if (reader->outputs.count)
                APPEND(pending, reader->outputs.at[reader->outputs.count - 1]);
        }
    }
    return false;
}

bool write_memory_read(struct writer *writer, struct net *data)
{
    const struct gate *port = data->gate, *memory = port;
    if (!is_gate(port, "$mem_rd $mem_rd_sync"))
        return false;
    const bool is_clocked = is_gate(port, "$mem_rd_sync");
    // A variable is read with what the same run of its process has written.
    const char *fresh = "";
    for (; !is_gate(memory, "$memory $memory_init"); memory = earlier_port(memory))
        if (is_gate(memory, "$mem_wr_sync") &&
            (is_clocked ? share_a_clock(port, memory) : !is_used_without_clock(writer, data)))
            fresh = text_of("%s%s && %s == %s ? %s : ", fresh,
                            operand(writer, input_of(memory, ENABLE), VALUE),
                            operand(writer, input_of(memory, ADDRESS), VALUE),
                            operand(writer, input_of(port, ADDRESS), VALUE),
                            operand(writer, input_of(memory, WRITTEN), VALUE));
    struct net *whole = memory->outputs.at[0];
    const char *array = name_of(whole, VALUE), *name = name_of(data, VALUE);
    if (!whole->wanted[VALUE])
        write_array(writer, memory, array, data->width);
    whole->wanted[VALUE] = true;

    declare_net(writer, "%s %s %s;", is_clocked ? "reg" : "wire", range_of(data), name);
    if (is_clocked)
        emit(writer, "always @(%s) if (%s) %s <= %s%s;",
             edge_of(writer, input_of(port, PORT_CLOCK)),
             operand(writer, input_of(port, ENABLE), VALUE), name, fresh,
             word_at(writer, array, port));
    else
        emit(writer, "assign %s = %s%s;", name, fresh, word_at(writer, array, port));
    return true;
}
