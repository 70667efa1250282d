// Keeps DEC modes for CSI ? s and CSI ? r. Until one is saved, it has its value after reset.
`default_nettype none
`include "widths.vh"

module saved_modes (
    input  wire                clk,
    input  wire                rst,
    input  wire [`OP_BITS-1:0] op,                   // from command_decoder
    input  wire [        13:0] mode,
    output wire                was_on,
    input  wire                application_cursor,   // from mode_flags and cursor
    input  wire                reverse,
    input  wire                origin,
    input  wire                autowrap,
    input  wire                cursor_visible,
    input  wire                column_mode_allowed,
    input  wire                back_wrap,
    input  wire                alternate,
    input  wire                application_keypad,
    input  wire                sides_allowed
);
    `include "ops.vh"

    localparam MODES = 10;
    localparam [MODES-1:0] AFTER_RESET = 10'b00011_00000;

    reg [MODES-1:0] saved;

    // Both lists are in the order of the ports.
    wire [MODES-1:0] now = {application_cursor, reverse, origin, autowrap, cursor_visible,
                            column_mode_allowed, back_wrap, alternate, application_keypad, sides_allowed};

    function [MODES-1:0] bit_of(input [13:0] n);
        bit_of = {n == 1, n == 5, n == 6, n == 7, n == 25,
                  n == 40, n == 45, n == 47 || n == 1047 || n == 1049, n == 66, n == 69};
    endfunction

    assign was_on = |(saved & bit_of(mode));

    always @(posedge clk)
        if (rst) saved <= AFTER_RESET;
        else if (op == OP_SAVE_MODE) saved <= saved & ~bit_of(mode) | now & bit_of(mode);
endmodule

`default_nettype wire
