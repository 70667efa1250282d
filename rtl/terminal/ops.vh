// The terminal's own small steps. command_decoder turns each character or sequence into a list
// of them, and shows one at a time, for one clock, to all the units; each takes what concerns it.
// verilator lint_off UNUSEDPARAM
// (each module needs only some of these)

localparam [`OP_BITS-1:0] OP_NONE = 0;

// Printing
localparam [`OP_BITS-1:0] OP_LOOK_UP = 1, OP_WRAP = 2, OP_INDEX_IF_WRAPPED = 3, OP_MAKE_ROOM = 4, OP_PUT = 5;

// The cursor and tab stops. The two ADD ops pass the margins, but for DECOM.
localparam [`OP_BITS-1:0] OP_UP = 6, OP_DOWN = 7, OP_LEFT = 8, OP_RIGHT = 9, OP_RETURN = 10, OP_HOME = 11;
localparam [`OP_BITS-1:0] OP_TO_ROW = 12, OP_TO_COLUMN = 13, OP_TO_SECOND_COLUMN = 14;
localparam [`OP_BITS-1:0] OP_ADD_ROWS = 15, OP_ADD_COLUMNS = 16;
localparam [`OP_BITS-1:0] OP_INDEX = 17, OP_REVERSE_INDEX = 18, OP_BACK_INDEX = 19, OP_FORWARD_INDEX = 20;
localparam [`OP_BITS-1:0] OP_FIND_TAB = 21, OP_FIND_BACK_TAB = 22, OP_TO_TAB = 23, OP_TO_BACK_TAB = 24;
localparam [`OP_BITS-1:0] OP_SET_TAB = 25, OP_CLEAR_TAB = 26, OP_CLEAR_ALL_TABS = 27;

// Margins
localparam [`OP_BITS-1:0] OP_SET_MARGINS = 28, OP_SET_SIDES = 29, OP_RESET_MARGINS = 30;
localparam [`OP_BITS-1:0] OP_LOCK_ABOVE = 31, OP_UNLOCK = 32;

// The screen
localparam [`OP_BITS-1:0] OP_ERASE_RIGHT = 33, OP_ERASE_LEFT = 34, OP_ERASE_ROW = 35, OP_ERASE_CELLS = 36;
localparam [`OP_BITS-1:0] OP_ERASE_BELOW = 37, OP_ERASE_ABOVE = 38, OP_ERASE_ALL = 39, OP_ALIGN = 40;
localparam [`OP_BITS-1:0] OP_INSERT_CELLS = 41, OP_DELETE_CELLS = 42, OP_INSERT_ROWS = 43;
localparam [`OP_BITS-1:0] OP_DELETE_ROWS = 44, OP_INSERT_COLUMNS = 45, OP_DELETE_COLUMNS = 46;
localparam [`OP_BITS-1:0] OP_SCROLL_UP = 47, OP_SCROLL_DOWN = 48, OP_SCROLL_LEFT = 49, OP_SCROLL_RIGHT = 50;
localparam [`OP_BITS-1:0] OP_SWITCH_SCREEN = 51, OP_FORGET_HISTORY = 52;

// Rectangles: start one, give its edges, measure it, use it
localparam [`OP_BITS-1:0] OP_NEW_BOX = 53, OP_BOX_EDGE = 54, OP_BOX_IN_PLACE = 55, OP_BOX_MOVED = 56;
localparam [`OP_BITS-1:0] OP_ERASE_BOX = 57, OP_FILL_BOX = 58, OP_COPY_BOX = 59;

// Character sets
localparam [`OP_BITS-1:0] OP_DESIGNATE = 60, OP_SHIFT = 61, OP_TRANSLATE = 62, OP_TRANSLATE_NUMBER = 63;

// Attributes and modes. `set` says on or off.
localparam [`OP_BITS-1:0] OP_SGR = 64, OP_PROTECT = 65, OP_GUARD = 66;
localparam [`OP_BITS-1:0] OP_INSERT_MODE = 67, OP_NEW_LINE_MODE = 68, OP_CURSOR_KEYS_MODE = 69;
localparam [`OP_BITS-1:0] OP_KEYPAD_MODE = 70, OP_ORIGIN_MODE = 71, OP_WRAP_MODE = 72, OP_REVERSE_MODE = 73;
localparam [`OP_BITS-1:0] OP_SIDES_MODE = 74, OP_BACK_WRAP_MODE = 75, OP_PRINTER_MODE = 76;
localparam [`OP_BITS-1:0] OP_SHOW_CURSOR = 77, OP_CURSOR_STYLE = 78, OP_ALLOW_COLUMN_MODE = 79;
localparam [`OP_BITS-1:0] OP_SAVE_MODE = 80, OP_SAVE = 81, OP_RESTORE = 82, OP_SOFT_RESET = 83, OP_RESET = 84;

// Replies
localparam [`OP_BITS-1:0] OP_REPORT_MODEL = 85, OP_REPORT_VERSION = 86, OP_REPORT_STATUS = 87;
localparam [`OP_BITS-1:0] OP_REPORT_CURSOR = 88, OP_REPORT_SIZE = 89;

// verilator lint_on UNUSEDPARAM
