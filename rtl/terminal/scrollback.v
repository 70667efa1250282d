// Shows older rows while Scroll Lock is on. The terminal goes on working meanwhile: only the table
// that the picture is drawn from is another, which is filled again before each frame.
`default_nettype none
`include "widths.vh"

module scrollback #(
    parameter COLUMNS = 80,
    parameter ROWS = 30,
    parameter ADDRESS_BITS = 15
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire [    `OP_BITS-1:0] op,            // from command_decoder
    input  wire                    keep,          // see history
    input  wire [ADDRESS_BITS-1:0] kept_start,
    output wire [ADDRESS_BITS-1:0] spare_start,
    input  wire                    scroll_lock,
    input  wire [             7:0] key,           // see keys.vh
    input  wire                    key_valid,     // pulse
    input  wire                    new_frame,     // pulse
    input  wire                    screen_idle,
    output wire                    busy,          // holds the next op back, so that no row moves
    output reg  [             5:0] live_row,      // of the screen
    input  wire [ADDRESS_BITS-1:0] live_start,    // its start
    output reg                     looking_back,  // changes between frames only
    input  wire                    fetch,         // pulse, from text_renderer
    input  wire [             5:0] fetch_row,
    input  wire [             7:0] fetch_column,
    output wire [ADDRESS_BITS-1:0] view_start,    // of `fetch_row`
    input  wire [  `CELL_BITS-1:0] stored_cell,
    output wire [  `CELL_BITS-1:0] fetched_cell   // the same, or the label's
);
    `include "keys.vh"
    `include "ops.vh"

    localparam signed [10:0] PAGE = ROWS[10:0], ALL_THE_WAY = 511;
    localparam [5:0] LAST_ROW = ROWS[5:0] - 1'b1;
    localparam [1:0] IDLE = 0, AWAIT = 1, FIND = 2, PLACE = 3;

    (* ram_style = "distributed" *) reg [ADDRESS_BITS-1:0] view_starts[0:63];

    reg [1:0] state;
    reg signed [10:0] back;  // rows above the live screen; out of range for a clock after a move
    reg signed [10:0] move;  // that a key asks for
    reg [8:0] age;  // of the row for the next place in the view; 0 once the live rows are reached
    reg [5:0] place;

    wire [8:0] rows_kept;
    wire [ADDRESS_BITS-1:0] old_start;

    assign busy = state != IDLE;
    assign view_start = view_starts[fetch_row];

    history #(.COLUMNS(COLUMNS), .ADDRESS_BITS(ADDRESS_BITS), .USED_ROWS(2 * ROWS)) history (
        .clk(clk), .rst(rst), .keep(keep), .kept_start(kept_start), .spare_start(spare_start),
        .forget(op == OP_FORGET_HISTORY), .rows(rows_kept),
        .find(state == FIND), .age(age), .found_start(old_start)
    );

    position_label #(.COLUMNS(COLUMNS), .ROWS(ROWS)) label (
        .clk(clk), .rst(rst), .start(state == FIND && place == 0), .position(age), .total(rows_kept),
        .shown(looking_back), .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column),
        .stored_cell(stored_cell), .fetched_cell(fetched_cell)
    );

    function signed [10:0] move_of(input [7:0] code);
        case (code)
            KEY_UP: move_of = 1;
            KEY_DOWN: move_of = -1;
            KEY_PAGE_UP: move_of = PAGE;
            KEY_PAGE_DOWN: move_of = -PAGE;
            KEY_HOME: move_of = ALL_THE_WAY;
            KEY_END: move_of = -ALL_THE_WAY;
            default: move_of = 0;
        endcase
    endfunction

    function too_far(input signed [10:0] rows);
        too_far = rows > $signed({2'b00, rows_kept});
    endfunction

    // The view stays on its text while rows scroll away below it.
    always @(posedge clk)
        if (!scroll_lock) begin
            back <= 0;
            move <= 0;
        end else begin
            move <= key_valid ? move_of(key) : 11'sd0;
            if (move != 0 || keep) back <= back + move + $signed({10'd0, keep});
            else if (back < 0) back <= 0;
            else if (too_far(back)) back <= {2'b00, rows_kept};
        end

    always @(posedge clk)
        if (rst) begin
            looking_back <= 0;
            state <= IDLE;
        end else if (state == IDLE) begin
            if (new_frame) begin
                if (scroll_lock) state <= AWAIT;
                else looking_back <= 0;
            end
        end else
            case (state)
                AWAIT: begin
                    age <= back[8:0];
                    place <= 0;
                    live_row <= 0;
                    if (op == OP_NONE && screen_idle && back >= 0 && !too_far(back)) state <= FIND;
                end
                FIND: state <= PLACE;
                default: begin  // PLACE
                    view_starts[place] <= age != 0 ? old_start : live_start;
                    if (age != 0) age <= age - 1'b1;
                    else live_row <= live_row + 1'b1;
                    place <= place + 1'b1;
                    if (place == LAST_ROW) looking_back <= 1;
                    state <= place == LAST_ROW ? IDLE : FIND;
                end
            endcase
endmodule

`default_nettype wire
