// Sends stream.txt to a terminal, and prints its replies, then its rows: "_" for a space, "#" for
// a glyph past ASCII, "X" for a cell with an unknown bit. It fetches a cell in every clock, so
// that a cell which comes a clock late is the wrong one.
`default_nettype none

module text_bench #(
    parameter OWN = 0  // 1: own_terminal; 0: `terminal`, with its defaults
);
    localparam COLUMNS = 40, ROWS = 4, LATENCY = 2;
    localparam SETTLE = 4000;  // clocks; the last sequence may clear every row

    reg clk = 0, rst = 1, in_valid = 0;
    reg [7:0] in_data = 0, fetch_column = 0;
    reg [5:0] fetch_row = 0;
    wire in_ready, reply_valid;
    wire [50:0] reply;
    wire [41:0] fetched_cell;

    generate
        if (OWN != 0) begin : own
            own_terminal #(.COLUMNS(COLUMNS), .ROWS(ROWS)) dut (
                .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
                .reply(reply), .reply_valid(reply_valid),
                .fetch(1'b1), .fetch_row(fetch_row), .fetch_column(fetch_column), .fetched_cell(fetched_cell)
            );
        end else begin : ours
            // verilator lint_off PINMISSING
            // (the scrollback's ports must be safe to leave out)
            terminal #(.COLUMNS(COLUMNS), .ROWS(ROWS)) dut (
                .clk(clk), .rst(rst), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
                .reply(reply), .reply_valid(reply_valid), .reply_ready(1'b1),
                .fetch(1'b1), .fetch_row(fetch_row), .fetch_column(fetch_column), .fetched_cell(fetched_cell)
            );
            // verilator lint_on PINMISSING
        end
    endgenerate

    initial forever #1 clk = !clk;

    always @(posedge clk)
        if (!rst && reply_valid !== 1'b0)
            $display("reply %0d;%0d%c%0s", reply[31:24], reply[23:16], reply[7:0], ^reply === 1'bx ? "X" : "");

    function [7:0] shown(input [41:0] stored);
        if (^stored === 1'bx) shown = "X";
        else if (stored[41:35] != 0) shown = "#";
        else shown = stored[35:28] == " " ? "_" : stored[35:28];
    endfunction

    integer file, got, row, column;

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
        repeat (SETTLE) @(negedge clk);
        for (row = 0; row < ROWS; row = row + 1) begin
            for (column = 0; column < COLUMNS + LATENCY; column = column + 1) begin
                if (column >= LATENCY) $write("%c", shown(fetched_cell));
                fetch_row = row[5:0];
                fetch_column = column < COLUMNS ? column[7:0] : 8'd0;
                @(negedge clk);
            end
            $display;
        end
        $finish;
    end
endmodule

`default_nettype wire
