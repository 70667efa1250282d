// Finds text, controls and whole sequences in a stream of code points. It knows their syntax
// (ECMA-48) and nothing of their meaning. Control strings and malformed sequences end here.
`default_nettype none

module escape_parser (
    input  wire        clk,
    input  wire        rst,
    input  wire [20:0] in_code,
    input  wire        in_valid,
    output wire        in_ready,
    output reg  [ 1:0] token,         // see tokens.vh
    output reg         token_valid,
    input  wire        token_ready,   // the outputs below hold until then
    output reg  [20:0] code,          // the character, or the sequence's last
    output reg  [ 7:0] marker,        // a CSI's leading < = > ?, or 0
    output reg  [ 7:0] intermediate,  // or 0
    output reg  [ 4:0] last_index,    // of the CSI's parameters; there is always one
    input  wire [ 4:0] index,
    output wire [13:0] value,         // of that parameter: 0 if missing, 9999 at most
    output wire        joined         // a colon follows it
);
    `include "tokens.vh"

    localparam [1:0] IDLE = 0, SORT = 1, PARSE = 2, OFFER = 3;
    localparam [2:0] GROUND = 0, ESCAPE = 1, CSI = 2;
    localparam [2:0] OTHER_STRING = 3, OSC_START = 4, OSC = 5, PALETTE = 6;  // strings; BEL ends the last three
    localparam [2:0] CONTROL = 0, INTERMEDIATE = 1, DIGIT = 2, SEPARATOR = 3, MARKER = 4, FINAL = 5,
                     IGNORED = 6, NON_ASCII = 7;

    reg [1:0] state;
    reg [2:0] place;  // where in a sequence we are
    reg [2:0] sort;  // of the character in hand
    reg begun;  // the CSI is past the place for a marker
    reg malformed, has_colon, full;
    reg [13:0] number;
    reg [2:0] digits_left;  // of PALETTE
    (* ram_style = "distributed" *) reg [14:0] parameters[0:31];

    wire [7:0] ascii = code[7:0];

    assign in_ready = state == IDLE;
    assign {joined, value} = parameters[index];

    function [2:0] sort_of(input [20:0] c);
        if (c[20:8] != 0 || c[7:0] >= 8'hA0) sort_of = NON_ASCII;
        else if (c[7:0] >= DEL) sort_of = IGNORED;  // with the C1 controls
        else if (c[7:0] >= "@") sort_of = FINAL;
        else if (c[7:0] >= "<") sort_of = MARKER;
        else if (c[7:0] >= ":") sort_of = SEPARATOR;
        else if (c[7:0] >= "0") sort_of = DIGIT;
        else if (c[7:0] >= " ") sort_of = INTERMEDIATE;
        else sort_of = CONTROL;
    endfunction

    task offer(input [1:0] kind);
        begin
            token <= kind;
            token_valid <= 1;
            state <= OFFER;
        end
    endtask

    task finish(input [1:0] kind, input well_formed);
        begin
            if (well_formed) offer(kind);
            place <= GROUND;
        end
    endtask

    task parse_escape;
        if (intermediate != 0) finish(TOKEN_ESCAPE, !malformed);
        else
            case (ascii)
                "[": place <= CSI;
                "]": place <= OSC_START;
                "P", "X", "^", "_": place <= OTHER_STRING;  // DCS, SOS, PM, APC
                default: finish(TOKEN_ESCAPE, 1);
            endcase
    endtask

    task parse_csi;
        begin
            begun <= 1;
            if (intermediate != 0 || sort == MARKER && begun) malformed <= 1;
            if (!full) parameters[last_index] <= {ascii == ":", number};
            case (sort)
                MARKER: marker <= ascii;
                DIGIT:
                number <= number > 999 ? 14'd9999 : (number << 3) + (number << 1) + {10'd0, ascii[3:0]};
                SEPARATOR: begin
                    number <= 0;
                    if (ascii == ":") has_colon <= 1;
                    if (&last_index) full <= 1;
                    else last_index <= last_index + 1'b1;
                end
                default: finish(TOKEN_CSI, !malformed && (!has_colon || ascii == "m"));
            endcase
        end
    endtask

    // The Linux console's two palette sequences have no terminator: OSC P nrrggbb, and OSC R.
    task parse_string;
        if (sort == IGNORED && ascii == ST) place <= GROUND;
        else if (place == OSC_START) begin
            place <= sort != FINAL ? OSC : ascii == "P" ? PALETTE : ascii == "R" ? GROUND : OSC;
            digits_left <= 7;
        end else if (place == PALETTE) begin
            digits_left <= digits_left - 1'b1;
            if (digits_left == 1) place <= GROUND;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            token_valid <= 0;
            place <= GROUND;
            state <= IDLE;
        end else
            case (state)
                IDLE:
                if (in_valid) begin
                    code <= in_code;
                    state <= SORT;
                end
                SORT: begin
                    sort <= sort_of(code);
                    state <= PARSE;
                end
                PARSE: begin
                    state <= IDLE;
                    if (sort == CONTROL && ascii == ESC) begin
                        place <= ESCAPE;
                        marker <= 0;
                        intermediate <= 0;
                        last_index <= 0;
                        number <= 0;
                        begun <= 0;
                        malformed <= 0;
                        has_colon <= 0;
                        full <= 0;
                    end else if (sort == CONTROL) begin
                        // Inside a sequence a control acts at once, and the sequence goes on.
                        if (ascii == CAN || ascii == SUB || ascii == BEL && place >= OSC_START) place <= GROUND;
                        else if (place < OTHER_STRING) offer(TOKEN_CONTROL);
                    end else if (place >= OTHER_STRING) begin
                        parse_string;
                    end else if (sort != IGNORED) begin
                        if (place == GROUND) offer(TOKEN_TEXT);
                        else if (sort == NON_ASCII) place <= GROUND;
                        else if (sort == INTERMEDIATE) begin
                            if (intermediate != 0) malformed <= 1;
                            intermediate <= ascii;
                        end else if (place == ESCAPE) parse_escape;
                        else parse_csi;
                    end
                end
                OFFER:
                if (token_ready) begin
                    token_valid <= 0;
                    state <= IDLE;
                end
            endcase
endmodule

`default_nettype wire
