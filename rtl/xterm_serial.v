// A terminal for a computer on the board's USB-UART: keys go out, and what comes in is shown.
`default_nettype none
`include "widths.vh"

module xterm_serial #(
    parameter [8*16-1:0] MODE = "640x480@60",
    parameter BAUD = 115_200,  // up to 3,000,000
    parameter [8*8-1:0] NUM_LOCK = "on"  // after reset; or "off"
) (
    input  wire        CLK100MHZ,
    input  wire        PS2_CLK,
    input  wire        PS2_DATA,
    input  wire        BTNC,          // reset
    output wire [ 6:0] SEG,
    output wire [ 7:0] AN,
    output wire [15:0] LED,
    output wire [ 3:0] VGA_R,
    output wire [ 3:0] VGA_G,
    output wire [ 3:0] VGA_B,
    output wire        VGA_HS,
    output wire        VGA_VS,
    input  wire        UART_TXD_IN,   // named from the PC's side
    input  wire        UART_RTS,
    output wire        UART_RXD_OUT,
    output wire        UART_CTS
);
    `include "modes.vh"

    wire clk, rst;

    clock_and_reset #(.MODE(MODE)) clocks (
        .clk_100mhz(CLK100MHZ), .button(BTNC), .clk(clk), .rst(rst)
    );

    // The PC

    wire [7:0] rx_data, tx_data;
    wire rx_valid, rx_ready, tx_valid, tx_ready, bad_frame, dropped;

    serial_port #(.CLOCK_KHZ(PIXEL_KHZ), .BAUD(BAUD)) port (
        .clk(clk), .rst(rst),
        .from_pc(UART_TXD_IN), .rts(UART_RTS), .to_pc(UART_RXD_OUT), .cts(UART_CTS),
        .rx_data(rx_data), .rx_valid(rx_valid), .rx_ready(rx_ready),
        .tx_data(tx_data), .tx_valid(tx_valid), .tx_ready(tx_ready),
        .bad_frame(bad_frame), .dropped(dropped)
    );

    // Keys and replies, on their way to it

    wire [11:0] stroke;
    wire [`MESSAGE_BITS-1:0] key, reply;
    wire stroke_valid, stroke_ready, key_valid, key_ready, reply_valid, reply_ready;
    wire application_cursor, application_keypad, new_line;
    wire [7:0] scroll_key;
    wire scroll_lock, scroll_key_valid;

    keyboard #(.CLOCK_KHZ(PIXEL_KHZ), .NUM_LOCK(NUM_LOCK), .SCROLLBACK(1)) keyboard (
        .clk(clk), .rst(rst), .ps2_clk(PS2_CLK), .ps2_data(PS2_DATA),
        .stroke(stroke), .stroke_valid(stroke_valid), .stroke_ready(stroke_ready),
        .scroll_lock(scroll_lock), .scroll_key(scroll_key), .scroll_key_valid(scroll_key_valid),
        .other_bad_frame(bad_frame), .other_dropped(dropped), .segments(SEG), .anodes(AN), .leds(LED)
    );

    key_encoder encoder (
        .clk(clk), .rst(rst), .stroke(stroke), .stroke_valid(stroke_valid), .stroke_ready(stroke_ready),
        .application_cursor(application_cursor), .application_keypad(application_keypad),
        .new_line(new_line), .message(key), .message_valid(key_valid), .message_ready(key_ready)
    );

    message_writer writer (
        .clk(clk), .rst(rst), .key(key), .key_valid(key_valid), .key_ready(key_ready),
        .reply(reply), .reply_valid(reply_valid), .reply_ready(reply_ready),
        .out_data(tx_data), .out_valid(tx_valid), .out_ready(tx_ready)
    );

    // Its text, on the way to the monitor

    wire [11:0] pix_x, pix_y, colour;
    wire hsync, vsync, pix_valid, new_frame;

    VGACtrl #(.MODE(MODE)) timing (
        .pix_clk(clk), .pix_rst(rst),
        .pix_x(pix_x), .pix_y(pix_y), .hsync(hsync), .vsync(vsync), .pix_valid(pix_valid)
    );

    frame_pulse #(.MODE(MODE)) frames (.clk(clk), .vsync(vsync), .new_frame(new_frame));

    // verilator lint_off PINMISSING
    // (there is no other view)
    text_display #(.MODE(MODE), .REPLIES(1), .SCROLLBACK(1)) display (
        .clk(clk), .rst(rst), .in_data(rx_data), .in_valid(rx_valid), .in_ready(rx_ready),
        .pix_x(pix_x), .pix_y(pix_y), .pix_valid(pix_valid), .colour(colour),
        .new_frame(new_frame), .activity(rx_valid || stroke_valid),
        .application_cursor(application_cursor), .application_keypad(application_keypad),
        .new_line(new_line), .reply(reply), .reply_valid(reply_valid), .reply_ready(reply_ready),
        .scroll_lock(scroll_lock), .scroll_key(scroll_key), .scroll_key_valid(scroll_key_valid)
    );
    // verilator lint_on PINMISSING

    vga_output #(.MODE(MODE), .LATENCY(8)) out (
        .clk(clk), .rst(rst), .hsync(hsync), .vsync(vsync), .pix_valid(pix_valid), .colour(colour),
        .vga_r(VGA_R), .vga_g(VGA_G), .vga_b(VGA_B), .vga_hs(VGA_HS), .vga_vs(VGA_VS)
    );
endmodule

`default_nettype wire
