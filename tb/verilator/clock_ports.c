#include "verilator/clock_ports.h"

// A port for each clock, so that Verilator sees which logic hangs on which.
void emit_clock_ports(FILE *out, int count)
{
    for (int slot = 0; slot < count; slot++)
        fprintf(out, "    input  wire        " CLOCK_PORT "%d,\n", slot);
    fputs("    input  wire        " INPUTS_TOGGLE ",\n"
          "    input  wire        powering,\n    input  wire        awake,\n",
          out);
}

// The same, under names that clock_source can pick by its parameter.
void emit_clock_nets(FILE *out, int count)
{
    fprintf(out,
            "    genvar slot;\n"
            "    generate\n"
            "        for (slot = 0; slot < %d; slot = slot + 1) begin : clock_slot\n"
            "            wire level;\n"
            "        end\n"
            "    endgenerate\n",
            count);
    for (int slot = 0; slot < count; slot++)
        fprintf(out, "    assign clock_slot[%d].level = " CLOCK_PORT "%d;\n", slot, slot);
}
