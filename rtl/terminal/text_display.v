// Text on a monitor: bytes and a pixel's position in, its colour out. It holds `terminal`,
// `text_renderer` and `blink_timer`, and gives them settings that agree.
//
// The ports up to `colour` are needed. The others may stay open, unless their parameter is 1.
`default_nettype none
`include "widths.vh"

module text_display #(
    parameter [8*16-1:0] MODE = "640x480@60",  // as for VGACtrl; it sets the rows and columns
    // 1: all of `terminal`, and xterm_serial's font of 16,384 glyphs. 0: the smaller `terminal` (see
    // there), and xterm's font of 1,024; the cursor always blinks, and the screen is never reversed.
    parameter FULL = 1,
    parameter REPLIES = 0,  // 1: the top takes the replies to queries; 0 drops them
    parameter SCROLLBACK = 0,  // 1 keeps old rows, as in `terminal`; it needs FULL and new_frame
    parameter OTHER_VIEWS = 0  // 1: the top can stop the drawing, or have its own cells drawn
) (
    input  wire                     clk,                 // the pixel clock
    input  wire                     rst,                 // synchronous; clears the screen
    input  wire [              7:0] in_data,             // UTF-8 text and escape sequences
    input  wire                     in_valid,            // in_data holds a byte
    output wire                     in_ready,            // the byte is taken when both are high
    input  wire [             11:0] pix_x,               // from VGACtrl: pixels from the left
    input  wire [             11:0] pix_y,               // lines from the top
    input  wire                     pix_valid,           // in the active area
    output wire [             11:0] colour,              // 4 bits each of R, G, B; eight clocks after x and y

    input  wire                     new_frame,           // from frame_pulse; without it nothing blinks
    input  wire                     activity,            // keeps the cursor lit, as while typing
    output wire                     application_cursor,  // for key_encoder: DECCKM
    output wire                     application_keypad,  // DECKPAM
    output wire                     new_line,            // LNM

    // For REPLIES
    output wire [`MESSAGE_BITS-1:0] reply,               // for message_writer; see message.vh
    output wire                     reply_valid,         // no more text is shown until it is taken
    input  wire                     reply_ready,         // the reply is taken when both are high

    // For SCROLLBACK
    input  wire                     scroll_lock,         // from keyboard: the old rows are being viewed
    input  wire [              7:0] scroll_key,          // moves that view; see keys.vh
    input  wire                     scroll_key_valid,    // pulse

    // For OTHER_VIEWS. `enable` and `show_other` change between frames only.
    input  wire                     enable,              // 0: `colour` holds still; bytes are still taken
    input  wire                     show_other,          // draws other_cell, and no cursor; the text is kept
    output wire                     fetch,               // pulse: a cell is wanted
    output wire [              5:0] fetch_row,           // its row, until the next pulse
    output wire [              7:0] fetch_column,        // its column, likewise
    input  wire [   `CELL_BITS-1:0] other_cell           // see cell.vh; from three clocks later to the next pulse
);
    `include "modes.vh"

    localparam REGISTERED = 1;  // suits every pixel clock, and `colour` comes no later

    localparam GLYPH_BITS = FULL ? 14 : 10;

    // The font's name is cut to its length, as a file's name must not start with a zero byte.
    localparam [8*6-1:0] PADDED_FONT = FULL ? "serial" : {8'd0, "shell"};
    localparam FONT_BITS = FULL ? 8 * 6 : 8 * 5;
    localparam [FONT_BITS-1:0] FONT = PADDED_FONT[FONT_BITS-1:0];

    wire [`CELL_BITS-1:0] screen_cell;
    wire [5:0] cursor_row;
    wire [7:0] cursor_column;
    wire [1:0] cursor_shape;
    wire cursor_visible, cursor_blinks, reverse;

    terminal #(
        .COLUMNS(TEXT_COLUMNS), .ROWS(TEXT_ROWS), .GLYPH_BITS(GLYPH_BITS), .CODES_FILE({FONT, "_codes.mem"}),
        .FULL(FULL), .SCROLLBACK(SCROLLBACK), .REGISTERED(REGISTERED)
    ) terminal (
        .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
        .reply(reply), .reply_valid(reply_valid), .reply_ready(REPLIES ? reply_ready : 1'b1),
        .application_cursor(application_cursor), .application_keypad(application_keypad),
        .new_line(new_line), .scroll_lock(scroll_lock), .scroll_key(scroll_key),
        .scroll_key_valid(scroll_key_valid), .new_frame(new_frame),
        .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column), .fetched_cell(screen_cell),
        .cursor_row(cursor_row), .cursor_column(cursor_column), .cursor_visible(cursor_visible),
        .cursor_shape(cursor_shape), .cursor_blinks(cursor_blinks), .reverse(reverse)
    );

    wire cursor_lit, blink_lit;

    blink_timer blink (
        .clk(clk), .rst(rst), .new_frame(new_frame), .activity(activity),
        .cursor_lit(cursor_lit), .blink_lit(blink_lit)
    );

    wire shows_screen = OTHER_VIEWS ? !show_other : 1'b1;
    wire shows_cursor = FULL ? cursor_visible && (cursor_lit || !cursor_blinks) : cursor_lit;

    text_renderer #(
        .MODE(MODE), .GLYPH_BITS(GLYPH_BITS), .FONT_STEM({FONT, "_font"}), .REGISTERED(REGISTERED)
    ) renderer (
        .clk(clk), .rst(rst), .enable(OTHER_VIEWS ? enable : 1'b1),
        .pix_x(pix_x), .pix_y(pix_y), .pix_valid(pix_valid),
        .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column),
        .fetched_cell(shows_screen ? screen_cell : other_cell),
        .cursor_row(cursor_row), .cursor_column(cursor_column), .cursor_shape(cursor_shape),
        .cursor_lit(shows_cursor && shows_screen), .blink_lit(blink_lit), .reverse(FULL ? reverse : 1'b0),
        .colour(colour)
    );
endmodule

`default_nettype wire
