#!/usr/bin/env bash
# run.sh bitstream|project|program: make's way to the Tcl script of that name.
set -euo pipefail

job=$1
root=$PWD
vivado=${VIVADO:-vivado}
bitstream=$BUILD/$TOP.bit

die() {
    printf '%s\n' "$*" >&2
    exit 1
}

have() {
    command -v -- "$1" >/dev/null
}

if [[ $job == program ]]; then
    [[ -f $bitstream ]] || die "there is no $bitstream: run \`make bitstream\` first"
    have "$vivado" || have openFPGALoader || scripts/setup.sh program
    if [[ -z ${VIVADO:-} ]] && have openFPGALoader; then
        exec openFPGALoader --board nexys_a7_100 "$bitstream"
    fi
fi

have "$vivado" ||
    die "$vivado was not found: source Vivado's settings64.sh, or give VIVADO=/path/to/vivado"
vivado=$(realpath -s -- "$(command -v -- "$vivado")")

# Vivado leaves files wherever it starts.
mkdir -p "$BUILD/vivado"
cd "$BUILD/vivado"
MEM_DIR=$BUILD/mem exec "$vivado" -mode batch -notrace -nojournal -log "$TOP-$job.log" \
    -source "$root/scripts/vivado/$job.tcl"
