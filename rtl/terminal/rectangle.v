// Gathers a rectangle from a sequence's parameters: top, left, bottom, right; then, for a copy, a
// page, and the top and left of the target. Under DECOM they count from the margins, and end there.
`default_nettype none
`include "widths.vh"

module rectangle #(
    parameter COLUMNS = 80,
    parameter ROWS = 30
) (
    input  wire                clk,
    input  wire                rst,
    input  wire [`OP_BITS-1:0] op,            // from command_decoder
    input  wire [         7:0] count,
    input  wire                missing,       // the parameter is, or it is 0
    output wire                busy,
    input  wire                origin,        // from cursor
    input  wire [         5:0] top,
    input  wire [         5:0] bottom,
    input  wire [         7:0] left,
    input  wire [         7:0] right,
    output reg                 empty,         // or not yet measured
    output reg  [         5:0] first_row,     // of the target, in an order that overwrites no row still to be read
    output reg  [         5:0] last_row,
    output reg  [         7:0] column,
    output reg  [         7:0] width,
    output reg  [         5:0] source_row,    // what goes to `first_row` and `column`
    output reg  [         7:0] source_column
);
    `include "ops.vh"

    localparam [7:0] LAST_COLUMN = COLUMNS[7:0] - 1'b1;
    localparam [5:0] LAST_ROW = ROWS[5:0] - 1'b1;
    localparam [2:0] IDLE = 0, LIMIT = 1, STORE = 2, MEASURE = 3, CLIP = 4, ORDER = 5;
    localparam [2:0] TOP = 0, LEFT = 1, BOTTOM = 2, RIGHT = 3, TARGET_TOP = 5, TARGET_LEFT = 6, SURPLUS = 7;

    reg [2:0] state;
    reg [2:0] field;  // what the next parameter is
    reg [8:0] given;  // counted from 0, on the screen
    reg [7:0] limit;
    reg outside;  // it was past that limit
    reg invalid, target_outside;
    reg [5:0] source_bottom, more_rows;  // how many follow the first
    reg [7:0] source_right;

    assign busy = state != IDLE;

    task start_over;
        begin
            field <= TOP;
            empty <= 1;
            invalid <= 0;
            target_outside <= 0;
            source_row <= origin ? top : 6'd0;
            source_column <= origin ? left : 8'd0;
            source_bottom <= origin ? bottom : LAST_ROW;
            source_right <= origin ? right : LAST_COLUMN;
            first_row <= origin ? top : 6'd0;
            column <= origin ? left : 8'd0;
        end
    endtask

    task take(input [7:0] low, high, screen_high);
        begin
            given <= {1'b0, origin ? low : 8'd0} + {1'b0, count} - 1'b1;
            limit <= origin ? high : screen_high;
            empty <= 1;
            state <= LIMIT;
        end
    endtask

    task store;
        begin
            case (field)
                TOP: source_row <= given[5:0];
                LEFT: source_column <= given[7:0];
                BOTTOM: source_bottom <= given[5:0];
                RIGHT: source_right <= given[7:0];
                TARGET_TOP: first_row <= given[5:0];
                TARGET_LEFT: column <= given[7:0];
                default: ;
            endcase
            if (outside && (field == TOP || field == LEFT)) invalid <= 1;
            if (outside && (field == TARGET_TOP || field == TARGET_LEFT)) target_outside <= 1;
        end
    endtask

    task start_op;
        case (op)
            OP_NEW_BOX: start_over;
            OP_BOX_EDGE:
            if (field == TOP || field == BOTTOM || field == TARGET_TOP)
                take({2'd0, top}, {2'd0, bottom}, {2'd0, LAST_ROW});
            else take(left, right, LAST_COLUMN);
            OP_BOX_IN_PLACE: begin
                first_row <= source_row;
                column <= source_column;
                state <= MEASURE;
            end
            OP_BOX_MOVED: begin
                if (target_outside) invalid <= 1;
                state <= MEASURE;
            end
            default: ;
        endcase
    endtask

    always @(posedge clk)
        if (rst) begin
            empty <= 1;
            invalid <= 1;
            state <= IDLE;
        end else if (state == IDLE) begin
            if (op != OP_NONE) start_op;
        end else
            case (state)
                LIMIT: begin
                    outside <= given > {1'b0, limit};
                    if (given > {1'b0, limit}) given <= {1'b0, limit};
                    state <= STORE;
                end
                STORE: begin
                    if (!missing) store;
                    if (field != SURPLUS) field <= field + 1'b1;
                    state <= IDLE;
                end
                MEASURE: begin
                    if (source_row > source_bottom || source_column > source_right) invalid <= 1;
                    more_rows <= source_bottom - source_row;
                    width <= source_right - source_column + 1'b1;
                    state <= CLIP;
                end
                CLIP: begin  // row_editor does the same for the columns
                    if (more_rows > LAST_ROW - first_row) more_rows <= LAST_ROW - first_row;
                    state <= ORDER;
                end
                default: begin  // ORDER
                    if (first_row > source_row) begin
                        first_row <= first_row + more_rows;
                        source_row <= source_row + more_rows;
                        last_row <= first_row;
                    end else last_row <= first_row + more_rows;
                    empty <= invalid;
                    invalid <= 1;  // the edges are used up
                    state <= IDLE;
                end
            endcase
endmodule

`default_nettype wire
