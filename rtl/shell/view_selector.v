// Chooses what the monitor shows, and steps through pictures and slides.
`default_nettype none

module view_selector (
    input  wire       clk,
    input  wire       rst,
    input  wire       start,       // pulse
    input  wire [3:0] command,     // see commands.vh
    input  wire       key_valid,   // pulse; heeded while running
    input  wire [7:0] key,         // see keys.vh
    output wire       running,
    input  wire       new_frame,   // pulse: only then do the outputs below change
    output reg  [3:0] view,        // see views.vh
    output reg        slide_show,
    output reg  [1:0] slide
);
    `include "commands.vh"
    `include "keys.vh"
    `include "views.vh"

    // Vivado is reported to skip the file of an array that is read at a constant index. So this one
    // is read at `next_slide`, during reset, which soon makes that 0. Older files have only word 0.
    (* rom_style = "distributed" *) reg [1:0] slides[0:3];
    initial $readmemh("slides.mem", slides);

    reg [3:0] next_view;
    reg [1:0] next_slide, last_slide;

    assign running = next_view != VIEW_TEXT;

    task take_key;
        case (key)
            KEY_ESCAPE, KEY_ENTER, KEY_CTRL_C, "q", "Q": next_view <= VIEW_TEXT;
            KEY_RIGHT, " ":
            if (next_view >= VIEW_ANIMATION)
                next_view <= next_view == VIEW_BANNER ? VIEW_ANIMATION : next_view + 1'b1;
            else next_slide <= next_slide == last_slide ? 2'd0 : next_slide + 1'b1;
            KEY_LEFT:
            if (next_view >= VIEW_ANIMATION)
                next_view <= next_view == VIEW_ANIMATION ? VIEW_BANNER : next_view - 1'b1;
            else next_slide <= next_slide == 0 ? last_slide : next_slide - 1'b1;
            default: ;
        endcase
    endtask

    always @(posedge clk)
        if (rst) begin
            view <= VIEW_TEXT;
            next_view <= VIEW_TEXT;
            next_slide <= 0;
            last_slide <= slides[next_slide];
        end else begin
            if (new_frame) begin
                view <= next_view;
                slide_show <= last_slide != 0;
                slide <= next_slide;
            end
            if (start) begin
                next_view <= command == COMMAND_GRAPHICS ? VIEW_ANIMATION :
                             command == COMMAND_IMAGE ? VIEW_IMAGE : VIEW_MATRIX;
                next_slide <= 0;
            end else if (key_valid && running) take_key;
        end
endmodule

`default_nettype wire
