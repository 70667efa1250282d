`default_nettype none

// Logic that several clocks share, which must be up to date for each of them.
module order_cases (
    input  wire        crystal, reset,
    input  wire [7:0]  switches,
    output wire        hsync,
    output wire [11:0] colour
);
    reg [15:0] count = 0;
    always @(posedge crystal) count <= count + 1;
    assign hsync = count[9];

    // One bit of a vector comes from wide values whose clock may never tick.
    reg  [95:0] score = 5, best = 900;
    // verilator lint_off UNDRIVEN
    wire [3:0]  flags; // with a gap, so that Verilator does not join its parts
    // verilator lint_on UNDRIVEN
    always @(posedge switches[1]) begin
        score <= score + 3;
        best  <= best - 1;
    end
    assign flags[1:0] = count[1:0];
    assign flags[3]   = score < best;

    // A memory's word goes to a gated clock and to a register, while the memory is written.
    reg [7:0] memory[0:15];
    reg [3:0] a = 0, b = 1, c = 2, place = 0;
    reg [7:0] data = 0, ticks = 0, sum = 0;
    integer   i;
    initial for (i = 0; i < 16; i = i + 1) memory[i] = i[7:0] * 37;
    always @(posedge crystal) begin
        if (count[11:0] == 0) {a, b, c} <= {a + 4'd1, b + a, c ^ b};
        if (count[9:0] == 77) {place, data} <= {place + 4'd1, data + 8'd91};
    end
    wire [3:0] address = (a * 7 + b * 3) ^ (c * 5 + a * b) ^ (b * c);
    wire [7:0] word = memory[address];
    wire       gated = crystal & word > count[7:0];
    always @(posedge crystal) memory[place] <= data;
    always @(posedge gated) ticks <= ticks + 1;
    always @(posedge crystal) sum <= sum + word;

    // An edge of a vector is that of its lowest bit.
    reg [2:0] phase = 0;
    reg [7:0] rises = 0, falls = 0;
    always @(posedge crystal) phase <= phase + count[6:4];
    // verilator lint_off WIDTH
    // (that is the form)
    always @(posedge phase) rises <= rises + 1;
    always @(negedge phase) falls <= falls + 3;
    // verilator lint_on WIDTH

    assign colour = {flags, ticks ^ sum ^ rises ^ falls ^ switches ^ {7'b0, reset}};
endmodule

`default_nettype wire
