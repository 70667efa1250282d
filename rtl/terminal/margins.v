// The four margins, between which text scrolls and wraps. Rows and columns count from 0.
`default_nettype none
`include "widths.vh"

module margins #(
    parameter COLUMNS = 80,
    parameter ROWS = 30
) (
    input  wire                clk,
    input  wire                rst,
    input  wire [`OP_BITS-1:0] op,      // from command_decoder
    input  wire [         7:0] count,
    input  wire [         7:0] second,
    input  wire                set,
    output wire                busy,
    input  wire [         5:0] row,     // the cursor's
    output reg  [         5:0] top,     // the first row that scrolls
    output reg  [         5:0] bottom,  // and the last
    output reg  [         7:0] left,
    output reg  [         7:0] right,
    output wire                changed  // pulse: the cursor must go home
);
    `include "ops.vh"

    localparam [7:0] LAST_COLUMN = COLUMNS[7:0] - 1'b1;
    localparam [5:0] LAST_ROW = ROWS[5:0] - 1'b1;
    localparam [1:0] IDLE = 0, CHECK_ROWS = 1, CHECK_SIDES = 2, CHANGED = 3;

    reg [1:0] state;
    reg [7:0] low, high;

    assign busy = state != IDLE;
    assign changed = state == CHANGED;

    task ask(input [7:0] size, input [1:0] next);
        begin
            low <= count - 1'b1;
            high <= second == 0 || second > size ? size - 1'b1 : second - 1'b1;
            state <= next;
        end
    endtask

    task drop_sides;
        begin
            left <= 0;
            right <= LAST_COLUMN;
        end
    endtask

    always @(posedge clk)
        if (rst || op == OP_RESET_MARGINS) begin
            top <= 0;
            bottom <= LAST_ROW;
            drop_sides;
            state <= IDLE;
        end else if (state == IDLE) begin
            if (op != OP_NONE)
                case (op)
                    OP_SET_MARGINS: ask(ROWS[7:0], CHECK_ROWS);
                    OP_SET_SIDES: ask(COLUMNS[7:0], CHECK_SIDES);
                    OP_SIDES_MODE: if (!set) drop_sides;
                    OP_LOCK_ABOVE: if (row < bottom) top <= row;
                    OP_UNLOCK: top <= 0;
                    default: ;
                endcase
        end else if (state == CHANGED || low >= high) begin
            state <= IDLE;
        end else if (state == CHECK_ROWS) begin
            top <= low[5:0];
            bottom <= high[5:0];
            state <= CHANGED;
        end else begin
            left <= low;
            right <= high;
            state <= CHANGED;
        end
endmodule

`default_nettype wire
