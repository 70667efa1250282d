// What each control and sequence means: a list of up to five ops (see ops.vh), the first in the
// low bits. Part of command_decoder, whose view of the modes it reads.

localparam LIST_BITS = 5 * `OP_BITS;
localparam [LIST_BITS-1:0] NOTHING = 0;

function [LIST_BITS-1:0] four(input [`OP_BITS-1:0] a, b, c, d);
    four = {OP_NONE, d, c, b, a};
endfunction

function [LIST_BITS-1:0] three(input [`OP_BITS-1:0] a, b, c);
    three = four(a, b, c, OP_NONE);
endfunction

function [LIST_BITS-1:0] both(input [`OP_BITS-1:0] a, b);
    both = three(a, b, OP_NONE);
endfunction

function [LIST_BITS-1:0] just(input [`OP_BITS-1:0] a);
    just = both(a, OP_NONE);
endfunction

function [LIST_BITS-1:0] text_ops(input inserting);
    if (inserting) text_ops = {OP_PUT, OP_MAKE_ROOM, OP_INDEX_IF_WRAPPED, OP_WRAP, OP_LOOK_UP};
    else text_ops = four(OP_LOOK_UP, OP_WRAP, OP_INDEX_IF_WRAPPED, OP_PUT);
endfunction

function [LIST_BITS-1:0] control_ops(input [7:0] control);
    case (control)
        BS:         control_ops = just(OP_LEFT);
        HT:         control_ops = both(OP_FIND_TAB, OP_TO_TAB);
        LF, VT, FF: control_ops = new_line ? both(OP_INDEX, OP_RETURN) : just(OP_INDEX);
        CR:         control_ops = just(OP_RETURN);
        SO, SI:     control_ops = just(OP_SHIFT_OUT);
        default:    control_ops = NOTHING;  // the board has no bell
    endcase
endfunction

function [LIST_BITS-1:0] escape_ops(input [7:0] middle, last);
    if ((middle == "(" || middle == ")") && !(EXTENDED && last == "A"))          // SCS: lines, or ASCII
        escape_ops = just(middle == "(" ? OP_G0_LINES : OP_G1_LINES);
    else if (middle >= "(" && middle != ",") escape_ops = just(OP_DESIGNATE);    // SCS: the rest
    else if ({middle, last} == "#8")                                             // DECALN; DECOM goes off
        escape_ops = four(OP_RESET_MARGINS, OP_ORIGIN_MODE, OP_ALIGN, OP_HOME);
    else if (middle != 0) escape_ops = NOTHING;
    else
        case (last)
            "6":      escape_ops = just(OP_BACK_INDEX);                          // DECBI
            "7":      escape_ops = just(OP_SAVE);                                // DECSC
            "8":      escape_ops = just(OP_RESTORE);                             // DECRC
            "9":      escape_ops = just(OP_FORWARD_INDEX);                       // DECFI
            "=", ">": escape_ops = just(OP_KEYPAD_MODE);                         // DECKPAM, DECKPNM
            "D":      escape_ops = just(OP_INDEX);                               // IND
            "E":      escape_ops = both(OP_INDEX, OP_RETURN);                    // NEL
            "H":      escape_ops = just(OP_SET_TAB);                             // HTS
            "M":      escape_ops = just(OP_REVERSE_INDEX);                       // RI
            "N", "O": escape_ops = just(OP_SHIFT);                               // SS2, SS3
            "V", "W": escape_ops = just(OP_GUARD);                               // SPA, EPA
            "c":      escape_ops = just(OP_RESET);                               // RIS
            "l":      escape_ops = just(OP_LOCK_ABOVE);                          // HP's memory lock
            "m":      escape_ops = just(OP_UNLOCK);
            "n", "o": escape_ops = just(OP_SHIFT);                               // LS2, LS3
            default:  escape_ops = NOTHING;
        endcase
endfunction

// ED, and DECSED
function [LIST_BITS-1:0] erase_screen_ops(input [8:0] part);
    case (part)
        0:       erase_screen_ops = both(OP_ERASE_RIGHT, OP_ERASE_BELOW);
        1:       erase_screen_ops = both(OP_ERASE_LEFT, OP_ERASE_ABOVE);
        2:       erase_screen_ops = just(OP_ERASE_ALL);
        3:       erase_screen_ops = just(OP_FORGET_HISTORY);
        default: erase_screen_ops = NOTHING;
    endcase
endfunction

// EL, and DECSEL
function [LIST_BITS-1:0] erase_row_ops(input [8:0] part);
    case (part)
        0:       erase_row_ops = just(OP_ERASE_RIGHT);
        1:       erase_row_ops = just(OP_ERASE_LEFT);
        2:       erase_row_ops = just(OP_ERASE_ROW);
        default: erase_row_ops = NOTHING;
    endcase
endfunction

// Of CSI sequences with no marker or intermediate. n is the parameter.
function [LIST_BITS-1:0] csi_ops(input [7:0] last, input [8:0] n);
    case (last)
        "@":      csi_ops = just(OP_INSERT_CELLS);                               // ICH
        "A":      csi_ops = just(OP_UP);                                         // CUU
        "B":      csi_ops = just(OP_DOWN);                                       // CUD
        "C":      csi_ops = just(OP_RIGHT);                                      // CUF
        "D":      csi_ops = just(OP_LEFT);                                       // CUB
        "E":      csi_ops = both(OP_DOWN, OP_RETURN);                            // CNL
        "F":      csi_ops = both(OP_UP, OP_RETURN);                              // CPL
        "G", "`": csi_ops = just(OP_TO_COLUMN);                                  // CHA, HPA
        "H", "f": csi_ops = both(OP_TO_ROW, OP_TO_SECOND_COLUMN);                // CUP, HVP
        "I":      csi_ops = both(OP_FIND_TAB, OP_TO_TAB);                        // CHT
        "J":      csi_ops = erase_screen_ops(n);
        "K":      csi_ops = erase_row_ops(n);
        "L":      csi_ops = just(OP_INSERT_ROWS);                                // IL
        "M":      csi_ops = just(OP_DELETE_ROWS);                                // DL
        "P":      csi_ops = just(OP_DELETE_CELLS);                               // DCH
        "S":      csi_ops = just(OP_SCROLL_UP);                                  // SU
        "T":      csi_ops = last_index == 0 ? just(OP_SCROLL_DOWN) : NOTHING;    // SD, not mouse tracking
        "X":      csi_ops = just(OP_ERASE_CELLS);                                // ECH
        "Z":      csi_ops = both(OP_FIND_BACK_TAB, OP_TO_TAB);                   // CBT
        "^":      csi_ops = just(OP_SCROLL_DOWN);                                // SD
        "a":      csi_ops = just(OP_ADD_COLUMNS);                                // HPR
        "b":      csi_ops = after_text ? text_ops(insert) >> `OP_BITS : NOTHING;  // REP: the same glyph
        "c":      csi_ops = n == 0 ? just(OP_REPORT_MODEL) : NOTHING;            // DA
        "d":      csi_ops = just(OP_TO_ROW);                                     // VPA
        "e":      csi_ops = just(OP_ADD_ROWS);                                   // VPR
        "g":      csi_ops = n == 0 ? just(OP_CLEAR_TAB) :                        // TBC
                            n == 3 ? just(OP_CLEAR_ALL_TABS) : NOTHING;
        "h", "l": csi_ops = n == 4 ? just(OP_INSERT_MODE) :                      // SM, RM
                            n == 20 ? just(OP_NEW_LINE_MODE) : NOTHING;
        "i":      csi_ops = n == 5 ? just(OP_PRINTER_MODE) : NOTHING;            // MC
        "m":      csi_ops = just(OP_SGR);
        "n":      csi_ops = n == 5 ? just(OP_REPORT_STATUS) :                    // DSR
                            n == 6 ? just(OP_REPORT_CURSOR) : NOTHING;
        "r":      csi_ops = just(OP_SET_MARGINS);                                // DECSTBM
        "s":      csi_ops = EXTENDED && sides_allowed ? just(OP_SET_SIDES) :     // DECSLRM
                            just(OP_SAVE);                                       // SCOSC
        "t":      csi_ops = n == 18 ? just(OP_REPORT_SIZE) : NOTHING;
        "u":      csi_ops = just(OP_RESTORE);                                    // SCORC
        default:  csi_ops = NOTHING;
    endcase
endfunction

// CSI ? mode h, l and r
function [LIST_BITS-1:0] dec_mode_ops(input [13:0] mode, input on);
    case (mode)
        1:       dec_mode_ops = just(OP_CURSOR_KEYS_MODE);                       // DECCKM
        3:       dec_mode_ops = column_mode_allowed ?                            // DECCOLM keeps the width
                                three(OP_RESET_MARGINS, OP_HOME, OP_ERASE_ALL) : NOTHING;
        5:       dec_mode_ops = just(OP_REVERSE_MODE);                           // DECSCNM
        6:       dec_mode_ops = both(OP_ORIGIN_MODE, OP_HOME);                   // DECOM
        7:       dec_mode_ops = just(OP_WRAP_MODE);                              // DECAWM
        25:      dec_mode_ops = just(OP_SHOW_CURSOR);                            // DECTCEM
        40:      dec_mode_ops = just(OP_ALLOW_COLUMN_MODE);
        45:      dec_mode_ops = just(OP_BACK_WRAP_MODE);
        47:      dec_mode_ops = on != alternate ? just(OP_SWITCH_SCREEN) : NOTHING;
        66:      dec_mode_ops = just(OP_KEYPAD_MODE);                            // DECNKM
        69:      dec_mode_ops = just(OP_SIDES_MODE);                             // DECLRMM
        1047:    dec_mode_ops = on == alternate ? NOTHING :
                                on ? just(OP_SWITCH_SCREEN) : both(OP_ERASE_ALL, OP_SWITCH_SCREEN);
        1048:    dec_mode_ops = just(on ? OP_SAVE : OP_RESTORE);
        1049:
        if (on) dec_mode_ops = alternate ? both(OP_SAVE, OP_ERASE_ALL) :
                                           three(OP_SAVE, OP_SWITCH_SCREEN, OP_ERASE_ALL);
        else dec_mode_ops = alternate ? both(OP_SWITCH_SCREEN, OP_RESTORE) : just(OP_RESTORE);
        default: dec_mode_ops = NOTHING;
    endcase
endfunction

// The other CSI sequences with a marker or an intermediate. DA2 takes one parameter only, or an echo
// of its answer would ask again.
function [LIST_BITS-1:0] marked_csi_ops(input [7:0] first, middle, last, input [8:0] n);
    case ({first, middle, last})
        {">", 8'd0, "c"}: marked_csi_ops = n == 0 && last_index == 0 ?                  // DA2
                                           just(OP_REPORT_VERSION) : NOTHING;
        {"?", 8'd0, "J"}: marked_csi_ops = erase_screen_ops(n);
        {"?", 8'd0, "K"}: marked_csi_ops = erase_row_ops(n);
        {"?", 8'd0, "s"}: marked_csi_ops = just(value == 1048 ? OP_SAVE : OP_SAVE_MODE);  // XTSAVE
        {8'd0, " @"}:     marked_csi_ops = just(OP_SCROLL_LEFT);                        // SL
        {8'd0, " A"}:     marked_csi_ops = just(OP_SCROLL_RIGHT);                       // SR
        {8'd0, " q"}:     marked_csi_ops = just(OP_CURSOR_STYLE);                       // DECSCUSR
        {8'd0, "!p"}:     marked_csi_ops = both(OP_SOFT_RESET, OP_RESET_MARGINS);       // DECSTR
        {8'd0, "\"p"}:    marked_csi_ops = n >= 61 && n <= 64 ?                         // DECSCL
                                           both(OP_SOFT_RESET, OP_RESET_MARGINS) : NOTHING;
        {8'd0, "\"q"}:    marked_csi_ops = n <= 2 ? just(OP_PROTECT) : NOTHING;         // DECSCA
        {8'd0, "'}"}:     marked_csi_ops = just(OP_INSERT_COLUMNS);                     // DECIC
        {8'd0, "'~"}:     marked_csi_ops = just(OP_DELETE_COLUMNS);                     // DECDC
        default:          marked_csi_ops = NOTHING;
    endcase
endfunction

// For each parameter of CSI $ v, x, z and {: DECCRA, DECFRA, DECERA and DECSERA.
function [LIST_BITS-1:0] box_ops(input [7:0] last);
    reg [`OP_BITS-1:0] take, measure, finish;
    begin
        take = index == 0 && last == "x" ? OP_LOOK_UP_NUMBER : OP_BOX_EDGE;
        measure = !last_parameter ? OP_NONE : last == "v" ? OP_BOX_MOVED : OP_BOX_IN_PLACE;
        finish = !last_parameter ? OP_NONE : last == "v" ? OP_COPY_BOX : last == "x" ? OP_FILL_BOX : OP_ERASE_BOX;
        box_ops = index == 0 ? four(OP_NEW_BOX, take, measure, finish) : three(take, measure, finish);
    end
endfunction

// There is no printer, so what is meant for one is dropped, up to CSI 4 i or RIS.
function [LIST_BITS-1:0] printer_ops(input [7:0] last);
    if (token == TOKEN_CSI && last == "i" && number == 4) printer_ops = just(OP_PRINTER_MODE);
    else if (token == TOKEN_ESCAPE && last == "c") printer_ops = just(OP_RESET);
    else printer_ops = NOTHING;
endfunction
