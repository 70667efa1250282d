# shellcheck shell=bash

# build_for_icarus MODULE FILE-OR-OPTION...: leaves $scratch/bench, with the RTL in it and the memory
# files beside it.
# shellcheck disable=SC2154 # check.sh sets scratch
build_for_icarus() {
    local rtl=${RTL:-rtl} folders
    shopt -s globstar
    folders=("$rtl"/**/)
    iverilog -g2005 -o "$scratch/bench" "${folders[@]/#/-I}" -s "$@" tb/model/xilinx/*.v "$rtl"/**/*.v
    ln -sf "$PWD"/mem/*.mem "$scratch"
}
