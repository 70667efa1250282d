`default_nettype none

// A string that grows and shrinks, so that the model's state is on the heap too.
module wordy (
    input  wire        crystal, reset,
    input  wire [7:0]  switches,
    output wire        hsync,
    output wire [11:0] colour
);
    logic [15:0] count = 0;
    string       words = "";
    always_ff @(posedge crystal) begin
        count <= count + 1;
        if (count[9:0] == 0) words <= reset || words.len() > 300 ? "" : {words, switches[0] ? "on" : "off"};
    end
    assign hsync  = count[9];
    assign colour = 12'(words.len()) ^ {4'b0, switches};
endmodule

`default_nettype wire
