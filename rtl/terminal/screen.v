// The screen's contents. A table says where in memory each row starts, so scrolling turns the
// table and blanks one row, and no cell moves. Only between side margins must cells be copied.
`default_nettype none
`include "widths.vh"

module screen #(
    parameter COLUMNS = 80,
    parameter ROWS = 30,
    parameter FULL = 1,  // 0: one screen, no inserting or deleting
    parameter EXTENDED = 0,  // 1: heeds the ports marked +
    parameter SCROLLBACK = 0,  // these two as for `terminal`
    parameter REGISTERED = 0
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire [   `OP_BITS-1:0] op,                 // from command_decoder
    input  wire [            7:0] count,
    input  wire                   selective,          // +
    output wire                   busy,
    input  wire [            5:0] row,                // from cursor
    input  wire [            7:0] column,
    input  wire [            5:0] top,
    input  wire [            5:0] bottom,
    input  wire [            7:0] left,               // +
    input  wire [            7:0] right,              // +
    input  wire                   between_margins,    // +
    input  wire                   between_sides,      // +
    input  wire                   at_edge,            // +
    input  wire                   wrapped,
    input  wire                   alternate,          // from mode_flags
    input  wire [           13:0] glyph,              // from glyph_lookup
    input  wire [            1:0] width,
    input  wire [`STYLE_BITS-1:0] text_style,         // from attributes
    input  wire                   text_protected,     // +
    input  wire [`STYLE_BITS-1:0] blank_style,
    input  wire                   box_empty,          // from rectangle, for the ops of a box
    input  wire [            5:0] box_first_row,
    input  wire [            5:0] box_last_row,
    input  wire [            7:0] box_column,
    input  wire [            7:0] box_width,
    input  wire [            5:0] box_source_row,
    input  wire [            7:0] box_source_column,
    input  wire                   scroll_lock,        // for SCROLLBACK
    input  wire [            7:0] scroll_key,
    input  wire                   scroll_key_valid,
    input  wire                   new_frame,
    output wire                   looking_back,
    input  wire                   fetch,              // pulse, from text_renderer
    input  wire [            5:0] fetch_row,
    input  wire [            7:0] fetch_column,
    output wire [ `CELL_BITS-1:0] fetched_cell        // from two clocks later; three if REGISTERED
);
    `include "cell.vh"
    `include "edits.vh"
    `include "ops.vh"

    // Scrollback has what two screens leave.
    localparam ADDRESS_BITS = SCROLLBACK ? 15 : $clog2(COLUMNS * ROWS * (FULL ? 2 : 1));
    localparam [5:0] LAST_ROW = ROWS[5:0] - 1'b1;
    localparam [7:0] LAST_COLUMN = COLUMNS[7:0] - 1'b1, TO_THE_END = 8'hFF;
    localparam [0:0] UNPROTECTED = 0;
    localparam [2:0] IDLE = 0, LAY_OUT = 1, LIFT = 2, TURN = 3, EDIT = 4, AWAIT = 5, CHOOSE = 6, KEEP = 7;

    (* ram_style = "distributed" *) reg [ADDRESS_BITS-1:0] row_starts[0:127];  // by {screen, row}

    reg [2:0] state;
    reg laying_out;  // after reset, which gives every row of both screens its place
    reg page;  // the screen in hand
    reg [5:0] at, last;  // the row in hand, and the last one to edit
    reg rising;  // `last` is above `at`
    reg [5:0] source_row, copies;  // EDIT_COPY's; after so many rows, the rest are filled

    reg [5:0] leaving, entering;  // a scroll drops the first of these rows, and blanks the second
    reg [5:0] staying;  // how many rows it moves
    reg [5:0] scrolls;  // still to do
    reg upwards;
    reg [ADDRESS_BITS-1:0] carried;  // a row start on its way to a new place
    wire [ADDRESS_BITS-1:0] spare_start;  // what scrollback gives for the row that it keeps

    reg start;  // these go to row_editor
    reg [2:0] edit;
    reg [ADDRESS_BITS-1:0] row_start, source_start;
    reg [7:0] first, length, stop, source_first;
    reg [`STORED_BITS-1:0] filler;
    wire editing, redrawing;

    assign busy = state != IDLE || redrawing;

    // Unless an op says otherwise, an edit blanks whole rows.
    task prepare(input [`STYLE_BITS-1:0] style);
        begin
            edit <= EDIT_FILL;
            first <= 0;
            length <= TO_THE_END;
            stop <= COLUMNS[7:0];
            filler <= {UNPROTECTED, cell_of(GLYPH_SPACE, style)};
            scrolls <= 0;
            rising <= 0;
        end
    endtask

    `include "screen_ops.vh"

    // Between side margins each row is copied from the one `scrolls` further on.
    task scroll_by_copying;
        begin
            edit <= scrolls > staying ? EDIT_FILL : EDIT_COPY;
            first <= left;
            length <= right - left + 1'b1;
            source_first <= left;
            source_row <= upwards ? leaving + scrolls : leaving - scrolls;
            copies <= staying - scrolls + 1'b1;
            rising <= !upwards;
            scrolls <= 0;
            edit_rows(leaving, entering);
        end
    endtask

    task go_on;
        if (scrolls > 1) begin
            scrolls <= scrolls - 1'b1;
            at <= leaving;
            state <= LIFT;
        end else if (at != last) begin
            at <= EXTENDED && rising ? at - 1'b1 : at + 1'b1;
            source_row <= rising ? source_row - 1'b1 : source_row + 1'b1;
            copies <= copies - 1'b1;
            if (EXTENDED && edit == EDIT_COPY && copies == 1) edit <= EDIT_FILL;
            state <= laying_out ? LAY_OUT : EDIT;
        end else if (FULL && laying_out && !page) begin
            page <= 1;
            at <= 0;
            state <= LAY_OUT;
        end else begin
            laying_out <= 0;
            state <= IDLE;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            prepare(plain_style(DEFAULT_INK, DEFAULT_PAPER));
            start <= 0;
            page <= 0;
            at <= 0;
            last <= LAST_ROW;
            carried <= 0;
            laying_out <= 1;
            state <= LAY_OUT;
        end else if (state == IDLE) begin
            if (op != OP_NONE) start_op;
        end else if (state == AWAIT) begin
            if (start) start <= 0;
            else if (!editing) go_on;
        end else begin
            if (state == LAY_OUT || state == TURN) row_starts[{page, at}] <= carried;
            case (state)
                EDIT: begin
                    row_start <= row_starts[{page, at}];
                    source_start <= row_starts[{page, source_row}];
                    start <= 1;
                    state <= AWAIT;
                end
                LAY_OUT: begin
                    carried <= carried + COLUMNS[ADDRESS_BITS-1:0];
                    state <= EDIT;
                end
                CHOOSE:
                if (EXTENDED && (left != 0 || right != LAST_COLUMN)) scroll_by_copying;
                else begin
                    if (scrolls > staying) scrolls <= staying + 1'b1;
                    state <= LIFT;
                end
                // The leaving row's memory goes in at the other end, and pushes the others along.
                LIFT: begin
                    carried <= row_starts[{page, at}];
                    at <= entering;
                    state <= SCROLLBACK && upwards && leaving == 0 && !page ? KEEP : TURN;
                end
                KEEP: begin
                    carried <= spare_start;
                    state <= TURN;
                end
                default: begin  // TURN
                    carried <= row_starts[{page, at}];
                    if (at == leaving) edit_rows(entering, entering);
                    else at <= upwards ? at - 1'b1 : at + 1'b1;
                end
            endcase
        end

    wire [ADDRESS_BITS-1:0] address, view_start;
    wire enable, write, take;
    wire [`STORED_BITS-1:0] write_cell, read_cell;
    wire [`CELL_BITS-1:0] show_cell;
    reg [ADDRESS_BITS-1:0] show_address;
    reg [1:0] showing;  // a bit for each clock that cell_memory still needs

    always @(posedge clk)
        if (fetch) begin
            showing <= 2'b11;
            show_address <= (looking_back ? view_start : row_starts[{alternate, fetch_row}]) +
                            {{ADDRESS_BITS - 8{1'b0}}, fetch_column};
        end else if (showing[0]) showing <= showing >> 1;

    row_editor #(.COLUMNS(COLUMNS), .ADDRESS_BITS(ADDRESS_BITS), .FULL(FULL), .EXTENDED(EXTENDED)) editor (
        .clk(clk), .rst(rst), .start(start), .edit(edit), .row_start(row_start), .first(first),
        .length(length), .stop(stop), .filler(filler),
        .source_start(source_start), .source_first(source_first), .busy(editing),
        .address(address), .enable(enable), .write(write), .write_cell(write_cell),
        .take(take), .read_cell(read_cell)
    );

    cell_memory #(.ADDRESS_BITS(ADDRESS_BITS), .FULL(FULL), .REGISTERED(REGISTERED)) memory (
        .clk(clk), .address(address), .enable(enable), .write(write), .write_cell(write_cell),
        .take(take), .read_cell(read_cell),
        .show_address(show_address), .show(showing[0]), .show_cell(show_cell)
    );

    generate
        if (SCROLLBACK) begin : full
            wire [5:0] live_row;

            scrollback #(.COLUMNS(COLUMNS), .ROWS(ROWS), .ADDRESS_BITS(ADDRESS_BITS)) scrollback (
                .clk(clk), .rst(rst), .op(op),
                .keep(state == KEEP), .kept_start(carried), .spare_start(spare_start),
                .scroll_lock(scroll_lock), .key(scroll_key), .key_valid(scroll_key_valid),
                .new_frame(new_frame), .screen_idle(state == IDLE), .busy(redrawing),
                .live_row(live_row), .live_start(row_starts[{alternate, live_row}]),
                .looking_back(looking_back), .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column),
                .view_start(view_start), .stored_cell(show_cell), .fetched_cell(fetched_cell)
            );
        end else begin : lean
            assign spare_start = 0;
            assign redrawing = 0;
            assign looking_back = 0;
            assign view_start = 0;
            assign fetched_cell = show_cell;
            wire unused = &{scroll_lock, scroll_key, scroll_key_valid, new_frame};
        end
    endgenerate
endmodule

`default_nettype wire
