`default_nettype none

// For data_cases.sv: a port whose lowest bit is not number 0.
interface fixed_point (input wire clock, output logic [3:-4] value);
    initial value = 0;
    always @(posedge clock) value <= value + 3;
endinterface

`default_nettype wire
