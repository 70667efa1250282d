#!/usr/bin/env bash
# One model with VHDL of every kind that needs a repair. What it computes is compared with GHDL's
# simulation of the same files, which uses the real IEEE packages.
. tb/tests/design/designs.sh
. tb/tests/vhdl/operators.sh

ENTITIES=(storage holding cube buses unsigned_vectors signed_vectors arith numeric)
STEPS=500
design=$work/design
model=$work/models/design+quick

bench() {
    local n
    cat <<VHDL
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use ieee.math_real.all; use std.textio.all;
entity bench is end;
architecture sim of bench is
    signal clk : std_logic := '0';
    signal a, b : std_logic_vector(31 downto 0) := (others => '0');
    signal y : std_logic_vector(${#ENTITIES[@]} * 512 - 1 downto 0);
begin
$(for n in "${!ENTITIES[@]}"; do
        echo "e$n : entity work.${ENTITIES[n]} port map (clk, a, b, y($n * 512 + 511 downto $n * 512));"
    done)
    process
        file results : text open write_mode is "simulated.mem";
        variable row : line;
        variable seed, other : positive := 1;
        variable x : real;
    begin
        for step in 1 to $STEPS loop
            wait for 1 ns;
            clk <= '0';
            wait for 1 ns;
            hwrite(row, a & b & y);
            writeline(results, row);
            clk <= '1';
            wait for 1 ns;
            for i in 0 to 31 loop
                uniform(seed, other, x);
                a(i) <= '1' when x < 0.5 else '0';
                b(i) <= '1' when x < 0.25 or x > 0.75 else '0';
            end loop;
        end loop;
        wait;
    end process;
end;
VHDL
}

the_design_builds() {
    local n options=(--std=08 -fsynopsys -fexplicit -frelaxed)
    cp -r tb/tests/vhdl/cases "$design"
    pins clk=CLK100MHZ sw=SW led=LED >"$design/top.xdc"
    (
        cd "$design"
        { printf '`define %s\n' "ENTITIES ${#ENTITIES[@]}" "STEPS $STEPS" && cat top.txt; } >top.v
        for n in "${!ENTITIES[@]}"; do
            echo "${ENTITIES[n]} e$n (clk, a, b, y[$n * 512 +: 512]);"
        done >instances.vh
        {
            vectors_entity unsigned
            vectors_entity signed
            arith_entity
            numeric_entity
        } >operators.vhd
        bench >bench.vhd
        ghdl -c "${options[@]}" {storage,holding,buses,operators,bench}.vhd -r bench --ieee-asserts=disable
    )
    [[ $(sort -u "$design/simulated.mem" | grep -c '^[0-9A-F]*$') == "$STEPS" ]] || fail "the simulation has gaps"
    make_design "$model/model.a" >/dev/null 2>"$work/notes" || fail "$(<"$work/notes")"
    "${CXX:-g++}" "$BUILD/obj/tb/tests/design/probe.o" "$model/model.a" -lz -pthread -o "$work/probe"
}

# leds SWITCHES
leds() {
    "$work/probe" . "$1:$((STEPS + 10))" | tail -n 1 | grep -o '....$'
}

it_computes_what_the_simulation_does() {
    local shown word
    shown=$(leds 207)
    word=$((0x$shown % 0x8000 - 1))
    [[ $shown == 8000 ]] || fail "word $((word % 16)) of ${ENTITIES[word / 16]} differs (LEDs $shown)"
}

the_languages_hold_each_other() {
    [[ $(leds 10207) == 35FF ]] || fail "the LEDs show $(leds 10207), not 35FF"
}

no_note_is_in_our_names() {
    [[ -x $work/probe ]] || fail "there is no model"
    if grep -E '[$]|board_|design\.sv|GHDL' "$work/notes"; then fail "that is not the user's text"; fi
}

run_tests the_design_builds it_computes_what_the_simulation_does the_languages_hold_each_other \
    no_note_is_in_our_names
