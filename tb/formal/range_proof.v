// Whatever bytes the terminal is sent, the cursor and the margins stay on the screen, and every
// write to the cells stays within the row that is being edited, which lies within the memory.
// It holds for any ops in any order. One thing is assumed: no character has a width of 3.
`default_nettype none
`include "widths.vh"
// verilator lint_off WIDTH
// (the properties are plain arithmetic, in 32 bits so that nothing wraps round)

(* free = "dut.token_valid dut.token dut.code dut.parameter_value dut.decoder.ops dut.width dut.tab_column" *)
(* steps = 1 *)
module range_proof #(
    parameter COLUMNS = 80,
    parameter ROWS = 30,
    parameter FULL = 1
) (
    input wire       clk,
    input wire       rst,
    input wire [7:0] in_data,
    input wire       in_valid,
    input wire       reply_ready,
    input wire       scroll_lock,
    input wire [7:0] scroll_key,
    input wire       scroll_key_valid,
    input wire       new_frame
);
    `include "edits.vh"
    `include "ops.vh"

    localparam PAGES = FULL ? 2 : 1, CELLS = FULL ? 32768 : COLUMNS * ROWS, BITS = $clog2(CELLS);

    wire [5:0] row;
    wire [7:0] column;

    // verilator lint_off PINMISSING
    // (the other outputs do not matter here)
    terminal #(
        .COLUMNS(COLUMNS), .ROWS(ROWS), .GLYPH_BITS(10), .FULL(FULL), .SCROLLBACK(FULL), .REGISTERED(1)
    ) dut (
        .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .reply_ready(reply_ready),
        .scroll_lock(scroll_lock), .scroll_key(scroll_key), .scroll_key_valid(scroll_key_valid),
        .new_frame(new_frame),
        .fetch(1'b0), .fetch_row(6'd0), .fetch_column(8'd0), .cursor_row(row), .cursor_column(column)
    );
    // verilator lint_on PINMISSING

    // verilator lint_off UNDRIVEN
    // (prove.sh joins the probes)
    (* probe = "dut.restart" *) wire restart;
    (* probe = "dut.op" *) wire [`OP_BITS-1:0] op;
    (* probe = "dut.count" *) wire [7:0] count;
    (* probe = "dut.width" *) wire [1:0] width;
    (* probe = "dut.alternate" *) wire alternate;
    (* probe = "dut.decoder.state" *) wire [2:0] decoder;

    (* probe = "dut.top" *) wire [5:0] top;
    (* probe = "dut.bottom" *) wire [5:0] bottom;
    (* probe = "dut.left" *) wire [7:0] left;
    (* probe = "dut.right" *) wire [7:0] right;
    (* probe = "dut.cursor.above" *) wire above;
    (* probe = "dut.cursor.below" *) wire below;
    (* probe = "dut.cursor.right_of" *) wire right_of;
    (* probe = "dut.at_edge" *) wire at_edge;
    (* probe = "dut.cursor.near_edge" *) wire near_edge;
    (* probe = "dut.cursor.bearings.moved" *) wire moved;
    (* probe = "dut.cursor.state" *) wire [2:0] cursor;
    (* probe = "dut.cursor.highest" *) wire [5:0] highest;
    (* probe = "dut.cursor.lowest" *) wire [5:0] lowest;
    (* probe = "dut.cursor.leftmost" *) wire [7:0] leftmost;
    (* probe = "dut.cursor.rightmost" *) wire [7:0] rightmost;

    (* probe = "dut.screen.state" *) wire [2:0] screen;
    (* probe = "dut.screen.row_starts" *) wire [128*BITS-1:0] row_starts;
    (* probe = "dut.screen.laying_out" *) wire laying_out;
    (* probe = "dut.screen.page" *) wire page;
    (* probe = "dut.screen.at" *) wire [5:0] at;
    (* probe = "dut.screen.last" *) wire [5:0] last;
    (* probe = "dut.screen.leaving" *) wire [5:0] leaving;
    (* probe = "dut.screen.entering" *) wire [5:0] entering;
    (* probe = "dut.screen.scrolls" *) wire [5:0] scrolls;
    (* probe = "dut.screen.upwards" *) wire upwards;
    (* probe = "dut.screen.carried" *) wire [BITS-1:0] carried;
    (* probe = "dut.screen.start" *) wire start;
    (* probe = "dut.screen.edit" *) wire [2:0] edit;
    (* probe = "dut.screen.row_start" *) wire [BITS-1:0] row_start;
    (* probe = "dut.screen.first" *) wire [7:0] first;
    (* probe = "dut.screen.length" *) wire [7:0] length;
    (* probe = "dut.screen.stop" *) wire [7:0] stop;
    (* probe = "dut.screen.rising" *) wire rising;

    (* probe = "dut.screen.editor.state" *) wire [3:0] editor;
    (* probe = "dut.screen.editor.room" *) wire [7:0] room;
    (* probe = "dut.screen.editor.span" *) wire [7:0] span;
    (* probe = "dut.screen.editor.after_span" *) wire [7:0] after_span;
    (* probe = "dut.screen.editor.column" *) wire [7:0] edited;
    (* probe = "dut.screen.editor.moves" *) wire [7:0] moves_left;
    (* probe = "dut.screen.editor.backwards" *) wire backwards;

    (* probe = "dut.screen.memory.enable" *) wire enable;
    (* probe = "dut.screen.memory.write" *) wire write;
    (* probe = "dut.screen.memory.address" *) wire [BITS-1:0] address;
    // verilator lint_on UNDRIVEN

    // The decoder is reset first, and resets the other units a clock later.
    reg was_reset = 0, running = 0;

    always @(posedge clk) begin
        if (rst) was_reset <= 1;
        if (was_reset && restart) running <= 1;
    end

    always @* begin
        assume (width != 3);
        if (running) begin
            assert (row < ROWS && column < COLUMNS);
            assert (top <= bottom && bottom < ROWS && left < right && right < COLUMNS);
            if (enable && write) begin
                assert (address >= row_start && address < row_start + COLUMNS);
                assert (row_start + COLUMNS <= CELLS);
            end
        end
    end

    // All that follows is for the induction. The states are numbered as in the RTL.

    localparam IDLE = 0, RUN = 5;

    always @* begin
        if (running) assert (was_reset);
        if (was_reset && decoder != IDLE) assert (count != 0);
        if (was_reset && op != OP_NONE) assert (decoder == RUN);
        if (running) assert (alternate < PAGES);
    end

    localparam LIMIT_ROW = 1, LIMIT_COLUMN = 2, LIMIT_BOTH = 3;

    always @*
        if (running) begin
            if (op != OP_NONE) assert (!moved && cursor == IDLE);
            if (!moved) begin
                assert (above == (row < top) && below == (row > bottom) && right_of == (column > right));
                assert ((at_edge || column != COLUMNS - 1) && (near_edge || column != COLUMNS - 2));
            end
            if (cursor == LIMIT_ROW || cursor == LIMIT_BOTH) assert (highest < ROWS && lowest < ROWS);
            if (cursor == LIMIT_COLUMN || cursor == LIMIT_BOTH) assert (leftmost < COLUMNS && rightmost < COLUMNS);
        end

    localparam LAY_OUT = 1, LIFT = 2, TURN = 3, EDIT = 4, AWAIT = 5, CHOOSE = 6, KEEP = 7;

    wire [31:0] rows_laid_out = laying_out ? page * ROWS + at + (screen != LAY_OUT) : PAGES * ROWS;
    wire [5:0] upper = upwards ? leaving : entering, lower = upwards ? entering : leaving;
    integer n;

    always @*
        if (running) begin
            assert (page < PAGES && (FULL || screen <= AWAIT && !rising));
            for (n = 0; n < PAGES * ROWS; n = n + 1)
                if (n < rows_laid_out)
                    assert (row_starts[(n/ROWS*64+n%ROWS)*BITS+:BITS] <= CELLS - COLUMNS);

            if (screen != IDLE) assert (at < ROWS && first < stop && stop <= COLUMNS && length != 0);
            if (screen == EDIT || screen == AWAIT) assert ((rising ? at >= last : at <= last) && last < ROWS);
            if (screen == AWAIT) assert (row_start <= CELLS - COLUMNS);
            if (screen == CHOOSE || !FULL) assert (stop == COLUMNS);

            if (laying_out) begin
                assert (screen == LAY_OUT || screen == EDIT || screen == AWAIT);
                assert (last == ROWS - 1 && scrolls == 0 && !rising);
                assert (carried == (rows_laid_out * COLUMNS) % (1 << BITS));
            end else assert (screen != LAY_OUT);

            if (screen == CHOOSE || screen == LIFT || screen == KEEP || screen == TURN || screen != IDLE && scrolls > 1)
                assert (upper <= lower && lower < ROWS);
            if (screen == KEEP || screen == TURN)
                assert (upper <= at && at <= lower && carried <= CELLS - COLUMNS);
        end

    localparam MEASURE = 1, PROBE = 2, WAIT = 3, BLANK_RIGHT = 6, BLANK_LEFT = 7, PLAN = 9, MOVE_READ = 10,
               MOVE_WRITE = 13, FILL = 14;

    wire [31:0] moves = moves_left;

    always @*
        if (running) begin
            if (start || editor != IDLE) assert (screen == AWAIT);
            if (editor == IDLE) assert (!enable);
            if (editor != IDLE) assert (!start && room == stop - first);

            if (editor == MEASURE || editor == PLAN) assert (edited == first);
            if (editor > MEASURE && editor <= FILL) assert (span != 0 && span <= room);
            if (FULL && editor > PROBE && editor <= PLAN)
                assert (after_span == (edit == EDIT_INSERT ? stop - span : first + span));
            if (editor >= WAIT && editor <= BLANK_RIGHT) assert (edited != 0);
            if (editor >= WAIT && editor <= BLANK_LEFT) assert (edited < COLUMNS);
            if (editor >= MOVE_READ && editor <= MOVE_WRITE) begin
                assert (moves != 0 || editor == MOVE_READ);
                if (edit == EDIT_INSERT)
                    assert (backwards && moves + span <= room && edited + 1 == first + span + moves);
                if (edit == EDIT_DELETE) assert (!backwards && edited + moves + span == stop);
                if (edit != EDIT_INSERT && edit != EDIT_DELETE)
                    assert (backwards ? first != 0 && moves <= span && edited + 1 == first + moves :
                                        edited + moves == first + span);
            end
            if (editor == FILL) assert (edited + span <= COLUMNS);
        end

    generate
        if (FULL) begin : full
            // verilator lint_off UNDRIVEN
            // (prove.sh joins the probes)
            (* probe = "dut.cursor.full.margins.state" *) wire [1:0] margins;
            (* probe = "dut.cursor.full.margins.high" *) wire [7:0] high;

            (* probe = "dut.full.box.state" *) wire [2:0] box;
            (* probe = "dut.full.box.field" *) wire [2:0] field;
            (* probe = "dut.full.box.given" *) wire [8:0] given;
            (* probe = "dut.full.box.limit" *) wire [7:0] limit;
            (* probe = "dut.full.box.empty" *) wire empty;
            (* probe = "dut.full.box.invalid" *) wire invalid;
            (* probe = "dut.full.box.first_row" *) wire [5:0] first_row;
            (* probe = "dut.full.box.last_row" *) wire [5:0] last_row;
            (* probe = "dut.full.box.more_rows" *) wire [5:0] more_rows;
            (* probe = "dut.full.box.source_row" *) wire [5:0] source_row;
            (* probe = "dut.full.box.column" *) wire [7:0] box_column;
            (* probe = "dut.full.box.width" *) wire [7:0] box_width;
            (* probe = "dut.full.box.source_column" *) wire [7:0] source_column;
            (* probe = "dut.full.box.source_right" *) wire [7:0] source_right;

            (* probe = "dut.screen.spare_start" *) wire [BITS-1:0] spare_start;
            (* probe = "dut.screen.full.scrollback.history.head" *) wire [8:0] head;
            (* probe = "dut.screen.full.scrollback.history.lapped" *) wire lapped;
            // verilator lint_on UNDRIVEN

            localparam CHECK_ROWS = 1, CHECK_SIDES = 2;
            localparam LIMIT = 1, STORE = 2, CLIP = 4, ORDER = 5;
            localparam TOP = 0, BOTTOM = 2, TARGET_TOP = 5;

            always @*
                if (running) begin
                    if (margins == CHECK_ROWS) assert (high < ROWS);
                    if (margins == CHECK_SIDES) assert (high < COLUMNS);

                    assert (box <= ORDER);
                    if (op != OP_NONE) assert (box == IDLE && margins == IDLE);
                    if (box == LIMIT || box == STORE)
                        assert (empty && limit < (field == TOP || field == BOTTOM || field == TARGET_TOP ? ROWS : COLUMNS));
                    if (box == STORE) assert (given <= limit);
                    if (!invalid) begin
                        assert (first_row < ROWS && source_row < ROWS && box_column < COLUMNS);
                        assert (source_column < COLUMNS && source_right < COLUMNS);
                        if (box >= CLIP) assert (box_width != 0);
                        if (box == ORDER) assert (first_row + more_rows < ROWS);
                    end
                    if (box == IDLE && !empty)
                        assert (first_row < ROWS && last_row < ROWS && box_column < COLUMNS && box_width != 0);
                end

            // The ring of old rows is too large to look into. So one place of it, which may be any,
            // is watched: it holds a good row start whenever it can be read. Then all places do.
            localparam FREE_ROWS = CELLS / COLUMNS - 2 * ROWS, DEPTH = FREE_ROWS < 511 ? FREE_ROWS : 511;

            // verilator lint_off UNDRIVEN
            // (the prover chooses it)
            (* anyconst *) reg [8:0] watched;
            // verilator lint_on UNDRIVEN
            reg [BITS-1:0] watched_start;

            always @(posedge clk) if (screen == KEEP && head == watched) watched_start <= carried;

            always @*
                if (running) begin
                    assert (head < DEPTH);
                    if (watched < (lapped ? DEPTH : head)) assert (watched_start <= CELLS - COLUMNS);
                    if (lapped) assume (spare_start <= CELLS - COLUMNS);
                    if (!lapped) assert (spare_start == (2 * ROWS + head) * COLUMNS);
                end
        end
    endgenerate
endmodule

// verilator lint_on WIDTH
`default_nettype wire
