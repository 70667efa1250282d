#include "import/cores/word.h"

#include <string.h>

#include "formats/encoding/scan.h"

enum {
    DIGIT_BITS = 4
};

static int limbs_in(const struct word *word)
{
    return (word->bits + LIMB_BITS - 1) / LIMB_BITS;
}

static void append_digit(struct word *word, unsigned digit, unsigned radix)
{
    if (word->bits > WIDEST_WORD)
        return;
    int used = limbs_in(word);
    uint64_t carry = digit;
    for (int i = 0; i < used; i++) {
        carry += (uint64_t)word->limbs[i] * radix;
        word->limbs[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    if (carry)
        word->limbs[used++] = (uint32_t)carry;
    if (used)
        word->bits = used * LIMB_BITS - __builtin_clz(word->limbs[used - 1]);
    if (word->bits > WIDEST_WORD)
        word->bits = WIDEST_WORD + 1;
}

bool parse_word(struct word *word, const char *text, size_t length, unsigned radix)
{
    const bool prefixed = radix == 16 && length > 2 && text[0] == '0' && (text[1] | ' ') == 'x';
    bool has_digit = false;
    word->bits = 0;
    for (size_t i = prefixed ? 2 : 0; i < length; i++) {
        if (text[i] == '_' && has_digit)
            continue;
        if (digit_value(text[i]) >= radix)
            return false;
        append_digit(word, digit_value(text[i]), radix);
        has_digit = true;
    }
    return has_digit;
}

bool is_same_word(const struct word *a, const struct word *b)
{
    return a->bits == b->bits && memcmp(a->limbs, b->limbs, limbs_in(a) * sizeof *a->limbs) == 0;
}

static unsigned bit_of(const struct word *word, int index)
{
    return index < word->bits && word->limbs[index / LIMB_BITS] >> index % LIMB_BITS & 1;
}

void write_bits(FILE *out, const struct word *word, int first, int count)
{
    unsigned digit = 0;
    for (int bit = count - 1; bit >= 0; bit--) {
        digit = digit << 1 | bit_of(word, first + bit);
        if (bit % DIGIT_BITS == 0) {
            putc_unlocked("0123456789abcdef"[digit], out);
            digit = 0;
        }
    }
}

const char *constant_of(const struct word *word, int width)
{
    struct draft *draft = open_draft();
    fprintf(draft->out, "%d'h", width);
    write_bits(draft->out, word, 0, width);
    return close_draft(draft);
}
