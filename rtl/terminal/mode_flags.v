// The terminal's switches.
`default_nettype none
`include "widths.vh"

module mode_flags #(
    parameter FULL = 1  // 0: only those that the shell sets
) (
    input  wire                clk,
    input  wire                rst,
    input  wire [`OP_BITS-1:0] op,                  // from command_decoder
    input  wire [         8:0] number,
    input  wire                set,
    output reg                 insert,              // IRM
    output reg                 new_line,            // LNM
    output reg                 application_cursor,  // DECCKM
    output reg                 application_keypad,  // DECKPAM
    output reg                 autowrap,            // DECAWM
    output reg                 reverse,             // DECSCNM
    output reg                 back_wrap,           // moving left wraps too
    output reg                 sides_allowed,       // DECLRMM
    output reg                 guarding,            // SPA came: every erase is selective
    output reg                 printing,            // text is meant for a printer
    output reg                 cursor_visible,      // DECTCEM
    output reg  [         1:0] cursor_shape,        // DECSCUSR; see cell.vh
    output reg                 cursor_blinks,
    output reg                 alternate,           // which screen is in use
    output reg                 column_mode_allowed  // DECCOLM is heeded
);
    `include "cell.vh"
    `include "ops.vh"

    task soft_reset;
        begin
            insert <= 0;
            back_wrap <= 0;
            sides_allowed <= 0;
            guarding <= 0;
            application_cursor <= 0;
            application_keypad <= 0;
            autowrap <= 1;
            cursor_visible <= 1;
            cursor_blinks <= 1;
            cursor_shape <= CURSOR_BLOCK;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            soft_reset;
            new_line <= 0;
            reverse <= 0;
            printing <= 0;
            alternate <= 0;
            column_mode_allowed <= 0;
        end else if (op != OP_NONE)
            case (op)
                OP_SOFT_RESET: soft_reset;
                OP_INSERT_MODE: insert <= FULL && set;
                OP_NEW_LINE_MODE: new_line <= set;
                OP_CURSOR_KEYS_MODE: application_cursor <= set;
                OP_KEYPAD_MODE: application_keypad <= set;
                OP_WRAP_MODE: autowrap <= set;
                OP_REVERSE_MODE: reverse <= set;
                OP_BACK_WRAP_MODE: back_wrap <= FULL && set;
                OP_SIDES_MODE: sides_allowed <= FULL && set;
                OP_GUARD: if (set) guarding <= FULL != 0;
                OP_PROTECT: guarding <= 0;
                OP_PRINTER_MODE: printing <= FULL && number == 5;
                OP_SHOW_CURSOR: cursor_visible <= set;
                OP_SWITCH_SCREEN: alternate <= FULL && !alternate;
                OP_ALLOW_COLUMN_MODE: column_mode_allowed <= set;
                OP_CURSOR_STYLE:
                if (number <= 6) begin
                    cursor_shape <= number <= 2 ? CURSOR_BLOCK : number <= 4 ? CURSOR_UNDERLINE : CURSOR_BAR;
                    cursor_blinks <= number == 0 || number[0];
                end
                default: ;
            endcase
endmodule

`default_nettype wire
