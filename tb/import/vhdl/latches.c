// Latches. GHDL gives one as a gate of its own, or as a loop from a signal back to itself.
#include "import/vhdl/writer.h"

#include <string.h>

// A net that carries the bits of a signal from that offset up.
struct slice {
    struct net *net;
    int offset;
};
typedef LIST_OF(struct slice) slices;

static bool is_read_back(struct slice slice, const struct net *signal)
{
    const struct gate *gate = slice.net->gate;
    return slice.net == signal || (is_gate(gate, "$extract") && input_of(gate, 0) == signal &&
                                   (int)gate->numbers.at[0] == slice.offset);
}

// The choices and concatenations that make the signal's value; or none if it never keeps the old.
static slices find_loop(struct writer *writer, struct net *signal)
{
    slices pending = {0}, loop = {0};
    bool is_held = false;
    writer->visit++;
    APPEND(pending, (struct slice){input_of(signal->gate, 0), 0});
    while (pending.count) {
        const struct slice slice = pending.at[--pending.count];
        if (!slice.net || slice.net->gate->visit == writer->visit)
            continue;
        struct gate *gate = slice.net->gate;
        gate->visit = writer->visit;
        const size_t before = pending.count;
        int offset = slice.offset + slice.net->width;
        if (strstr(gate->kind, "$concat"))
            EACH (pin, gate->inputs)
                APPEND(pending, (struct slice){pin->net, offset -= pin->net->width});
        if (is_gate(gate, "$nop $dlatch $dyn_insert $dyn_insert_en"))
            APPEND(pending, (struct slice){input_of(gate, 0), slice.offset});
        if (is_gate(gate, "$dyn_insert $dyn_insert_en"))
            is_held |= is_read_back(pending.at[pending.count - 1], signal);
        is_held |= is_gate(gate, "$dlatch");
        for (size_t i = 1; is_gate(gate, "$mux2 $mux4 $pmux") && i < gate->inputs.count; i++) {
            APPEND(pending, (struct slice){input_of(gate, i), slice.offset});
            is_held |= is_read_back(pending.at[pending.count - 1], signal);
        }
        if (pending.count > before || is_read_back(slice, signal))
            APPEND(loop, slice);
    }
    return is_held ? loop : (slices){0};
}

// A simulator may start anywhere in a loop, so every net of it needs the signal's initial value.
void find_latches(struct writer *writer)
{
    EACH (each, writer->circuit->gates) {
        const struct gate *gate = *each;
        if (!is_gate(gate, "$signal $isignal $output $ioutput"))
            continue;
        struct net *signal = gate->outputs.at[0];
        const slices loop = find_loop(writer, signal);
        if (!loop.count)
            continue;
        move_to(writer, gate);
        signal->start = input_of(gate, 1) ? first_bits(writer, input_of(gate, 1))
                                          : memset(arena_alloc((size_t)signal->width + 1, 1), 'z',
                                                   (size_t)signal->width);
        for (size_t i = 0; i < loop.count && strchr(signal->start, '1'); i++) {
            struct net *net = loop.at[i].net;
            net->start = text_of("%.*s", net->width,
                                 signal->start + signal->width - loop.at[i].offset - net->width);
        }
    }
}

void write_latch(struct writer *writer, struct wire wire)
{
    const struct gate *gate = wire.net->gate;
    emit(writer, "always_latch if (%s) %s = %s;", operand(writer, input_of(gate, 1), VALUE),
         name_of(wire.net, wire.plane), operand(writer, input_of(gate, 0), wire.plane));
}
