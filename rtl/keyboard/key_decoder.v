// Says what a key types, by the key map, the modifiers and the locks.
`default_nettype none

module key_decoder #(
    parameter NUM_LOCK_ON = 1,  // after reset
    parameter SCROLLBACK = 0  // 1: under Scroll Lock, the keys that move do not type
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 8:0] key,           // from scan_decoder
    input  wire        key_valid,
    input  wire        released,
    input  wire        repeated,
    input  wire        forgetting,
    output reg  [11:0] stroke,        // see keys.vh
    output reg         stroke_valid,  // pulse
    output reg         scrolls,       // pulse: it is for scrollback instead
    output reg         pressed,       // pulse: a key went down, whether or not it types
    output reg         shift,
    output reg         ctrl,
    output reg         alt,
    output reg         caps_lock,
    output reg         num_lock,
    output reg         scroll_lock
);
    `include "keys.vh"

    localparam [2:0] IDLE = 0, HOLD = 1, CHOOSE = 2, TYPE = 3, FINISH = 4;
    localparam [8:0] SCROLL_LOCK = 9'h07E;  // not from the key map, so that older ones still serve

    (* rom_style = "distributed" *) reg [23:0] keymap[0:511];
    initial $readmemh("keymap.mem", keymap, 0, 511);

    reg [2:0] state;
    reg [23:0] entry;
    reg [7:0] kind, first, second, code;
    reg [7:0] modifiers;  // left and right apart

    // As xterm has it, including the digits that stand in for @ [ \ ] ^ _ and DEL.
    function [7:0] with_ctrl(input [7:0] plain);
        if (plain >= "@" && plain <= "~") with_ctrl = plain & 8'h1F;
        else if (plain == " " || plain == "2") with_ctrl = 8'h00;
        else if (plain >= "3" && plain <= "7") with_ctrl = {5'b00011, plain[2:0]};
        else if (plain == "8" || plain == "?") with_ctrl = 8'h7F;
        else if (plain == "/") with_ctrl = 8'h1F;
        else with_ctrl = plain;
    endfunction

    function moves(input [7:0] its_code);
        case (its_code)
            KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_PAGE_UP, KEY_PAGE_DOWN, KEY_HOME, KEY_END: moves = 1;
            default: moves = 0;
        endcase
    endfunction

    always @(posedge clk)
        if (rst) begin
            stroke_valid <= 0;
            pressed <= 0;
            modifiers <= 0;
            shift <= 0;
            ctrl <= 0;
            alt <= 0;
            caps_lock <= 0;
            num_lock <= NUM_LOCK_ON != 0;
            scroll_lock <= 0;
            scrolls <= 0;
            state <= IDLE;
        end else
            case (state)
                IDLE:
                if (key_valid) begin
                    entry <= keymap[key];
                    state <= HOLD;
                end else if (forgetting) begin
                    modifiers <= 0;
                    state <= FINISH;
                end
                HOLD: begin
                    kind <= entry[23:16];
                    first <= entry[15:8];
                    second <= entry[7:0];
                    state <= CHOOSE;
                end
                CHOOSE: begin
                    code <= shift ^ (kind == KIND_LETTER && caps_lock) ^
                            (kind == KIND_KEYPAD && num_lock) ? second : first;
                    if (kind == KIND_MODIFIER)
                        modifiers <= released ? modifiers & ~first : modifiers | first;
                    state <= released ? FINISH : TYPE;
                end
                TYPE: begin
                    stroke <= {kind == KIND_KEYPAD && !num_lock, ctrl, alt, shift,
                               ctrl ? with_ctrl(code) : code};
                    if (kind == KIND_PLAIN || kind == KIND_LETTER || kind == KIND_KEYPAD) begin
                        if (scroll_lock && moves(code)) scrolls <= 1;
                        else stroke_valid <= 1;
                    end
                    pressed <= !repeated;
                    if (kind == KIND_CAPS_LOCK && !repeated) caps_lock <= !caps_lock;
                    if (kind == KIND_NUM_LOCK && !repeated) num_lock <= !num_lock;
                    if (SCROLLBACK && key == SCROLL_LOCK && !repeated) scroll_lock <= !scroll_lock;
                    state <= FINISH;
                end
                default: begin  // FINISH
                    stroke_valid <= 0;
                    scrolls <= 0;
                    pressed <= 0;
                    shift <= |(modifiers & (LEFT_SHIFT | RIGHT_SHIFT));
                    ctrl <= |(modifiers & (LEFT_CTRL | RIGHT_CTRL));
                    alt <= |(modifiers & (LEFT_ALT | RIGHT_ALT));
                    state <= IDLE;
                end
            endcase
endmodule

`default_nettype wire
