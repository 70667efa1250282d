// The colours and attributes that SGR sets, and the look of a cell written or erased with them.
`default_nettype none
`include "widths.vh"

module attributes #(
    parameter FULL = 1  // 0: one screen
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire [   `OP_BITS-1:0] op,              // from command_decoder: an OP_SGR for each parameter
    input  wire [            8:0] number,
    input  wire                   set,
    input  wire                   joined,
    input  wire                   last_parameter,
    output wire                   busy,
    output reg  [`STYLE_BITS-1:0] text_style,      // see cell.vh
    output reg                    text_protected,
    output reg  [`STYLE_BITS-1:0] blank_style
);
    `include "cell.vh"
    `include "ops.vh"

    localparam [2:0] IDLE = 0, PAINT = 1, PAINT_BOLD = 2, BLEND = 3, RESOLVE = 4;
    // What the next parameter is.
    localparam [2:0] ATTRIBUTE = 0, COLOUR_KIND = 1, PALETTE_INDEX = 2, CHANNEL = 3,
                     UNDERLINE_KIND = 4, SURPLUS = 5;
    localparam [1:0] INK = 0, PAPER = 1, UNDERLINE_COLOUR = 2;  // the last is read but not shown
    localparam PEN_BITS = 43;  // all that SGR sets: see `load`
    localparam [PEN_BITS-1:0] PLAIN = {7'd0, DEFAULT_PAPER, DEFAULT_BOLD_INK, DEFAULT_INK};

    (* rom_style = "distributed" *) reg [11:0] palette[0:255];
    initial $readmemh("palette.mem", palette, 0, 255);

    reg [11:0] ink, bold_ink, paper;
    reg bold, dim, underline, blink, reverse, conceal, strike;
    reg protect;  // from selective erasing; SGR leaves it alone
    reg [PEN_BITS:0] saved, saved_on_other_screen;  // {protect, pen}

    reg [2:0] state, next_is;
    reg [1:0] target;
    reg [7:0] entry;  // of the palette
    reg from_palette, brightens;
    reg [11:0] mixed;  // the last three channels
    reg [2:0] too_big;  // which of them were past 255
    reg [1:0] channels;
    reg with_colons;
    reg [11:0] shown_ink;

    assign busy = state != IDLE;

    task load(input [PEN_BITS-1:0] pen);
        begin
            ink <= pen[11:0];
            bold_ink <= pen[23:12];
            paper <= pen[35:24];
            strike <= pen[36];
            conceal <= pen[37];
            reverse <= pen[38];
            blink <= pen[39];
            underline <= pen[40];
            dim <= pen[41];
            bold <= pen[42];
        end
    endtask

    task paint(input [1:0] what, input [7:0] palette_entry, input bold_is_brighter);
        begin
            target <= what;
            entry <= palette_entry;
            from_palette <= 1;
            brightens <= bold_is_brighter;
            state <= PAINT;
        end
    endtask

    task take_attribute;
        case (number)
            0: load(PLAIN);
            1: bold <= 1;
            2: dim <= 1;
            4: if (joined) next_is <= UNDERLINE_KIND; else underline <= 1;
            5, 6: blink <= 1;
            7: reverse <= 1;
            8: conceal <= 1;
            9: strike <= 1;
            21: underline <= 1;
            22: begin
                bold <= 0;
                dim <= 0;
            end
            24: underline <= 0;
            25: blink <= 0;
            27: reverse <= 0;
            28: conceal <= 0;
            29: strike <= 0;
            30, 31, 32, 33, 34, 35, 36, 37: paint(INK, {5'd0, number[2:0] - 3'd6}, 1);
            38: begin
                target <= INK;
                next_is <= COLOUR_KIND;
            end
            39: begin
                bold_ink <= DEFAULT_BOLD_INK;
                ink <= DEFAULT_INK;
            end
            40, 41, 42, 43, 44, 45, 46, 47: paint(PAPER, {5'd0, number[2:0]}, 0);
            48: begin
                target <= PAPER;
                next_is <= COLOUR_KIND;
            end
            49: paper <= DEFAULT_PAPER;
            58: begin
                target <= UNDERLINE_COLOUR;
                next_is <= COLOUR_KIND;
            end
            90, 91, 92, 93, 94, 95, 96, 97: paint(INK, {5'd1, number[2:0] - 3'd2}, 0);
            100, 101, 102, 103, 104, 105, 106, 107: paint(PAPER, {5'd1, number[2:0] - 3'd4}, 0);
            default: ;
        endcase
    endtask

    // 2;R;G;B, 2:R:G:B, or 2:space:R:G:B: the last three count.
    task take_channel;
        begin
            mixed <= {mixed[7:0], number[7:4]};
            too_big <= {too_big[1:0], number[8]};
            channels <= channels + 1'b1;
            if (channels == 3 || channels == 2 && !(with_colons && joined)) begin
                from_palette <= 0;
                brightens <= 0;
                state <= PAINT;
            end else if (joined || !with_colons) next_is <= CHANNEL;
        end
    endtask

    task take_parameter;
        begin
            next_is <= joined ? SURPLUS : ATTRIBUTE;
            case (next_is)
                ATTRIBUTE: begin
                    take_attribute;
                    with_colons <= joined;
                end
                COLOUR_KIND: begin
                    channels <= 0;
                    if (number == 5 && (joined || !with_colons)) next_is <= PALETTE_INDEX;
                    if (number == 2 && (joined || !with_colons)) next_is <= CHANNEL;
                end
                PALETTE_INDEX: if (!number[8]) paint(target, number[7:0], 0);
                CHANNEL: take_channel;
                UNDERLINE_KIND: underline <= number != 0;
                default: ;
            endcase
            if (last_parameter) next_is <= ATTRIBUTE;
        end
    endtask

    task start_op;
        case (op)
            OP_SGR: begin
                state <= BLEND;
                take_parameter;
            end
            OP_PROTECT: begin
                protect <= FULL && number == 1;
                state <= BLEND;
            end
            OP_GUARD: begin
                protect <= FULL && set;
                state <= BLEND;
            end
            OP_SAVE:
            saved <= {protect, bold, dim, underline, blink, reverse, conceal, strike, paper, bold_ink, ink};
            OP_RESTORE: begin
                load(saved[PEN_BITS-1:0]);
                protect <= saved[PEN_BITS];
                state <= BLEND;
            end
            OP_SWITCH_SCREEN:
            if (FULL) begin
                saved <= saved_on_other_screen;
                saved_on_other_screen <= saved;
            end
            OP_SOFT_RESET: begin
                load(PLAIN);
                protect <= 0;
                saved <= {1'b0, PLAIN};
                state <= BLEND;
            end
            default: ;
        endcase
    endtask

    function [11:0] halved(input [11:0] colour);
        halved = colour >> 1 & 12'h777;
    endfunction

    always @(posedge clk)
        if (rst) begin
            load(PLAIN);
            protect <= 0;
            saved <= {1'b0, PLAIN};
            saved_on_other_screen <= {1'b0, PLAIN};
            next_is <= ATTRIBUTE;
            state <= BLEND;
        end else
            case (state)
                IDLE: if (op != OP_NONE) start_op;
                // Twice for the eight basic inks, which have a brighter twin for bold.
                PAINT, PAINT_BOLD: begin : painting
                    reg [11:0] colour;
                    colour = from_palette ? palette[entry] : mixed;
                    if (from_palette || too_big == 0) begin
                        if (target == INK && state == PAINT) ink <= colour;
                        if (target == INK) bold_ink <= colour;
                        if (target == PAPER) paper <= colour;
                    end
                    entry[3] <= 1;
                    state <= brightens && state == PAINT ? PAINT_BOLD : BLEND;
                end
                BLEND: begin
                    shown_ink <= dim ? halved(bold ? bold_ink : ink) : bold ? bold_ink : ink;
                    state <= RESOLVE;
                end
                default: begin  // RESOLVE
                    text_style <= {strike, underline, reverse ? shown_ink : paper,
                                   reverse != conceal ? paper : shown_ink, blink};
                    text_protected <= protect;
                    blank_style <= plain_style(ink, paper);
                    state <= IDLE;
                end
            endcase
endmodule

`default_nettype wire
