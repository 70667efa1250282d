// Holds the line's first word against every spelling in mem/sources/commands.table.
`default_nettype none

module command_finder (
    input  wire       clk,
    input  wire       rst,
    input  wire       start,       // pulse
    output wire       busy,
    output reg  [3:0] command,     // see commands.vh
    output reg  [7:0] word_start,
    output reg        more,        // something follows a command's word,
    output reg  [7:0] position,    // from here; while busy, the place to peek at
    output reg  [7:0] completion,  // what Tab may add to the line, or 0
    output reg        peek,        // to line_buffer
    input  wire       peeking,
    input  wire [7:0] character
);
    `include "commands.vh"

    localparam [4:0] WHOLE_WORDS = 8;  // the first slots
    localparam [2:0] IDLE = 0, FIND_WORD = 1, FOLD = 2, COMPARE = 3, NEXT_SLOT = 4, FIND_MORE = 5;

    reg [2:0] state;
    reg [4:0] slot;
    reg [3:0] offset;
    reg [7:0] word_end;
    reg [7:0] typed, spelt;  // in lower case; a space at the end of each
    reg line_ended, has_completion;
    wire [7:0] stored;

    assign busy = state != IDLE;

    rom #(.WIDTH(8), .DEPTH_BITS(9), .FILE("commands.mem"), .REGISTERED(1)) spellings (
        .clk(clk), .read(peek), .address({slot, offset}), .take(peeking), .blank(1'b0), .data(stored)
    );

    task look_at(input [7:0] at, input [2:0] next);
        begin
            peek <= 1;
            position <= at;
            state <= next;
        end
    endtask

    task compare;
        if (typed == spelt && typed != " ") begin
            offset <= offset + 1'b1;
            look_at(position + 1'b1, FOLD);
        end else begin
            if (typed == spelt) begin
                command <= stored[3:0];
                word_end <= position;
            end
            // Only a character on which all the words that start like this agree.
            if (line_ended && slot < WHOLE_WORDS) begin
                completion <= !has_completion || completion == spelt ? spelt : 8'd0;
                has_completion <= 1;
            end
            state <= NEXT_SLOT;
        end
    endtask

    always @(posedge clk)
        if (rst) begin
            peek <= 0;
            state <= IDLE;
        end else if (state == IDLE) begin
            if (start) begin
                slot <= 0;
                offset <= 0;
                word_end <= 0;
                completion <= 0;
                has_completion <= 0;
                command <= COMMAND_UNKNOWN;
                look_at(0, FIND_WORD);
            end
        end else if (peek) begin
            peek <= 0;
        end else if (!peeking)
            case (state)
                FIND_WORD:
                if (character == " ") look_at(position + 1'b1, FIND_WORD);
                else if (character == 0) begin
                    command <= COMMAND_NONE;
                    more <= 0;
                    state <= IDLE;
                end else begin
                    word_start <= position;
                    state <= FOLD;
                end
                FOLD: begin
                    typed <= character == 0 || character >= "A" && character <= "Z" ? character | " " : character;
                    spelt <= stored[7:5] == 0 ? " " : stored;
                    line_ended <= character == 0;
                    state <= COMPARE;
                end
                COMPARE: compare;
                NEXT_SLOT: begin
                    slot <= slot + 1'b1;
                    offset <= 0;
                    if (&slot) look_at(word_end, FIND_MORE);
                    else look_at(word_start, FOLD);
                end
                default:  // FIND_MORE
                if (character == " ") look_at(position + 1'b1, FIND_MORE);
                else begin
                    more <= character != 0 && command != COMMAND_UNKNOWN;
                    state <= IDLE;
                end
            endcase
endmodule

`default_nettype wire
