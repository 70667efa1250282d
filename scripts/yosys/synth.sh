#!/usr/bin/env bash
# synth.sh FOLDER: synthesises the top for the Artix-7, prints its figures, and fails past a limit.
. scripts/yosys/common.sh

enter "$1"
shorten_large_memory_files
run_yosys <<END
$(synthesise_up_to_memories)
tee -o clocks.txt select -count t:* %ci1:+[CLK,RD_CLK,WR_CLK] w:* %i w:CLK100MHZ %d
select -set blocks t:\$mem_v2 a:ram_style=distributed %d a:rom_style=logic %d c:\$* %d
tee -o after_block_ram.txt select -count @blocks %co1:+[RD_DATA] @blocks %d %co1:-[D] t:* %i
synth_xilinx -flatten -top $TOP -run map_memory:
tee -o cells.txt stat

rename -wire t:FD*
techmap -map scripts/yosys/timed_rams.v
read_verilog -lib -specify +/xilinx/cells_sim.v
tee -o path.txt sta
END

awk -f scripts/yosys/block_ram.awk memories.txt >block_ram.txt || true # the table says so
awk -f scripts/yosys/unread.awk memories.txt reads.txt >unread.txt
awk -v title="$TOP, $MODE" -f scripts/yosys/figures.awk \
    {cells,block_ram,clocks,after_block_ram,unread,path}.txt
