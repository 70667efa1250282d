// The cursor, within its margins. Rows and columns count from 0.
`default_nettype none
`include "widths.vh"

module cursor #(
    parameter COLUMNS = 80,
    parameter ROWS = 30,
    parameter FULL = 1,  // 0: no margins, no tabs, and one screen
    parameter EXTENDED = 0  // 1: heeds the port marked +
) (
    input  wire                clk,
    input  wire                rst,
    input  wire [`OP_BITS-1:0] op,               // from command_decoder
    input  wire [         7:0] count,
    input  wire [         7:0] second,
    input  wire                set,
    output wire                busy,
    input  wire [         1:0] width,            // of the character being printed, in cells
    input  wire                autowrap,         // from mode_flags
    input  wire                back_wrap,        // +
    input  wire [         7:0] tab_column,       // what tab_stops found
    output reg  [         5:0] row,
    output reg  [         7:0] column,
    output wire [         5:0] top,              // see margins
    output wire [         5:0] bottom,
    output wire [         7:0] left,
    output wire [         7:0] right,
    output wire                between_margins,  // these three are right while an op is shown
    output wire                between_sides,
    output wire                at_edge,          // see bearings
    output reg                 origin,           // DECOM: places are given from the margins
    output reg                 wrapped           // OP_WRAP went to the left margin; a new row is due
);
    `include "ops.vh"

    localparam [7:0] LAST_COLUMN = COLUMNS[7:0] - 1'b1;
    localparam [5:0] LAST_ROW = ROWS[5:0] - 1'b1;
    localparam [2:0] IDLE = 0, LIMIT_ROW = 1, LIMIT_COLUMN = 2, LIMIT_BOTH = 3, WALK_BACK = 4;
    localparam SAVED_COLUMN = 0, SAVED_ROW = 8, SAVED_WRAP_DUE = 14, SAVED_ORIGIN = 15;

    reg [2:0] state;
    reg wrap_due;  // the edge is written, and the cursor waits there for the next character
    reg signed [9:0] row_goal, column_goal;
    reg [5:0] highest, lowest;  // what the move may reach
    reg [7:0] leftmost, rightmost;
    reg [7:0] steps;  // of WALK_BACK
    reg tab_backwards;
    reg [15:0] saved, saved_on_other_screen;

    wire margins_busy, margins_changed;
    wire above, below, left_of, right_of, near_edge;

    generate
        if (FULL) begin : full
            margins #(.COLUMNS(COLUMNS), .ROWS(ROWS)) margins (
                .clk(clk), .rst(rst), .op(op), .count(count), .second(second), .set(set),
                .busy(margins_busy), .row(row),
                .top(top), .bottom(bottom), .left(left), .right(right), .changed(margins_changed)
            );
        end else begin : lean
            assign top = 0;
            assign bottom = LAST_ROW;
            assign left = 0;
            assign right = LAST_COLUMN;
            assign margins_busy = 0;
            assign margins_changed = 0;
        end
    endgenerate

    bearings #(.COLUMNS(COLUMNS)) bearings (
        .clk(clk), .moving(rst || op != OP_NONE || busy), .row(row), .column(column),
        .top(top), .bottom(bottom), .left(left), .right(right), .above(above), .below(below),
        .left_of(left_of), .right_of(right_of), .at_edge(at_edge), .near_edge(near_edge)
    );

    assign between_margins = !above && !below;
    assign between_sides = !left_of && !right_of;
    assign busy = state != IDLE || margins_busy;

    task move_to_row(input [9:0] wanted, input stop_at_top, stop_at_bottom);
        begin
            row_goal <= wanted;
            highest <= stop_at_top ? top : 6'd0;
            lowest <= stop_at_bottom ? bottom : LAST_ROW;
            wrap_due <= 0;
            state <= LIMIT_ROW;
        end
    endtask

    task move_to_column(input [9:0] wanted, input stop_at_left, stop_at_right);
        begin
            column_goal <= wanted;
            leftmost <= stop_at_left ? left : 8'd0;
            rightmost <= stop_at_right ? right : LAST_COLUMN;
            wrap_due <= 0;
            state <= LIMIT_COLUMN;
        end
    endtask

    // As a sequence gives it: from 1, and under DECOM from the margin.
    task move_to_given_column(input [7:0] given);
        move_to_column({2'd0, origin ? left : 8'd0} + {2'd0, given} - 1'b1, origin, origin);
    endtask

    task move_left;
        begin
            move_to_column({2'd0, column} - {2'd0, count}, !left_of, 0);
            steps <= wrap_due ? count - 1'b1 : count;
            if (EXTENDED && back_wrap && autowrap) state <= WALK_BACK;
        end
    endtask

    task move_right;
        move_to_column({2'd0, column} + {2'd0, count}, 0, !right_of);
    endtask

    task start_row(input [7:0] at);
        begin
            column <= at;
            wrap_due <= 0;
        end
    endtask

    task go_home;
        begin
            row <= origin ? top : 6'd0;
            start_row(origin ? left : 8'd0);
        end
    endtask

    // At the margin it is the screen that moves.
    task index;
        begin
            wrap_due <= 0;
            if (row != bottom && row != LAST_ROW) row <= row + 1'b1;
        end
    endtask

    task wrap;
        begin
            wrapped <= 0;
            if (width != 0 && wrap_due || width == 2 && at_edge) begin
                wrap_due <= 0;
                if (autowrap) begin
                    wrapped <= row != bottom || between_sides;  // from outside, nothing scrolls
                    column <= left;
                end
            end
        end
    endtask

    task advance;
        if (at_edge) begin
            if (width == 1) wrap_due <= 1;
        end else if (width == 2 && near_edge) begin
            column <= column + 1'b1;
            wrap_due <= 1;
        end else column <= column + {6'd0, width};
    endtask

    task restore;
        begin
            move_to_row({4'd0, saved[SAVED_ROW+:6]}, saved[SAVED_ORIGIN], saved[SAVED_ORIGIN]);
            move_to_column({2'd0, saved[SAVED_COLUMN+:8]}, saved[SAVED_ORIGIN], saved[SAVED_ORIGIN]);
            origin <= saved[SAVED_ORIGIN];
            wrap_due <= saved[SAVED_WRAP_DUE];
            state <= LIMIT_BOTH;
        end
    endtask

    task start_op;
        case (op)
            OP_WRAP: wrap;
            OP_INDEX_IF_WRAPPED: if (wrapped) index;
            OP_PUT: advance;
            OP_INDEX: index;
            OP_REVERSE_INDEX: begin
                wrap_due <= 0;
                if (row != top && row != 0) row <= row - 1'b1;
            end
            OP_BACK_INDEX: if (EXTENDED && column != left) move_left;
            OP_FORWARD_INDEX: if (EXTENDED && column != right) move_right;
            OP_RETURN: start_row(left_of ? 8'd0 : left);
            OP_HOME: go_home;

            OP_UP: move_to_row({4'd0, row} - {2'd0, count}, !above, 0);
            OP_DOWN: move_to_row({4'd0, row} + {2'd0, count}, 0, !below);
            OP_ADD_ROWS: move_to_row({4'd0, row} + {2'd0, count}, 0, origin);
            OP_TO_ROW: move_to_row({4'd0, origin ? top : 6'd0} + {2'd0, count} - 1'b1, origin, origin);
            OP_LEFT: move_left;
            OP_RIGHT: move_right;
            OP_ADD_COLUMNS: move_to_column({2'd0, column} + {2'd0, count}, 0, origin);
            OP_TO_COLUMN: move_to_given_column(count);
            OP_TO_SECOND_COLUMN: move_to_given_column(second);
            OP_FIND_TAB, OP_FIND_BACK_TAB: tab_backwards <= op == OP_FIND_BACK_TAB;
            OP_TO_TAB:
            if (FULL) begin
                move_to_column({2'd0, tab_column}, tab_backwards && origin, !tab_backwards);
                wrap_due <= wrap_due && !tab_backwards;
            end

            OP_ERASE_RIGHT, OP_ERASE_LEFT, OP_ERASE_ROW, OP_ERASE_CELLS, OP_ERASE_ALL, OP_INSERT_CELLS:
            wrap_due <= 0;
            OP_DELETE_CELLS: if (between_sides) wrap_due <= 0;
            OP_INSERT_ROWS, OP_DELETE_ROWS: if (between_margins && between_sides) start_row(left);

            OP_ORIGIN_MODE: origin <= set;
            OP_SAVE: saved <= {origin, wrap_due, row, column};
            OP_RESTORE: restore;
            OP_SWITCH_SCREEN:
            if (FULL) begin
                saved <= saved_on_other_screen;
                saved_on_other_screen <= saved;
            end
            OP_SOFT_RESET: begin
                origin <= 0;
                saved <= 0;
            end
            default: ;
        endcase
    endtask

    task limit_row;
        if (row_goal < $signed({4'd0, highest})) row <= highest;
        else if (row_goal > $signed({4'd0, lowest})) row <= lowest;
        else row <= row_goal[5:0];
    endtask

    task limit_column;
        if (column_goal < $signed({2'd0, leftmost})) column <= leftmost;
        else if (column_goal > $signed({2'd0, rightmost})) column <= rightmost;
        else column <= column_goal[7:0];
    endtask

    task step_back;
        begin
            steps <= steps - 1'b1;
            if (column > leftmost) column <= column - 1'b1;
            else begin
                column <= right;
                row <= row == top ? bottom : row == 0 ? LAST_ROW : row - 1'b1;
            end
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            row <= 0;
            column <= 0;
            origin <= 0;
            wrap_due <= 0;
            wrapped <= 0;
            saved <= 0;
            saved_on_other_screen <= 0;
            state <= IDLE;
        end else if (state == IDLE) begin
            if (op != OP_NONE) start_op;
            else if (margins_changed) go_home;
        end else if (EXTENDED && state == WALK_BACK && steps != 0) begin
            step_back;
        end else begin
            if (state == LIMIT_ROW || state == LIMIT_BOTH) limit_row;
            if (state == LIMIT_COLUMN || state == LIMIT_BOTH) limit_column;
            state <= IDLE;
        end
endmodule

`default_nettype wire
