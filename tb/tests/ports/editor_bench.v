// row_editor on a cell_memory, with cells of 42 bits and none of the ports that can be left out.
// Prints the row after a few edits.
`default_nettype none

module editor_bench;
    localparam [7:0] COLUMNS = 8, ROW_START = 16;
    localparam [1:0] FILL = 0, PUT = 1, INSERT = 2, DELETE = 3;

    reg clk = 0, rst = 1, start = 0;
    reg [1:0] edit = FILL;
    reg [7:0] first = 0, length = 0, show_address = 0;
    reg [41:0] filler = 0;
    wire busy, enable, write;
    wire [7:0] address;
    wire [41:0] write_cell, read_cell, show_cell;

    // verilator lint_off PINMISSING
    // verilator lint_off WIDTH
    // (the ports that are left out, and the narrow ones, are what this tests)
    row_editor #(.COLUMNS(COLUMNS), .ADDRESS_BITS(8)) editor (
        .clk(clk), .rst(rst), .start(start), .edit(edit), .row_start(ROW_START), .first(first),
        .length(length), .filler(filler), .busy(busy),
        .address(address), .enable(enable), .write(write), .write_cell(write_cell), .read_cell(read_cell)
    );

    cell_memory #(.ADDRESS_BITS(8)) memory (
        .clk(clk), .address(address), .enable(enable), .write(write), .write_cell(write_cell),
        .read_cell(read_cell), .show_address(show_address), .show_cell(show_cell)
    );
    // verilator lint_on WIDTH
    // verilator lint_on PINMISSING

    wire unused = &{show_cell[41:36], show_cell[27:0]};

    initial forever #1 clk = !clk;

    task change(input [1:0] how, input [7:0] from, cells, letter);
        begin
            edit = how;
            first = from;
            length = cells;
            filler = {6'd0, letter, 28'd0};
            start = 1;
            @(negedge clk) start = 0;
            while (busy) @(negedge clk);
        end
    endtask

    initial begin
        @(negedge clk) rst = 0;
        change(FILL, 0, 255, ".");
        change(PUT, 1, 2, "a");  // a wide character: a and b
        change(PUT, 5, 1, "z");
        change(INSERT, 0, 2, "+");
        change(DELETE, 5, 1, "-");
        for (show_address = ROW_START; show_address < ROW_START + COLUMNS; show_address = show_address + 1)
            @(negedge clk) $write("%c", show_cell[35:28]);
        $display;
        $finish;
    end
endmodule

`default_nettype wire
