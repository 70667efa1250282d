// A ROM that is written out in Verilog or VHDL: its words are the literals of the commonest width.
// They come in order, or at the address of a case's label or of an index.
#include <string.h>

#include "formats/list/list.h"
#include "formats/list/literal.h"

enum role {
    WORD,
    ADDRESS,
    OUTER_LABEL, // of a case that has a case of rows within it
    COMPARED
};

struct token {
    struct literal literal; // its digits are NULL for a character
    char character;
    enum role role;
};

static bool opens_a_case(struct hdl hdl)
{
    if (!accept_text(&hdl.source, hdl.is_vhdl ? "=>" : ":"))
        return false;
    skip_hdl_blanks(&hdl);
    if (accept_keyword(&hdl.source, "begin"))
        skip_hdl_blanks(&hdl);
    return accept_keyword(&hdl.source, "case");
}

// "A", which is a number in Verilog.
static bool accept_character(struct hdl *hdl, char *character)
{
    const char *at = hdl->source.at;
    if (hdl->is_vhdl || at[0] != '"' || !at[1] || at[2] != '"')
        return false;
    *character = at[1];
    hdl->source.at += strlen("\"A\"");
    return true;
}

static bool find_token(struct hdl *hdl, struct token *token)
{
    // In "y == 4'd1 ? 8'h3C : ...", the first number is no word, and the second no label.
    for (enum role role = ADDRESS; skip_hdl_blanks(hdl);) {
        *token = (struct token){0};
        if (accept_literal(hdl, &token->literal) || accept_character(hdl, &token->character)) {
            struct hdl ahead = *hdl;
            skip_hdl_blanks(&ahead);
            if (role == ADDRESS && opens_a_case(ahead))
                role = OUTER_LABEL;
            else if (role == ADDRESS && (token->character || !is_address(ahead, token->literal)))
                role = WORD;
            token->role = role;
            return true;
        }
        size_t length = word_length(&hdl->source);
        role = accept_text(&hdl->source, "==") ? COMPARED : *hdl->source.at == '?' ? WORD : ADDRESS;
        if (role != COMPARED)
            hdl->source.at += length ? length : 1;
    }
    return false;
}

static size_t commonest_width(struct hdl hdl)
{
    size_t *counts = arena_alloc(WIDEST_WORD + 1, sizeof *counts), best = 0;
    for (struct token token; find_token(&hdl, &token);) {
        size_t bits = token.literal.bits;
        if (token.role == WORD && bits && bits <= WIDEST_WORD && ++counts[bits] > counts[best])
            best = bits;
    }
    return best;
}

static size_t label_of(struct source source, struct token token)
{
    source.at = token.literal.digits;
    return token.character ? (uint8_t)token.character : scan_number(&source, token.literal.radix);
}

// The rows of a glyph, where each has a case of its own; else 0.
static size_t count_inner_rows(struct hdl hdl)
{
    enum {
        MOST_ROWS = 32
    };
    size_t rows = 0;
    bool is_within = false;
    for (struct token token; find_token(&hdl, &token);) {
        is_within |= token.role == OUTER_LABEL;
        size_t row = is_within && token.role == ADDRESS ? label_of(hdl.source, token) : MOST_ROWS;
        if (row < MOST_ROWS && row >= rows)
            rows = row + 1;
    }
    return rows;
}

bool read_hdl_rom(struct list *list)
{
    struct hdl hdl = hdl_of(list->source);
    list->bits = (int)commonest_width(hdl);
    if (!list->bits)
        return false;
    // Where words have addresses, one that has none is a default or a reset value.
    size_t address = 0, after_address = 0, base = 0, rows = count_inner_rows(hdl);
    bool has_addresses = false;
    for (struct token token; find_token(&hdl, &token);) {
        if (token.role == OUTER_LABEL) {
            base = label_of(hdl.source, token) * rows;
        } else if (token.role == ADDRESS) {
            address = base + label_of(hdl.source, token);
            after_address = 0;
            has_addresses = true;
        } else if (token.role == WORD && token.literal.bits == (size_t)list->bits) {
            if (has_addresses && after_address++ > 0 && hdl.source.at[0] == ';')
                continue;
            list->source.at = token.literal.digits;
            list->radix = token.literal.radix;
            scan_word(list, address++);
        }
    }
    // Blank rows at a glyph's foot are often left to the default.
    while (rows && list->count % rows)
        set_word(list, list->count, 0);
    list->source = hdl.source;
    return true;
}
