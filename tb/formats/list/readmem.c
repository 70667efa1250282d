// Verilog's $readmemh and $readmemb files: words, "@address", and comments.
#include <string.h>

#include "formats/list/list.h"

enum {
    BLANKS = COMMAS | C_COMMENTS | HASH_COMMENTS,
    SURELY_BINARY = 12 // digits
};

// Whether the words are all 0s and 1s. If the first ones are long, a later digit is a slip.
static bool is_binary(struct source source, int wanted_bits)
{
    enum {
        ENOUGH_TO_TELL = 4096 // digits that are 1
    };
    size_t most_digits = 0, ones = 0;
    while (skip(&source, BLANKS)) {
        bool is_address = accept_text(&source, "@");
        size_t length = word_length(&source);
        if (!is_address && (length == 0 || strspn(source.at, "01_") < length))
            return most_digits >= SURELY_BINARY && ones >= ENOUGH_TO_TELL;
        for (size_t i = 0; !is_address && i < length; i++)
            ones += source.at[i] == '1';
        if (!is_address && length > most_digits)
            most_digits = length;
        source.at += length;
    }
    bool has_hex_digits = wanted_bits > 4 && most_digits == (wanted_bits + 3U) / 4;
    return most_digits >= SURELY_BINARY || (ones > 0 && !has_hex_digits);
}

// A name may start with a hexadecimal digit too, as "const" does.
static bool starts_like_a_number(const struct source *source)
{
    size_t digits = strspn(source->at, "0123456789abcdefABCDEF_");
    return digit_value(*source->at) < 10 || (digits > 0 && digits == word_length(source));
}

bool read_readmem(struct list *list)
{
    struct source *source = &list->source;
    skip(source, BLANKS);
    if (*source->at == ':') {
        read_intel_hex(list);
        return true;
    }
    if (*source->at != '@' && !starts_like_a_number(source))
        return false;

    list->radix = is_binary(*source, list->wanted_bits) ? 2 : 16;
    size_t address = 0;
    while (skip(source, BLANKS)) {
        if (accept_text(source, "@"))
            address = scan_number(source, 16);
        else
            scan_word(list, address++);
    }
    return true;
}
