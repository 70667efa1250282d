// A user's own terminal, from our units. It names only what they cannot do without: no port
// marked +, no later parameter, and ops of six bits.
`default_nettype none

// verilator lint_off PINMISSING
// verilator lint_off WIDTH
// (the ports that are left out, and the narrow op, are what this tests)
module own_terminal #(
    parameter COLUMNS = 80,
    parameter ROWS = 30
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 7:0] in_data,
    input  wire        in_valid,
    output wire        in_ready,
    output wire [50:0] reply,
    output wire        reply_valid,
    input  wire        fetch,
    input  wire [ 5:0] fetch_row,
    input  wire [ 7:0] fetch_column,
    output wire [41:0] fetched_cell
);
    wire [26:0] text_style, blank_style;
    wire [20:0] decoded, code;
    wire [13:0] parameter_value, glyph;
    wire [8:0] number;
    wire [7:0] marker, intermediate, count, second, column, tab_column;
    wire [5:0] op, row, top, bottom;
    wire [4:0] last_index, index;
    wire [1:0] token, width;
    wire [4:0] busy;
    wire decoded_valid, decoded_ready, token_valid, token_ready, parameter_joined;
    wire joined, last_parameter, set, restart;
    wire insert, new_line, autowrap, alternate, column_mode_allowed, origin, wrapped;

    utf8_decoder utf8 (
        .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
        .code(decoded), .code_valid(decoded_valid), .code_ready(decoded_ready)
    );

    escape_parser parser (
        .clk(clk), .rst(rst), .in_code(decoded), .in_valid(decoded_valid), .in_ready(decoded_ready),
        .token(token), .token_valid(token_valid), .token_ready(token_ready),
        .code(code), .marker(marker), .intermediate(intermediate),
        .last_index(last_index), .index(index), .value(parameter_value), .joined(parameter_joined)
    );

    command_decoder decoder (
        .clk(clk), .rst(rst), .token(token), .token_valid(token_valid), .token_ready(token_ready),
        .letter(code[7:0]), .marker(marker), .intermediate(intermediate), .last_index(last_index),
        .index(index), .parameter_value(parameter_value), .parameter_joined(parameter_joined),
        .insert(insert), .new_line(new_line), .alternate(alternate), .column_mode_allowed(column_mode_allowed),
        .op(op), .number(number), .count(count), .second(second), .joined(joined),
        .last_parameter(last_parameter), .set(set), .restart(restart), .busy(busy != 0 || reply_valid)
    );

    mode_flags modes (
        .clk(clk), .rst(restart), .op(op), .number(number), .set(set), .insert(insert), .new_line(new_line),
        .autowrap(autowrap), .alternate(alternate), .column_mode_allowed(column_mode_allowed)
    );

    glyph_lookup glyphs (
        .clk(clk), .rst(restart), .op(op), .set(set), .busy(busy[0]), .code(code), .glyph(glyph), .width(width)
    );

    attributes attributes (
        .clk(clk), .rst(restart), .op(op), .number(number), .joined(joined), .last_parameter(last_parameter),
        .busy(busy[1]), .text_style(text_style), .blank_style(blank_style)
    );

    cursor #(.COLUMNS(COLUMNS), .ROWS(ROWS)) cursor (
        .clk(clk), .rst(restart), .op(op), .count(count), .second(second), .set(set), .busy(busy[2]),
        .width(width), .autowrap(autowrap), .tab_column(tab_column), .row(row), .column(column),
        .top(top), .bottom(bottom), .origin(origin), .wrapped(wrapped)
    );

    screen #(.COLUMNS(COLUMNS), .ROWS(ROWS)) screen (
        .clk(clk), .rst(restart), .op(op), .count(count), .busy(busy[3]), .row(row), .column(column),
        .top(top), .bottom(bottom), .wrapped(wrapped), .alternate(alternate), .glyph(glyph), .width(width),
        .text_style(text_style), .blank_style(blank_style),
        .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column), .fetched_cell(fetched_cell)
    );

    tab_stops #(.COLUMNS(COLUMNS)) tabs (
        .clk(clk), .rst(restart), .op(op), .count(count), .busy(busy[4]), .column(column), .found(tab_column)
    );

    reporter #(.COLUMNS(COLUMNS), .ROWS(ROWS)) reporter (
        .clk(clk), .rst(restart), .op(op), .row(row), .column(column), .top(top), .origin(origin),
        .reply(reply), .reply_valid(reply_valid), .reply_ready(1'b1)
    );
endmodule
// verilator lint_on WIDTH
// verilator lint_on PINMISSING

`default_nettype wire
