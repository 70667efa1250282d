// The terminal's own small steps. command_decoder turns each character or sequence into a list
// of them, and shows one at a time, for one clock, to all the units; each takes what concerns it.
// verilator lint_off UNUSEDPARAM
// (each module needs only some of these)

localparam [`OP_BITS-1:0] OP_NONE = 0;

// Printing
localparam [`OP_BITS-1:0] OP_LOOK_UP = 1, OP_WRAP = 2, OP_INDEX_IF_WRAPPED = 3, OP_MAKE_ROOM = 4, OP_PUT = 5;

// The cursor, margins and tab stops
localparam [`OP_BITS-1:0] OP_UP = 6, OP_DOWN = 7, OP_LEFT = 8, OP_RIGHT = 9, OP_RETURN = 10, OP_HOME = 11;
localparam [`OP_BITS-1:0] OP_TO_ROW = 12, OP_TO_COLUMN = 13, OP_TO_SECOND_COLUMN = 14;
localparam [`OP_BITS-1:0] OP_INDEX = 15, OP_REVERSE_INDEX = 16, OP_SET_MARGINS = 17, OP_RESET_MARGINS = 18;
localparam [`OP_BITS-1:0] OP_FIND_TAB = 19, OP_FIND_BACK_TAB = 20, OP_TO_TAB = 21;
localparam [`OP_BITS-1:0] OP_SET_TAB = 22, OP_CLEAR_TAB = 23, OP_CLEAR_ALL_TABS = 24;

// The screen
localparam [`OP_BITS-1:0] OP_ERASE_RIGHT = 25, OP_ERASE_LEFT = 26, OP_ERASE_ROW = 27, OP_ERASE_CELLS = 28;
localparam [`OP_BITS-1:0] OP_ERASE_BELOW = 29, OP_ERASE_ABOVE = 30, OP_ERASE_ALL = 31, OP_ALIGN = 32;
localparam [`OP_BITS-1:0] OP_INSERT_CELLS = 33, OP_DELETE_CELLS = 34, OP_INSERT_ROWS = 35, OP_DELETE_ROWS = 36;
localparam [`OP_BITS-1:0] OP_SCROLL_UP = 37, OP_SCROLL_DOWN = 38, OP_SWITCH_SCREEN = 39;

// Attributes, character sets and modes. `set` says on or off.
localparam [`OP_BITS-1:0] OP_SGR = 40, OP_SHIFT_OUT = 41, OP_G0_LINES = 42, OP_G1_LINES = 43;
localparam [`OP_BITS-1:0] OP_INSERT_MODE = 44, OP_NEW_LINE_MODE = 45, OP_CURSOR_KEYS_MODE = 46;
localparam [`OP_BITS-1:0] OP_KEYPAD_MODE = 47, OP_ORIGIN_MODE = 48, OP_WRAP_MODE = 49, OP_REVERSE_MODE = 50;
localparam [`OP_BITS-1:0] OP_SHOW_CURSOR = 51, OP_CURSOR_STYLE = 52, OP_ALLOW_COLUMN_MODE = 53;
localparam [`OP_BITS-1:0] OP_SAVE = 54, OP_RESTORE = 55, OP_SOFT_RESET = 56, OP_RESET = 57;

// Replies
localparam [`OP_BITS-1:0] OP_REPORT_MODEL = 58, OP_REPORT_VERSION = 59, OP_REPORT_STATUS = 60;
localparam [`OP_BITS-1:0] OP_REPORT_CURSOR = 61, OP_REPORT_SIZE = 62;

// The ops from here on come only from a decoder with EXTENDED = 1. The others fit in six bits.
localparam [`OP_BITS-1:0] FIRST_EXTENDED_OP = 64;

// The cursor and margins. The two ADD ops pass the margins, but for DECOM.
localparam [`OP_BITS-1:0] OP_ADD_ROWS = 64, OP_ADD_COLUMNS = 65, OP_BACK_INDEX = 66, OP_FORWARD_INDEX = 67;
localparam [`OP_BITS-1:0] OP_SET_SIDES = 68, OP_LOCK_ABOVE = 69, OP_UNLOCK = 70;

// The screen
localparam [`OP_BITS-1:0] OP_INSERT_COLUMNS = 71, OP_DELETE_COLUMNS = 72;
localparam [`OP_BITS-1:0] OP_SCROLL_LEFT = 73, OP_SCROLL_RIGHT = 74, OP_FORGET_HISTORY = 75;

// Rectangles: start one, give its edges, measure it, use it
localparam [`OP_BITS-1:0] OP_NEW_BOX = 76, OP_BOX_EDGE = 77, OP_BOX_IN_PLACE = 78, OP_BOX_MOVED = 79;
localparam [`OP_BITS-1:0] OP_ERASE_BOX = 80, OP_FILL_BOX = 81, OP_COPY_BOX = 82;

// Attributes, character sets and modes
localparam [`OP_BITS-1:0] OP_PROTECT = 83, OP_GUARD = 84;
localparam [`OP_BITS-1:0] OP_DESIGNATE = 85, OP_SHIFT = 86, OP_LOOK_UP_NUMBER = 87;
localparam [`OP_BITS-1:0] OP_SIDES_MODE = 88, OP_BACK_WRAP_MODE = 89, OP_PRINTER_MODE = 90, OP_SAVE_MODE = 91;

// verilator lint_on UNUSEDPARAM
