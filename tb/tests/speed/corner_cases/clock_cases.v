`default_nettype none

// Clocks used in every way that a shortcut could get wrong. Each part reaches the pins.
module clock_cases (
    input  wire        crystal, reset,
    input  wire [7:0]  switches,
    output wire        hsync,
    output wire [11:0] colour
);
    // 40 MHz rises with the crystal every other time. 60 MHz is late, and high for 30% of the time.
    wire feedback, forty, sixty;
    // verilator lint_off PINMISSING
    // (the other outputs are not needed)
    MMCME2_BASE #(
        .CLKIN1_PERIOD(10.0), .CLKFBOUT_MULT_F(12.0), .CLKOUT0_DIVIDE_F(30.0),
        .CLKOUT1_DIVIDE(20), .CLKOUT1_PHASE(90.0), .CLKOUT1_DUTY_CYCLE(0.3)
    ) mmcm (
        .CLKIN1(crystal), .CLKFBIN(feedback), .CLKFBOUT(feedback), .RST(1'b0), .PWRDWN(1'b0),
        .CLKOUT0(forty), .CLKOUT1(sixty)
    );
    // verilator lint_on PINMISSING

    reg [5:0] line = 0;
    always @(posedge forty) line <= line + 1;
    assign hsync = line[5];

    // Each reads the other, so edges at the same time must act together.
    reg [11:0] ping = 1, pong = 0;
    always @(posedge crystal) ping <= pong + 3;
    always @(posedge forty) pong <= {ping[10:0], ping[11]} ^ {6'b0, line};

    reg [11:0] fallen = 0;
    always @(negedge crystal or posedge reset) begin
        if (reset) fallen <= 0;
        else fallen <= fallen + ping;
    end

    // Clocks as data.
    reg [11:0] seen = 0;
    always @(negedge forty) seen <= {seen[10:0], sixty};
    wire [11:0] chosen = sixty ? ping : {switches, 4'b0};

    // Clocks through gates, which a switch and a register work.
    wire gated = sixty && (switches[0] || line[3]), picked = switches[1] ? sixty : line[1];
    reg [11:0] passed = 0, picks = 0;
    always @(posedge gated) passed <= passed + chosen;
    always @(negedge picked) picks <= picks + pong;

    // A clock from a pin.
    reg [11:0] flips = 0;
    always @(posedge switches[2]) flips <= flips + fallen;

    assign colour = pong ^ fallen ^ seen ^ chosen ^ passed ^ picks ^ flips;
endmodule

`default_nettype wire
