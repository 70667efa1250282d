#!/usr/bin/env bash
# Folders with VHDL, as far as C++: which files count, what is said, and what GHDL may touch.
. tb/tests/design/designs.sh

model=$work/models/design+fast

# entity NAME PORTS LINE...: prints it. The LINEs are its architecture's, with `begin`, from line 4.
entity() {
    printf '%s\n' 'library ieee; use ieee.std_logic_1164.all; use std.textio.all;' \
        "entity $1 is port ($2); end;" "architecture rtl of $1 is" "${@:3}" 'end;'
}

# top LINE...: a design whose top is VHDL, in another case than its constraints.
top() {
    design="$scratch/张三's \$lab (6)"
    mkdir -p "$design"
    entity Tiny 'Clk : in std_logic; Sw : in std_logic_vector(15 downto 0); Led : out std_logic_vector(0 to 15)' \
        "$@" >"$design/tiny.vhd"
    pins clk=CLK100MHZ sw=SW LED=LED >"$design/tiny.xdc"
}

verilog_beside_stray_vhdl_needs_no_ghdl() {
    small 'assign led = sw;'
    entity stray 'a : in bit' 'begin this is not VHDL' >"$design/stray.vhd"
    rm -rf "$model"
    expect_status 0 verilate
    [[ ! -e $model/ghdl && ! -s $scratch/err ]] || fail "GHDL was run, or: $(<"$scratch/err")"
}

a_top_keeps_its_ranges_and_is_synthesised_once() {
    top 'begin led <= sw;'
    expect_status 0 verilate
    expect_in "$scratch/out" 'ghdl     Tiny'
    expect_in "$model/design.sv" 'output wire [ 0 : 15 ] Led'
    # Saved in another way, with a comment more.
    { sed 's/$/ -- é\r/' "$design/tiny.vhd"; } | iconv -t UTF-16 >"$scratch/other"
    mv "$scratch/other" "$design/tiny.vhd"
    expect_status 0 verilate
    if grep ghdl "$scratch/out"; then fail 'GHDL was run again'; fi
}

stale_copies_are_named() {
    local file
    top 'begin inner : entity work.part port map (led);'
    mkdir "$design/old"
    for file in part:AAAA old/part:5555; do
        entity part 'y : out std_logic_vector(15 downto 0)' 'begin y <= work.words.word;' "-- $file" \
            "assert true report \"$file\";" >"$design/${file%:*}.vhd"
        printf '%s\n' 'library ieee; use ieee.std_logic_1164.all; package words is' \
            "constant word : std_logic_vector := x\"${file#*:}\"; end;" >"$design/${file%:*}_words.vhd"
    done
    expect_status 0 verilate
    expect_in "$scratch/err" 'part.vhd:2: note: took this copy of module part, not old/part.vhd'
    expect_in "$scratch/err" 'part_words.vhd:1: note: took this copy of package words, not old/part_words.vhd'
    expect_in "$model/design.sv" "16'haaaa"
    expect_status 0 verilate USE=old/part_words.vhd
    expect_in "$model/design.sv" "16'h5555"
}

mistakes_get_their_line() {
    top begin 'led <= swx;'
    expect_refused 'tiny.vhd:5: no declaration for "swx"'
    top begin 'process (all) begin led <= sw; end process;' 'led(0) <= nothing;'
    expect_refused 'tiny.vhd:6: no declaration for "nothing"'
    top begin 'led <= sw；'
    expect_refused 'tiny.vhd:5: this line has a character that VHDL does not allow'
    top 'component gone port (a : out std_logic); end component; begin' 'g : gone port map (led(0));'
    expect_refused 'tiny.vhd:5: module gone is missing'
    top begin 'process (clk, sw) begin if rising_edge(clk) then led <= sw;' \
        'elsif rising_edge(sw(0)) then led <= not sw; end if; end process;'
    expect_refused 'this use of a clock edge cannot be made into a register'
}

# ghdl_alone PORTS STATEMENT: GHDL's own netlist of that, as VHDL.
ghdl_alone() {
    entity alone "$1" "begin $2" | sed '1s/$/ use ieee.numeric_std.all;/' >"$scratch/alone.vhd"
    (cd "$scratch" && ghdl --synth --out=raw-vhdl alone.vhd -e alone) >"$scratch/alone"
}

ghdl_loses_constants() {
    ghdl_alone 'y : out unsigned(63 downto 0)' 'y <= x"F000000000000000";' || fail "GHDL failed"
    ! grep -q '"11110000' "$scratch/alone"
}

ghdl_swaps_subtraction() {
    ghdl_alone 's : in signed(3 downto 0); y : out signed(3 downto 0)' 'y <= 5 - s;' || fail "GHDL failed"
    grep -q '(s) - ' "$scratch/alone"
}

ghdl_keeps_subtraction() {
    ! ghdl_swaps_subtraction
}

# expect_note_if TEST TEXT: the build had that note if TEST holds, and otherwise none about GHDL.
expect_note_if() {
    if "$1"; then
        expect_in "$scratch/err" "$2"
    elif grep GHDL "$scratch/err"; then
        fail "that is not true of this GHDL"
    fi
}

a_memory_has_its_start_or_is_refused() {
    local lines=('type words is array (0 to 15) of std_logic_vector(15 downto 0);'
        'signal ram : words := (0 => x"1234", others => x"0000");' 'signal i : integer range 0 to 15; begin'
        'process (clk) begin if rising_edge(clk) then ram(i) <= sw; led <= ram(i); i <= 15 - i; end if; end process;')
    top "${lines[@]}"
    if ghdl_loses_constants; then
        expect_refused 'GHDL loses the initial value of memory ram, which is 0 but for its start; set a bit in its last'
        top "${lines[@]/others/15 => x\"0001\", others}"
    fi
    expect_status 0 verilate
    expect_in <(cat "$(<"$model/data")"/*.mem) 1234
}

a_blank_table_gets_a_note_only_where_ghdl_may_have_lost_it() {
    top 'type words is array (0 to 15) of std_logic_vector(15 downto 0);' \
        'constant rom : words := (others => x"0000");' 'signal i : integer range 0 to 15; begin' \
        'i <= 15 - i when rising_edge(clk); led <= rom(i);'
    expect_status 0 verilate
    expect_note_if ghdl_loses_constants 'note: the table that is read here is all 0'
}

# shellcheck disable=SC2016 # the dollar is Verilog's
a_table_is_no_missing_file() {
    top 'type words is array (0 to 2) of std_logic_vector(15 downto 0);' \
        'constant rom : words := (x"1234", x"5678", x"9ABC");' 'signal i : integer range 0 to 2; begin' \
        'i <= 2 - i when rising_edge(clk); led <= rom(i); inner : entity work.reader port map (clk);'
    printf '%s\n' 'module reader (input clk);' 'reg [3:0] m [0:1]; initial $readmemh("gone.mem", m);' \
        endmodule >"$design/reader.v"
    expect_status 0 verilate
    expect_in <(cat "$(<"$model/data")"/*.mem) 9abc
    expect_in "$scratch/err" 'reader.v:2:'
    [[ $(grep -c 'note: this reads' "$scratch/err") == 1 ]] || fail "not one note: $(<"$scratch/err")"
}

# "0000" <= "000000" holds. One GHDL has no `<=` for plain vectors, and another says that it fails.
plain_vectors_of_different_lengths_are_not_compared() {
    top begin 'Led <= x"FFFF" when Sw(3 downto 0) <= Sw(9 downto 4) else x"0000";'
    expect_refused 'tiny.vhd:5: GHDL cannot'
}

an_array_over_all_of_std_logic_is_refused() {
    local lines=('type words is array (std_logic) of std_logic_vector(15 downto 0);'
        "constant rom : words := ('1' => x\"1234\", others => x\"5678\");" 'begin led <= rom(sw(0));')
    top "${lines[@]}"
    expect_refused GHDL
    top "${lines[@]/(std_logic)/(std_logic range \'0\' to \'1\')}"
    expect_status 0 verilate
    top "${lines[@]/sw(0)/\'1\'}"
    expect_status 0 verilate
    expect_in "$model/design.sv" "16'h1234"
}

# with_netlist_edited SCRIPT COMMAND...: runs it with a GHDL whose output goes through sed.
with_netlist_edited() {
    mkdir -p "$scratch/bin"
    printf '#!/bin/bash\nset -o pipefail\n%q "$@" | sed %q\n' "$(command -v ghdl)" "$1" >"$scratch/bin/ghdl"
    chmod +x "$scratch/bin/ghdl"
    rm -rf "$model/ghdl"
    PATH=$scratch/bin:$PATH "${@:2}"
}

# shellcheck disable=SC2016 # the dollars are GHDL's
a_netlist_of_an_unknown_form_is_refused() {
    local unknown="this GHDL's netlist has a form that is not known here"
    top 'begin led <= not sw when rising_edge(clk);'
    with_netlist_edited '' expect_status 0 verilate
    with_netlist_edited 's/: $not$/: $novel/' expect_refused 'tiny.vhd:4: GHDL makes a gate of this ($novel)'
    with_netlist_edited 's/$clk{p/$x{p/; s/$d{p/$clk{p/; s/$x{p/$d{p/' \
        expect_refused "$unknown"' ($dff () d clk -> q)'
    with_netlist_edited 's/\($d{p[0-9]*} <-\).*/\1/' expect_refused 'tiny.vhd:4 has nothing on its input d'
    with_netlist_edited 's/\($d{p.*{n\)/\1999/' expect_refused '$dff reads a net that no gate drives'
    with_netlist_edited '/: $dff$/a inverted clk' expect_refused "$unknown"' (a line starts with "inverted")'
    with_netlist_edited '/^ *module/d' expect_refused "$unknown (it has no top module)"
}

a_design_writes_no_file() {
    local kept=$scratch/kept.txt
    echo precious >"$kept"
    top "file a : text open write_mode is \"$kept\"; file b : text open file_open_kind'val(1) is \"$kept\";" \
        "constant read_mode : file_open_kind := write_mode; file c : text open read_mode is \"$kept\";" \
        'impure function touch return bit is file d : text; begin' \
        "file_open(d, \"$kept\", write_mode); file_open(d, \"$kept\", read_mode); return '1'; end;" \
        'constant touched : bit := touch; begin led <= sw;'
    # Joined, so that it is not taken for the name of a file to lend.
    sed -i 's/kept\.txt"/kept" \& "." \& "txt"/g' "$design/tiny.vhd"
    expect_status 0 verilate
    expect_in "$kept" precious
}

# shellcheck disable=SC2016 # the dollars are GHDL's
what_our_packages_lack_comes_from_ghdl() {
    top begin 'led <= (others => or unsigned(sw));'
    sed -i '1s/$/ use ieee.numeric_std.all;/' "$design/tiny.vhd"
    expect_status 0 verilate
    expect_in "$model/design.sv" '| n$'
    expect_note_if ghdl_swaps_subtraction "tiny.vhd:5: note: this needs GHDL's own IEEE packages"
    # A GHDL with the sides the other way round.
    with_netlist_edited '/[.][$]a{p/{s/[$]a{p/$b{p/; h; d}; /[.][$]b{p/{s/[$]b{p/$a{p/; G}' expect_status 0 verilate
    expect_note_if ghdl_keeps_subtraction "this needs GHDL's own IEEE packages"
}

cores_and_primitives_get_their_settings() {
    top 'component CLK_WIZ_0 port (clk_in1 : in std_logic; clk_out1 : out std_logic); end component;' \
        'signal back : std_logic; begin' 'wizard : clk_wiz_0 port map (clk, led(0));' \
        'again : entity work.clk_wiz_0 port map (clk_in1 => clk, clk_out1 => led(2));' \
        'mmcm : mmcme2_base generic map (clkin1_period => 10.0, clkfbout_mult_f => 10.125, startup_wait => false)' \
        'port map (clkin1 => clk, clkfbin => back, clkfbout => back, clkout0 => led(1));'
    sed -i '1s/^/library unisim; use unisim.vcomponents.all; /' "$design/tiny.vhd"
    cp tb/tests/design/lab/clk_wiz_0.xci "$design"
    expect_status 0 verilate
    expect_in <(tr -d ' \n' <"$model/design.sv") '.CLKFBOUT_MULT_F(1.01250000000000000e+01)'
    expect_in <(tr -d ' \n' <"$model/design.sv") '.STARTUP_WAIT("FALSE")'
    if grep "board's clock" "$scratch/err"; then fail 'the clock was not traced'; fi
}

run_tests verilog_beside_stray_vhdl_needs_no_ghdl a_top_keeps_its_ranges_and_is_synthesised_once \
    stale_copies_are_named mistakes_get_their_line a_memory_has_its_start_or_is_refused \
    a_blank_table_gets_a_note_only_where_ghdl_may_have_lost_it a_table_is_no_missing_file \
    a_netlist_of_an_unknown_form_is_refused a_design_writes_no_file what_our_packages_lack_comes_from_ghdl \
    an_array_over_all_of_std_logic_is_refused plain_vectors_of_different_lengths_are_not_compared \
    cores_and_primitives_get_their_settings
