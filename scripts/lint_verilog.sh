#!/usr/bin/env bash
# Lints all Verilog with -Wall: each top in each mode, then the benches, stand-ins and proofs.
set -euo pipefail
shopt -s globstar

libraries=()
for folder in rtl/**/ tb/model/xilinx/; do
    libraries+=(-y "${folder%/}")
done

lint() {
    "${VERILATOR:-verilator}" --lint-only -Wall --default-language 1364-2005 "${libraries[@]}" "$@"
}

mapfile -t modes < <(sed -n 's/^ *MODE == "\(.*\)".*/\1/p' rtl/video/modes.vh)
for top in rtl/*.v; do
    for mode in "${modes[@]}"; do
        lint -GMODE="\"$mode\"" "$top"
    done
done

for file in tb/{tests,bench}/*/board.v tb/tests/design/divider/divider.v tb/tests/sim/pointer/pointer.v; do
    lint "$file"
done

for file in tb/bench/designs/*.v tb/tests/speed/corner_cases/*.v; do
    lint -y "${file%/*}" -y tb/model/cores "$file"
done
for file in tb/bench/designs/layers.sv tb/tests/speed/corner_cases/{data_cases,wordy}.sv; do
    lint --default-language 1800-2017 -y "${file%/*}" "$file"
done

# The stand-in for our own tops takes only our board's clock.
lint -GPERIOD=10.0 -GMULTIPLIER=10.0 tb/tests/design/made_up/made_up.v

# The lab design needs the modules that binding writes for its IP cores.
lab=tb/tests/design/lab bound=$BUILD/lint/design+quick
DESIGN=$lab TOP='' CLK_MHZ='' "$BUILD/import" verilate "$bound" >/dev/null
lint -y "$lab" -y tb/model/cores "$lab/lab.v" "$bound/cores.v"

for top in rtl/*.v; do
    lint --timing -GTOP="\"$(basename "$top" .v)\"" tb/tests/synth/session.v
done

for file in tb/tests/ports/*_bench.v; do
    lint --timing "$file"
done
lint --timing -GOWN=1 -y tb/tests/ports tb/tests/ports/text_bench.v

# Verilog-2005 has no assert.
for file in tb/formal/*.v; do
    lint --default-language 1800-2017 "$file"
done

cells=$(dirname "$(realpath "$(command -v yosys)")")/../share/yosys/xilinx/cells_sim.v
lint scripts/yosys/plain_clock.v
lint scripts/yosys/cells.vlt scripts/yosys/timed_rams.v -v "$cells"
