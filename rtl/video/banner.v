// Four large characters, gold on black.
`default_nettype none

module banner #(
    parameter [8*16-1:0] MODE = "640x480@60"
) (
    input  wire        clk,
    input  wire        enable,  // changes between frames only
    input  wire [11:0] pix_x,   // from VGACtrl
    input  wire [11:0] pix_y,
    output wire [11:0] colour   // three clocks later
);
    localparam [11:0] GOLD = 12'hFD0, BLACK = 12'h000;

    wire in_box;
    wire [7:0] x, stored;
    wire [5:0] y;

    centred_box #(.MODE(MODE), .WIDTH(256), .HEIGHT(64)) box (
        .clk(clk), .enable(enable), .pix_x(pix_x), .pix_y(pix_y), .in_box(in_box), .x(x), .y(y)
    );

    rom #(.WIDTH(8), .DEPTH_BITS(11), .FILE("banner.mem"), .REGISTERED(1)) bitmap (
        .clk(clk), .read(enable), .address({y, x[7:3]}), .take(enable), .blank(1'b0), .data(stored)
    );

    reg reading;
    reg [7:0] wanted;  // the pixel's bit of `stored`, in which bit 7 is the leftmost; none outside the box

    always @(posedge clk)
        if (enable) begin
            reading <= in_box && x[2:0] == 0;
            wanted <= reading ? 8'h80 : wanted >> 1;
        end

    assign colour = |(stored & wanted) ? GOLD : BLACK;
endmodule

`default_nettype wire
