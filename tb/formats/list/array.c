// Arrays of C, as the libraries of small displays have them; and their numbers with no braces.
#include <string.h>

#include "formats/list/list.h"

enum {
    BLANKS = COMMAS | C_COMMENTS | HASH_COMMENTS
};

static void scan_c_word(struct list *list, size_t address)
{
    struct source ahead = list->source;
    if (digit_value(*ahead.at) > 9)
        refuse_unexpected(&ahead, "a byte such as 0x3C");
    list->radix = accept_hex_prefix(&ahead) ? 16 : 10;
    if (accept_text(&list->source, "0b") || accept_text(&list->source, "0B"))
        list->radix = 2;
    scan_word(list, address);
}

static void read_bare_numbers(struct list *list)
{
    while (skip(&list->source, BLANKS)) {
        if (strchr("{};", *list->source.at))
            list->source.at++;
        else
            scan_c_word(list, list->count);
    }
}

// C fills a short row of a table with zeros, and the rows that are left out.
static void fill_up_to(struct list *list, size_t end)
{
    while (list->count < end)
        set_word(list, list->count, 0);
}

// After the bracket of "['A'] =" or "[65] =".
static size_t scan_designator(struct source *source)
{
    size_t index;
    skip(source, C_COMMENTS);
    if (accept_text(source, "'")) {
        accept_text(source, "\\");
        index = (uint8_t)*source->at;
        source->at += index != 0;
        expect_text(source, SPACES, "'");
    } else {
        index = scan_c_number(source);
    }
    expect_text(source, C_COMMENTS, "]");
    expect_text(source, C_COMMENTS, "=");
    return index;
}

// Steps past the next opening brace. Gives N if it opens a "table[][N]", else 0.
static size_t find_array(struct source *source)
{
    enum {
        LONGEST_ROW = 1024
    };
    size_t row_length = 0;
    while (skip(source, BLANKS) && !accept_text(source, "{")) {
        if (*source->at == ';')
            row_length = 0;
        if (!accept_text(source, "]["))
            source->at++;
        else if (source->at[strspn(source->at, "0123456789")] == ']' && *source->at != ']')
            row_length = scan_number(source, 10);
    }
    return row_length <= LONGEST_ROW ? row_length : 0;
}

bool read_c_array(struct list *list)
{
    struct source *source = &list->source;
    skip(source, BLANKS);
    if (accept_hex_prefix(&(struct source){.at = source->at})) {
        read_bare_numbers(list);
        return true;
    }
    size_t row_length = find_array(source), row_start = 0, address = 0;
    if (!*source->at)
        return false;
    for (int depth = 1; depth > 0 && skip(source, BLANKS);) {
        if (accept_text(source, "{")) {
            depth++;
            row_start = address;
        } else if (depth == 1 && row_length && accept_text(source, "[")) {
            size_t row = scan_designator(source);
            if (row > UINT8_MAX)
                refuse_at(source, source->at, "row %zu is past any font's last code, %d", row,
                          UINT8_MAX);
            address = row * row_length;
            fill_up_to(list, address);
        } else if (!accept_text(source, "}")) {
            scan_c_word(list, address++);
        } else if (--depth == 1) {
            address = address > row_start + row_length ? address : row_start + row_length;
            fill_up_to(list, address);
        } else if (depth == 0) {
            list->depth = list->count; // the brace shows that none is missing
        }
    }
    return true;
}
