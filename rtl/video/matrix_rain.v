// Character rain. It answers text_renderer in the screen's place, so the text stays as it is.
//
// Each column has a drop that goes round 64 rows at its own speed. The glyphs stand still, and
// change now and then; the drop only lights them.
`default_nettype none
`include "widths.vh"

module matrix_rain (
    input  wire                  clk,
    input  wire                  enable,        // changes between frames only
    input  wire                  new_frame,     // pulse
    input  wire                  fetch,         // pulse, from text_renderer
    input  wire [           5:0] fetch_row,
    input  wire [           7:0] fetch_column,
    output wire [`CELL_BITS-1:0] fetched_cell   // from two clocks later
);
    `include "cell.vh"

    localparam [11:0] HEAD_INK = 12'hEFE, NECK_INK = 12'h8F9;
    localparam [9:0] SLOWEST = 2;  // sixteenths of a row, a frame
    localparam [4:0] FIRST_KATAKANA = 2;
    localparam [31:0] NOISE_TAPS = 32'hA3000000;
    // The numbers below 32, shuffled; a byte each.
    localparam [255:0] SHUFFLED = {128'h0B_1C_03_15_08_1F_10_06_19_00_13_0D_1D_04_17_0A,
                                   128'h1A_01_0F_14_07_1E_0C_11_02_18_09_1B_05_12_0E_16};
    localparam [2:0] START = 0, IDLE = 1, READ = 2, FALL = 3, PAINT = 4, PICK = 5;

    (* ram_style = "distributed" *) reg [23:0] drops[0:255];

    // The drop in hand
    reg [9:0] head;  // in sixteenths of a row
    reg [2:0] speed;
    reg short_tail;
    reg [9:0] seed;  // of its glyphs

    reg [2:0] state;
    reg [7:0] column;
    reg scattering;  // the first frame's drops come from the noise
    reg [31:0] noise;
    reg [11:0] frames;

    reg [11:0] ink;
    reg [4:0] shuffled, age;  // together they pick its glyph
    reg [7:0] glyph;

    function [7:0] glyph_of(input [4:0] pick);
        glyph_of = pick < FIRST_KATAKANA ? "0" | {3'd0, pick} : {3'd0, pick};
    endfunction

    function [11:0] faded(input [3:0] by);
        faded = {4'h0, ~by, 2'b00, ~by[3:2]};
    endfunction

    function [11:0] ink_of(input [5:0] rows_behind);
        if (rows_behind == 0) ink_of = HEAD_INK;
        else if (rows_behind == 1) ink_of = NECK_INK;
        else if (short_tail) ink_of = rows_behind[5:4] == 0 ? faded(rows_behind[3:0]) : DEFAULT_PAPER;
        else ink_of = !rows_behind[5] ? faded(rows_behind[4:1]) : DEFAULT_PAPER;
    endfunction

    // verilator lint_off UNUSEDSIGNAL
    // (the low bits matter only for their carry)
    function [4:0] in_128s(input [11:0] time_in_frames);
        in_128s = time_in_frames[11:7];
    endfunction
    // verilator lint_on UNUSEDSIGNAL

    task take_drop(input [23:0] drop);
        begin
            head <= drop[23:14];
            speed <= drop[13:11];
            short_tail <= drop[10];
            seed <= drop[9:0];
        end
    endtask

    task fall;
        begin
            if (scattering) drops[column] <= noise[23:0] ^ noise[31:8] ^ {noise[4:0], noise[31:13]};
            else drops[column] <= {head + SLOWEST + {7'd0, speed}, speed, short_tail, seed};
            noise <= {noise[20:0], noise[31:21]} ^ (noise >> 3) ^ (noise[0] ? NOISE_TAPS : 32'd0);
            column <= column + 1'b1;
            if (&column) scattering <= 0;
            state <= &column ? IDLE : READ;
        end
    endtask

    always @(posedge clk)
        if (!enable) state <= START;
        else
            case (state)
                START: begin
                    noise <= NOISE_TAPS | 32'h5EED;
                    frames <= 0;
                    column <= 0;
                    scattering <= 1;
                    state <= READ;
                end
                IDLE:
                if (fetch) begin
                    take_drop(drops[fetch_column]);
                    state <= PAINT;
                end else if (new_frame) begin
                    frames <= frames + 1'b1;
                    state <= READ;
                end
                READ: begin
                    take_drop(drops[column]);
                    state <= FALL;
                end
                FALL: fall;
                PAINT: begin
                    ink <= ink_of(head[9:4] - fetch_row);
                    shuffled <= SHUFFLED[{fetch_row[4:0] ^ seed[4:0], 3'b000}+:5] ^ seed[9:5];
                    age <= in_128s(frames + {5'd0, fetch_row[1:0], fetch_row[4:0] ^ seed[9:5]});
                    state <= PICK;
                end
                default: begin  // PICK
                    glyph <= glyph_of(shuffled + age);
                    state <= IDLE;
                end
            endcase

    assign fetched_cell = cell_of({6'd0, glyph}, plain_style(ink, DEFAULT_PAPER));
endmodule

`default_nettype wire
