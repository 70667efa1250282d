// 640x480 pixels of 12 bits. Vivado rounds a memory's depth up to a power of two, so a single
// array would take 192 block RAMs of the chip's 135. Nine large banks and two small take 112.5.
`default_nettype none

module picture_memory (
    input  wire        clk,
    input  wire        enable,
    input  wire [18:0] address,
    output reg  [11:0] pixel     // three clocks later
);
    localparam LARGE_BANKS = 9;

    wire [11:0] from_large, from_9, from_a;  // two of them are 0
    reg in_small, in_last;

    banked_rom #(.WIDTH(12), .DEPTH_BITS(15), .BANKS(LARGE_BANKS), .STEM("picture")) large_banks (
        .clk(clk), .read(enable), .bank(address[18:15]), .address(address[14:0]),
        .take(enable), .data(from_large)
    );
    rom #(.WIDTH(12), .DEPTH_BITS(13), .FILE("picture_9.mem"), .REGISTERED(1)) bank_9 (
        .clk(clk), .read(enable), .address(address[12:0]),
        .take(enable), .blank(!in_small || in_last), .data(from_9)
    );
    rom #(.WIDTH(12), .DEPTH_BITS(12), .FILE("picture_a.mem"), .REGISTERED(1)) bank_a (
        .clk(clk), .read(enable), .address(address[11:0]),
        .take(enable), .blank(!in_small || !in_last), .data(from_a)
    );

    always @(posedge clk)
        if (enable) begin
            in_small <= address[18:15] >= LARGE_BANKS;
            in_last <= address[13];
            pixel <= from_large | from_9 | from_a;
        end
endmodule

`default_nettype wire
