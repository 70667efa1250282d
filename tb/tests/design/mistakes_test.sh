#!/usr/bin/env bash
# From `make build DESIGN=...` to the monitor's verdict, for right designs and the handout's mistakes.
# The switches of lab.v choose them: the high digit a mistake, the low one the mode.
. tb/tests/design/designs.sh

build() {
    design=tb/tests/design/$1
    make_design build "${@:2}" >/dev/null
}

# expect_faults SWITCHES MODE [FAULT]...: the report names the mode and just those faults (patterns).
expect_faults() {
    local fault faults
    expect_status $(($# > 2)) "$work/sim" --headless --switches "0x$1" --frames 4 --report \
        --screenshot "$scratch/shot.png"
    expect_in "$scratch/out" "mode: $2"
    mapfile -t faults < <(sed -n 's/^fault: //p' "$scratch/out")
    ((${#faults[@]} == $# - 2)) || fail "$(<"$scratch/out")"
    for fault in "${@:3}"; do
        # shellcheck disable=SC2053 # it is a pattern
        [[ ${faults[0]} == *$fault* ]] || fail "no \"$fault\" in: ${faults[0]}"
        faults=("${faults[@]:1}")
    done
}

# expect_tiles COLOUR...: the screenshot is 640x480 of those pixels, four to a row, over and over.
expect_tiles() {
    "$BUILD/convert" picture "$scratch/shot.png" -o "$scratch/shot.coe" >/dev/null
    awk -v tile="$*" 'BEGIN {
        count = split(tile, colour)
        for (i = 0; i < 640 * 480; i++) print colour[(int(i / 640) * 4 + i % 4) % count + 1]
    }' | cmp - <(grep -v -e '^;' -e = "$scratch/shot.coe" | grep -oE '\w+' | tr a-f A-F)
}

a_right_design_has_no_fault() {
    build lab
    expect_faults 00 640x480@60
    expect_tiles F00 E11 D22 C33 0F0 1E1 2D2 3C3 00F 11E 22D 33C FFF CCC 999 666
}

one_pixel_too_wide() {
    build lab
    expect_faults 10 640x480@60 '1 pixel right of*too wide, 641 pixels for 640'
}

one_line_too_tall() {
    build lab
    expect_faults 20 640x480@60 '1 line below*too tall, 481 lines for 480'
}

sync_high_at_640x480() {
    build lab
    expect_faults 30 640x480@60 {h,v}'sync pulse is high, expected low'
}

colour_during_blanking() {
    build lab
    expect_faults 40 640x480@60 'colour during blanking: all of it'
}

colour_lags_sync() {
    build lab
    expect_faults 50 640x480@60 '2 pixels right of*lag sync'
}

one_clock_too_many() {
    build lab
    expect_faults 80 640x480@60 '801 clocks a line, expected 800'
}

a_frame_of_623_lines_at_800x600() {
    build lab CLK_MHZ=40
    expect_faults 61 800x600@60 '623 lines a frame, expected 628'
}

a_front_porch_of_23_at_1024x768() {
    build lab CLK_MHZ=65
    expect_faults 72 1024x768@60 '1343 clocks a line, expected 1344*front porch 24'
}

a_clock_of_100_mhz_for_108() {
    build lab CLK_MHZ=100
    expect_faults 03 1280x1024@60 'pixel clock is 100 MHz, expected 108 MHz*55.6 frames'
}

a_design_that_never_syncs_ends_with_advice() {
    build lab
    expect_status 1 "$work/sim" --headless --switches 0x90 --frames 1000
    expect_in "$scratch/err" 'no sync: hsync has stayed low'
    expect_in "$scratch/err" 'not held in reset'
}

a_design_may_divide_the_clock_itself() {
    build divider
    expect_faults 00 640x480@60
    expect_tiles 300 700 B00 F00
}

# With a switch on, it never settles. That must not end the search for a switch that helps.
a_trial_that_stops_the_design_is_taken_back() {
    design=tb/tests/speed/corner_cases
    make_design build TOP=restless >/dev/null
    expect_error 1 'no sync' "$work/sim" --headless
}

run_tests a_right_design_has_no_fault one_pixel_too_wide one_line_too_tall sync_high_at_640x480 \
    colour_during_blanking colour_lags_sync one_clock_too_many a_frame_of_623_lines_at_800x600 \
    a_front_porch_of_23_at_1024x768 a_clock_of_100_mhz_for_108 \
    a_design_that_never_syncs_ends_with_advice a_design_may_divide_the_clock_itself \
    a_trial_that_stops_the_design_is_taken_back
