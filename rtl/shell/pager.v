// Prints the stored text a page at a time. It breaks long lines and spells out tabs itself, so
// that it knows how many rows it has filled.
`default_nettype none

module pager #(
    parameter COLUMNS = 80,
    parameter ROWS = 30
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       start,        // pulse
    input  wire       key_valid,    // pulse; heeded while running
    input  wire [7:0] key,          // see keys.vh
    output wire       busy,
    output reg        running,      // when not busy: it waits for a key
    output reg  [8:0] token,        // to printer
    output reg        token_valid,
    input  wire       token_ready
);
    `include "keys.vh"
    `include "strings.vh"

    localparam [7:0] HT = 8'h09, LF = 8'h0A, ESC = 8'h1B;
    localparam [7:0] LAST_COLUMN = COLUMNS[7:0] - 1'b1;
    localparam [5:0] PAGE_ROWS = ROWS[5:0] - 1'b1;
    localparam [3:0] IDLE = 0, READ = 1, HOLD = 2, SORT = 3, NEW_ROW = 4, PASS = 5, TAB = 6, PRINT = 7,
                     FINISH = 8;

    reg [3:0] state;
    reg [13:0] address;
    reg [7:0] column;
    reg [5:0] rows_left;
    reg in_sequence;
    wire [7:0] octet;
    wire wide;  // see docs/memory-files.md

    assign busy = state != IDLE;

    rom #(.WIDTH(9), .DEPTH_BITS(14), .FILE("text.mem"), .REGISTERED(1)) text (
        .clk(clk), .read(state == READ), .address(address), .take(state == HOLD), .blank(1'b0),
        .data({wide, octet})
    );

    task say(input [8:0] what, input [3:0] next);
        begin
            token_valid <= 1;
            token <= what;
            state <= next;
        end
    endtask

    task take_key;
        if (key == "q" || key == "Q" || key == KEY_ESCAPE || key == KEY_CTRL_C) begin
            running <= 0;
            say(string_token(STR_STOP_READING), FINISH);
        end else begin
            rows_left <= key == KEY_ENTER || key == KEY_DOWN ? 6'd1 : PAGE_ROWS;
            say(string_token(STR_READ_ON), READ);
        end
    endtask

    task sort;
        if (octet == 0) begin
            running <= 0;
            say(string_token(STR_PLAIN), FINISH);
        end else if (rows_left == 0) say(string_token(STR_MORE), FINISH);
        else if (in_sequence || octet == ESC || octet[7:6] == 2'b10) state <= PASS;
        else if (octet == LF || column > LAST_COLUMN || wide && column == LAST_COLUMN) state <= NEW_ROW;
        else state <= octet == HT ? TAB : PRINT;
    endtask

    always @(posedge clk)
        if (rst) begin
            running <= 0;
            token_valid <= 0;
            state <= IDLE;
        end else if (state == IDLE) begin
            if (start) begin
                address <= 0;
                column <= 0;
                in_sequence <= 0;
                rows_left <= PAGE_ROWS;
                running <= 1;
                state <= READ;
            end else if (running && key_valid) take_key;
        end else if (token_valid) begin
            if (token_ready) token_valid <= 0;
        end else
            case (state)
                READ: state <= HOLD;
                HOLD: state <= SORT;
                SORT: sort;
                NEW_ROW: begin
                    if (octet == LF) address <= address + 1'b1;
                    column <= 0;
                    rows_left <= rows_left - 1'b1;
                    say(string_token(STR_NEW_ROW), READ);
                end
                // Colours, and the later bytes of a character, take no column.
                PASS: begin
                    address <= address + 1'b1;
                    in_sequence <= octet == ESC || in_sequence && octet != "m";
                    say(byte_token(octet), READ);
                end
                TAB: begin
                    if (&column[2:0] || column == LAST_COLUMN) address <= address + 1'b1;
                    column <= column + 1'b1;
                    say(byte_token(" "), READ);
                end
                PRINT: begin
                    address <= address + 1'b1;
                    column <= column + (wide ? 8'd2 : 8'd1);
                    say(byte_token(octet), READ);
                end
                default: state <= IDLE;  // FINISH
            endcase
endmodule

`default_nettype wire
