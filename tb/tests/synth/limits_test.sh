#!/usr/bin/env bash
# Each top keeps to the limits of docs/synthesis.md, and a design that does not is caught.
. tb/tests/check.sh
. tb/tests/synth/modes.sh
. tb/tests/synth/plant.sh

shopt -s globstar
FASTEST=1920x1080@60

synth() {
    TOP=$1 MODE=$2 scripts/yosys/synth.sh "$scratch/synth"
}

block_ram() {
    TOP=$1 MODE=$2 scripts/yosys/block_ram.sh "$scratch/synth"
}

# plant_in_example VERILOG: it takes `pix_x` and `pix_y`, and drives `extra`, which reaches a pin.
plant_in_example() {
    plant VGASim.v "    vga_output " "reg [11:0] extra; $1 vga_output "
    sed -i 's/colour(pix_data)/colour(pix_data ^ extra)/' "$RTL/VGASim.v"
}

expect_past() {
    grep -q "^ *$1.*past the limit" "$scratch/out" || fail "not past $1:"$'\n'"$(<"$scratch/out")"
}

block_ram_suffices_in_every_mode() {
    local top mode
    for top in xterm xterm_serial VGASim; do
        for mode in "${!TIMINGS[@]}"; do
            block_ram "$top" "$mode" >"$scratch/out" || fail "$top, $mode: $(<"$scratch/out")"
        done
    done
}

# With what adds most to its logic: a slide show, and the longest texts.
xterm_keeps_the_limits() {
    cp -r mem "$scratch"
    echo 2 >"$scratch/mem/slides.mem"
    MEM_DIR=$scratch/mem STUDENT_ID=$(seq -s '' 10 41) STUDENT_NAME=$(printf %s {A..Z} {a..z} 野火科技) \
        DATE=$(seq -s '' 99 -1 68) synth xterm "$FASTEST"
}

xterm_serial_keeps_the_limits() {
    synth xterm_serial "$FASTEST"
}

make_synth_prints_the_table() {
    expect_status 0 make BUILD="$scratch" synth TOP=VGASim MODE="$FASTEST"
    expect_in "$scratch/out" "VGASim, $FASTEST"
    [[ $(grep -cE '^  (LUTs|Flip-flops|Longest path, cells only) +[1-9]' "$scratch/out") == 3 ]]
}

# By AMD's answer record 61995, 307,200 words take as much as 524,288.
a_picture_in_one_array_does_not_fit() {
    plant_in_example "reg [11:0] picture[0:307199];"
    expect_status 1 block_ram VGASim "$FASTEST"
    expect_in "$scratch/out" "192.0  in all"
}

# The shapes of a RAMB36 and a RAMB18, from UG473.
block_ram_is_counted_by_its_shapes() {
    plant_in_example 'reg [35:0] a[0:1023]; reg [17:0] b[0:1023]; reg [9:0] c[0:4095];
        reg [3:0] d[0:8192]; (* ram_style = "distributed" *) reg [7:0] e[0:4095];'
    expect_status 0 block_ram VGASim "$FASTEST"
    awk '/ x / { print $NF, $1 }' "$scratch/out" | sort | paste -sd, >"$scratch/counts"
    expect_in "$scratch/counts" "a 1.0,b 0.5,c 1.5,d 2.0"
    expect_in "$scratch/out" " 5.0  in all"
}

a_long_path_fails() {
    plant_in_example "always @(posedge clk) extra <= pix_x % pix_y;"
    expect_status 1 synth VGASim "$FASTEST"
    expect_past "Longest path"
}

logic_after_a_block_ram_and_a_file_in_no_memory_fail() {
    # shellcheck disable=SC2016 # it is Verilog
    plant_in_example 'reg [11:0] words[0:4095]; reg [11:0] word;
        reg [1:0] one[0:0]; initial $readmemh("slides.mem", one, 0, 0);
        reg [7:0] fixed[0:511]; initial $readmemh("commands.mem", fixed);
        reg [7:0] unread[0:2047]; initial $readmemh("strings.mem", unread);
        always @(posedge clk) begin
            words[pix_x] <= pix_data;
            word <= words[pix_y];
            extra <= word ^ {one[hsync], fixed[3]};
        end'
    expect_status 1 synth VGASim "$FASTEST"
    expect_past "Logic right after a block RAM"
    expect_past "Files that fill no true memory  *3 "
}

a_latch_a_made_clock_and_too_many_luts_fail() {
    plant_in_example 'reg [11:0] held; always @* if (hsync) held = pix_x;
        (* ram_style = "distributed" *) reg [29:0] words[0:16383];
        wire [29:0] word = words[{pix_y, pix_x[1:0]}];
        always @(posedge clk) words[{pix_y, pix_x[1:0]}] <= {pix_y[5:0], held, pix_data};
        always @(posedge vsync) extra <= word[29:24] ^ word[23:12] ^ word[11:0];'
    expect_status 1 synth VGASim "$FASTEST"
    expect_past LUTs
    expect_past Latches
    expect_past "Clocks made in logic"
}

an_unknown_mode_stops_elaboration() {
    local top folders=(rtl/**/) sources=(rtl/**/*.v tb/model/xilinx/*.v) why=MODE_is_not_in_the_table
    for top in xterm xterm_serial VGASim; do
        expect_error 1 $why block_ram "$top" 640x480
        iverilog -tnull -s "$top" -P"$top"'.MODE="640x480"' "${folders[@]/#/-I}" "${sources[@]}" \
            2>"$scratch/err" && fail "Icarus took it"
        expect_in "$scratch/err" $why
        expect_status 1 "${VERILATOR:-verilator}" --lint-only --top-module "$top" -GMODE='"640x480"' \
            "${folders[@]/#/-I}" "${sources[@]}"
        expect_in "$scratch/err" $why
    done
}

run_tests block_ram_suffices_in_every_mode xterm_keeps_the_limits xterm_serial_keeps_the_limits \
    make_synth_prints_the_table a_picture_in_one_array_does_not_fit block_ram_is_counted_by_its_shapes \
    logic_after_a_block_ram_and_a_file_in_no_memory_fail \
    a_long_path_fails a_latch_a_made_clock_and_too_many_luts_fail an_unknown_mode_stops_elaboration
