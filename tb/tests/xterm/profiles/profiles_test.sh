#!/usr/bin/env bash
# The fast build takes short cuts through Verilator. They must not change a pixel or a clock.
source tb/tests/check.sh

# expect_same_frames TOP PICTURES: the tour must show at least that many different pictures.
expect_same_frames() {
    local profile
    nm "$BUILD/tests/tour-$1-fast" >"$scratch/symbols"
    grep -q idle_state_1 "$scratch/symbols" || fail "the fast build has no idle states"
    for profile in fast stock; do
        "$BUILD/tests/tour-$1-$profile" >"$scratch/$profile"
    done
    diff "$scratch/stock" "$scratch/fast"
    (($(cut -d ' ' -f 2 "$scratch/fast" | sort -u | wc -l) >= $2)) || fail "the tour showed little"
}

xterm_gives_the_same_frames_in_fast_and_stock_builds() {
    expect_same_frames xterm 16
}

xterm_serial_gives_the_same_frames_in_fast_and_stock_builds() {
    expect_same_frames xterm_serial 5
}

run_tests xterm_gives_the_same_frames_in_fast_and_stock_builds \
    xterm_serial_gives_the_same_frames_in_fast_and_stock_builds
