// Answers the computer's questions. A reply holds only the terminal's own numbers.
`default_nettype none
`include "widths.vh"

module reporter #(
    parameter COLUMNS = 80,
    parameter ROWS = 30,
    parameter EXTENDED = 0  // 1: heeds the port marked +
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire [     `OP_BITS-1:0] op,           // from command_decoder
    input  wire [              5:0] row,          // from cursor
    input  wire [              7:0] column,
    input  wire [              5:0] top,
    input  wire [              7:0] left,         // +
    input  wire                     origin,
    output reg  [`MESSAGE_BITS-1:0] reply,        // see message.vh
    output reg                      reply_valid,  // the decoder waits while it is high
    input  wire                     reply_ready
);
    `include "message.vh"
    `include "ops.vh"

    task answer(input [7:0] marker, input [1:0] numbers, input [7:0] a, b, c, letter);
        begin
            reply_valid <= 1;
            reply <= message_of(1, "[", marker, numbers, a, b, c, letter);
        end
    endtask

    always @(posedge clk)
        if (rst) reply_valid <= 0;
        else if (reply_valid) reply_valid <= !reply_ready;
        else if (op != OP_NONE)
            case (op)
                OP_REPORT_MODEL: answer("?", 2, 1, 2, 0, "c");  // a VT100 with advanced video
                OP_REPORT_VERSION: answer(">", 3, 0, 0, 0, "c");
                OP_REPORT_STATUS: answer(NONE, 1, 0, 0, 0, "n");
                OP_REPORT_CURSOR:
                answer(NONE, 2, {2'd0, row - (origin ? top : 6'd0) + 1'b1},
                       column - (EXTENDED && origin ? left : 8'd0) + 1'b1, 0, "R");
                OP_REPORT_SIZE: answer(NONE, 3, 8, ROWS[7:0], COLUMNS[7:0], "t");
                default: ;
            endcase
endmodule

`default_nettype wire
