// The terminal engine of both tops: bytes in, a screen of cells out. `text_display` joins it to the renderer.
//
//     utf8_decoder -> escape_parser -> command_decoder -> ops, seen by every unit below it
`default_nettype none
`include "widths.vh"

module terminal #(
    parameter COLUMNS = 80,
    parameter ROWS = 30,
    parameter GLYPH_BITS = 14,
    parameter CODES_FILE = "serial_codes.mem",
    // 0 leaves out what the shell never asks for: the alternate screen, margins, tab stops,
    // inserting and deleting, rectangles, character sets, blinking text and replies.
    parameter FULL = 1,
    parameter SCROLLBACK = 0,  // 1 keeps old rows, in a memory of 32,768 cells
    parameter REGISTERED = 0  // 1 puts a register behind that memory, for a fast clock; tell text_renderer too
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire [              7:0] in_data,             // UTF-8 text and escape sequences
    input  wire                     in_valid,
    output wire                     in_ready,
    output wire [`MESSAGE_BITS-1:0] reply,               // see message.vh
    output wire                     reply_valid,
    input  wire                     reply_ready,
    output wire                     application_cursor,  // for key_encoder
    output wire                     application_keypad,
    output wire                     new_line,
    input  wire                     scroll_lock,         // for SCROLLBACK
    input  wire [              7:0] scroll_key,
    input  wire                     scroll_key_valid,
    input  wire                     new_frame,
    input  wire                     fetch,               // for text_renderer
    input  wire [              5:0] fetch_row,
    input  wire [              7:0] fetch_column,
    output wire [   `CELL_BITS-1:0] fetched_cell,        // from two clocks later; three if REGISTERED
    output wire [              5:0] cursor_row,
    output wire [              7:0] cursor_column,
    output wire                     cursor_visible,
    output wire [              1:0] cursor_shape,
    output wire                     cursor_blinks,
    output wire                     reverse
);
    wire [20:0] decoded;
    wire decoded_valid, decoded_ready;

    utf8_decoder utf8 (
        .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
        .code(decoded), .code_valid(decoded_valid), .code_ready(decoded_ready)
    );

    wire [1:0] token;
    wire token_valid, token_ready, parameter_joined;
    wire [20:0] code;
    wire [7:0] marker, intermediate;
    wire [4:0] last_index, index;
    wire [13:0] parameter_value;

    escape_parser parser (
        .clk(clk), .rst(rst), .in_code(decoded), .in_valid(decoded_valid), .in_ready(decoded_ready),
        .token(token), .token_valid(token_valid), .token_ready(token_ready),
        .code(code), .marker(marker), .intermediate(intermediate),
        .last_index(last_index), .index(index), .value(parameter_value), .joined(parameter_joined)
    );

    wire [`OP_BITS-1:0] op;
    wire [13:0] value;
    wire [8:0] number;
    wire [7:0] count, second;
    wire joined, last_parameter, set, selective, restart;
    wire insert, autowrap, back_wrap, alternate, column_mode_allowed, sides_allowed, guarding, printing;
    wire mode_was_on, cursor_wanted, looking_back;
    wire glyphs_busy, attributes_busy, cursor_busy, screen_busy, tabs_busy, box_busy;

    command_decoder #(.EXTENDED(FULL)) decoder (
        .clk(clk), .rst(rst), .token(token), .token_valid(token_valid), .token_ready(token_ready),
        .letter(code[7:0]), .marker(marker), .intermediate(intermediate), .last_index(last_index),
        .index(index), .parameter_value(parameter_value), .parameter_joined(parameter_joined),
        .insert(insert), .new_line(new_line), .alternate(alternate),
        .column_mode_allowed(column_mode_allowed), .sides_allowed(sides_allowed), .guarding(guarding),
        .printing(printing), .mode_was_on(mode_was_on),
        .op(op), .value(value), .number(number), .count(count), .second(second), .joined(joined),
        .last_parameter(last_parameter), .set(set), .selective(selective), .restart(restart),
        .busy(screen_busy || glyphs_busy || attributes_busy || cursor_busy || tabs_busy || box_busy ||
              reply_valid)
    );

    mode_flags #(.FULL(FULL)) modes (
        .clk(clk), .rst(restart), .op(op), .number(number), .set(set),
        .insert(insert), .new_line(new_line), .autowrap(autowrap), .reverse(reverse), .back_wrap(back_wrap),
        .sides_allowed(sides_allowed), .guarding(guarding), .printing(printing),
        .application_cursor(application_cursor), .application_keypad(application_keypad),
        .cursor_visible(cursor_wanted), .cursor_shape(cursor_shape), .cursor_blinks(cursor_blinks),
        .alternate(alternate), .column_mode_allowed(column_mode_allowed)
    );

    assign cursor_visible = cursor_wanted && !looking_back;

    wire [13:0] glyph;
    wire [1:0] width;

    glyph_lookup #(.GLYPH_BITS(GLYPH_BITS), .CODES_FILE(CODES_FILE), .FULL(FULL)) glyphs (
        .clk(clk), .rst(restart), .op(op), .set(set), .value(value), .busy(glyphs_busy),
        .code(code), .designator(intermediate[2:0]), .glyph(glyph), .width(width)
    );

    wire [`STYLE_BITS-1:0] text_style, blank_style;
    wire text_protected;

    attributes #(.FULL(FULL)) attributes (
        .clk(clk), .rst(restart), .op(op), .number(number), .set(set), .joined(joined),
        .last_parameter(last_parameter), .busy(attributes_busy),
        .text_style(text_style), .text_protected(text_protected), .blank_style(blank_style)
    );

    wire [7:0] tab_column, left, right;
    wire [5:0] top, bottom;
    wire between_margins, between_sides, at_edge, origin, wrapped;

    cursor #(.COLUMNS(COLUMNS), .ROWS(ROWS), .FULL(FULL), .EXTENDED(FULL)) cursor (
        .clk(clk), .rst(restart), .op(op), .count(count), .second(second), .set(set),
        .busy(cursor_busy), .width(width), .autowrap(autowrap), .back_wrap(back_wrap),
        .top(top), .bottom(bottom), .left(left), .right(right),
        .between_margins(between_margins), .between_sides(between_sides), .at_edge(at_edge),
        .tab_column(tab_column), .row(cursor_row), .column(cursor_column), .origin(origin), .wrapped(wrapped)
    );

    wire box_empty;
    wire [5:0] box_first_row, box_last_row, box_source_row;
    wire [7:0] box_column, box_width, box_source_column;

    screen #(
        .COLUMNS(COLUMNS), .ROWS(ROWS), .FULL(FULL), .EXTENDED(FULL),
        .SCROLLBACK(SCROLLBACK), .REGISTERED(REGISTERED)
    ) screen (
        .clk(clk), .rst(restart), .op(op), .count(count), .selective(selective), .busy(screen_busy),
        .row(cursor_row), .column(cursor_column), .top(top), .bottom(bottom), .left(left), .right(right),
        .between_margins(between_margins), .between_sides(between_sides), .at_edge(at_edge),
        .wrapped(wrapped), .alternate(alternate), .glyph(glyph), .width(width),
        .text_style(text_style), .text_protected(text_protected), .blank_style(blank_style),
        .box_empty(box_empty), .box_first_row(box_first_row), .box_last_row(box_last_row),
        .box_column(box_column), .box_width(box_width),
        .box_source_row(box_source_row), .box_source_column(box_source_column),
        .scroll_lock(scroll_lock), .scroll_key(scroll_key), .scroll_key_valid(scroll_key_valid),
        .new_frame(new_frame), .looking_back(looking_back),
        .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column), .fetched_cell(fetched_cell)
    );

    generate
        if (FULL) begin : full
            tab_stops #(.COLUMNS(COLUMNS)) tabs (
                .clk(clk), .rst(restart), .op(op), .count(count), .busy(tabs_busy),
                .column(cursor_column), .found(tab_column)
            );

            rectangle #(.COLUMNS(COLUMNS), .ROWS(ROWS)) box (
                .clk(clk), .rst(restart), .op(op), .count(count), .missing(number == 0), .busy(box_busy),
                .origin(origin), .top(top), .bottom(bottom), .left(left), .right(right),
                .empty(box_empty), .first_row(box_first_row), .last_row(box_last_row),
                .column(box_column), .width(box_width),
                .source_row(box_source_row), .source_column(box_source_column)
            );

            saved_modes saved_modes (
                .clk(clk), .rst(restart), .op(op), .mode(value), .was_on(mode_was_on),
                .application_cursor(application_cursor), .reverse(reverse), .origin(origin),
                .autowrap(autowrap), .cursor_visible(cursor_wanted), .column_mode_allowed(column_mode_allowed),
                .back_wrap(back_wrap), .alternate(alternate), .application_keypad(application_keypad),
                .sides_allowed(sides_allowed)
            );

            reporter #(.COLUMNS(COLUMNS), .ROWS(ROWS), .EXTENDED(1)) reporter (
                .clk(clk), .rst(restart), .op(op),
                .row(cursor_row), .column(cursor_column), .top(top), .left(left), .origin(origin),
                .reply(reply), .reply_valid(reply_valid), .reply_ready(reply_ready)
            );
        end else begin : lean
            assign box_empty = 1;
            // The other units that are left out give 0.
            assign {tabs_busy, tab_column} = 0;
            assign {box_busy, box_first_row, box_last_row, box_column, box_width} = 0;
            assign {box_source_row, box_source_column} = 0;
            assign mode_was_on = 0;
            assign {reply, reply_valid} = 0;
            wire unused = &{origin, reply_ready};
        end
    endgenerate
endmodule

`default_nettype wire
