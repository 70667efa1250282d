`default_nettype none

// Two clocks that set each other off for ever, from the time that a switch is on.
module restless (
    input  wire        crystal, reset,
    input  wire [7:0]  switches,
    output wire        hsync,
    output wire [11:0] colour
);
    reg armed = 0, tick = 0, tock = 0;
    always @(posedge crystal) armed <= switches != 0;

    wire apart = armed && tick == tock, together = tick != tock;
    always @(posedge apart) tick <= !tick;
    always @(posedge together) tock <= !tock;

    assign hsync  = reset;
    assign colour = {12{tick}};
endmodule

`default_nettype wire
