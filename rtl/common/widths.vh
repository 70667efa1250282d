// The widths of words that pass between modules. They are macros because a port list comes before
// any localparam.

`define CELL_BITS 42  // see cell.vh
`define STORED_BITS 43
`define STYLE_BITS 27
`define OP_BITS 7  // see ops.vh
`define MESSAGE_BITS 51  // see message.vh
