`default_nettype none

// More clocks than the fast path has triggers for.
module crowded (
    input  wire        crystal, reset,
    input  wire [7:0]  switches,
    output wire        hsync,
    output wire [11:0] colour
);
    reg [69:0] ring = 1;
    always @(posedge crystal) ring <= {ring[68:0], ring[69]};

    wire [69:0] seen;
    genvar i;
    generate
        for (i = 0; i < 70; i = i + 1) begin : each
            reg toggle = 0;
            always @(posedge ring[i]) toggle <= !toggle;
            assign seen[i] = toggle;
        end
    endgenerate

    assign hsync  = ^seen;
    assign colour = {seen[2:0], reset, switches};
endmodule

`default_nettype wire
