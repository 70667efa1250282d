// The cells: a block RAM with a port for the editor and one for the picture.
`default_nettype none
`include "widths.vh"

module cell_memory #(
    parameter ADDRESS_BITS = 12,
    parameter FULL = 1,  // 0: 36 bits a cell, without protection, the two lowest, and the top 4 of the glyph
    parameter REGISTERED = 0  // 1: each port's word goes through a second register, as in `rom`
) (
    input  wire                    clk,
    input  wire [ADDRESS_BITS-1:0] address,
    input  wire                    enable,
    input  wire                    write,
    // verilator lint_off UNUSEDSIGNAL
    // (FULL = 0 stores only some bits)
    input  wire [`STORED_BITS-1:0] write_cell,
    // verilator lint_on UNUSEDSIGNAL
    input  wire                    take,          // if REGISTERED: a clock after a read
    output wire [`STORED_BITS-1:0] read_cell,     // a clock after the read, or after `take`
    input  wire [ADDRESS_BITS-1:0] show_address,
    input  wire                    show,          // if REGISTERED: for two clocks
    output wire [  `CELL_BITS-1:0] show_cell      // a clock after its address, or after those two
);
    localparam LOW = FULL ? 0 : 2, BITS = FULL ? `STORED_BITS : 36;

    reg [BITS-1:0] cells[0:(1<<ADDRESS_BITS)-1];
    reg [BITS-1:0] read_early, read_bits, show_early, show_bits;

    always @(posedge clk)
        if (enable) begin
            if (write) cells[address] <= write_cell[LOW+:BITS];
            else read_early <= cells[address];
        end

    always @(posedge clk) if (take) read_bits <= read_early;

    always @(posedge clk)
        if (show || !REGISTERED) begin
            show_bits <= show_early;
            show_early <= cells[show_address];
        end

    function [`STORED_BITS-1:0] whole(input [BITS-1:0] bits);
        begin
            whole = 0;
            whole[LOW+:BITS] = bits;
        end
    endfunction

    wire unused_protection;

    assign read_cell = whole(REGISTERED ? read_bits : read_early);
    assign {unused_protection, show_cell} = whole(REGISTERED ? show_bits : show_early);
endmodule

`default_nettype wire
