// A block of read-only memory, filled from a file in mem/.
`default_nettype none

module rom #(
    parameter WIDTH = 8,
    parameter DEPTH_BITS = 11,
    parameter FILE = "strings.mem",
    // A block RAM's word comes late in its clock, so only a register may take it. 1: that register is here.
    parameter REGISTERED = 0
) (
    input  wire                  clk,
    input  wire                  read,
    input  wire [DEPTH_BITS-1:0] address,
    output wire [     WIDTH-1:0] data,     // a clock after `read`; if REGISTERED, a clock after `take`
    input  wire                  take,     // a clock after `read`, or later
    input  wire                  blank     // with `take`: give 0, so that the words of several ROMs can be ORed
);
    localparam DEPTH = 1 << DEPTH_BITS;

    reg [WIDTH-1:0] words[0:DEPTH-1];
    initial $readmemh(FILE, words, 0, DEPTH - 1);

    reg [WIDTH-1:0] stored, taken;

    always @(posedge clk) if (read) stored <= words[address];
    always @(posedge clk) if (take) taken <= blank ? {WIDTH{1'b0}} : stored;

    assign data = REGISTERED ? taken : stored;
endmodule

`default_nettype wire
