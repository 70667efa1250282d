#!/usr/bin/env bash
# same_test.sh NAME...: each of those designs gives the same samples on its fast path as with plain
# eval(). speed.mk has built the programs.
. tb/tests/check.sh

programs=$BUILD/tests/speed
designs=("$@")
SAMPLES=2000000 # more than a frame, at four to a pixel

is_on_the_fast_path() {
    [[ $(nm -C "$1") == *' T run_edges('* ]]
}

compare() {
    is_on_the_fast_path "$programs/$1+fast" || fail "it has no fast path"
    ! is_on_the_fast_path "$programs/$1+stock" || fail "the stock build has the fast path"
    "$programs/$1+fast" $SAMPLES >"$scratch/fast"
    "$programs/$1+stock" $SAMPLES >"$scratch/stock"
    diff "$scratch"/{stock,fast}
    (($(tail -n 1 "$scratch/fast" | cut -d ' ' -f 1) > 500)) || fail "its pins hardly change"
}

for design in "${designs[@]}"; do
    eval "same_samples_for_$design() { compare $design; }"
done

the_picture_is_on_the_clock_that_moves_sync() {
    "$programs/clock_cases+fast" 0 >"$scratch/out"
    expect_in "$scratch/out" "40000000 Hz"
    "$programs/beside+fast" 0 >"$scratch/out"
    expect_in "$scratch/out" "25173010 Hz" # 100 MHz x 36.375 / 4 / 36.125
}

a_design_that_never_settles_ends_in_one_line() {
    expect_error 1 "restless never settles" "$programs/restless+fast" $SAMPLES
}

a_design_with_no_fast_path_is_told_why() {
    rm "$BUILD/models/design+crowded+fast/compiled"
    make BUILD="$BUILD" "$BUILD/models/design+crowded+fast/model.a" >"$scratch/out"
    expect_in "$scratch/out" "no fast path, so it runs about"
    expect_in "$scratch/out" "its blocks wait on over 64 different edges"
    (($("$programs/crowded+fast" 16000 | tail -n 1 | cut -d ' ' -f 1) > 500)) || fail "it does not run"
}

run_tests "${designs[@]/#/same_samples_for_}" the_picture_is_on_the_clock_that_moves_sync \
    a_design_that_never_settles_ends_in_one_line a_design_with_no_fast_path_is_told_why
