`default_nettype none

// A heavy game's shape: a very wide register that seldom moves, on a fast clock.
module history (
    input  wire        crystal, reset, left, right,
    input  wire [3:0]  switches,
    output wire        hsync, vsync,
    output wire [11:0] colour,
    output wire [7:0]  lamps
);
    // verilator lint_off SYNCASYNCNET
    reg [9:0] count = 0; // its low bits are clocks, as in many games
    // verilator lint_on SYNCASYNCNET
    always @(posedge crystal) count <= count + 1;

    // verilator lint_off UNUSEDSIGNAL
    wire [9:0] x, y; // the low bits are within a cell
    // verilator lint_on UNUSEDSIGNAL
    wire       visible;
    beam beam (count[1], reset, 1'b1, x, y, hsync, vsync, visible);

    reg [16:0]   random = 1;
    reg [2559:0] trail = 0;
    always @(posedge count[0])
        if (count[9:1] == 0) begin
            random <= {random[15:0], random[16] ^ random[13] ^ left};
            trail  <= {trail[2558:0], random[16]};
        end else begin
            trail <= trail;
        end

    wire [11:0] place = y[8:4] * 12'd80 + {5'b0, x[9:3]};
    assign colour = visible && trail[place] ? {switches, 8'hC6} : 12'h000;
    assign lamps  = {7'b0, right};
endmodule

`default_nettype wire
