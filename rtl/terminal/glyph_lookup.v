// Finds a character's glyph and width: ASCII at once, the rest by binary search in a sorted table
// (docs/memory-files.md).
`default_nettype none
`include "widths.vh"

module glyph_lookup #(
    parameter GLYPH_BITS = 14,  // the table has as many words as the font has glyphs
    parameter CODES_FILE = "serial_codes.mem",
    parameter FULL = 1  // 0: no character sets
) (
    input  wire                clk,
    input  wire                rst,
    input  wire [`OP_BITS-1:0] op,          // from command_decoder
    input  wire                set,
    input  wire [        13:0] value,       // for OP_LOOK_UP_NUMBER
    output wire                busy,
    input  wire [        20:0] code,        // from escape_parser
    input  wire [         2:0] designator,  // for OP_DESIGNATE
    output reg  [        13:0] glyph,
    output reg  [         1:0] width        // cells: 0, 1 or 2
);
    `include "cell.vh"
    `include "ops.vh"

    localparam [GLYPH_BITS-1:0] MIDDLE = 1 << (GLYPH_BITS - 1);
    localparam [2:0] IDLE = 0, READ = 1, HOLD = 2, COMPARE = 3, NARROW = 4, FINISH = 5;

    reg [2:0] state;
    reg [20:0] wanted;
    reg [GLYPH_BITS-1:0] probe, trial_bit;
    reg too_far, exact;

    wire [20:0] entry_code;
    wire [1:0] entry_width;
    wire [GLYPH_BITS-1:0] entry_glyph;

    rom #(.WIDTH(21 + 2 + GLYPH_BITS), .DEPTH_BITS(GLYPH_BITS), .FILE(CODES_FILE), .REGISTERED(1)) entries (
        .clk(clk), .read(state == READ), .address(probe), .take(state == HOLD), .blank(1'b0),
        .data({entry_code, entry_width, entry_glyph})
    );

    wire [20:0] substitute;
    wire translating, substitute_valid;

    generate
        if (FULL) begin : full
            character_sets character_sets (
                .clk(clk), .rst(rst), .op(op), .set(set), .value(value), .code(code), .designator(designator),
                .translating(translating), .substitute(substitute), .substitute_valid(substitute_valid)
            );
        end else begin : lean
            assign translating = 0;
            assign substitute = 0;
            assign substitute_valid = 0;
            wire unused = &{set, value, designator};
        end
    endgenerate

    assign busy = state != IDLE || substitute_valid;

    task look_up(input [20:0] character);
        if (character[20:7] == 0) begin
            glyph <= character[13:0];
            width <= 1;
        end else begin
            wanted <= character;
            probe <= MIDDLE;
            trial_bit <= MIDDLE;
            state <= READ;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            width <= 0;
            state <= IDLE;
        end else
            case (state)
                IDLE:
                if (substitute_valid) look_up(substitute);
                else if (op == OP_LOOK_UP && !translating) look_up(code);
                READ: state <= HOLD;
                HOLD: state <= COMPARE;
                COMPARE: begin
                    too_far <= entry_code > wanted;
                    exact <= entry_code == wanted;
                    state <= trial_bit == 0 ? FINISH : NARROW;
                end
                // Settles one bit of the index, and tries the next; the last read is of the result.
                NARROW: begin
                    probe <= (too_far ? probe ^ trial_bit : probe) | trial_bit >> 1;
                    trial_bit <= trial_bit >> 1;
                    state <= READ;
                end
                default: begin  // FINISH
                    glyph <= entry_width == 2 ? GLYPH_UNKNOWN_WIDE : GLYPH_UNKNOWN;
                    if (exact) glyph[GLYPH_BITS-1:0] <= entry_glyph;
                    width <= entry_width;
                    state <= IDLE;
                end
            endcase
endmodule

`default_nettype wire
