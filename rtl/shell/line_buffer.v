// The line being edited, and the older ones; each ends with a 0. Every edit is a copy up to that 0:
// to a lower place to delete, to another line to store or recall, or onto itself, one character
// late, to insert.
`default_nettype none

module line_buffer (
    input  wire        clk,
    input  wire        rst,
    input  wire        copy,       // pulse
    input  wire [11:0] source,     // see lines.vh
    input  wire [11:0] target,
    input  wire        inserting,  // `inserted` goes first
    input  wire [ 7:0] inserted,
    input  wire        peek,       // pulse
    input  wire [ 7:0] peek_at,    // in the line being edited
    output wire        busy,
    output reg  [ 7:0] length,     // of the last copy's line
    output reg  [ 7:0] character   // what a peek found
);
    `include "lines.vh"

    localparam [1:0] IDLE = 0, READ = 1, HOLD = 2, WRITE = 3;

    reg [7:0] characters[0:4095];
    reg [1:0] state;
    reg [11:0] from, to;
    reg copying, late;
    reg [7:0] stored, carried;

    wire [7:0] written = late ? carried : character;

    assign busy = state != IDLE;

    always @(posedge clk)
        if (rst) state <= IDLE;
        else
            case (state)
                IDLE:
                if (copy) begin
                    from <= source;
                    to <= target;
                    carried <= inserted;
                    copying <= 1;
                    late <= inserting;
                    state <= READ;
                end else if (peek) begin
                    from <= {EDIT_LINE, peek_at};
                    copying <= 0;
                    late <= 0;
                    state <= READ;
                end
                READ: begin
                    stored <= characters[from];
                    state <= HOLD;
                end
                HOLD: begin
                    character <= stored;
                    state <= copying ? WRITE : IDLE;
                end
                WRITE: begin
                    characters[to] <= written;
                    carried <= character;
                    length <= to[7:0];
                    from <= from + 1'b1;
                    to <= to + 1'b1;
                    state <= written == 0 ? IDLE : READ;
                end
            endcase
endmodule

`default_nettype wire
