#!/usr/bin/env bash
# Students edit our RTL. In a copy of the project, the fast build must then still give the samples of
# plain eval(), and ordinary edits must not cost much.
. tb/tests/check.sh
. tb/tests/seed.sh
. tb/bench/scenes.sh

copy=$BUILD/tests/edited-rtl

# edit FILE OLD NEW
edit() {
    local text
    text=$(<"$copy/rtl/$1")
    [[ $text == *"$2"* ]] || fail "rtl/$1 no longer has: $2"
    printf '%s\n' "${text/"$2"/"$3"}" >"$copy/rtl/$1"
}

# What make prints is left in $scratch/out.
expect_same_samples() {
    local profile
    make -C "$copy" BUILD=build build/tests/tour-xterm-{fast,stock} build/bench/xterm-fast >"$scratch/out"
    for profile in fast stock; do
        "$copy/build/tests/tour-xterm-$profile" >"$scratch/$profile"
    done
    diff "$scratch"/{stock,fast}
    (($(cut -d ' ' -f 2 "$scratch/fast" | sort -u | wc -l) >= 16)) || fail "the tour showed little"
}

a_reset_a_falling_edge_and_a_divided_clock_keep_the_idle_states() {
    local before after
    work=$scratch
    edit video/VGACtrl.v '@(posedge pix_clk)' '@(posedge pix_clk or posedge pix_rst)'
    edit keyboard/key_status.v '@(posedge clk)' '@(negedge clk)'
    edit board/seven_segment.v 'always @(posedge clk)' \
        'reg half = 0; always @(posedge clk) half <= !half; always @(posedge half)'
    edit video/matrix_rain.v 'always @(posedge clk)' \
        'reg half = 0; always @(posedge clk) half = !half; always @(posedge half)'
    expect_same_samples
    if grep note "$scratch/out"; then fail "the build has a note"; fi
    before=$(instructions "$BUILD/bench/xterm-fast" idle)
    after=$(instructions "$copy/build/bench/xterm-fast" idle)
    ((after > before && after <= 5 * before)) || fail "$after instructions a pixel, against $before"
}

a_gated_clock_gets_the_fast_path_of_users_designs() {
    edit keyboard/key_decoder.v 'always @(posedge clk)' \
        'reg open = 0; always @(negedge clk) open <= 1; wire gated = clk & open; always @(posedge gated)'
    expect_same_samples
    expect_in "$scratch/out" "no idle states, so it runs about"
    expect_in "$scratch/out" "it has logic that reads the level of its clock"
}

rm -rf "$copy"
seed_build "$copy/build" obj/tb/tests/{check.o,xterm/support,xterm/profiles}
cp -a Makefile constraints mem rtl scripts tb "$copy"
run_tests a_reset_a_falling_edge_and_a_divided_clock_keep_the_idle_states \
    a_gated_clock_gets_the_fast_path_of_users_designs
