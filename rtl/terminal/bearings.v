// Where the cursor is, as seen from the margins. Comparing takes half a clock, which an op cannot
// spare; so it is done in the clock after each move, which comes before the next op.
`default_nettype none

module bearings #(
    parameter COLUMNS = 80
) (
    input  wire       clk,
    input  wire       moving,    // the cursor or a margin may change at this clock's end
    input  wire [5:0] row,       // from cursor
    input  wire [7:0] column,
    input  wire [5:0] top,       // from margins
    input  wire [5:0] bottom,
    input  wire [7:0] left,
    input  wire [7:0] right,
    output reg        above,     // the cursor is beyond that margin
    output reg        below,
    output reg        left_of,
    output reg        right_of,
    output reg        at_edge,   // where text ends: at the right margin or, beyond it, in the last column
    output reg        near_edge  // one column before that
);
    localparam [7:0] LAST_COLUMN = COLUMNS[7:0] - 1'b1;

    reg moved;

    always @(posedge clk) moved <= moving;

    always @(posedge clk)
        if (moved) begin
            above <= row < top;
            below <= row > bottom;
            left_of <= column < left;
            right_of <= column > right;
            at_edge <= column == right || column == LAST_COLUMN;
            near_edge <= column + 1'b1 == right || column == LAST_COLUMN - 1'b1;
        end
endmodule

`default_nettype wire
