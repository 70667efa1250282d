#!/usr/bin/env bash
# designs.sh FOLDER SHAPE...: measures the designs of tb/bench/designs, each on its fast path and with
# plain eval(). bench.mk has left their programs in FOLDER. RUNS makes it shorter or longer.
set -euo pipefail
export LC_ALL=C

programs=$1
shift
RUNS=${RUNS:-3}
REAL_TIME_NS=40 # a pixel at 25 MHz
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
. tb/bench/scenes.sh

median() {
    cut -d ' ' -f 2 "$work/$1" | sort -g | sed -n "$(((RUNS + 1) / 2))p"
}

for ((run = 1; run <= RUNS; run++)); do # in turn, so that a busy spell slows all alike
    for shape; do
        "$programs/$shape+fast" 2 10 >>"$work/$shape+fast"
        "$programs/$shape+stock" 0 1 >>"$work/$shape+stock"
    done
done

echo "Users' designs at 640x480@60, harness included, on one core; medians of $RUNS runs"
for shape; do
    # Beside plain eval() the monitor's work on a whole frame is too little to wait for.
    echo "$shape $(design_instructions "$programs/$shape+fast" 2 1)" \
        "$(design_instructions "$programs/$shape+stock" 0.1 0.1)" \
        "$(median "$shape+fast") $(median "$shape+stock")"
done | awk -v real="$REAL_TIME_NS" '
    BEGIN { printf "  %-9s %18s %7s %7s %10s %7s %10s\n",
                   "", "instructions/pixel", "eval()", "gain", "ns/pixel", "eval()", "real time" }
    { printf "  %-9s %18d %7d %6.1fx %10.1f %7.1f %9.2fx\n", $1, $2, $3, $3 / $2, $4, $5, real / $4
      gains += log($3 / $2) }
    END { printf "  geometric mean of the gains: %.1fx\n", exp(gains / NR) }'
