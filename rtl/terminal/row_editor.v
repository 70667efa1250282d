// Changes a span of one row. Every edit is the same three steps, some of them empty:
// blank each wide character that it would cut; move cells; fill.
`default_nettype none
`include "widths.vh"

module row_editor #(
    parameter COLUMNS = 80,
    parameter ADDRESS_BITS = 12,
    parameter FULL = 1,  // 0: only fills
    parameter EXTENDED = 0  // 1: heeds the port marked +
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    start,         // pulse; the inputs below hold while busy
    input  wire [             2:0] edit,          // see edits.vh
    input  wire [ADDRESS_BITS-1:0] row_start,     // the address of column 0
    input  wire [             7:0] first,         // column
    input  wire [             7:0] length,        // cells, 1 or more
    input  wire [             7:0] stop,          // + the first column that is out of reach
    input  wire [`STORED_BITS-1:0] filler,        // see cell.vh
    input  wire [ADDRESS_BITS-1:0] source_start,  // what EDIT_COPY reads
    input  wire [             7:0] source_first,
    output wire                    busy,
    output reg  [ADDRESS_BITS-1:0] address,       // to cell_memory
    output reg                     enable,
    output reg                     write,
    output reg  [`STORED_BITS-1:0] write_cell,
    output wire                    take,
    input  wire [`STORED_BITS-1:0] read_cell
);
    `include "cell.vh"
    `include "edits.vh"

    localparam [7:0] WIDTH = COLUMNS[7:0];
    localparam [3:0] IDLE = 0, MEASURE = 1, PROBE = 2, WAIT = 3, TAKE = 4, INSPECT = 5, BLANK_RIGHT = 6,
                     BLANK_LEFT = 7, NEXT_CUT = 8, PLAN = 9, MOVE_READ = 10, MOVE_WAIT = 11,
                     MOVE_TAKE = 12, MOVE_WRITE = 13, FILL = 14, FINISH = 15;
    // Where the cuts are. The last is only looked at.
    localparam [1:0] AT_FIRST = 0, AFTER_SPAN = 1, AT_STOP = 2, AFTER_SOURCE = 3;

    reg [3:0] state;
    reg [1:0] cut;
    reg [7:0] room, span;  // cells from `first` to the stop, and to the span's end
    reg [7:0] after_span;  // the column that follows it; in an insertion, the first that is pushed out
    reg [7:0] after_source;
    reg [7:0] column, source, source_last, moves;
    reg backwards, begun;
    reg ends_in_half;  // the last cell to copy is the left half of a wide character

    wire [7:0] limit = EXTENDED ? stop : WIDTH;
    wire [`STORED_BITS-1:0] blanked =
        {read_cell[CELL_PROTECTED], cell_of(GLYPH_SPACE, read_cell[CELL_STYLE+:`STYLE_BITS])};
    wire [`STORED_BITS-1:0] right_half =
        {filler[CELL_PROTECTED], filler[CELL_GLYPH+:14] + 1'b1, filler[CELL_STYLE+:`STYLE_BITS], 1'b1};

    assign busy = state != IDLE;
    assign take = state == TAKE || state == MOVE_TAKE;

    task access(input writing, input in_source, input [7:0] at);
        begin
            enable <= 1;
            write <= writing;
            address <= (in_source ? source_start : row_start) + {{ADDRESS_BITS - 8{1'b0}}, at};
        end
    endtask

    task probe(input [1:0] which, input [7:0] at);
        begin
            cut <= which;
            column <= at;
            state <= PROBE;
        end
    endtask

    task next_cut;
        if (cut == AT_FIRST) probe(AFTER_SPAN, after_span);
        else if (cut == AFTER_SPAN && (edit == EDIT_INSERT || edit == EDIT_DELETE)) probe(AT_STOP, limit);
        else if (cut == AFTER_SPAN && edit == EDIT_COPY) probe(AFTER_SOURCE, after_source);
        else begin
            column <= first;
            state <= edit == EDIT_FILL || edit == EDIT_PUT ? FILL : PLAN;
        end
    endtask

    task inspect;
        begin
            write_cell <= blanked;
            if (!read_cell[CELL_RIGHT_HALF] || edit == EDIT_WIPE && read_cell[CELL_PROTECTED]) next_cut;
            else if (cut != AFTER_SOURCE) state <= BLANK_RIGHT;
            else begin
                ends_in_half <= 1;
                state <= NEXT_CUT;
            end
        end
    endtask

    // Cells that go to the right are moved from the right end backwards, so that none is overwritten.
    task plan;
        begin
            moves <= edit == EDIT_INSERT || edit == EDIT_DELETE ? room - span : span;
            source_last <= after_source - 1'b1;
            backwards <= 0;
            case (edit)
                EDIT_INSERT: begin
                    backwards <= 1;
                    source <= after_span - 1'b1;
                    column <= limit - 1'b1;
                end
                EDIT_DELETE: source <= after_span;
                EDIT_COPY:
                if (source_first < first) begin
                    backwards <= 1;
                    source <= after_source - 1'b1;
                    column <= after_span - 1'b1;
                end else source <= source_first;
                default: source <= first;  // EDIT_WIPE
            endcase
        end
    endtask

    task move;
        begin
            access(1, 0, column);
            if (edit == EDIT_WIPE && !read_cell[CELL_PROTECTED]) write_cell <= filler;
            else if (edit == EDIT_COPY && (source == source_first && read_cell[CELL_RIGHT_HALF] ||
                                           source == source_last && ends_in_half))
                write_cell <= blanked;
            else write_cell <= read_cell;
            source <= backwards ? source - 1'b1 : source + 1'b1;
            column <= backwards ? column - 1'b1 : column + 1'b1;
            moves <= moves - 1'b1;
        end
    endtask

    task fill;
        begin
            access(1, 0, column);
            write_cell <= edit == EDIT_PUT && begun ? right_half : filler;
            begun <= 1;
            column <= column + 1'b1;
            span <= span - 1'b1;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            enable <= 0;
            state <= IDLE;
        end else if (state == IDLE) begin
            if (start) begin
                room <= limit - first;
                column <= first;
                cut <= AT_FIRST;
                begun <= 0;
                ends_in_half <= 0;
                state <= MEASURE;
            end
        end else begin
            enable <= 0;
            if (state == MEASURE) begin
                span <= length < room ? length : room;
                state <= FULL ? PROBE : FILL;
            end else if (state == FILL) begin
                fill;
                if (span == 1) state <= FINISH;
            end else if (!FULL || state == FINISH) begin
                state <= IDLE;  // the last write is under way
            end else
                case (state)
                    // A cut runs between `column` and the cell to its left.
                    PROBE: begin
                        after_span <= edit == EDIT_INSERT ? limit - span : first + span;
                        after_source <= source_first + span;
                        if (column == 0 || column >= WIDTH) state <= NEXT_CUT;
                        else begin
                            access(0, cut == AFTER_SOURCE, column);
                            state <= WAIT;
                        end
                    end
                    WAIT: state <= TAKE;
                    TAKE: state <= INSPECT;
                    INSPECT: inspect;
                    BLANK_RIGHT, BLANK_LEFT: begin
                        access(1, 0, column);
                        column <= column - 1'b1;
                        state <= state == BLANK_RIGHT ? BLANK_LEFT : NEXT_CUT;
                    end
                    NEXT_CUT: next_cut;

                    PLAN: begin
                        plan;
                        state <= MOVE_READ;
                    end
                    MOVE_READ:
                    if (moves != 0) begin
                        access(0, edit == EDIT_COPY, source);
                        state <= MOVE_WAIT;
                    end else begin
                        if (edit == EDIT_INSERT) column <= first;
                        state <= edit == EDIT_INSERT || edit == EDIT_DELETE ? FILL : IDLE;
                    end
                    MOVE_WAIT: state <= MOVE_TAKE;
                    MOVE_TAKE: state <= MOVE_WRITE;
                    default: begin  // MOVE_WRITE
                        move;
                        state <= MOVE_READ;
                    end
                endcase
        end
endmodule

`default_nettype wire
