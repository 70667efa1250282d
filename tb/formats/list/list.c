#include "formats/list/list.h"

#include <stdlib.h>
#include <string.h>

#include "formats/list/coe.h"

enum {
    FIRST_CAPACITY = 256,
    FEW_WORDS = 8
};

struct number {
    uint32_t limbs[WIDEST_WORD / LIMB_BITS];
    size_t used;
};

static void free_words(void *thing)
{
    struct list *list = thing;
    free(list->limbs);
    free(list->given);
}

struct list *new_list(struct source source)
{
    struct list *list =
        ARENA_NEW(struct list, .source = source, .fewest_digits = SIZE_MAX, .word_limbs = 1);
    at_job_end(free_words, list);
    return list;
}

static void move_words(struct list *list, size_t capacity, size_t word_limbs)
{
    uint32_t *limbs = calloc(capacity * word_limbs, sizeof *limbs);
    bool *given = calloc(capacity, sizeof *given);
    for (size_t address = 0; limbs && given && address < list->count; address++) {
        given[address] = list->given[address];
        for (size_t i = 0; i < list->word_limbs; i++)
            limbs[address * word_limbs + i] = list->limbs[address * list->word_limbs + i];
    }
    free_words(list);
    list->limbs = limbs;
    list->given = given;
    list->capacity = capacity;
    list->word_limbs = word_limbs;
    if (!limbs || !given)
        refuse("out of memory");
}

// Makes room for a word of so many limbs, which the text gives at `at`.
static uint32_t *place_word(struct list *list, size_t address, size_t limbs, const char *at)
{
    size_t word_limbs = list->word_limbs;
    while (word_limbs < limbs)
        word_limbs *= 2;
    size_t count = address < list->count ? list->count : address + 1;
    size_t limit = list->wanted_count > LIST_LIMIT ? list->wanted_count : LIST_LIMIT;
    if (count * word_limbs > limit)
        refuse_at(&list->source, at, "too many words: the limit is %zu", limit / word_limbs);
    size_t capacity = list->capacity ? list->capacity : FIRST_CAPACITY;
    while (capacity < count)
        capacity *= 2;
    if (capacity > list->capacity || word_limbs > list->word_limbs)
        move_words(list, capacity, word_limbs);

    if (address >= list->wanted_count && !list->first_unwanted)
        list->first_unwanted = at;
    list->count = count;
    list->given[address] = true;
    return &list->limbs[address * word_limbs];
}

static void store(struct list *list, size_t address, const uint32_t *limbs, size_t used,
                  const char *at)
{
    uint32_t top = limbs[used - 1];
    int length = top ? (int)used * LIMB_BITS - __builtin_clz(top) : 0;
    if (list->bits && length > list->bits)
        refuse_at(&list->source, at, "this word has more than %d bits", list->bits);
    uint32_t *word = place_word(list, address, used, at);
    for (size_t i = 0; i < list->word_limbs; i++)
        word[i] = i < used ? limbs[i] : 0;

    struct tally *tally = &list->by_length[length > LIMB_BITS ? LIMB_BITS + 1 : length];
    if (tally->count++ == 0)
        tally->first = at;
    if (length > list->longest)
        list->longest = length;
}

void set_word(struct list *list, size_t address, uint32_t value)
{
    store(list, address, &value, 1, list->source.at);
}

void copy_word(struct list *list, size_t to, size_t from)
{
    uint32_t *word = place_word(list, to, 1, list->source.at);
    memcpy(word, &list->limbs[from * list->word_limbs], list->word_limbs * sizeof *word);
}

struct list *list_of_bytes(struct file file)
{
    struct list *list = new_list(source_of(file.path, ""));
    list->bits = 8;
    for (size_t i = 0; i < file.size; i++)
        set_word(list, i, file.data[i]);
    return list;
}

// Gives false if the result does not fit.
static bool multiply_and_add(struct number *number, uint64_t factor, uint64_t carry)
{
    for (size_t i = 0; i < number->used; i++) {
        carry += number->limbs[i] * factor;
        number->limbs[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    if (carry && number->used == COUNT_OF(number->limbs))
        return false;
    if (carry)
        number->limbs[number->used++] = carry;
    return true;
}

bool accept_hex_prefix(struct source *source)
{
    return accept_text(source, "0x") || accept_text(source, "0X");
}

static void refuse_digit(struct source *source, const char *digit, unsigned radix)
{
    enum {
        LONGEST_QUOTE = 24
    };
    size_t length = word_length(source);
    refuse_at(source, digit, "\"%c\" in \"%.*s%s\" is not a digit of radix %u", *digit,
              length > LONGEST_QUOTE ? LONGEST_QUOTE : (int)length, source->at,
              length > LONGEST_QUOTE ? "..." : "", radix);
}

void scan_word(struct list *list, size_t address)
{
    struct source *source = &list->source;
    const char *at = source->at;
    if (list->radix == 16)
        accept_hex_prefix(source);
    const char *end = source->at + word_length(source);
    if (end == source->at || *source->at == '_')
        refuse_unexpected(source, "a number");

    struct number number;
    number.limbs[0] = 0;
    number.used = 1;
    size_t digits = 0;
    for (const char *next = source->at; next < end;) {
        uint64_t factor = 1, value = 0; // as many digits at once as a limb holds
        for (; next < end && factor * list->radix <= UINT32_MAX; next++) {
            if (*next == '_')
                continue;
            unsigned digit = digit_value(*next);
            if (digit >= list->radix)
                refuse_digit(source, next, list->radix);
            factor *= list->radix;
            value = value * list->radix + digit;
            digits++;
        }
        if (!multiply_and_add(&number, factor, value) || digits > WIDEST_WORD)
            refuse_at(source, at, "this word has more than %d bits", WIDEST_WORD);
    }
    source->at = end;
    store(list, address, number.limbs, number.used, at);
    if (digits < list->fewest_digits)
        list->fewest_digits = digits;
    if (digits > list->most_digits)
        list->most_digits = digits;
}

uint32_t word_at(const struct list *list, size_t address)
{
    return address < list->count ? list->limbs[address * list->word_limbs] : 0;
}

int digit_bits(const struct list *list)
{
    return (int)list->most_digits * (list->radix == 16 ? 4 : list->radix == 2);
}

bool is_padded(const struct list *list)
{
    return list->fewest_digits == list->most_digits;
}

struct tally words_longer_than(const struct list *list, int bits)
{
    struct tally sum = {0};
    for (size_t length = bits + 1; length < COUNT_OF(list->by_length); length++) {
        struct tally each = list->by_length[length];
        if (each.count && (!sum.count || each.first < sum.first))
            sum.first = each.first;
        sum.count += each.count;
    }
    return sum;
}

void check_no_stray_word(const struct list *list, int bits)
{
    struct tally longer = words_longer_than(list, bits);
    if (!list->bits && !is_padded(list) && longer.count > 0 && longer.count <= FEW_WORDS &&
        longer.count < list->count / FEW_WORDS)
        refuse_at(&list->source, longer.first, "this word has more bits than the others");
}

static void read_coe(struct list *list)
{
    list->radix = read_coe_head(&list->source, 0);
    while (skip_to_coe_word(&list->source))
        scan_word(list, list->count);
}

bool read_memory_list(struct list *list)
{
    if (is_coe(list->source))
        read_coe(list);
    else if (is_mif(list->source))
        read_mif(list);
    else
        return read_readmem(list);
    return true;
}
