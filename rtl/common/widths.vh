// The widths of words that pass between modules. They are macros because a port list comes before
// any localparam.

`define CELL_BITS 43  // see cell.vh
`define STYLE_BITS 28
`define OP_BITS 7  // see ops.vh
`define MESSAGE_BITS 51  // see message.vh
