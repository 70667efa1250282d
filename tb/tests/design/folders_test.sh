#!/usr/bin/env bash
# Finding a design in a user's folder, and saying what to do where that cannot be done.
# shellcheck disable=SC2016 # Vivado's dollars and Verilog's backquotes
. tb/tests/design/designs.sh

expect_top() {
    expect_status 0 verilate "${@:2}"
    expect_in "$work/models/design+fast/design.c" ".top = \"$1\""
}

listing() {
    find "$design" -printf '%p %s %T@\n' | sort
}

# The lab design as Vivado keeps it, among files that would each break the build.
vivado_project() {
    local sources
    example lab
    sources=$design/lab.srcs/sources_1
    mkdir -p "$sources"/{new,ip/vga_mem,ip/clk_wiz_0} "$design"/lab.{srcs/{constrs,sim}_1,runs,gen,cache}
    mv "$design"/*.v "$sources/new"
    mv "$design/vga_mem.xci" "$sources/ip/vga_mem"
    mv "$design/clk_wiz_0.xci" "$sources/ip/clk_wiz_0"
    mv "$design/lab.xdc" "$design/lab.srcs/constrs_1"
    echo 'module timing (input broken' | tee "$design"/lab.{runs,gen,cache,srcs/sim_1}/old.v \
        >"$sources/ip/clk_wiz_0/clk_wiz_0_clk_wiz.v"
    pins rgb=LED >"$sources/ip/clk_wiz_0/clk_wiz_0_board.xdc"
}

a_vivado_folder_is_read_and_not_written() {
    local before
    vivado_project
    before=$(listing)
    rm -rf "$work/models/data"
    expect_top lab
    [[ $(listing) == "$before" ]] || fail "the folder changed"
    [[ $(<"$work/models/design+fast/data") == /* ]] || fail "its files would be found only from here"
}

the_project_file_chooses_sources_top_and_constraints() {
    vivado_project
    sed 's/module lab/module draft/' "$design"/lab.srcs/sources_1/new/lab.v >"$scratch/draft.v"
    echo 'module timing (input broken' | tee "$design/removed.v" >"$design/disabled.v"
    pins rgb=LED >"$design/other.xdc"
    sed 's/$/\r/' >"$design/lab.xpr" <<'XPR'
<Project>
<FileSet Name="sources_1" Type="DesignSrcs">
  <File Path="$PSRCDIR/sources_1/new/lab.v"/>
  <File Path="$PPRDIR/../draft.v"/>
  <File Path="D:/moved/Timing.v"/>
  <File Path="$PPRDIR/disabled.v"><FileInfo><Attr Name="UserDisabled" Val="1"/></FileInfo></File>
  <File Path="$PSRCDIR/sources_1/ip/vga_mem/vga_mem.xci"/>
  <Config><Option Name="TopModule" Val="draft"/></Config>
</FileSet>
<FileSet Name="constrs_1" Type="Constrs"><File Path="$PSRCDIR/constrs_1/lab.xdc"/></FileSet>
<FileSet Name="constrs_2" Type="Constrs"><File Path="$PPRDIR/other.xdc"/></FileSet>
<FileSet Name="clk_wiz_0" Type="BlockSrcs">
  <File Path="$PSRCDIR/sources_1/ip/clk_wiz_0/clk_wiz_0.xci"/>
  <Config><Option Name="TopModule" Val="clk_wiz_0"/></Config>
</FileSet>
<Run Id="synth_1" ConstrsSet="constrs_1"/>
</Project>
XPR
    expect_top draft
    expect_top lab TOP=lab
    rm "$scratch/draft.v"
    expect_refused 'lab.xpr names draft as its top'
}

testbenches_and_leftovers_are_not_tops() {
    small 'assign led = sw;'
    echo 'module tb; reg c; tiny t (c); initial forever #5 c = !c; this is broken endmodule' >"$design/tb.v"
    echo 'module adder (input a, b, output s); nonsense endmodule' >"$design/adder.v"
    expect_top tiny
}

a_link_leads_to_its_folder_and_modules_may_be_included() {
    small 'inner inner (sw, led);'
    echo 'module inner (input [15:0] a, output [15:0] y); assign y = a; endmodule' >"$design/inner.v"
    sed -i '1i `include "inner.v"' "$design/tiny.v"
    ln -s "$design" "$scratch/link"
    design=$scratch/link
    expect_top tiny
}

two_possible_tops_ask_for_top() {
    small 'assign led = sw;'
    sed s/tiny/other/ "$design/tiny.v" >"$design/other.v"
    mv "$design"/{tiny,pins}.xdc
    expect_refused 'has 2 possible tops (other tiny); choose one, as in TOP=other'
    expect_top other TOP=other
    mv "$design"/{pins,tiny}.xdc
    sed -i 's/= sw/= typo/' "$design/tiny.v"
    expect_refused 'typo is not declared'
    expect_in "$scratch/err" 'note: took tiny as the top, not other; to choose, add TOP=other'
    expect_refused 'has no module Tiny; TOP could be: other tiny' TOP=Tiny
}

pin_mistakes_name_the_line_to_change() {
    example divider
    sed -i 's/B12/B11/' "$design/pins.xdc"
    expect_refused "$design/pins.xdc:14: pin B11 is used twice, by vsync here and by hsync on line 13"
    sed -i '/vsync/d' "$design/pins.xdc"
    expect_refused 'port vsync of divider has no pin; add "set_property PACKAGE_PIN <pin> [get_ports {vsync}]"'
}

verilog_mistakes_name_the_users_file_and_line() {
    small '/* two' 'lines */' 'font_rom rom (.q(led));'
    expect_refused "$design/tiny.v:4:1: module font_rom is missing; copy its Verilog"
    echo 'module font_rom (output [15:0] q); assign q = 1; endmodule' >"$design/a.v"
    small 'font_rom rom (.data(led));'
    expect_refused 'tiny.v:2:16: this module has no port data'
    small 'assign led = switches;'
    expect_refused 'tiny.v:2:14: switches is not declared'
    small 'MMCME2_BASE #(.CLKFBOUT_MULT_F(2.0), .CLKIN1_PERIOD(10.0)) mmcm (.CLKIN1(clk));'
    expect_refused 'MMCM VCO'
    small 'font_rom rom (.q(0));'
    expect_refused 'tiny.v:2:16: this output is tied to a constant; leave its brackets empty'
    small 'assign led = sw' 'wire w;'
    expect_refused "$design/tiny.v:3:1: syntax error"
}

a_full_width_character_is_named() {
    small 'assign led = sw； // 灯'
    expect_refused 'tiny.v:2:16: this line has a character that is not ASCII'
    iconv -f UTF-8 -t GBK "$design/tiny.v" >"$scratch/gbk.v"
    mv "$scratch/gbk.v" "$design/tiny.v"
    expect_refused 'tiny.v:2:16: this line has a character that is not ASCII'
    small 'initial $display("灯") oops; // 灯'
    expect_refused 'syntax error'
}

a_folder_without_a_design_is_refused() {
    design=$scratch/none
    expect_refused 'none is no folder'
    mkdir "$design"
    expect_refused 'holds no Verilog (.v or .sv)'
    small 'assign led = sw;'
    rm "$design/tiny.xdc"
    expect_refused 'holds no .xdc'
}

cores_that_cannot_be_simulated_are_refused() {
    example lab
    expect_refused 'cannot make "fast" MHz' CLK_MHZ=fast
    sed -i '5s/1E1/1G1/' "$design/tile.coe"
    expect_refused 'tile.coe:5: "1g1" is no number of radix 16'
    sed -i '5s/1G1/11E1/' "$design/tile.coe"
    expect_refused "tile.coe:5: 11e1 does not fit the memory's 12 bits"
    sed -i '5s/11E1/1, 2/' "$design/tile.coe"
    expect_refused "tile.coe:7: more words than the memory's 16"
    rm "$design/tile.coe"
    expect_refused 'vga_mem.xci is filled from tile.coe; copy that file into'
    sed -i s/blk_mem_gen/cordic/ "$design/vga_mem.xci"
    expect_refused 'vga_mem.xci is a cordic core with no stand-in'
    cp tb/tests/design/lab/{vga_mem.xci,tile.coe} "$design"
    : >"$design/clk_wiz_0.xci"
    expect_refused 'clk_wiz_0.xci names no IP core'
    rm "$design/clk_wiz_0.xci"
    expect_refused 'give the frequency of its clk_out1, as in CLK_MHZ=25.175'
}

run_tests a_vivado_folder_is_read_and_not_written the_project_file_chooses_sources_top_and_constraints \
    testbenches_and_leftovers_are_not_tops two_possible_tops_ask_for_top \
    pin_mistakes_name_the_line_to_change verilog_mistakes_name_the_users_file_and_line \
    a_full_width_character_is_named a_link_leads_to_its_folder_and_modules_may_be_included \
    a_folder_without_a_design_is_refused cores_that_cannot_be_simulated_are_refused
