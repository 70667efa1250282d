// The shell's one way out: turns tokens into bytes for the terminal.
`default_nettype none

module printer #(
    parameter [8*64-1:0] STUDENT_ID = "",
    parameter [8*64-1:0] STUDENT_NAME = "",
    parameter [8*64-1:0] DATE = ""
) (
    input  wire       clk,
    input  wire       rst,
    input  wire [8:0] token,        // see strings.vh
    input  wire       token_valid,
    output wire       token_ready,
    output reg  [7:0] out_data,
    output reg        out_valid,
    input  wire       out_ready
);
    `include "strings.vh"

    // Verilog pads a string with zeros on the left, so a field is read from its top byte down.
    localparam [8*256-1:0] FIELDS = {DATE, STUDENT_NAME, STUDENT_ID, 512'd0};
    localparam [2:0] IDLE = 0, READ = 1, HOLD = 2, SORT = 3, READ_FIELD = 4, SORT_FIELD = 5, OFFER = 6;

    reg [2:0] state, after_offer;
    reg [10:0] address;
    reg [1:0] field;
    reg [5:0] in_field;
    wire [7:0] stored;

    assign token_ready = state == IDLE;

    rom #(.WIDTH(8), .DEPTH_BITS(11), .FILE("strings.mem"), .REGISTERED(1)) strings (
        .clk(clk), .read(state == READ), .address(address), .take(state == HOLD), .blank(1'b0),
        .data(stored)
    );

    task offer(input [2:0] next);
        begin
            out_valid <= 1;
            after_offer <= next;
            state <= OFFER;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            out_valid <= 0;
            state <= IDLE;
        end else
            case (state)
                IDLE:
                if (token_valid) begin
                    out_data <= token[7:0];
                    address <= {token[6:0], 4'd0};
                    if (token[8]) state <= READ;
                    else offer(IDLE);
                end
                READ: begin
                    address <= address + 1'b1;
                    state <= HOLD;
                end
                HOLD: state <= SORT;
                SORT:
                if (stored == 0) state <= IDLE;
                else if (stored <= FIELD_DATE) begin
                    field <= stored[1:0];
                    in_field <= 63;
                    state <= READ_FIELD;
                end else begin
                    out_data <= stored;
                    offer(READ);
                end
                READ_FIELD: begin
                    out_data <= FIELDS[{field, in_field, 3'b000}+:8];
                    state <= SORT_FIELD;
                end
                SORT_FIELD: begin
                    in_field <= in_field - 1'b1;
                    if (out_data != 0) offer(in_field == 0 ? READ : READ_FIELD);
                    else state <= in_field == 0 ? READ : READ_FIELD;
                end
                default:
                if (out_ready) begin  // OFFER
                    out_valid <= 0;
                    state <= after_offer;
                end
            endcase
endmodule

`default_nettype wire
