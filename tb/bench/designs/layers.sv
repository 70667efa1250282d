`default_nettype none

// A heavy game's shape: the pixel passes through a chain of modules, in an interface.
module layers (
    input  wire        crystal, reset, left, right,
    input  wire [3:0]  switches,
    output wire        hsync, vsync,
    output wire [11:0] colour,
    output wire [7:0]  lamps
);
    localparam int BARS = 8;
    localparam logic [11:0] SHADES[BARS] = '{12'hF00, 12'hF80, 12'hFF0, 12'h0F0,
                                             12'h0FF, 12'h00F, 12'hF0F, 12'hFFF};

    logic [1:0] count = 0;
    always_ff @(posedge crystal) count <= count + 1;

    pixel_bus bus[BARS + 1] ();
    beam beam (count[1], reset, 1'b1, bus[0].x, bus[0].y, bus[0].hsync, bus[0].vsync, bus[0].visible);
    assign bus[0].colour = {3{switches}};

    for (genvar i = 0; i < BARS; i++) begin : bars
        logic [8:0] start = 9'(61 * i);
        logic [2:0] shade = 3'(i);
        always_ff @(posedge count[1]) begin
            if (bus[i].vsync && !bus[i + 1].vsync) begin
                start <= start + 9'(i + 1);
                shade <= shade + 3'(left);
            end
            bus[i + 1].x       <= bus[i].x;
            bus[i + 1].y       <= bus[i].y;
            bus[i + 1].hsync   <= bus[i].hsync;
            bus[i + 1].vsync   <= bus[i].vsync;
            bus[i + 1].visible <= bus[i].visible;
            bus[i + 1].colour  <= bus[i].x >= 10'(start) && bus[i].x < 10'(start) + 100 &&
                                  bus[i].y > 55 * i && bus[i].y < 55 * i + 80 ? SHADES[shade] : bus[i].colour;
        end
    end

    assign hsync  = bus[BARS].hsync;
    assign vsync  = bus[BARS].vsync;
    assign colour = bus[BARS].visible ? bus[BARS].colour : 12'h000;
    assign lamps  = {7'b0, right};
endmodule

`default_nettype wire
