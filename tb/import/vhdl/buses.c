// Wires with several drivers, and 'Z'. To GHDL an inout port of an instance is just an output, so
// what it is joined to is found from where that output goes.
#include "import/vhdl/writer.h"

#include <string.h>

#define CARRIERS                                                                                  \
    "$concat2 $concat3 $concat4 $concatn $extract $mux2 $mux4 $pmux $port $nop $signal $isignal " \
    "$output $ioutput $dff $idff $adff $iadff $dlatch $tri $dyn_insert $dyn_insert_en"

static bool is_source_of_z(const struct net *net)
{
    const char *bits =
        is_gate(net->gate, "$const_Z $const_UL32 $const_log") ? constant_bits(net) : "";
    return is_gate(net->gate, "$tri") || strchr(bits, 'z');
}

static void spread_z(struct net *source)
{
    LIST_OF(struct net *) pending = {0};
    APPEND(pending, source);
    while (pending.count) {
        struct net *net = pending.at[--pending.count];
        if (net->floats)
            continue;
        net->floats = true;
        EACH (reader, net->readers)
            if (is_gate(*reader, CARRIERS))
                APPEND(pending, (*reader)->outputs.at[0]);
    }
}

void find_floating_nets(circuits list)
{
    EACH (circuit, list)
        EACH (gate, (*circuit)->gates)
            EACH (net, (*gate)->outputs)
                if (is_source_of_z(*net))
                    spread_z(*net);
}

bool is_inout(const struct pin *output)
{
    return output->net && is_gate(output->net->gate, "$inout $iinout") &&
           output->net == output->net->gate->outputs.at[1];
}

static const char *bits_of(const char *wire, int offset, int width)
{
    return offset < 0 ? wire : text_of("%s[%d:%d]", wire, offset + width - 1, offset);
}

static bool joins_an_instance(const struct net *net)
{
    const struct gate *gate = net->gate;
    if (is_gate(gate, "$resolver $port") || strstr(gate->kind, "$concat"))
        EACH (pin, gate->inputs)
            if (pin->net && joins_an_instance(pin->net))
                return true;
    return *gate->kind != '$';
}

// An offset of -1 stands for the whole wire.
void drive(struct writer *writer, const char *wire, int offset, struct net *net)
{
    if (!net || !net->width)
        return;
    const struct gate *gate = net->gate;
    const char *bits = constant_bits(net);
    const int lowest = offset < 0 ? 0 : offset;
    if (*gate->kind != '$' && gate != writer->circuit->self && !net->joins) {
        net->joins = bits_of(wire, offset, net->width);
    } else if (is_gate(gate, "$resolver $port")) {
        drive(writer, wire, offset, input_of(gate, 0));
        if (input_of(gate, 1) != input_of(gate, 0)) // the same assignment twice is one driver
            drive(writer, wire, offset, input_of(gate, 1));
    } else if (strstr(gate->kind, "$concat") && net->width > 1 && joins_an_instance(net)) {
        int at = lowest + net->width;
        EACH (pin, gate->inputs)
            drive(writer, wire, at -= pin->net->width, pin->net);
    } else if (!net->floats) {
        emit(writer, "assign %s = %s;", bits_of(wire, offset, net->width),
             operand(writer, net, VALUE));
    } else if (!bits || bits[strspn(bits, "z")]) {
        const char *driven = wire_of(writer, net, DRIVEN), *value = wire_of(writer, net, VALUE);
        for (int i = 0; i < net->width; i++)
            emit(writer, "assign %s = %s[%d] ? %s[%d] : 1'bz;",
                 bits_of(wire, net->width > 1 ? lowest + i : offset, 1), driven, i, value, i);
    }
}
