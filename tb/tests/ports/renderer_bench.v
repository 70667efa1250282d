// text_renderer with its defaults, and a source whose cell is there two clocks after the fetch
// and at no other time. Prints the colours of line 15 of two underlined cells, a digit a pixel.
`default_nettype none

module renderer_bench;
    localparam [11:0] LATENCY = 8, PIXELS = 16, UNDERLINE_LINE = 15;
    localparam [13:0] SPACE = 32;

    reg clk = 0, rst = 1;
    reg [11:0] pix_x = 0;
    reg [1:0] fetched = 0;
    wire fetch;
    wire [5:0] fetch_row;
    wire [7:0] fetch_column;
    wire [11:0] colour;

    wire [11:0] ink = 12'd5 + {4'd0, fetch_column};
    wire [41:0] wanted = {SPACE, 2'b01, 12'd0, ink, 2'b00};

    text_renderer renderer (
        .clk(clk), .rst(rst), .enable(1'b1), .pix_x(pix_x), .pix_y(UNDERLINE_LINE), .pix_valid(!rst),
        .fetch(fetch), .fetch_row(fetch_row), .fetch_column(fetch_column),
        .fetched_cell(fetched[1] ? wanted : 42'bx), .cursor_row(6'd0), .cursor_column(8'd0),
        .cursor_shape(2'd0), .cursor_lit(1'b0), .blink_lit(1'b1), .reverse(1'b0), .colour(colour)
    );

    wire unused = &fetch_row;

    initial forever #1 clk = !clk;

    always @(posedge clk) fetched <= {fetched[0], fetch};

    initial begin
        repeat (4) @(negedge clk);
        rst = 0;
        for (pix_x = 0; pix_x < LATENCY + PIXELS; pix_x = pix_x + 1) begin
            if (pix_x >= LATENCY) $write("%0h", colour);
            @(negedge clk);
        end
        $display;
        $finish;
    end
endmodule

`default_nettype wire
