// A cell of the screen. A wide character is two cells, with glyphs n and n + 1.
// verilator lint_off UNUSEDPARAM
// (each module needs only some of these)

localparam CELL_RIGHT_HALF = 0;  // of a wide character
localparam CELL_BLINK = 1;
localparam CELL_INK = 2, CELL_PAPER = 14;  // 12 bits each, with bold, dim, reverse and conceal applied
localparam CELL_UNDERLINE = 26, CELL_STRIKE = 27;
localparam CELL_GLYPH = 28;  // 14 bits
localparam CELL_PROTECTED = 42;  // from selective erasing; only a stored cell has this bit, as it does not show

// The style is all that lies between the glyph and the right-half bit.
localparam CELL_STYLE = 1;

localparam [11:0] DEFAULT_INK = 12'hBBB, DEFAULT_BOLD_INK = 12'hFFF, DEFAULT_PAPER = 12'h000;

// See docs/memory-files.md.
localparam [13:0] GLYPH_UNKNOWN_WIDE = 0, GLYPH_SPACE = 32, GLYPH_E = 69, GLYPH_UNKNOWN = 127;

localparam [1:0] CURSOR_BLOCK = 0, CURSOR_UNDERLINE = 1, CURSOR_BAR = 2;

function [`STYLE_BITS-1:0] plain_style(input [11:0] its_ink, its_paper);
    plain_style = {2'b00, its_paper, its_ink, 1'b0};
endfunction

function [`CELL_BITS-1:0] cell_of(input [13:0] its_glyph, input [`STYLE_BITS-1:0] its_style);
    cell_of = {its_glyph, its_style, 1'b0};
endfunction

// verilator lint_on UNUSEDPARAM
