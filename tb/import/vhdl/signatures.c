// The writer takes a gate's ports and parameters by position. A GHDL that has others, or has them
// in another order, must stop the build here and not give a wrong picture.
#include "import/vhdl/netlist.h"

#include <ctype.h>
#include <string.h>

// As in GHDL 2.0 to 5.0. Numbered inputs, of which there may be any number, are left out.
static const struct {
    const char *kinds, *signature; // (parameters) inputs -> outputs
} SIGNATURES[] = {
    {"$and $or $xor $nand $nor $xnor $add $sub $umin $umax $smin $smax $umul $udiv $umod $smul "
     "$sdiv $srem $smod $lsl $lsr $asr $rol $ror $eq $ne $ult $ule $ugt $uge $slt $sle $sgt $sge "
     "$resolver",
     "() a b -> o"},
    {"$not $neg $abs $red_or $red_and $red_xor $uextend $sextend $utrunc $strunc $posedge $negedge "
     "$port $nop $enable $signal $output",
     "() i -> o"},
    {"$isignal $ioutput", "() i init -> o"},
    {"$inout", "() i -> o oport"},
    {"$iinout", "() i init -> o oport"},
    {"$tri", "() en i -> o"},
    {"$const_UB32 $const_SB32", "(val) -> o"},
    {"$const_UL32", "(val xz) -> o"},
    {"$const_X $const_Z $const_bit $const_log", "() -> o"},
    {"$concat2", "() i1 i2 -> o"},
    {"$concat3", "() i1 i2 i3 -> o"},
    {"$concat4", "() i1 i2 i3 i4 -> o"},
    {"$concatn", "(n) -> o"},
    {"$mux2", "() s i0 i1 -> o"},
    {"$mux4", "() s i0 i1 i2 i3 -> o"},
    {"$pmux", "(n) s def -> o"},
    {"$extract", "(offset) i -> o"},
    {"$dyn_extract", "(offset) v i -> o"},
    {"$dyn_insert", "(offset) v d i -> o"},
    {"$dyn_insert_en", "(offset) v d i en -> o"},
    {"$memidx", "(step max) i -> o"},
    {"$addidx", "() i0 i1 -> o"},
    {"$dff", "() clk d -> q"},
    {"$idff", "() clk d init -> q"},
    {"$adff", "() clk d rst rst_val -> q"},
    {"$iadff", "() clk d rst rst_val init -> q"},
    {"$dlatch", "() d en -> q"},
    {"$memory", "() iport -> oport"},
    {"$memory_init", "() iport init -> oport"},
    {"$mem_rd", "() iport addr -> oport data"},
    {"$mem_rd_sync", "() iport addr clk en -> oport data"},
    {"$mem_wr_sync", "() iport addr clk en data -> oport"},
};

// These stand for a name in the VHDL, which nothing need assign.
#define MAY_BE_UNDRIVEN "$signal $isignal $output $ioutput $inout $iinout"

static const char *expected_signature(const struct gate *gate)
{
    for (size_t i = 0; i < COUNT_OF(SIGNATURES); i++)
        if (is_gate(gate, SIGNATURES[i].kinds))
            return SIGNATURES[i].signature;
    return NULL;
}

static const char *signature_of(const struct gate *gate)
{
    texts words = {0};
    APPEND(words, text_of("(%s)", joined(gate->number_names, " ")));
    EACH (pin, gate->inputs)
        if (!isdigit((unsigned char)*pin->port))
            APPEND(words, pin->port);
    APPEND(words, "->");
    EACH (net, gate->outputs)
        APPEND(words, (*net)->port);
    return joined(words, " ");
}

static void check_gate(const struct gate *gate)
{
    const char *expected = expected_signature(gate);
    if (expected && strcmp(signature_of(gate), expected) != 0)
        refuse_netlist(text_of("%s %s", gate->kind, signature_of(gate)));
    EACH (pin, gate->inputs) {
        if (pin->net && !pin->net->gate)
            refuse_netlist(text_of("%s reads a net that no gate drives", gate->kind));
        if (!pin->net && expected && !is_gate(gate, MAY_BE_UNDRIVEN))
            refuse_netlist(text_of("%s%s%s has nothing on its input %s", gate->kind,
                                   gate->place.path ? " at " : "",
                                   gate->place.path ? place_text(gate->place) : "", pin->port));
    }
}

void check_signatures(circuits list)
{
    if (!list.count || !list.at[0]->self)
        refuse_netlist("it has no top module");
    EACH (circuit, list) {
        if ((*circuit)->self)
            check_gate((*circuit)->self);
        EACH (gate, (*circuit)->gates)
            check_gate(*gate);
    }
}
