`default_nettype none

// A heavy game's shape: each pixel searches a long list, for a cell that comes from a division.
// The counters are each two registers, as in many tutorials.
module snake (
    input  wire        crystal, reset, left, right,
    input  wire [3:0]  switches,
    output wire        hsync, vsync,
    output wire [11:0] colour,
    output wire [7:0]  lamps
);
    localparam LONGEST = 200, CELL = 40;

    reg [1:0] quarter = 0;
    reg [9:0] x = 0, y = 0, next_x = 0, next_y = 0;
    always @(posedge crystal) begin
        quarter <= quarter + 1;
        x       <= next_x;
        y       <= next_y;
    end
    always @(posedge quarter[1]) begin
        next_x <= x == 799 ? 0 : x + 1;
        if (x == 799) next_y <= y == 524 ? 0 : y + 1;
    end
    assign hsync = !(x >= 656 && x < 752);
    assign vsync = !(y >= 490 && y < 492);

    reg [7:0] body[0:LONGEST-1]; // a row and a column
    reg       late_vsync = 0;
    integer   i, j;
    always @(posedge crystal) begin
        late_vsync <= vsync;
        if (reset || late_vsync && !vsync) begin
            // verilator lint_off BLKLOOPINIT
            // (the importer rewrites such a loop)
            for (i = 1; i < LONGEST; i = i + 1) body[i] <= reset ? 0 : body[i-1];
            // verilator lint_on BLKLOOPINIT
            body[0] <= body[0] + (left ? 8'd16 : 8'd1);
        end
    end

    wire [9:0] column = x / CELL, row = y / CELL;
    reg        hit;
    always @* begin
        hit = 0;
        for (j = 0; j < LONGEST; j = j + 1)
            if ({6'b0, body[j][3:0]} == column && {6'b0, body[j][7:4]} == row) hit = 1;
    end
    assign colour = x < 640 && y < 480 && hit ? {switches, 8'hC6} : 12'h000;
    assign lamps  = {7'b0, right};
endmodule

`default_nettype wire
