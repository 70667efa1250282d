`default_nettype none

// Ramps of red, green and blue. KEY0 is a reset, and the middle digit counts the presses of KEY1.
// SW17 stops the picture, and the LEDs show the switches.
module made_up #(
    parameter real PERIOD = 20.0, MULTIPLIER = 20.0
) (
    input  wire        crystal,
    input  wire [1:0]  key,
    input  wire [17:0] sw,
    output wire [17:0] led,
    output wire [7:0]  hex0,
    output wire [6:0]  hex1,
    output wire [4:0]  red, blue,
    output wire [5:0]  green,
    output wire        hsync, vsync
);
    wire feedback, clk;
    // verilator lint_off PINMISSING
    // (the other outputs are not needed)
    MMCME2_BASE #(.CLKIN1_PERIOD(PERIOD), .CLKFBOUT_MULT_F(MULTIPLIER), .CLKOUT0_DIVIDE_F(40.0)) mmcm (
        .CLKIN1(crystal), .CLKFBIN(feedback), .CLKFBOUT(feedback), .RST(1'b0), .PWRDWN(1'b0), .CLKOUT0(clk)
    );
    // verilator lint_on PINMISSING

    reg [9:0] x = 0, y = 0;
    always @(posedge clk) begin
        x <= !key[0] || sw[17] || x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
    end
    assign hsync = !(x >= 656 && x < 752);
    assign vsync = !(y >= 490 && y < 492);
    assign {red, green, blue} = x < 640 && y < 480 ? {x[4:0], y[5:0], x[9:5]} : 0;

    reg [1:0] presses = 0;
    reg       was_up = 1;
    always @(posedge crystal) begin
        was_up <= key[1];
        if (was_up && !key[1]) presses <= presses + 1;
    end
    assign hex0 = ~8'h87; // "7."
    assign hex1 = ~(presses == 0 ? 7'h3F : presses == 1 ? 7'h06 : 7'h5B);
    assign led  = sw;
endmodule

`default_nettype wire
