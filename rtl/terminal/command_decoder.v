// Carries out a token as a list of ops. It shows each for one clock, and the next when no unit
// is busy. SGR, the modes and the rectangles get a list for each of their parameters.
`default_nettype none
`include "widths.vh"

module command_decoder #(
    parameter EXTENDED = 0  // 1: also gives the extended ops, and heeds the ports marked +
) (
    input  wire                clk,
    input  wire                rst,
    input  wire [         1:0] token,                // from escape_parser
    input  wire                token_valid,
    output wire                token_ready,
    input  wire [         7:0] letter,               // the control, or the sequence's last character
    input  wire [         7:0] marker,
    input  wire [         7:0] intermediate,
    input  wire [         4:0] last_index,
    output reg  [         4:0] index,
    input  wire [        13:0] parameter_value,
    input  wire                parameter_joined,
    input  wire                insert,               // from mode_flags
    input  wire                new_line,
    input  wire                alternate,
    input  wire                column_mode_allowed,
    input  wire                sides_allowed,        // +
    input  wire                guarding,             // +
    input  wire                printing,             // +
    input  wire                mode_was_on,          // + from saved_modes
    output reg  [`OP_BITS-1:0] op,                   // see ops.vh; the outputs below hold until its list ends
    output reg  [        13:0] value,                // the parameter; REP counts it down
    output reg  [         8:0] number,               // the same, or 256 if more
    output reg  [         7:0] count,                // the same, within 1 to 255
    output reg  [         7:0] second,               // the second parameter, within 0 to 255
    output reg                 joined,               // a colon follows the parameter
    output reg                 last_parameter,
    output reg                 set,                  // a mode goes on, not off
    output reg                 selective,            // an erase spares protected cells
    output reg                 restart,              // resets the units: rst or RIS
    input  wire                busy
);
    `include "ops.vh"
    `include "tokens.vh"

    localparam [2:0] IDLE = 0, READ_SECOND = 1, READ = 2, LIMIT = 3, DECODE = 4, RUN = 5, DONE = 6;
    localparam [2:0] TEXT = 0, CONTROL = 1, ESCAPE = 2, PLAIN_CSI = 3, DEC_MODE = 4, MARKED_CSI = 5,
                     BOX = 6, FOR_PRINTER = 7;

    reg [2:0] state;
    reg [2:0] family;
    reg after_text;  // REP repeats only a character that came just before it
    reg each_parameter, repeats;

    `include "sequences.vh"

    reg [LIST_BITS-1:0] ops;
    wire [`OP_BITS-1:0] next_op = ops[`OP_BITS-1:0];

    assign token_ready = state == DONE;

    function [7:0] at_most_255(input [13:0] n);
        at_most_255 = n[13:8] != 0 ? 8'd255 : n[7:0];
    endfunction

    task sort_csi;
        if (EXTENDED && printing) family <= FOR_PRINTER;
        else if (marker == 0 && intermediate == 0) begin
            family <= PLAIN_CSI;
            each_parameter <= letter == "h" || letter == "l" || letter == "m";
        end else if (marker == "?" && intermediate == 0 &&
                     (letter == "h" || letter == "l" || EXTENDED && letter == "r")) begin
            family <= DEC_MODE;
            each_parameter <= 1;
        end else if (EXTENDED && marker == 0 && intermediate == "$" &&
                     (letter == "v" || letter == "x" || letter == "z" || letter == "{")) begin
            family <= BOX;
            each_parameter <= 1;
        end else begin
            family <= MARKED_CSI;
            each_parameter <= letter == "s";
        end
    endtask

    task decode;
        begin
            case (family)
                TEXT: ops <= text_ops(insert);
                CONTROL: ops <= control_ops(letter);
                ESCAPE: ops <= escape_ops(intermediate, letter);
                PLAIN_CSI: ops <= csi_ops(letter, number);
                DEC_MODE: ops <= dec_mode_ops(value, set);
                MARKED_CSI: ops <= marked_csi_ops(marker, intermediate, letter, number);
                BOX: ops <= EXTENDED ? box_ops(letter) : NOTHING;
                default: ops <= EXTENDED ? printer_ops(letter) : NOTHING;
            endcase
            selective <= EXTENDED && (family == MARKED_CSI || family == BOX && letter == "{" ||
                                      family == PLAIN_CSI && guarding);
            repeats <= family == PLAIN_CSI && letter == "b" && after_text && value > 1;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            op <= 0;
            after_text <= 0;
            restart <= 1;
            state <= IDLE;
        end else
            case (state)
                IDLE:
                if (restart) restart <= 0;
                else if (token_valid) begin
                    each_parameter <= 0;
                    repeats <= 0;
                    index <= 1;
                    count <= 1;
                    if (token != TOKEN_ESCAPE) set <= letter == SO;
                    else set <= intermediate != 0 ? letter == "0" : letter == "=" || letter == "V";
                    if (EXTENDED && printing) family <= FOR_PRINTER;
                    else family <= token == TOKEN_TEXT ? TEXT : token == TOKEN_CONTROL ? CONTROL : ESCAPE;
                    state <= token == TOKEN_CSI ? READ_SECOND : DECODE;
                end
                READ_SECOND: begin
                    second <= last_index == 0 ? 8'd0 : at_most_255(parameter_value);
                    index <= 0;
                    sort_csi;
                    state <= READ;
                end
                READ: begin
                    joined <= parameter_joined;
                    value <= parameter_value;
                    last_parameter <= index == last_index;
                    state <= LIMIT;
                end
                LIMIT: begin
                    number <= value[13:8] != 0 ? 9'd256 : value[8:0];
                    count <= value == 0 ? 8'd1 : at_most_255(value);
                    set <= letter == "h" || EXTENDED && letter == "r" && mode_was_on;
                    // Restoring a mode clears no screen.
                    if (EXTENDED && family == DEC_MODE && letter == "r") begin
                        if (value == 1047 || value == 1049) value <= 47;
                        if (value == 3) value <= 0;
                    end
                    state <= DECODE;
                end
                DECODE: begin
                    decode;
                    state <= RUN;
                end
                RUN:
                if (op != OP_NONE || restart) begin
                    op <= OP_NONE;
                    restart <= op == OP_RESET;
                end else if (!busy) begin
                    if (next_op != OP_NONE) begin
                        if (EXTENDED || next_op < FIRST_EXTENDED_OP) op <= next_op;
                        ops <= ops >> `OP_BITS;
                    end else if (repeats) begin
                        value <= value - 1'b1;
                        state <= DECODE;
                    end else if (each_parameter && !last_parameter) begin
                        index <= index + 1'b1;
                        state <= READ;
                    end else begin
                        after_text <= family == TEXT;
                        state <= DONE;
                    end
                end
                default: state <= IDLE;  // DONE
            endcase
endmodule

`default_nettype wire
