#!/usr/bin/env bash
# simulator.sh FOLDER: times the simulators that bench.mk left there, headless and harness included.
# RUNS and LONG_FRAMES make it shorter or longer.
set -euo pipefail
export LC_ALL=C

sims=$1
RUNS=${RUNS:-3}
LONG_FRAMES=${LONG_FRAMES:-10000}
SCENES=(idle typing graphics image matrix scrolling)
REAL_TIME_NS=39.72 # a clock at 640x480@60
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
. tb/bench/scenes.sh

# time_scene PROGRAM SCENE FRAMES: adds the nanoseconds a clock to a file.
time_scene() {
    play "$sims/$1" "${@:2}"
    reported speed 4 | tail -n 1 >>"$work/$1.$2"
    reported serial 2 | tail -n 1 >>"$work/$1.rate"
}

median() {
    sort -g "$work/$1" | sed -n "$(((RUNS + 1) / 2))p"
}

top_of() {
    [[ $1 == scrolling ]] && echo serial || echo xterm
}

for ((run = 1; run <= RUNS; run++)); do # in turn, so that a busy spell slows all alike
    echo "  bench    round $run of $RUNS"
    time_scene counter idle 120
    time_scene xterm-large idle 12
    for scene in "${SCENES[@]}"; do
        time_scene "$(top_of "$scene")-fast" "$scene" 60
        time_scene "$(top_of "$scene")-stock" "$scene" 6
    done
done

echo "Simulator at 640x480@60, medians of $RUNS runs"
for scene in "${SCENES[@]}"; do
    top=$(top_of "$scene")
    echo "$scene $(median "$top-fast.$scene") $(median "$top-stock.$scene") $(instructions "$sims/$top-fast" "$scene")"
done | awk -v real="$REAL_TIME_NS" -v counter="$(median counter.idle)" '
    function fps(ns) { return 1e9 / (ns * 800 * 525) }
    BEGIN { printf "  %-13s %8s %9s %10s %10s %9s %11s %13s\n",
                   "", "frames/s", "ns/clock", "real time", "stock fps", "of stock", "of counter", "instr./pixel" }
    { printf "  %-13s %8.1f %9.1f %9.2fx %10.1f %8.1fx %10.2fx %13.0f\n",
             $1, fps($2), $2, real / $2, fps($3), $3 / $2, counter / $2, $4 }
    END { printf "  %-13s %8.1f %9.1f %9.2fx\n", "sync counter", fps(counter), counter, real / counter }'
awk -v large="$(median xterm-large.idle)" -v small="$(median xterm-fast.idle)" 'BEGIN {
    printf "  idle at 1920x1080@60: %.1f ns/clock, %.2fx the time at 640x480\n", large, large / small }'
echo "  scrolling at 3,000,000 baud: $(median serial-fast.rate) of the line's rate"

echo "  bench    $LONG_FRAMES frames of matrix"
simulate "$sims/xterm-fast" --type 'matrix<Enter>' --frames 100 --report --frames "$LONG_FRAMES" --report
reported memory 2 | xargs | awk -v frames="$LONG_FRAMES" '{
    printf "Peak memory: %.1f MB after 100 frames, %.1f MB after %d more (%.2fx)\n", $1, $2, frames, $2 / $1 }'
