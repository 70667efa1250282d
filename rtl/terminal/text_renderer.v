// Draws cells and the cursor. While one cell's pixels are shifted out, the next is fetched, a step
// a clock; so a pixel's colour comes eight clocks after its x and y.
`default_nettype none
`include "widths.vh"

module text_renderer #(
    parameter [8*16-1:0] MODE = "640x480@60",
    parameter GLYPH_BITS = 10,
    parameter FONT_STEM = "shell_font",
    parameter REGISTERED = 0  // as for `terminal`. 1: the cell comes a clock later, and must hold until the next
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  enable,         // changes between frames only
    input  wire [          11:0] pix_x,          // from VGACtrl
    input  wire [          11:0] pix_y,
    input  wire                  pix_valid,
    output reg                   fetch,          // pulse: a cell is wanted two clocks from now
    output reg  [           5:0] fetch_row,      // these hold until the next
    output reg  [           7:0] fetch_column,
    input  wire [`CELL_BITS-1:0] fetched_cell,   // see cell.vh
    input  wire [           5:0] cursor_row,
    input  wire [           7:0] cursor_column,
    input  wire [           1:0] cursor_shape,
    input  wire                  cursor_lit,
    input  wire                  blink_lit,      // blinking text is in its visible half
    input  wire                  reverse,        // swaps ink and paper everywhere
    output reg  [          11:0] colour
);
    `include "cell.vh"
    `include "modes.vh"

    localparam [11:0] CURSOR_COLOUR = 12'hFB0, BLACK = 12'h000;
    localparam [3:0] UNDERLINE_LINE = 15, STRIKE_LINE = 8, CURSOR_LINE = 14;
    localparam [11:0] WITHIN_CELL = (8 << TEXT_DOUBLED) - 1;
    localparam TEXT_HEIGHT = TEXT_ROWS * (16 << TEXT_DOUBLED);
    localparam [2:0] IDLE = 0, ASK = 1, TAKE = 3, READ_FONT = 4, TAKE_FONT = 5, LOAD = 6;  // 2 waits

    reg [2:0] step;
    reg [3:0] line;  // of the glyph
    reg below_text;  // in the lines that are too few for another row
    reg [`CELL_BITS-1:0] taken;
    wire [`CELL_BITS-1:0] next = REGISTERED ? fetched_cell : taken;
    wire [7:0] font_pixels;

    reg [7:0] ink_pixels, cursor_pixels;  // the leftmost in bit 7
    reg [11:0] ink, paper;
    reg repeated;  // doubled modes: this pixel has been shown once

    font_rom #(.GLYPH_BITS(GLYPH_BITS), .STEM(FONT_STEM)) font (
        .clk(clk), .read(step == READ_FONT), .glyph(next[CELL_GLYPH+:14]), .line(line),
        .take(step == TAKE_FONT), .pixels(font_pixels)
    );

    wire unused = next[CELL_RIGHT_HALF];  // it does not show

    task load;
        begin
            if (next[CELL_BLINK] && !blink_lit) ink_pixels <= 8'h00;
            else if (next[CELL_UNDERLINE] && line == UNDERLINE_LINE) ink_pixels <= 8'hFF;
            else if (next[CELL_STRIKE] && line == STRIKE_LINE) ink_pixels <= 8'hFF;
            else ink_pixels <= font_pixels;

            if (below_text) begin
                ink <= BLACK;
                paper <= BLACK;
            end else if (reverse) begin
                ink <= next[CELL_PAPER+:12];
                paper <= next[CELL_INK+:12];
            end else begin
                ink <= next[CELL_INK+:12];
                paper <= next[CELL_PAPER+:12];
            end

            cursor_pixels <= 8'h00;
            if (fetch_row == cursor_row && fetch_column == cursor_column && cursor_lit)
                case (cursor_shape)
                    CURSOR_UNDERLINE: if (line >= CURSOR_LINE) cursor_pixels <= 8'hFF;
                    CURSOR_BAR: cursor_pixels <= 8'hC0;
                    default: cursor_pixels <= 8'hFF;
                endcase
            repeated <= 0;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            fetch <= 0;
            step <= IDLE;
        end else if (enable) begin
            if (cursor_pixels[7]) colour <= ink_pixels[7] ? BLACK : CURSOR_COLOUR;
            else colour <= ink_pixels[7] ? ink : paper;

            repeated <= !repeated;
            if (TEXT_DOUBLED == 0 || repeated) begin
                ink_pixels <= ink_pixels << 1;
                cursor_pixels <= cursor_pixels << 1;
            end

            step <= step + 1'b1;
            case (step)
                IDLE:
                if (pix_valid && (pix_x & WITHIN_CELL) == 0) begin
                    fetch <= 1;
                    fetch_column <= pix_x[3+TEXT_DOUBLED+:8];
                    fetch_row <= pix_y[4+TEXT_DOUBLED+:6];
                    line <= pix_y[TEXT_DOUBLED+:4];
                    below_text <= TEXT_HEIGHT < V_ACTIVE && pix_y >= TEXT_HEIGHT[11:0];
                end else begin
                    step <= IDLE;
                end
                ASK: fetch <= 0;
                TAKE: taken <= fetched_cell;
                LOAD: load;
                default: ;
            endcase
        end
endmodule

`default_nettype wire
