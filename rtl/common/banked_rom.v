// A large read-only memory, as up to 16 banks with the files STEM_0.mem to STEM_f.mem. As one array
// it would be dozens of block RAMs deep, with no time left in a clock to choose among them. Here
// each bank's word is registered first.
`default_nettype none

module banked_rom #(
    parameter WIDTH = 8,
    parameter DEPTH_BITS = 14,  // of a bank
    parameter BANKS = 16,
    parameter STEM = "serial_font"
) (
    input  wire                  clk,
    input  wire                  read,
    input  wire [           3:0] bank,
    input  wire [DEPTH_BITS-1:0] address,
    input  wire                  take,     // a clock after `read`
    output wire [     WIDTH-1:0] data      // a clock after `take`; 0 past the last bank
);
    localparam [8*16-1:0] DIGITS = "fedcba9876543210";

    reg [3:0] read_bank;
    always @(posedge clk) if (read) read_bank <= bank;

    genvar i;
    generate
        for (i = 0; i < BANKS; i = i + 1) begin : banks
            wire [WIDTH-1:0] taken, so_far;

            rom #(
                .WIDTH(WIDTH), .DEPTH_BITS(DEPTH_BITS), .FILE({STEM, "_", DIGITS[8*i+:8], ".mem"}), .REGISTERED(1)
            ) memory (
                .clk(clk), .read(read), .address(address), .take(take), .blank(read_bank != i), .data(taken)
            );

            if (i == 0) begin : first
                assign so_far = taken;
            end else begin : later
                assign so_far = banks[i-1].so_far | taken;
            end
        end
    endgenerate

    assign data = banks[BANKS-1].so_far;
endmodule

`default_nettype wire
