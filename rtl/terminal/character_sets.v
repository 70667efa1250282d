// The sets G0 to G3, which turn ASCII into other characters, and which of them is in use.
`default_nettype none
`include "widths.vh"

module character_sets (
    input  wire                clk,
    input  wire                rst,
    input  wire [`OP_BITS-1:0] op,               // from command_decoder
    input  wire                set,
    input  wire [        13:0] value,
    input  wire [        20:0] code,             // from escape_parser
    input  wire [         2:0] designator,       // the low bits of ( ) * + or - . /
    output wire                translating,      // OP_LOOK_UP is answered with a substitute
    output reg  [        20:0] substitute,       // for glyph_lookup
    output reg                 substitute_valid  // pulse
);
    `include "ops.vh"

    localparam [1:0] ASCII = 0, LINES = 1, BRITISH = 2, LATIN_1 = 3;
    localparam [20:0] SPACE = 21'h20, POUND = 21'hA3, NO_WIDTH = 21'h200B;

    (* rom_style = "distributed" *) reg [15:0] line_drawing[0:31];
    initial $readmemh("line_drawing.mem", line_drawing, 0, 31);

    reg [7:0] sets;  // two bits each, G0 lowest
    reg [1:0] locked;  // the set in use
    reg [1:0] single;  // the set for one character, or 0
    reg [9:0] saved, saved_on_other_screen;

    wire [7:0] letter = code[7:0];
    wire has_96_characters = designator[2];
    wire [1:0] named = has_96_characters ? (letter == "A" ? LATIN_1 : ASCII) :
                       letter == "A" ? BRITISH : letter == "0" ? LINES : ASCII;

    assign translating = single != 0 || sets[{locked, 1'b0}+:2] != ASCII;

    task translate(input [1:0] which);
        begin
            substitute <= code;
            if (code[20:7] == 0)
                case (sets[{which, 1'b0}+:2])
                    LINES:
                    if (letter == "_") substitute <= SPACE;
                    else if (letter >= "`") substitute <= {5'd0, line_drawing[letter[4:0]]};
                    BRITISH: if (letter == "#") substitute <= POUND;
                    LATIN_1: substitute[7] <= 1;
                    default: ;
                endcase
        end
    endtask

    task start_op;
        case (op)
            OP_LOOK_UP:
            if (translating) begin
                translate(single != 0 ? single : locked);
                substitute_valid <= 1;
                single <= 0;
            end
            OP_LOOK_UP_NUMBER: begin  // a control fills no rectangle
                substitute <= value < 32 || value >= 127 && value < 160 ? NO_WIDTH : {7'd0, value};
                substitute_valid <= 1;
            end
            OP_G0_LINES: sets[1:0] <= set ? LINES : ASCII;
            OP_G1_LINES: sets[3:2] <= set ? LINES : ASCII;
            OP_DESIGNATE:
            case (designator[1:0])
                0: sets[1:0] <= named;
                1: sets[3:2] <= named;
                2: sets[5:4] <= named;
                3: sets[7:6] <= named;
            endcase
            OP_SHIFT_OUT: locked <= {1'b0, set};
            OP_SHIFT:
            case (letter)
                "n": locked <= 2;
                "o": locked <= 3;
                "N": single <= 2;
                default: single <= 3;  // O
            endcase
            OP_SAVE: saved <= {locked, sets};
            OP_RESTORE: begin
                locked <= saved[9:8];
                sets <= saved[7:0];
            end
            OP_SWITCH_SCREEN: begin
                saved <= saved_on_other_screen;
                saved_on_other_screen <= saved;
            end
            default: ;
        endcase
    endtask

    always @(posedge clk)
        if (rst || op == OP_SOFT_RESET) begin
            sets <= {4{ASCII}};
            locked <= 0;
            single <= 0;
            saved <= 0;
            if (rst) saved_on_other_screen <= 0;
            substitute_valid <= 0;
        end else if (substitute_valid) substitute_valid <= 0;
        else if (op != OP_NONE) start_op;
endmodule

`default_nettype wire
