// What row_editor can do to a span of one row.
// verilator lint_off UNUSEDPARAM
// (each module needs only some of these)

localparam [2:0] EDIT_FILL = 0;  // with one cell
localparam [2:0] EDIT_PUT = 1;  // a character: its second cell is its right half
localparam [2:0] EDIT_INSERT = 2, EDIT_DELETE = 3;  // the rest moves, up to a stop; the gap is filled
localparam [2:0] EDIT_COPY = 4;  // from any row
localparam [2:0] EDIT_WIPE = 5;  // fills the cells that are not protected

// verilator lint_on UNUSEDPARAM
