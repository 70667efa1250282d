// The rows that have left the top of the screen, as a ring of their starts in memory. For each row
// that it keeps, it gives the screen another: at first one that was never used, later the oldest.
`default_nettype none

module history #(
    parameter COLUMNS = 80,
    parameter ADDRESS_BITS = 15,
    parameter USED_ROWS = 60  // by the screens, from address 0
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    keep,         // pulse
    input  wire [ADDRESS_BITS-1:0] kept_start,
    output wire [ADDRESS_BITS-1:0] spare_start,  // in exchange
    input  wire                    forget,       // pulse
    output reg  [             8:0] rows,         // how many it holds
    input  wire                    find,         // pulse
    input  wire [             8:0] age,          // 1 is the newest row
    output wire [ADDRESS_BITS-1:0] found_start   // a clock later
);
    localparam FREE_ROWS = (1 << ADDRESS_BITS) / COLUMNS - USED_ROWS, FIRST_FREE = USED_ROWS * COLUMNS;
    localparam [8:0] DEPTH = FREE_ROWS < 511 ? FREE_ROWS[8:0] : 9'd511;

    (* ram_style = "distributed" *) reg [ADDRESS_BITS-1:0] starts[0:511];
    reg [8:0] head, found;
    reg lapped;  // every place of the ring has been written
    reg [ADDRESS_BITS-1:0] never_used;

    assign spare_start = lapped ? starts[head] : never_used;
    assign found_start = starts[found];

    always @(posedge clk)
        if (rst) begin
            head <= 0;
            rows <= 0;
            lapped <= 0;
            never_used <= FIRST_FREE[ADDRESS_BITS-1:0];
        end else if (keep) begin
            starts[head] <= kept_start;
            never_used <= never_used + COLUMNS[ADDRESS_BITS-1:0];
            if (rows != DEPTH) rows <= rows + 1'b1;
            if (head != DEPTH - 1'b1) head <= head + 1'b1;
            else begin
                head <= 0;
                lapped <= 1;
            end
        end else if (forget) begin
            rows <= 0;
        end else if (find) begin
            found <= head >= age ? head - age : head - age + DEPTH;
        end
endmodule

`default_nettype wire
