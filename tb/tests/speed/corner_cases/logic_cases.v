`default_nettype none

// Logic that is idle at most edges, in every form that skipping it could get wrong.
module logic_cases (
    input  wire        crystal, reset,
    input  wire [7:0]  switches,
    output wire        hsync,
    output wire [11:0] colour
);
    reg [15:0] count = 0;
    always @(posedge crystal) count <= count + 1;
    assign hsync = count[9];

    reg [11:0] often = 1, seldom = 2, echo = 0, late_echo = 0;
    always @(posedge crystal) begin
        if (count[2:0] == 0) often <= {often[10:0], often[11] ^ often[5] ^ often[3] ^ often[0]};
        if (count[6:0] == 5) seldom <= seldom * 5 + often;
        echo      <= seldom * 3 + (seldom >> 2) + (seldom >> 5) + {switches, switches[3:0]};
        late_echo <= echo * 7 + (echo >> 1) + (echo >> 3) + (echo >> 6);
    end

    // It goes on changing after its input has, and then comes to rest.
    reg [11:0] chaser = 0;
    always @(posedge crystal) begin
        if (chaser[4:0] != seldom[4:0] && seldom[7:5] != 3) chaser <= chaser + (seldom[8] ? 1 : 3);
    end

    // Two ripple clocks, both edges of the second, and a reset that the design makes itself.
    reg        half = 0, quarter = 0;
    wire       clear = seldom[2:0] == 0 || reset;
    reg [11:0] risen = 0, fallen = 0;
    always @(posedge count[1]) half <= !half;
    always @(posedge half) quarter <= !quarter;
    always @(negedge quarter) fallen <= risen * 9 + (risen >> 4) + often;
    always @(posedge quarter or posedge clear) begin
        if (clear) risen <= 0;
        else risen <= risen + fallen + 1;
    end

    // A default and its overrides, on the slow bits of a counter.
    reg [11:0] shown;
    always @* begin
        shown = seldom / 10 % 10;
        if (count[5:4] == 1) shown = echo / 100 + late_echo % 7;
        if (count[8] && switches[0]) shown[3:0] = chaser[3:0] ^ often[7:4];
    end

    // A memory, read in a loop; and a register that is too wide for one word.
    reg [11:0] memory[0:127];
    reg [11:0] total;
    reg [99:0] wide = 0;
    integer i;
    always @(posedge crystal) begin
        if (count[4:0] == 9) memory[seldom[6:0]] <= often;
        if (count[5:0] == 3) wide <= {wide[87:0], total};
    end
    always @* begin
        total = 0;
        for (i = 0; i < 100; i = i + 1) total = total + memory[i];
    end
    wire [11:0] window = wide[{1'b0, seldom[5:0]}+:12] + wide[99:88] + memory[echo[6:0]];

    // verilator lint_off LATCH
    // (a latch is one of the forms)
    reg [11:0] latched;
    always @* if (seldom[1] && often[2]) latched = echo * 11 + (late_echo >> 2) + (chaser >> 1);
    // verilator lint_on LATCH

    // verilator lint_off UNOPTFLAT
    // (so is a loop, here through different bits of one vector)
    reg  [11:0] links;
    wire [5:0]  link = links[5:0] * 3 + switches[7:2];
    always @* begin
        links[5:0]  = seldom[5:0] + switches[5:0];
        links[11:6] = link + often[5:0];
    end
    // verilator lint_on UNOPTFLAT

    assign colour = late_echo ^ chaser ^ risen ^ shown ^ window ^ latched ^ links;
endmodule

`default_nettype wire
