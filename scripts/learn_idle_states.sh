#!/usr/bin/env bash
# learn_idle_states.sh FOLDER TOP CPP: takes the top's profilers in FOLDER through its usual scenes, and
# writes the table of idle states for the code in CPP.
set -euo pipefail

programs=$1 top=$2 cpp=$3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
scenes=0

# profile MODE SAMPLES EVERY STEP...: the samples are of the steps' end, EVERY thousand clocks or so.
# A scene counts for as much as it has samples. Rare ones come last, and get an idle state or two of their own.
profile() {
    PROFILER_FILE=$work/$((++scenes + 100))${rare:-}.samples PROFILER_SAMPLES=$2 PROFILER_EVERY=$3 \
        "$programs/$top+$1" --headless --mem mem "${@:4}" >/dev/null
}

small() {
    profile 640x480@60 "$@"
}

large() {
    profile 1920x1080@60 "$@"
}

profile_VGASim() {
    small 411 20 --frames 20
    large 404 24 --frames 4
}

profile_xterm() {
    local spaces=
    small 411 1 --frames 2 --type 'help<Enter>' --frames 1
    small 411 1 --frames 20
    small 1000 5 --frames 2 --type 'c 22/7*(1.5-9)<Left><BS>8<Enter>Oops<Up><C-l>t<Enter> q<Tab>c 1<Enter>'
    small 822 1 --frames 2 --type 'matrix<Enter>' --frames 2
    small 411 1 --frames 2 --type 'image<Enter>' --frames 1
    small 137 3 --frames 2 --type 'image<Enter><Right>' --frames 1
    small 411 1 --frames 2 --type 'graphics<Enter>' --frames 1
    while spaces+=' ' && ((${#spaces} <= 6)); do
        small 137 3 --frames 2 --type "graphics<Enter>$spaces" --frames 1
    done
    large 485 5 --frames 1 --type 'help<Enter>'
    large 202 36 --frames 1 --type 'c 22/7*(1.5-9)<Left><BS>8<Enter>'
    for view in matrix image graphics; do
        large 202 12 --frames 1 --type "$view<Enter>"
    done
}

profile_xterm_serial() {
    printf 'Line %04d: the quick brown fox jumps over the lazy dog, and back over it again\r\n' \
        {1..2000} >"$work/text"
    printf '\033[1;3%dm%d \033[m中文 ┌─┐ \033[4mand more\033[m\033[K\r\n' {1..7}{,,,,,,,,,}{,,,,,,,,,}{,} \
        >>"$work/text"
    small 4200 6 --frames 2 --send "$work/text" # and the frames at rest that follow it
    small 3600 1 --frames 2 --command "cat '$work/text'" --frames 10 # scrolling alone
    small 411 5 --frames 2 --type 'The quick brown fox<Enter><Up>'
    large 485 5 --frames 2
    for rows in 40 900; do
        rare=.rare small 137 3 --command "seq $rows" --frames 9 --type '<ScrollLock><PageUp>' --frames 1
    done
}

"profile_$top"
"$programs/learn" "$cpp" "$work"/*.samples >"$work/table"
cp "$work/table" "tb/verilator/idle/tables/$top.txt"
