// Logic and arithmetic. Each net is a wire of its own width or stands in braces, so Verilog's rules
// for the widths and signs of long expressions never apply.
#include "import/vhdl/writer.h"

#include <ctype.h>
#include <string.h>

// An offset past the end of any vector, even when a few are added.
#define NOWHERE "32'h4000000"

// These are as wide in braces as their nets, but for $uextend, and name each input once.
#define INLINE_GATES                                                                            \
    "$and $or $xor $nand $nor $xnor $not $add $sub $neg $eq $ne $ult $ule $ugt $uge $slt $sle " \
    "$sgt $sge $mux2 $extract $utrunc $strunc $uextend $concat2 $concat3 $concat4 $concatn $nop"

// field() says what each @ stands for.
static const struct form {
    const char *kinds, *text;
} FORMS[] = {
    {"$and", "@A & @B"},
    {"$or", "@A | @B"},
    {"$xor", "@A ^ @B"},
    {"$nand", "~(@A & @B)"},
    {"$nor", "~(@A | @B)"},
    {"$xnor", "~(@A ^ @B)"},
    {"$not", "~@A"},
    {"$red_or", "|@A"},
    {"$red_and", "&@A"},
    {"$red_xor", "^@A"},
    {"$add $addidx", "@A + @B"},
    {"$sub", "@A - @B"},
    {"$neg", "-@A"},
    {"$abs", "@N[@V - 1] ? -@A : @A"},
    {"$umin", "@A < @B ? @A : @B"},
    {"$umax", "@A > @B ? @A : @B"},
    {"$smin", "$signed(@A) < $signed(@B) ? @A : @B"},
    {"$smax", "$signed(@A) > $signed(@B) ? @A : @B"},
    {"$umul", "@A * @B"},
    {"$udiv", "@A / @B"},
    {"$umod", "@A % @B"},
    {"$smul", "$signed(@A) * $signed(@B)"},
    {"$sdiv", "$signed(@A) / $signed(@B)"},
    {"$srem", "$signed(@A) % $signed(@B)"},
    {"$smod", "$signed(@A) % $signed(@B) + ($signed(@A) % $signed(@B) != 0 && "
              "($signed(@A) < 0) != ($signed(@B) < 0) ? $signed(@B) : @W'sd0)"},
    {"$lsl", "@A << @B"},
    {"$lsr", "@A >> @B"},
    {"$asr", "$signed(@A) >>> @B"},
    {"$rol", "@A << @B % @W | @A >> @W - @B % @W"},
    {"$ror", "@A >> @B % @W | @A << @W - @B % @W"},
    {"$eq", "@A == @B"},
    {"$ne", "@A != @B"},
    {"$ult", "@A < @B"},
    {"$ule", "@A <= @B"},
    {"$ugt", "@A > @B"},
    {"$uge", "@A >= @B"},
    {"$slt", "$signed(@A) < $signed(@B)"},
    {"$sle", "$signed(@A) <= $signed(@B)"},
    {"$sgt", "$signed(@A) > $signed(@B)"},
    {"$sge", "$signed(@A) >= $signed(@B)"},
    {"$uextend $port $nop $enable $signal $isignal $output $ioutput", "@a"},
    {"$sextend", "$signed(@A)"},
    {"$utrunc $strunc", "@N[@W - 1:0]"},
    {"$extract", "@N[@P +: @W]"},
    {"$memidx", "@A <= @Q ? @A * @P : " NOWHERE},
    {"$dyn_extract", "@B + @P <= @V - @W ? @N[@B + @P +: @W] : @W'd0"},
    {"$mux2", "@A ? @c : @b"},
    {"$mux4", "@A == 0 ? @b : @A == 1 ? @c : @A == 2 ? @d : @e"},
};

const char *name_of(const struct net *net, enum plane plane)
{
    const char *name = net->gate->name;
    const bool is_plain = isalpha((unsigned char)*name) && is_gate(net->gate, "$signal $isignal");
    return text_of("\\%s$%u%s ", is_plain && !strchr(name, ' ') ? name : "n", net->id,
                   plane == DRIVEN ? "$driven" : "");
}

const char *range_of(const struct net *net)
{
    const int offset_bits = 32;
    const int width = is_gate(net->gate, "$memidx $addidx") ? offset_bits : net->width;
    return text_of("[%d:0]", width ? width - 1 : 0);
}

// What is unknown is 0, as on the board.
const char *literal(const char *bits, enum plane plane)
{
    const size_t width = strlen(bits), count = (width + 3) / 4;
    char *digits = arena_alloc(count + 1, 1);
    for (size_t i = 0; i < width; i++) {
        const char bit = (char)tolower((unsigned char)bits[width - 1 - i]);
        char *digit = &digits[count - 1 - i / 4];
        if (plane == DRIVEN ? bit != 'z' : bit == '1')
            *digit = (char)(*digit | 1 << i % 4);
    }
    for (size_t i = 0; i < count; i++)
        digits[i] = "0123456789abcdef"[(unsigned char)digits[i]];
    return width ? text_of("%zu'h%s", width, digits) : "1'h0";
}

const char *wire_of(struct writer *writer, struct net *net, enum plane plane)
{
    if (!net->wanted[plane])
        APPEND(writer->pending_wires, (struct wire){net, plane});
    net->wanted[plane] = true;
    return name_of(net, plane);
}

static const char *expression_for(struct writer *writer, struct wire wire);

// Fewer wires are built sooner, and a choice then works out only the side that it takes.
static bool can_stand_inline(const struct writer *writer, const struct net *net)
{
    enum {
        DEEPEST = 24,
        WIDEST = 64,
    };
    return net->readers.count == 1 && net->width <= WIDEST && writer->depth < DEEPEST &&
           !net->wanted[VALUE] && !net->floats && is_gate(net->gate, INLINE_GATES);
}

const char *operand(struct writer *writer, struct net *net, enum plane plane)
{
    enum {
        WIDEST_REPEATED = 256
    };
    if (!net || !net->width)
        return "1'h0";
    if (plane == DRIVEN && !net->floats)
        return text_of("{%d{1'b1}}", net->width);
    const char *bits = net->width <= WIDEST_REPEATED ? constant_bits(net) : NULL;
    if (bits || !can_stand_inline(writer, net))
        return bits ? literal(bits, plane) : wire_of(writer, net, plane);
    writer->depth++;
    const char *text = expression_for(writer, (struct wire){net, plane});
    writer->depth--;
    return is_gate(net->gate, "$uextend")
               ? text_of("{%d'd0, %s}", net->width - input_of(net->gate, 0)->width, text)
               : text_of("{%s}", text);
}

// In a form: A to E are the values of the inputs, and a to e the same in the output's plane. N is
// the first input as a wire, V its width and W the output's. P and Q are the parameters.
static const char *field(struct writer *writer, struct wire wire, char letter)
{
    const struct gate *gate = wire.net->gate;
    switch (letter) {
    case 'N':
        return wire_of(writer, input_of(gate, 0), wire.plane);
    case 'V':
        return text_of("%d", input_of(gate, 0)->width);
    case 'W':
        return text_of("%d", wire.net->width);
    case 'P':
    case 'Q':
        return text_of("%d", (int32_t)gate->numbers.at[letter - 'P']);
    default:
        return operand(writer, input_of(gate, (size_t)(tolower(letter) - 'a')),
                       islower(letter) ? wire.plane : VALUE);
    }
}

static const char *filled(struct writer *writer, struct wire wire, const char *form)
{
    const char *fields['z' + 1] = {0};
    texts parts = {0};
    for (const char *at; (at = strchr(form, '@')); form = at + 2) {
        const char **text = &fields[(unsigned char)at[1]];
        *text = *text ? *text : field(writer, wire, at[1]);
        APPEND(parts, text_of("%.*s%s", (int)(at - form), form, *text));
    }
    APPEND(parts, form);
    return joined(parts, "");
}

static const char *concatenation(struct writer *writer, struct wire wire)
{
    texts parts = {0};
    EACH (pin, wire.net->gate->inputs)
        if (pin->net && pin->net->width)
            APPEND(parts, operand(writer, pin->net, wire.plane));
    return text_of("{%s}", joined(parts, ", "));
}

// Adds the numbers that `*subject` has while the net is 1. Gives false if it is no such test.
static bool add_labels(const struct net *test, struct net **subject, texts *labels)
{
    const struct gate *gate = test->gate;
    if (is_gate(gate, "$or"))
        return add_labels(input_of(gate, 0), subject, labels) &&
               add_labels(input_of(gate, 1), subject, labels);
    const char *bits = is_gate(gate, "$eq") ? constant_bits(input_of(gate, 1)) : NULL;
    if (!bits || (*subject && *subject != input_of(gate, 0)))
        return false;
    *subject = input_of(gate, 0);
    APPEND(*labels, literal(bits, VALUE));
    return true;
}

// A `case` again where it was one, so that a long one becomes a table. Braces keep an arm that
// holds the old value from getting a note, which would be in our names.
static void write_choice(struct writer *writer, struct wire wire)
{
    const struct gate *gate = wire.net->gate, *tests = input_of(gate, 0)->gate;
    const size_t count = gate->inputs.count - FIRST_ARM;
    struct net *subject = NULL;
    texts *labels = arena_alloc(count, sizeof *labels);
    bool is_case = count > 0 && strstr(tests->kind, "$concat") && tests->inputs.count == count;
    for (size_t i = 0; is_case && i < count; i++)
        is_case = add_labels(input_of(tests, count - 1 - i), &subject, &labels[i]);

    const char *name = name_of(wire.net, wire.plane);
    emit(writer, "always @* case (%s)", is_case ? wire_of(writer, subject, VALUE) : "1'b1");
    for (size_t i = 0; i < count; i++)
        emit(writer, input_of(gate, FIRST_ARM + i) == wire.net ? "%s: %s = {%s};" : "%s: %s = %s;",
             is_case ? joined(labels[i], ", ")
                     : text_of("%s[%zu]", wire_of(writer, input_of(gate, 0), VALUE), i),
             name, operand(writer, input_of(gate, FIRST_ARM + i), wire.plane));
    emit(writer, "default: %s = {%s}; endcase", name, filled(writer, wire, "@b"));
}

const char *insertion(struct writer *writer, struct wire wire, const char *target, const char *sign)
{
    const struct gate *gate = wire.net->gate;
    const char *offset = filled(writer, wire, "@C + @P");
    const int width = input_of(gate, 1)->width;
    return text_of("if (%s && %s <= %d) %s[%s +: %d] %s %s;",
                   input_of(gate, 3) ? filled(writer, wire, "@D") : "1'b1", offset,
                   wire.net->width - width, target, offset, width, sign,
                   filled(writer, wire, "@b"));
}

// Whether the net is a signal that is assigned nothing but itself.
static bool is_idle(const struct net *net)
{
    return is_gate(net->gate, "$signal $isignal $output $ioutput") &&
           (!input_of(net->gate, 0) || input_of(net->gate, 0) == net);
}

static const char *expression_for(struct writer *writer, struct wire wire)
{
    const struct net *net = wire.net;
    const struct gate *gate = net->gate;
    const char *bits = constant_bits(net);
    if (bits || !net->width)
        return literal(bits ? bits : "", wire.plane);
    if (net->is_taken)
        return "1'b1";
    if (is_idle(net))
        return filled(writer, wire, "@b");
    if (strstr(gate->kind, "$concat"))
        return concatenation(writer, wire);
    if (is_gate(gate, "$tri"))
        return filled(writer, wire, "@A ? @b : @W'd0");
    if (is_gate(gate, "$posedge $negedge $mdff $midff"))
        refuse_in(writer->place,
                  "this use of a clock edge cannot be made into a register; put all "
                  "that the process does on an edge under one `if rising_edge(...)`");
    for (const struct form *form = FORMS; form < FORMS + COUNT_OF(FORMS); form++)
        if (is_gate(gate, form->kinds))
            return filled(writer, wire, form->text);
    refuse_in(writer->place, "GHDL makes a gate of this (%s) that cannot be simulated here",
              gate->kind);
}

void write_net(struct writer *writer, struct wire wire)
{
    struct net *net = wire.net;
    const struct gate *gate = net->gate;
    const char *name = name_of(net, wire.plane);
    if (*gate->kind != '$')
        return; // its instance declares it
    move_to(writer, gate);
    if (net->width && (write_register(writer, wire) || write_memory_read(writer, net)))
        return;
    const bool is_block = net->width && is_gate(gate, "$pmux $dyn_insert $dyn_insert_en $dlatch");
    if (net->start)
        declare_net(writer, "reg %s %s = %s;", range_of(net), name,
                    literal(net->start, wire.plane));
    else
        declare_net(writer, "%s %s %s;", is_block ? "reg" : "wire", range_of(net), name);
    if (is_block && is_gate(gate, "$dlatch"))
        write_latch(writer, wire);
    else if (is_block && is_gate(gate, "$pmux"))
        write_choice(writer, wire);
    else if (is_block)
        emit(writer, "always @* begin %s = %s; %s end", name, filled(writer, wire, "@a"),
             insertion(writer, wire, name, "="));
    else
        emit(writer, net->start ? "always @* %s = %s;" : "assign %s = %s;", name,
             expression_for(writer, wire));
}
