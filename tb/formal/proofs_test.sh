#!/usr/bin/env bash
# The proofs hold, with the parameters that the tops give; and none survives a planted bug.
# With the argument "whole", the range proof covers the screens of all modes, not only 80x30, and
# meets all of its planted bugs.
. tb/tests/check.sh
. tb/tests/synth/modes.sh
. tb/tests/synth/plant.sh

screens=(80x30) range_bugs=(a_write_past_the_end_of_the_row)
if [[ ${1:-} == whole ]]; then
    screens+=(100x37 128x48 160x45 80x32 120x33)
    range_bugs+=(a_cursor_past_the_last_column a_margin_off_the_screen a_scrollback_past_the_memory)
fi

prove() {
    tb/formal/prove.sh "$scratch/proof" "$@"
}

# refute PROOF [NAME=VALUE...]: it fails, and not because of some error.
refute() {
    expect_error 1 "not proved" prove "$@"
}

# with_timing prove|refute MODE
with_timing() {
    local t
    read -ra t <<<"${TIMINGS[$2]}"
    "$1" timing_proof MODE="128'h$(printf '%s' "$2" | od -An -v -tx1 | tr -d ' \n')" \
        H_SYNC="${t[0]}" H_BACK="${t[1]}" WIDTH="${t[2]}" H_FRONT="${t[3]}" \
        V_SYNC="${t[4]}" V_BACK="${t[5]}" HEIGHT="${t[6]}" V_FRONT="${t[7]}" PULSE="${t[8]}"
}

syncs_and_active_area_are_exact_in_every_mode() {
    local mode
    for mode in "${!TIMINGS[@]}"; do
        with_timing prove "$mode"
    done
}

wrong_timing_is_refuted() {
    plant video/VGACtrl.v "H_ACTIVE_END = H_BACK_END + H_ACTIVE, H_END = H_ACTIVE_END + H_FRONT" \
        "H_ACTIVE_END = H_BACK_END + H_ACTIVE + 1, H_END = H_ACTIVE_END + H_FRONT - 1"
    with_timing refute 640x480@60
    plant video/modes.vh "4, 23,  600" "4, 18,  600"
    with_timing refute 800x600@60
}

the_fifo_loses_and_reorders_nothing() {
    prove fifo_proof WIDTH=12 DEPTH_BITS=1
    prove fifo_proof WIDTH=8 DEPTH_BITS=4
}

a_fifo_that_overruns_or_misplaces_is_refuted() {
    plant common/fifo.v "in_valid && in_ready" "in_valid"
    refute fifo_proof
    plant common/fifo.v "words[head]" "words[head ^ 1]"
    refute fifo_proof
}

the_ps2_receiver_returns_to_idle_at_every_clock_rate() {
    local timing
    for timing in "${TIMINGS[@]}"; do
        prove ps2_proof CLOCK_KHZ="${timing##* }"
    done
}

a_receiver_that_can_miss_its_timeout_is_refuted() {
    plant keyboard/ps2_receiver.v "(count != 0)" "(count != 0 && count <= STOP_BIT)"
    refute ps2_proof
}

prove_ranges() {
    local screen
    for screen in "${screens[@]}"; do
        prove range_proof FULL="$1" COLUMNS="${screen%x*}" ROWS="${screen#*x}"
    done
}

xterm_keeps_its_cursor_and_writes_in_range() {
    prove_ranges 0
}

xterm_serial_keeps_its_cursor_and_writes_in_range() {
    prove_ranges 1
}

# The lean terminal is quicker, where it has the planted bug too.
a_cursor_past_the_last_column_is_refuted() {
    plant terminal/cursor.v "width == 2 && near_edge" "width == 2 && at_edge"
    refute range_proof FULL=0 COLUMNS=80 ROWS=30
}

a_write_past_the_end_of_the_row_is_refuted() {
    plant terminal/row_editor.v "length < room ? length : room" "length"
    refute range_proof FULL=0 COLUMNS=80 ROWS=30
}

a_margin_off_the_screen_is_refuted() {
    plant terminal/margins.v "ask(COLUMNS[7:0]," "ask(COLUMNS[7:0] + 1'b1,"
    refute range_proof FULL=1 COLUMNS=80 ROWS=30
}

a_scrollback_past_the_memory_is_refuted() {
    plant terminal/history.v "/ COLUMNS - USED_ROWS," "/ COLUMNS - USED_ROWS + 1,"
    refute range_proof FULL=1 COLUMNS=80 ROWS=30
}

run_tests syncs_and_active_area_are_exact_in_every_mode wrong_timing_is_refuted \
    the_fifo_loses_and_reorders_nothing a_fifo_that_overruns_or_misplaces_is_refuted \
    the_ps2_receiver_returns_to_idle_at_every_clock_rate a_receiver_that_can_miss_its_timeout_is_refuted \
    {xterm,xterm_serial}_keeps_its_cursor_and_writes_in_range "${range_bugs[@]/%/_is_refuted}"
