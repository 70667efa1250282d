#include "import/vhdl/faults.h"

#include <string.h>

const char FAULT_DESIGN[] = "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n"
                            "entity " FAULT_ENTITY " is port (\n"
                            "    s : in signed(3 downto 0);\n"
                            "    wide : out std_logic_vector(63 downto 0);\n"
                            "    difference : out signed(3 downto 0));\n"
                            "end;\n"
                            "architecture rtl of " FAULT_ENTITY " is begin\n"
                            "    wide <= x\"8000000100000000\";\n"
                            "    difference <= 5 - s;\n"
                            "end;\n";

// What cannot be recognised counts as a fault.
struct faults faults_in(const struct circuit *circuit)
{
    const struct net *wide = input_of(circuit->self, 0), *difference = input_of(circuit->self, 1);
    const char *bits = wide ? constant_bits(wide) : NULL;
    return (struct faults){
        .loses_constants = !bits || !strchr(bits, '1'),
        .swaps_subtraction = !difference || !is_gate(difference->gate, "$sub") ||
                             input_of(difference->gate, 1)->gate != circuit->self,
    };
}
