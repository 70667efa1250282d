// Covers the screen's bottom right corner with "[position/total]". It is spelt from the right.
`default_nettype none
`include "widths.vh"

module position_label #(
    parameter COLUMNS = 80,
    parameter ROWS = 30
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  start,         // pulse: spells these two, in about a hundred clocks
    input  wire [           8:0] position,
    input  wire [           8:0] total,
    input  wire                  shown,
    input  wire                  fetch,         // pulse, from text_renderer
    input  wire [           5:0] fetch_row,
    input  wire [           7:0] fetch_column,
    input  wire [`CELL_BITS-1:0] stored_cell,
    output wire [`CELL_BITS-1:0] fetched_cell   // the same, or the label's
);
    `include "cell.vh"

    localparam [11:0] INK = 12'h000, PAPER = 12'hCC0;
    localparam [7:0] LAST_COLUMN = COLUMNS[7:0] - 1'b1;
    localparam [5:0] LAST_ROW = ROWS[5:0] - 1'b1;
    localparam [2:0] IDLE = 0, CLOSE = 1, DIVIDE = 2, SLASH = 3, OPEN = 4;

    (* ram_style = "distributed" *) reg [7:0] letters[0:15];  // the rightmost first

    reg [2:0] state, after_number;
    reg [3:0] length;
    reg [8:0] number, next_number;
    reg [5:0] tens;  // taken from `number` so far

    task spell(input [7:0] letter, input [2:0] next);
        begin
            letters[length] <= letter;
            length <= length + 1'b1;
            state <= next;
        end
    endtask

    always @(posedge clk)
        if (rst) state <= IDLE;
        else if (state == IDLE) begin
            if (start) begin
                number <= total;
                next_number <= position;
                after_number <= SLASH;
                tens <= 0;
                length <= 0;
                state <= CLOSE;
            end
        end else
            case (state)
                CLOSE: spell("]", DIVIDE);
                DIVIDE:
                if (number >= 10) begin
                    number <= number - 9'd10;
                    tens <= tens + 1'b1;
                end else begin
                    spell("0" | {4'd0, number[3:0]}, tens != 0 ? DIVIDE : after_number);
                    number <= {3'd0, tens};
                    tens <= 0;
                end
                SLASH: begin
                    spell("/", DIVIDE);
                    number <= next_number;
                    after_number <= OPEN;
                end
                default: spell("[", IDLE);  // OPEN
            endcase

    reg covered;
    reg [7:0] covering;

    always @(posedge clk)
        if (!shown) covered <= 0;
        else if (fetch) begin
            covered <= fetch_row == LAST_ROW && LAST_COLUMN - fetch_column < {4'd0, length};
            covering <= letters[LAST_COLUMN[3:0]-fetch_column[3:0]];
        end

    assign fetched_cell = covered ? cell_of({6'd0, covering}, plain_style(INK, PAPER)) : stored_cell;
endmodule

`default_nettype wire
