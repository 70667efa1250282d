# Reads a synthesis's results, prints the table, and fails if a figure is past its limit.

function row(name, value, limit, unit) {
    printf "  %-30s %8s %8s", name, value unit, limit == "" ? "" : limit unit
    if (limit != "" && value + 0 > limit + 0) {
        printf "  past the limit"
        failed = 1
    }
    printf "\n"
}

BEGIN {
    split("INV 1 SRL16E 1 SRLC32E 1 RAM64X1S 1 RAM128X1S 2 RAM256X1S 4 " \
          "RAM32X1D 2 RAM64X1D 2 RAM128X1D 4 RAM32M 4 RAM64M 4", words)
    for (i = 1; i in words; i += 2)
        luts_in[words[i]] = words[i + 1]
}

FILENAME == "cells.txt" {
    luts += $1 ~ /^LUT[1-6]$/ ? $2 : luts_in[$1] * $2
    if ($1 ~ /^FD/) flip_flops += $2
    if ($1 ~ /^LD/) latches += $2
    if ($1 ~ /^DSP/) multipliers += $2
    if ($1 ~ /^RAMB/) yosys_blocks += $1 ~ /18/ ? $2 / 2 : $2
}
FILENAME == "block_ram.txt" { blocks = $1; available = $NF }
FILENAME == "clocks.txt" { clocks = $1 }
FILENAME == "after_block_ram.txt" { after_block_ram = $1 }
FILENAME == "unread.txt" { unread++ }
FILENAME == "path.txt" && /^Latest arrival/ { path = $NF / 1000 }
FILENAME == "path.txt" && /^Warning/ { untimed = $0 }

END {
    printf "  %-30s %8s %8s\n", title, "", "limit"
    row("LUTs", luts + 0, 7000)
    row("Flip-flops", flip_flops + 0)
    row("DSP slices", multipliers + 0)
    row("RAMB36, by Vivado's rule", blocks, available)
    row("RAMB36, as Yosys packs them", yosys_blocks + 0)
    row("Latches", latches + 0, "0")
    row("Clocks made in logic", clocks, "0")
    row("Logic right after a block RAM", after_block_ram, "0")
    row("Files that fill no true memory", unread + 0, "0")
    row("Longest path, cells only", sprintf("%.3f", path), "4.0", " ns")
    if (untimed || !path) {
        print "  The path is not to be trusted. " untimed
        failed = 1
    }
    exit failed
}
