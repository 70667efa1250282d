#!/usr/bin/env bash
# Users' designs, clock by clock on their pins. Inputs are words of model/pins.h: 207 is the board
# at rest, and the switches are the top four digits. The panel's last four digits are the LEDs.
# shellcheck disable=SC2016 # Verilog's own dollars and backquotes
. tb/tests/design/designs.sh

expect_no_compile() {
    ! grep compile "$scratch/made" || fail "it was compiled again"
}

inout_pins_and_rising_ranges_reach_the_board() {
    example divider
    # As Notepad saves it in China.
    printf '%s\n' '// 分频 淺' "$(<"$design/divider.v")" | sed 's/$/\r/' | iconv -t GBK -f UTF-8 >"$scratch/gbk"
    mv "$scratch/gbk" "$design/divider.v"
    build_probe
    # BTNU; BTND, which pulls the data line low; a 1 and then a 0 from the keyboard.
    expect_panel 207:2=FFFF000C 227:2=7FFF000E 307:2=FFFF0005 206:2=18 205:2=14 204:2=20
    expect_in "$scratch/out" 'divider at 100000000 Hz: inputs 323, outputs 3F00, panel 800000FF'
    sed -i '3s/B/G/' "$design/shades.txt"
    build_probe
    expect_error 1 'Shades.txt:3: a memory file holds only digits' "$scratch/probe" .
    rm "$design/shades.txt"
    build_probe
    expect_error 1 "Shades.txt: the design reads this memory file; put it in the design's folder" "$scratch/probe" .
}

beginners_habits_mean_what_they_do_in_synthesis() {
    example habits
    mv "$design"/habits.{txt,v}
    echo '`define START 3' >"$design/sizes.vh"
    printf '1 2 4 8' >"$design/words.txt"
    pins clk=CLK100MHZ sw=SW led=LED an=AN dp=DP >"$design/habits.xdc"
    build_probe
    expect_panel 207:4=5A6105 20207:2=5A6426 B0207:2=7F5AC8B7 100207:2=FF5A6108
    echo ' F F' >>"$design/words.txt"
    build_probe
    expect_panel 30207:2=5A6834
    expect_in "$scratch/err" 'words.txt: note: words past the end of its memory are left out'
}

system_verilog_and_looser_habits_run_too() {
    example habits
    mv "$design"/modern.{txt,v}
    echo '9 6' >"$design/words.txt"
    pins clk=CLK100MHZ sw=SW led=LED data=PS2_DATA >"$design/modern.xdc"
    build_probe
    # It starts in WORK, as its reset sets it. The keyboard pulls the line low, and then the design.
    expect_panel 207:1=8932 10207:1=9620 30205:1=2602 C0020207:1=1911 207:1=8932
}

a_loop_that_never_settles_is_named() {
    small 'reg [15:0] n; always @* if (sw[0]) n = n + 1;' 'assign led = n;'
    build_probe
    expect_error 1 'tiny never settles: it has a loop with no register in it' "$scratch/probe" . 10207:1
}

the_100_mhz_clock_runs_beside_the_wizards() {
    example lab
    build_probe
    # The pins are read half a period after the thousandth edge.
    expect_panel "207:1000=$(printf %04X $((10005 * 1000000 / 2517483)))"
    expect_in "$scratch/out" 'lab at 25174830 Hz'
    build_probe CLK_MHZ=125
    expect_no_compile
    expect_panel "207:1000=$(printf %04X 800)"
}

# After 720 us, edges of the two clocks come within a picosecond of each other.
a_wave_holds_every_edge_of_two_clocks() {
    example lab
    profile=trace build_probe
    TRACE=$scratch/wave.fst expect_status 0 "$scratch/probe" . 207:20000
    ! grep -i warning "$scratch"/{out,err} || fail "edges were left out"
    [[ -s $scratch/wave.fst ]]
}

the_wizard_stops_in_reset_and_locks_after_it() {
    small 'wire slow, locked; reg [7:0] clocks = 0;' \
        'clk_wiz_0 wizard (slow, sw[0], locked, clk);' \
        'always @(posedge slow) clocks <= clocks + 1;' 'assign led = {locked, clocks};'
    build_probe CLK_MHZ=25
    # The reset ends while the clock would be high, which makes one short pulse more.
    expect_panel 207:2=0002 207:126=0180 10207:9=0080 207:1=0082
}

# SW 15 writes, and SW 3 to 0 are the address.
MEMORY='vga_mem memory (.clka(clk), .ena(!sw[14]), .wea(sw[15]), .addra(sw[3:0]), .dina(sw[15:4]), .douta(led[11:0]));'

vga_mem_needs_no_xci() {
    local coe
    small "$MEMORY"
    for coe in 'MEMORY_INITIALIZATION_RADIX=16;\r\nMEMORY_INITIALIZATION_VECTOR=\r\n00A,\r\nfff,\r\n123,' \
        '; a comment\nmemory_initialization_radix = 10;\nmemory_initialization_vector = 10 4095 291;' \
        'memory_initialization_radix=2; memory_initialization_vector=1010,\n111111111111,100100011 ; end'; do
        printf '%b' "$coe" >"$design/a picture.coe"
        build_probe
        expect_panel 207:1=000A 10207:1=0FFF 20207:1=0123 40000207:1=0123 30207:1=0000 \
            87610207:1=0876 207:1=000A 10207:1=0876
    done
    expect_no_compile

    echo 'memory_initialization_vector = oops;' >"$design/a picture.coe"
    expect_refused '"oops" is no number'
    expect_panel 10207:1=0FFF
}

a_dual_port_memory_follows_its_xci() {
    small 'screen screen (clk, sw[15], sw[3:0], sw[11:4], clk, sw[13:12], led[7:0]);'
    {
        echo '{"ip_inst": {"component_reference": "xilinx.com:ip:blk_mem_gen:8.4",'
        echo '"parameters": {"component_parameters": {'
        printf '"%s": [ { "value": "%s" } ],\n' Memory_Type Simple_Dual_Port_RAM Write_Width_A 8 \
            Write_Depth_A 16 Enable_A Always_Enabled Enable_B Always_Enabled \
            Register_PortB_Output_of_Memory_Primitives true
        echo '"Component_Name": [ { "value": "screen" } ] }}}}'
    } >"$design/screen.xci"
    build_probe
    expect_panel 85A20207:1=00 20000207:1=00 20000207:1=5A
}

run_tests inout_pins_and_rising_ranges_reach_the_board beginners_habits_mean_what_they_do_in_synthesis \
    the_100_mhz_clock_runs_beside_the_wizards the_wizard_stops_in_reset_and_locks_after_it \
    a_wave_holds_every_edge_of_two_clocks system_verilog_and_looser_habits_run_too \
    vga_mem_needs_no_xci a_dual_port_memory_follows_its_xci a_loop_that_never_settles_is_named
