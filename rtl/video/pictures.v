// Every view that is not made of cells. Each source joins one delay line at the place that makes
// it as late as the text.
`default_nettype none

module pictures #(
    parameter [8*16-1:0] MODE = "640x480@60"
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 3:0] view,        // see views.vh; these three change between frames only
    input  wire        slide_show,
    input  wire [ 1:0] slide,
    input  wire [11:0] pix_x,       // from VGACtrl
    input  wire [11:0] pix_y,
    input  wire        pix_valid,
    output reg  [11:0] colour       // eight clocks later
);
    `include "views.vh"

    wire [11:0] animation, pattern, lettering, photograph;

    // During reset it is given line FFF, which restarts its animation.
    VGADraw draw (
        .pix_clk(clk), .pix_x(pix_x), .pix_y(pix_y | {12{rst}}),
        .pix_valid(view == VIEW_ANIMATION && pix_valid || rst), .pix_data(animation)
    );

    test_patterns #(.MODE(MODE)) patterns (
        .clk(clk), .enable(view >= VIEW_BARS), .view(view),
        .pix_x(pix_x), .pix_y(pix_y), .pix_valid(pix_valid), .colour(pattern)
    );

    banner #(.MODE(MODE)) banner (
        .clk(clk), .enable(view == VIEW_BANNER), .pix_x(pix_x), .pix_y(pix_y), .colour(lettering)
    );

    stored_picture #(.MODE(MODE)) stored (
        .clk(clk), .enable(view == VIEW_IMAGE), .slide_show(slide_show), .slide(slide),
        .pix_x(pix_x), .pix_y(pix_y), .colour(photograph)
    );

    reg [11:0] after_3;
    reg [47:0] after_7_to_4;

    always @(posedge clk)
        if (view == VIEW_IMAGE) begin
            colour <= photograph;
        end else if (view >= VIEW_ANIMATION) begin
            after_3 <= view == VIEW_ANIMATION ? animation : pattern;
            after_7_to_4 <= {after_7_to_4[35:0], view == VIEW_BANNER ? lettering : after_3};
            colour <= after_7_to_4[47:36];
        end
endmodule

`default_nettype wire
