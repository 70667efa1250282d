`default_nettype none

// A pixel on its way through layers.sv.
interface pixel_bus;
    logic [9:0]  x, y;
    logic        hsync, vsync, visible;
    logic [11:0] colour;
    modport source (output x, y, hsync, vsync, visible, colour);
    modport sink (input x, y, hsync, vsync, visible, colour);
endinterface

`default_nettype wire
