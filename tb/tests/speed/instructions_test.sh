#!/usr/bin/env bash
# Bounds the instructions for a pixel, with whichever Verilator is in use. A lost fast path costs five
# times as many or more, and so does a table of idle states that no longer fits the RTL.
. tb/tests/check.sh
. tb/bench/scenes.sh

programs=$BUILD/bench

# expect_at_most COUNT ROW: the bound is 1.3 times that row's count in docs/speed.md, for 5.006.
expect_at_most() {
    local documented
    documented=$(awk -F ' *[|] *' -v row="$2" 'index($2, row) == 1 { print $3; exit }' docs/speed.md)
    [[ $documented =~ ^[0-9]+$ ]] || fail "docs/speed.md has no count for $2"
    (($1 > documented / 2)) || fail "$2: only $1 instructions were counted"
    ((10 * $1 <= 13 * documented)) || fail "$2: $1 instructions a pixel, against $documented in docs/speed.md"
}

# expect_scene PROGRAM SCENE ROW
expect_scene() {
    work=$scratch
    expect_at_most "$(instructions "$programs/$1" "$2")" "$3"
}

expect_design() {
    work=$scratch
    expect_at_most "$(design_instructions "$programs/designs/$1+fast" 2 1)" "\`$1\`"
}

# shellcheck disable=SC2016 # the backticks are Markdown's
xterm_is_fast_in_each_view() {
    expect_scene xterm-fast idle 'idle prompt'
    expect_scene xterm-fast graphics '`graphics`'
    expect_scene xterm-fast image '`image`'
    expect_scene xterm-fast matrix '`matrix`'
}

# shellcheck disable=SC2016
xterm_serial_scrolls_fast() {
    expect_scene serial-fast scrolling '`xterm_serial`'
}

users_designs_are_fast() {
    local name
    for name in game objects history layers snake; do
        expect_design "$name"
    done
}

run_tests xterm_is_fast_in_each_view xterm_serial_scrolls_fast users_designs_are_fast
