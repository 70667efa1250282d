// The stand-alone terminal: a keyboard, a shell and a monitor.
`default_nettype none
`include "widths.vh"

module xterm #(
    parameter [8*16-1:0] MODE = "640x480@60",
    parameter [8*64-1:0] STUDENT_ID = "student-id",  // for the title; up to 64 bytes of UTF-8 each
    parameter [8*64-1:0] STUDENT_NAME = "name",
    parameter [8*64-1:0] DATE = "date",
    parameter [8*8-1:0] NUM_LOCK = "on"  // after reset; or "off"
) (
    input  wire        CLK100MHZ,
    input  wire        PS2_CLK,
    input  wire        PS2_DATA,
    input  wire        BTNC,       // reset
    output wire [ 6:0] SEG,
    output wire [ 7:0] AN,
    output wire [15:0] LED,
    output wire [ 3:0] VGA_R,
    output wire [ 3:0] VGA_G,
    output wire [ 3:0] VGA_B,
    output wire        VGA_HS,
    output wire        VGA_VS
);
    `include "modes.vh"
    `include "views.vh"

    wire clk, rst;

    clock_and_reset #(.MODE(MODE)) clocks (
        .clk_100mhz(CLK100MHZ), .button(BTNC), .clk(clk), .rst(rst)
    );

    // From keys to text

    wire [11:0] stroke;
    wire stroke_valid, stroke_ready;

    // verilator lint_off PINMISSING
    // (there is no scrollback)
    keyboard #(.CLOCK_KHZ(PIXEL_KHZ), .NUM_LOCK(NUM_LOCK)) keyboard (
        .clk(clk), .rst(rst), .ps2_clk(PS2_CLK), .ps2_data(PS2_DATA),
        .stroke(stroke), .stroke_valid(stroke_valid), .stroke_ready(stroke_ready),
        .other_bad_frame(1'b0), .other_dropped(1'b0), .segments(SEG), .anodes(AN), .leds(LED)
    );
    // verilator lint_on PINMISSING

    wire [7:0] text_data;
    wire text_valid, text_ready, new_frame, slide_show;
    wire [3:0] view;
    wire [1:0] slide;

    shell #(
        .COLUMNS(TEXT_COLUMNS), .ROWS(TEXT_ROWS),
        .STUDENT_ID(STUDENT_ID), .STUDENT_NAME(STUDENT_NAME), .DATE(DATE)
    ) shell (
        .clk(clk), .rst(rst), .stroke(stroke), .stroke_valid(stroke_valid), .stroke_ready(stroke_ready),
        .out_data(text_data), .out_valid(text_valid), .out_ready(text_ready),
        .new_frame(new_frame), .view(view), .slide_show(slide_show), .slide(slide)
    );

    // From text and pictures to the monitor

    wire [11:0] pix_x, pix_y, text_colour, picture_colour;
    wire hsync, vsync, pix_valid;

    VGACtrl #(.MODE(MODE)) timing (
        .pix_clk(clk), .pix_rst(rst),
        .pix_x(pix_x), .pix_y(pix_y), .hsync(hsync), .vsync(vsync), .pix_valid(pix_valid)
    );

    frame_pulse #(.MODE(MODE)) frames (.clk(clk), .vsync(vsync), .new_frame(new_frame));

    wire fetch;
    wire [5:0] fetch_row;
    wire [7:0] fetch_column;
    wire [`CELL_BITS-1:0] rain_cell;

    matrix_rain rain (
        .clk(clk), .enable(view == VIEW_MATRIX), .new_frame(new_frame),
        .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column), .fetched_cell(rain_cell)
    );

    // verilator lint_off PINMISSING
    // (the shell asks for no reply and sets no mode of the keys, and there is no scrollback)
    text_display #(.MODE(MODE), .FULL(0), .OTHER_VIEWS(1)) display (
        .clk(clk), .rst(rst), .in_data(text_data), .in_valid(text_valid), .in_ready(text_ready),
        .pix_x(pix_x), .pix_y(pix_y), .pix_valid(pix_valid), .colour(text_colour),
        .new_frame(new_frame), .activity(stroke_valid),
        .enable(view <= VIEW_MATRIX), .show_other(view != VIEW_TEXT),
        .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column), .other_cell(rain_cell)
    );
    // verilator lint_on PINMISSING

    pictures #(.MODE(MODE)) pictures (
        .clk(clk), .rst(rst), .view(view), .slide_show(slide_show), .slide(slide),
        .pix_x(pix_x), .pix_y(pix_y), .pix_valid(pix_valid), .colour(picture_colour)
    );

    vga_output #(.MODE(MODE), .LATENCY(8)) out (
        .clk(clk), .rst(rst), .hsync(hsync), .vsync(vsync), .pix_valid(pix_valid),
        .colour(view > VIEW_MATRIX ? picture_colour : text_colour),
        .vga_r(VGA_R), .vga_g(VGA_G), .vga_b(VGA_B), .vga_hs(VGA_HS), .vga_vs(VGA_VS)
    );
endmodule

`default_nettype wire
