// The whole keyboard: PS/2 pins in; a queue of keystrokes, the digits and the LEDs out.
`default_nettype none

module keyboard #(
    parameter CLOCK_KHZ = 25_175,
    parameter [8*8-1:0] NUM_LOCK = "on",  // after reset; or "off"
    parameter SCROLLBACK = 0  // 1: Scroll Lock works
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        ps2_clk,           // asynchronous
    input  wire        ps2_data,          // asynchronous
    output wire [11:0] stroke,            // see keys.vh
    output wire        stroke_valid,
    input  wire        stroke_ready,
    output wire        scroll_lock,
    output wire [ 7:0] scroll_key,        // passes the queue, which a PC may be holding up
    output wire        scroll_key_valid,  // pulse
    input  wire        other_bad_frame,   // pulses from another input, for the same two LEDs
    input  wire        other_dropped,
    output wire [ 6:0] segments,          // a to g; low = lit
    output wire [ 7:0] anodes,            // low = selected
    output wire [15:0] leds
);
    generate
        if (NUM_LOCK != "on" && NUM_LOCK != "off") begin : check
            NUM_LOCK_is_neither_on_nor_off stop ();  // there is no such module, so elaboration ends
        end
    endgenerate

    wire [7:0] last_byte;
    wire byte_valid, byte_error;

    ps2_receiver #(.CLOCK_KHZ(CLOCK_KHZ)) receiver (
        .clk(clk), .rst(rst), .ps2_clk(ps2_clk), .ps2_data(ps2_data),
        .data(last_byte), .valid(byte_valid), .error(byte_error)
    );

    wire [8:0] key;
    wire key_valid, released, repeated, forgetting, any_down;

    scan_decoder scans (
        .clk(clk), .rst(rst), .in_data(last_byte), .in_valid(byte_valid), .in_error(byte_error),
        .key(key), .valid(key_valid), .released(released), .repeated(repeated),
        .forgetting(forgetting), .any_down(any_down)
    );

    wire [11:0] typed;
    wire typed_valid, pressed, shift, ctrl, alt, caps_lock, num_lock;

    key_decoder #(.NUM_LOCK_ON(NUM_LOCK == "on"), .SCROLLBACK(SCROLLBACK)) keys (
        .clk(clk), .rst(rst), .key(key), .key_valid(key_valid), .released(released),
        .repeated(repeated), .forgetting(forgetting),
        .stroke(typed), .stroke_valid(typed_valid), .scrolls(scroll_key_valid), .pressed(pressed),
        .shift(shift), .ctrl(ctrl), .alt(alt), .caps_lock(caps_lock), .num_lock(num_lock),
        .scroll_lock(scroll_lock)
    );

    assign scroll_key = typed[7:0];

    wire room;

    // verilator lint_off PINCONNECTEMPTY
    // (a keyboard cannot be asked to wait, so the level is of no use)
    fifo #(.WIDTH(12), .DEPTH_BITS(8), .RAM_STYLE("distributed")) queue (
        .clk(clk), .rst(rst), .in_data(typed), .in_valid(typed_valid), .in_ready(room),
        .out_data(stroke), .out_valid(stroke_valid), .out_ready(stroke_ready), .level()
    );
    // verilator lint_on PINCONNECTEMPTY

    wire [31:0] digits;
    wire [7:0] lit;
    wire bad_frame_seen, drop_seen;

    key_status status (
        .clk(clk), .rst(rst), .pressed(pressed), .key(key), .types(typed_valid), .code(typed[7:0]),
        .bad_frame(byte_error || other_bad_frame), .dropped(typed_valid && !room || other_dropped),
        .digits(digits), .lit(lit), .bad_frame_seen(bad_frame_seen), .drop_seen(drop_seen)
    );

    seven_segment #(.CLOCK_KHZ(CLOCK_KHZ)) display (
        .clk(clk), .rst(rst), .digits(digits), .lit(lit), .segments(segments), .anodes(anodes)
    );

    assign leds = {last_byte, drop_seen, bad_frame_seen, any_down, num_lock, caps_lock, alt, ctrl, shift};
endmodule

`default_nettype wire
