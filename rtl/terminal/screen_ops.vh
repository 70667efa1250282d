// What each op asks of the screen: an edit of some rows, or a scroll. Part of `screen`.

// Unless EXTENDED, there are no side margins and no protected cells.
wire in_rows = EXTENDED ? between_margins : row >= top && row <= bottom;
wire in_columns = EXTENDED ? between_sides : 1'b1;
wire in_last_column = EXTENDED ? at_edge : column == LAST_COLUMN;
wire protection = EXTENDED ? text_protected : UNPROTECTED;

// A wide character is in the last column only if it may not wrap; then it is dropped.
wire fits = width == 1 || width == 2 && !in_last_column;

task edit_rows(input [5:0] from, to);
    begin
        at <= from;
        last <= to;
        state <= EDIT;
    end
endtask

task edit_span(input [2:0] how, input [7:0] from, cells);
    begin
        edit <= how;
        first <= from;
        length <= cells;
        edit_rows(row, row);
    end
endtask

task erase_span(input [7:0] from, cells);
    edit_span(EXTENDED && selective ? EDIT_WIPE : EDIT_FILL, from, cells);
endtask

task erase_rows(input [5:0] from, to);
    begin
        erase_span(0, TO_THE_END);
        edit_rows(from, to);
    end
endtask

// Inserts or deletes, in the cursor's row or in all rows of the margins.
task shift_cells(input [2:0] how, input [7:0] from, cells, input all_rows);
    if (FULL && in_columns && (!all_rows || in_rows)) begin
        edit_span(how, from, cells);
        if (EXTENDED) stop <= right + 1'b1;
        if (all_rows) edit_rows(top, bottom);
    end
endtask

task scroll(input up, input [5:0] from);
    begin
        upwards <= up;
        at <= up ? from : bottom;
        leaving <= up ? from : bottom;
        entering <= up ? bottom : from;
        staying <= bottom - from;
        scrolls <= count > ROWS[7:0] ? ROWS[5:0] : count[5:0];
        state <= FULL ? CHOOSE : LIFT;
    end
endtask

task edit_box(input [2:0] how);
    if (EXTENDED && !box_empty) begin
        edit_span(how, box_column, box_width);
        edit_rows(box_first_row, box_last_row);
        rising <= box_first_row > box_last_row;
        source_row <= box_source_row;
        source_first <= box_source_column;
        copies <= ROWS[5:0];
    end
endtask

task start_op;
    begin
        page <= alternate;
        prepare(blank_style);
        case (op)
            OP_PUT: begin
                filler <= {protection, cell_of(glyph, text_style)};
                if (fits) edit_span(EDIT_PUT, column, {6'd0, width});
            end
            OP_MAKE_ROOM: if (fits) shift_cells(EDIT_INSERT, column, {6'd0, width}, 0);

            OP_INDEX_IF_WRAPPED:
            if (wrapped && row == bottom) begin
                scroll(1, top);
                scrolls <= 1;  // `count` may be REP's
            end
            OP_INDEX: if (row == bottom && in_columns) scroll(1, top);
            OP_REVERSE_INDEX: if (row == top && in_columns) scroll(0, top);
            OP_SCROLL_UP: scroll(1, top);
            OP_SCROLL_DOWN: scroll(0, top);
            OP_INSERT_ROWS: if (FULL && in_rows && in_columns) scroll(0, row);
            OP_DELETE_ROWS: if (FULL && in_rows && in_columns) scroll(1, row);

            OP_INSERT_CELLS: shift_cells(EDIT_INSERT, column, count, 0);
            OP_DELETE_CELLS: shift_cells(EDIT_DELETE, column, count, 0);
            OP_INSERT_COLUMNS: shift_cells(EDIT_INSERT, column, count, 1);
            OP_DELETE_COLUMNS: shift_cells(EDIT_DELETE, column, count, 1);
            OP_SCROLL_RIGHT: shift_cells(EDIT_INSERT, left, count, 1);
            OP_SCROLL_LEFT: shift_cells(EDIT_DELETE, left, count, 1);
            OP_BACK_INDEX: if (column == left) shift_cells(EDIT_INSERT, left, count, 1);
            OP_FORWARD_INDEX: if (column == right) shift_cells(EDIT_DELETE, left, count, 1);

            OP_ERASE_CELLS: erase_span(column, count);
            OP_ERASE_RIGHT: erase_span(column, TO_THE_END);
            OP_ERASE_LEFT: erase_span(0, column + 1'b1);
            OP_ERASE_ROW: erase_span(0, TO_THE_END);
            OP_ERASE_BELOW: if (row != LAST_ROW) erase_rows(row + 1'b1, LAST_ROW);
            OP_ERASE_ABOVE: if (row != 0) erase_rows(0, row - 1'b1);
            OP_ERASE_ALL: erase_rows(0, LAST_ROW);
            OP_ALIGN: begin
                filler <= {UNPROTECTED, cell_of(GLYPH_E, plain_style(DEFAULT_INK, DEFAULT_PAPER))};
                edit_rows(0, LAST_ROW);
            end

            OP_ERASE_BOX: edit_box(selective ? EDIT_WIPE : EDIT_FILL);
            OP_COPY_BOX: edit_box(EDIT_COPY);
            OP_FILL_BOX: begin
                filler <= {protection, cell_of(glyph, text_style)};
                if (width == 1) edit_box(EDIT_FILL);
            end
            default: ;
        endcase
    end
endtask
