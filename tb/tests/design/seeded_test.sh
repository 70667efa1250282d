#!/usr/bin/env bash
# Seeded designs with students' habits: the simulator's pins against Yosys's netlist of the same
# Verilog, clock by clock. SEEDS="FIRST COUNT" tries others, or finds the part that differs.
# shellcheck disable=SC2016 # the names of Yosys's cells
. tb/tests/design/designs.sh

seeded=tb/tests/design/seeded

# Leaves lines of "PINS:1 LEDS" in $scratch/expected.
run_netlist() {
    local cells=('$_DFF_PP0_' '$_DFF_PP1_' '$_SDFF_PP0_' '$_SDFF_PP1_' '$_DLATCH_P_' '$_DLATCH_N_')
    yosys -q -w '.*' -p "read_verilog -mem2reg $design/seeded.v; hierarchy -top seeded; proc; flatten;
        opt -keepdc; simplemap t:*dff* t:*latch*; dfflegalize $(printf -- '-cell %s 01 ' "${cells[@]}");
        techmap -map $seeded/to_flop.v; opt_clean -purge; splitnets -driver;
        write_verilog -noattr $scratch/netlist.v"
    iverilog -o "$scratch/netlist" "$seeded"/{bench,flop}.v "$scratch/netlist.v"
    vvp -n "$scratch/netlist" >"$scratch/expected"
    ! grep -m 1 -i x "$scratch/expected" || fail "the netlist has an unknown value"
    (($(cut -d ' ' -f 2 "$scratch/expected" | sort -u | wc -l) > 500)) || fail "the LEDs hardly change"
}

the_pins_are_the_netlists() {
    local profile steps
    design=$scratch/design
    mkdir "$design"
    # shellcheck disable=SC2086 # two numbers
    "$BUILD/tests/generate-design" ${SEEDS:-1 12} >"$design/seeded.v"
    pins clk=CLK100MHZ sw=SW led=LED >"$design/seeded.xdc"
    run_netlist
    mapfile -t steps < <(cut -d ' ' -f 1 "$scratch/expected")
    for profile in fast stock; do
        # shellcheck disable=SC2119 # it needs no variables here
        build_probe 2>"$scratch/notes" || fail "$(<"$scratch/notes")"
        "$scratch/probe" . "${steps[@]}" | awk 'NR > 1 { print $1, tolower(substr($5, 5)) }' >"$scratch/got"
        cmp "$scratch/expected" "$scratch/got" || fail "$profile: $(diff "$scratch"/{expected,got} | head -n 3)"
    done
}

run_tests the_pins_are_the_netlists
