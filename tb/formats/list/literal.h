// The numbers of Verilog and VHDL.
#ifndef FORMATS_LIST_LITERAL_H
#define FORMATS_LIST_LITERAL_H

#include "formats/encoding/scan.h"

struct literal {
    const char *digits;
    unsigned radix;
    size_t bits; // 0 for a plain number
};

struct hdl {
    struct source source;
    bool is_vhdl;
};

struct hdl hdl_of(struct source source);
unsigned radix_of(char letter); // for b, o, d or h, in any case; else 0

// Gives false at the end of the text.
bool skip_hdl_blanks(struct hdl *hdl);

bool accept_literal(struct hdl *hdl, struct literal *literal);

// Whether the literal that was just accepted is a case's label or an index.
bool is_address(struct hdl hdl, struct literal literal);

#endif
