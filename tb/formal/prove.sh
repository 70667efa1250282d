#!/usr/bin/env bash
# prove.sh FOLDER PROOF [NAME=VALUE...]: proves by induction the assertions of tb/formal/PROOF.v,
# with those parameters. Status 1: they do not hold, or not inductively; see FOLDER/trace.vcd.
#
# The RTL has nothing in it for proofs. A proof sees inside through probes: a wire marked
# (* probe = "dut.name" *) is joined to that signal, or to all of that memory, word 0 lowest.
# Signals named in (* free = "dut.a dut.b" *) take any value, which proves more with less work.
# The induction looks back up to three clocks, or (* steps = N *): with fewer, a fault is found sooner.
. scripts/yosys/common.sh

proof=$2
settings=("${@:3}")
settings=("${settings[@]/=/ }")
enter "$1"
blank_memory_files

# Memories of more than 256 words give any value at all when they are read, and so do ROMs.
run_yosys <<END
$(read_rtl)
read_verilog -defer -formal -Irtl/common -Irtl/video -Irtl/terminal tb/formal/$proof.v
hierarchy -check -top $proof ${settings[*]/#/-chparam }
proc -norom; flatten; hierarchy -top $proof
memory_collect
cutpoint t:\$mem_v2 r:SIZE>256 r:WR_PORTS=0 %u %i
memory_map
write_rtlil flat.il
END

join_probes() {
    local wire target words
    sed -nE 's/.*\(\* probe = "([^"]+)" \*\) *wire.* (\w+);.*/\2 \1/p' "tb/formal/$proof.v" |
        while read -r wire target; do
            # One in a generate block has the block's name in front, or is not there at all.
            wire=$(grep -oP "^  wire .*\\\\\K(full\.)?$wire$" flat.il) || continue
            words=$(grep -oP "^  wire .*\\\\\K\Q$target\E\[\d+\]$" flat.il | sort -rV | paste -sd,) || true
            echo "connect -nomap -nounset -set $wire ${words:-$target}"
        done
}

free_signals() {
    sed -nE '/^\(\* free = /{s/.*"(.+)".*/ \1/; s| | */w:|g; s/^/cutpoint/p}' "tb/formal/$proof.v"
}

steps=$(sed -nE 's/^\(\* steps = ([0-9]+) .*/\1/p' "tb/formal/$proof.v")

run_yosys <<END
read_rtlil flat.il
$(free_signals)
$(join_probes)
opt_clean; check -assert
opt_expr -mux_undef; opt_merge; opt_muxtree; opt_reduce; wreduce
opt -keepdc -fast -nodffe -nosdff
sat -tempinduct -prove-asserts -set-assumes -maxsteps ${steps:-3} -dump_vcd trace.vcd
END

grep -q 'Induction step proven: SUCCESS' yosys.log && exit
echo "$proof ${*:3}: not proved" >&2
exit 1
