// The words that Verilog and SystemVerilog reserve.
#include "base/strings.h"
#include "import/verilog/token.h"

#include <stdlib.h>
#include <string.h>

// Both are sorted. The words of Verilog's configurations count as SystemVerilog's, so that a .v
// file may use them as names.
// clang-format off
static const char *const VERILOG[] = {
    "always", "and", "assign", "automatic", "begin", "buf", "bufif0", "bufif1", "case", "casex",
    "casez", "cmos", "deassign", "default", "defparam", "disable", "edge", "else", "end",
    "endcase", "endfunction", "endgenerate", "endmodule", "endprimitive", "endspecify", "endtable",
    "endtask", "event", "for", "force", "forever", "fork", "function", "generate", "genvar",
    "highz0", "highz1", "if", "ifnone", "initial", "inout", "input", "integer", "join", "large",
    "localparam", "macromodule", "medium", "module", "nand", "negedge", "nmos", "nor",
    "noshowcancelled", "not", "notif0", "notif1", "or", "output", "parameter", "pmos", "posedge",
    "primitive", "pull0", "pull1", "pulldown", "pullup", "pulsestyle_ondetect",
    "pulsestyle_onevent", "rcmos", "real", "realtime", "reg", "release", "repeat", "rnmos",
    "rpmos", "rtran", "rtranif0", "rtranif1", "scalared", "showcancelled", "signed", "small",
    "specify", "specparam", "strong0", "strong1", "supply0", "supply1", "table", "task", "time",
    "tran", "tranif0", "tranif1", "tri", "tri0", "tri1", "triand", "trior", "trireg", "unsigned",
    "uwire", "vectored", "wait", "wand", "weak0", "weak1", "while", "wire", "wor", "xnor", "xor",
};
static const char *const SYSTEM_VERILOG[] = {
    "accept_on", "alias", "always_comb", "always_ff", "always_latch", "assert", "assume", "before",
    "bind", "bins", "binsof", "bit", "break", "byte", "cell", "chandle", "checker", "class",
    "clocking", "config", "const", "constraint", "context", "continue", "cover", "covergroup",
    "coverpoint", "cross", "design", "dist", "do", "endchecker", "endclass", "endclocking",
    "endconfig", "endgroup", "endinterface", "endpackage", "endprogram", "endproperty",
    "endsequence", "enum", "eventually", "expect", "export", "extends", "extern", "final",
    "first_match", "foreach", "forkjoin", "global", "iff", "ignore_bins", "illegal_bins",
    "implements", "implies", "import", "incdir", "include", "inside", "instance", "int",
    "interconnect", "interface", "intersect", "join_any", "join_none", "let", "liblist", "library",
    "local", "logic", "longint", "matches", "modport", "nettype", "new", "nexttime", "null",
    "package", "packed", "priority", "program", "property", "protected", "pure", "rand", "randc",
    "randcase", "randomize", "randsequence", "ref", "reject_on", "restrict", "return", "s_always",
    "s_eventually", "s_nexttime", "s_until", "s_until_with", "sequence", "shortint", "shortreal",
    "soft", "solve", "static", "string", "strong", "struct", "super", "sync_accept_on",
    "sync_reject_on", "tagged", "this", "throughout", "timeprecision", "timeunit", "type",
    "typedef", "union", "unique", "unique0", "until", "until_with", "untyped", "use", "var",
    "virtual", "void", "wait_order", "weak", "wildcard", "with", "within", "wreal",
};
// clang-format on

static int by_word(const void *word, const void *entry)
{
    return strcmp(word, *(const char *const *)entry);
}

bool is_keyword(const char *word, bool system_verilog)
{
    return bsearch(word, VERILOG, COUNT_OF(VERILOG), sizeof *VERILOG, by_word) ||
           (system_verilog && bsearch(word, SYSTEM_VERILOG, COUNT_OF(SYSTEM_VERILOG),
                                      sizeof *SYSTEM_VERILOG, by_word));
}

bool is_plain_name(const char *word)
{
    return (!*word || is_identifier(word)) && !is_keyword(word, true);
}
