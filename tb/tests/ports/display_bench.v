// Sends stream.txt to a text_display that has only the ports it needs, and prints the colour of
// each pixel of four cells at the start of the second row, a line of pixels at a time.
`default_nettype none

module display_bench #(
    parameter LEAN = 0,  // 1: FULL = 0; 0: the defaults
    parameter FRAMES = 0  // with LEAN: the pulses of new_frame before the pixels
);
    localparam [11:0] LATENCY = 8, WIDTH = 32, TOP = 16, HEIGHT = 16;
    localparam SETTLE = 1000, PATIENCE = 20000;  // clocks

    reg clk = 0, rst = 1, in_valid = 0, pix_valid = 0, new_frame = 0;
    reg [7:0] in_data = 0;
    reg [11:0] pix_x = 0, pix_y = 0;
    wire in_ready;
    wire [11:0] colour;

    // verilator lint_off PINMISSING
    // (the ports that are left out are what this tests)
    generate
        if (LEAN != 0) begin : lean
            text_display #(.FULL(0)) dut (
                .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
                .pix_x(pix_x), .pix_y(pix_y), .pix_valid(pix_valid), .colour(colour), .new_frame(new_frame)
            );
        end else begin : defaults
            text_display dut (
                .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
                .pix_x(pix_x), .pix_y(pix_y), .pix_valid(pix_valid), .colour(colour)
            );
            wire unused = new_frame;
        end
    endgenerate
    // verilator lint_on PINMISSING

    initial forever #1 clk = !clk;

    initial begin
        repeat (PATIENCE) @(negedge clk);
        $display("the display takes no more bytes");
        $finish;
    end

    integer file, got;

    initial begin
        file = $fopen("stream.txt", "rb");
        if (file == 0) $display("no stream");
        repeat (4) @(negedge clk);
        rst = 0;
        for (got = $fgetc(file); got >= 0; got = $fgetc(file)) begin
            while (!in_ready) @(negedge clk);
            in_data = got[7:0];
            in_valid = 1;
            @(negedge clk) in_valid = 0;
        end
        repeat (FRAMES) begin
            new_frame = 1;
            @(negedge clk) new_frame = 0;
            @(negedge clk);
        end
        repeat (SETTLE) @(negedge clk);
        for (pix_y = TOP; pix_y < TOP + HEIGHT; pix_y = pix_y + 1) begin
            for (pix_x = 0; pix_x < LATENCY + WIDTH; pix_x = pix_x + 1) begin
                pix_valid = pix_x < WIDTH;
                if (pix_x >= LATENCY) $write("%h ", colour);
                @(negedge clk);
            end
            $display;
        end
        $finish;
    end
endmodule

`default_nettype wire
