// A ROM that is written out in Verilog or VHDL: its words are the literals of the commonest width.
// They come in order, or at the address of a case's label or of an index.
#include "convert/list/list.h"
#include "convert/list/literal.h"

static bool find_literal(struct hdl *hdl, struct literal *literal)
{
    while (skip_hdl_blanks(hdl)) {
        if (accept_literal(hdl, literal))
            return true;
        size_t length = word_length(&hdl->source);
        hdl->source.at += length ? length : 1;
    }
    return false;
}

static size_t commonest_width(struct hdl hdl)
{
    size_t *counts = take(WIDEST_WORD + 1, sizeof *counts), best = 0;
    for (struct literal literal; find_literal(&hdl, &literal);)
        if (literal.bits && literal.bits <= WIDEST_WORD && !is_address(hdl, literal) &&
            ++counts[literal.bits] > counts[best])
            best = literal.bits;
    return best;
}

bool read_hdl_rom(struct list *list)
{
    struct hdl hdl = hdl_of(list->source);
    list->bits = (int)commonest_width(hdl);
    if (!list->bits)
        return false;
    // Where words have addresses, one that has none is a default or a reset value.
    size_t address = 0, after_address = 0;
    bool has_addresses = false;
    for (struct literal literal; find_literal(&hdl, &literal);) {
        list->source.at = literal.digits;
        list->radix = literal.radix;
        if (is_address(hdl, literal)) {
            address = scan_number(&list->source, literal.radix);
            after_address = 0;
            has_addresses = true;
        } else if (literal.bits == (size_t)list->bits) {
            if (has_addresses && after_address++ > 0 && hdl.source.at[0] == ';')
                continue;
            scan_word(list, address++);
        }
    }
    list->source = hdl.source;
    return true;
}
