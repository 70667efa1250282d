#!/usr/bin/env bash
# fusesoc_test.sh FUSESOC: xterminal.core, as FuseSoC reads it.
. tb/tests/check.sh

program=$(realpath -s "$1")
project=$PWD
# FuseSoC runs the Verilator on the path.
[[ ${VERILATOR:-} != */* ]] || PATH=${VERILATOR%/*}:$PATH

fusesoc() {
    (cd "$scratch" && HOME=$scratch XDG_CONFIG_HOME=$scratch XDG_CACHE_HOME=$scratch XDG_DATA_HOME=$scratch \
        "$program" --cores-root "$project" --cores-root . run "$@")
}

each_top_passes_its_lint_target() {
    local target
    for target in lint lint_VGASim; do
        expect_status 0 fusesoc --target $target xterminal
        ! grep -i warning "$scratch/out" "$scratch/err" || fail "$target warns"
    done
    expect_status 0 fusesoc --target lint_xterm_serial xterminal --MODE 800x600@60 --BAUD 9600 --NUM_LOCK off
    expect_in "$scratch"/build/*/lint_xterm_serial/*.vc -GBAUD=9600
}

a_mode_that_there_is_not_fails_the_lint() {
    expect_status 1 fusesoc --target lint_VGASim xterminal --MODE 123x45@6
    cat "$scratch/out" "$scratch/err" | grep -q '%Error.*MODE'
}

# The bench reads the palette by its bare name, as the RTL does.
another_core_can_depend_on_the_rtl_and_its_memories() {
    cat >"$scratch/user.core" <<'CORE'
CAPI=2:
name: ::user:1
filesets:
  bench: {file_type: verilogSource, files: [user.v], depend: ["::xterminal"]}
targets:
  default: {filesets: [bench], toplevel: user, flow: sim, flow_options: {tool: icarus}}
CORE
    cat >"$scratch/user.v" <<'VERILOG'
module user;
    reg clk = 0;
    wire [11:0] colour;
    rom #(.WIDTH(12), .DEPTH_BITS(8), .FILE("palette.mem")) palette (
        .clk(clk), .read(1'b1), .address(8'd231), .data(colour)
    );
    initial begin
        repeat (8) #1 clk = !clk;
        $display("colour 231 is %h", colour);
    end
endmodule
VERILOG
    expect_status 0 fusesoc user
    expect_in "$scratch/out" 'colour 231 is fff' # the last of xterm's colour cube is white
}

# No Vivado is run.
the_board_targets_write_a_project() {
    expect_status 0 fusesoc --setup --target xterm_serial xterminal
    local text
    cat "$scratch"/build/*/xterm_serial/*.tcl >"$scratch/scripts"
    for text in xc7a100tcsg324-1 constraints/xterm_serial.xdc 'top xterm_serial' serial_font_0.mem; do
        expect_in "$scratch/scripts" "$text"
    done
    ! grep MMCME2_BASE "$scratch/scripts" || fail "a stand-in would replace the chip's own"
}

run_tests each_top_passes_its_lint_target a_mode_that_there_is_not_fails_the_lint \
    another_core_can_depend_on_the_rtl_and_its_memories the_board_targets_write_a_project
