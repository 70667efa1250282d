#include "formats/list/literal.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_LABEL = 24 // bits
};

struct hdl hdl_of(struct source source)
{
    return (struct hdl){source, strcasestr(source.at, "std_logic") != NULL};
}

unsigned radix_of(char letter)
{
    const char *letters = "bodh",
               *found = letter ? strchr(letters, tolower((uint8_t)letter)) : NULL;
    return found ? (unsigned[]){2, 8, 10, 16}[found - letters] : 0;
}

// 12 or 8'b0011_1100.
static bool accept_verilog_literal(struct source *source, struct literal *literal)
{
    char *end;
    if (!isdigit((uint8_t)*source->at))
        return false;
    size_t size = strtoul(source->at, &end, 10);
    if (*end == '\'' && radix_of(end[1]))
        *literal = (struct literal){end + 2 + strspn(end + 2, " "), radix_of(end[1]), size};
    else
        *literal = (struct literal){source->at, 10, 0};
    source->at = literal->digits;
    source->at += word_length(source);
    return true;
}

// 12, "00111100" or x"3C".
static bool accept_vhdl_literal(struct source *source, struct literal *literal)
{
    struct source ahead = *source;
    bool is_hex = accept_keyword(&ahead, "x");
    if (!accept_text(&ahead, "\""))
        return accept_verilog_literal(source, literal);
    size_t digits = strspn(ahead.at, is_hex ? "0123456789abcdefABCDEF" : "01");
    if (digits == 0 || ahead.at[digits] != '"')
        return false;
    *literal = (struct literal){ahead.at, is_hex ? 16 : 2, is_hex ? 4 * digits : digits};
    source->at = ahead.at + digits + 1;
    return true;
}

bool skip_hdl_blanks(struct hdl *hdl)
{
    while (skip(&hdl->source, C_COMMENTS) && hdl->is_vhdl && accept_text(&hdl->source, "--"))
        hdl->source.at = strchrnul(hdl->source.at, '\n');
    return *hdl->source.at != '\0';
}

bool accept_literal(struct hdl *hdl, struct literal *literal)
{
    return (hdl->is_vhdl ? accept_vhdl_literal : accept_verilog_literal)(&hdl->source, literal);
}

// What follows the literal: "11'h200:" but not "[7:0]"; "rom[512] =" but not the size in
// "rom[0:511] =" or "rom[512] = '{"; "512 =>".
bool is_address(struct hdl hdl, struct literal literal)
{
    struct source *source = &hdl.source;
    skip_hdl_blanks(&hdl);
    if (literal.bits > LONGEST_LABEL)
        return false;
    if (hdl.is_vhdl)
        return accept_text(source, "=>");
    if (accept_text(source, ":"))
        return skip_hdl_blanks(&hdl) && !isdigit((uint8_t)*source->at);
    if (!accept_text(source, "]") || !skip_hdl_blanks(&hdl) ||
        !(accept_text(source, "=") || accept_text(source, "<=")))
        return false;
    skip_hdl_blanks(&hdl);
    bool ends_a_range = literal.digits > source->start && literal.digits[-1] == ':';
    return !ends_a_range && !accept_text(source, "'{");
}
