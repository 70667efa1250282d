// The words of a memory's listing, before they are taken for pixels or glyphs.
#ifndef FORMATS_LIST_LIST_H
#define FORMATS_LIST_LIST_H

#include "formats/encoding/scan.h"

enum {
    LIMB_BITS = 32,
    WIDEST_WORD = 2048,  // bits
    LIST_LIMIT = 1 << 22 // words, where a wide one counts once for each limb
};

struct list {
    struct source source; // ends up where the list ends
    size_t count;         // up to the last address given
    size_t depth;         // as declared, or 0
    int bits;             // as declared, or 0
    unsigned radix;

    // What the caller expects, if it knows.
    size_t wanted_count;
    int wanted_bits;
    const char *first_unwanted;

    // Evidence of the words' width, for the formats that declare none.
    size_t fewest_digits, most_digits;
    int longest; // the bits of the largest word
    struct tally {
        size_t count;
        const char *first;
    } by_length[LIMB_BITS + 2]; // the last is for all that are longer than a limb

    uint32_t *limbs; // the lowest of each word first
    bool *given;
    size_t word_limbs, capacity;
};

struct list *new_list(struct source source);
struct list *list_of_bytes(struct file file);

// The lowest limb of a word. An address that was left out holds 0.
uint32_t word_at(const struct list *list, size_t address);

static inline bool bit_at(const struct list *list, size_t address, unsigned bit)
{
    size_t limb = bit / LIMB_BITS;
    return address < list->count && limb < list->word_limbs &&
           list->limbs[address * list->word_limbs + limb] >> bit % LIMB_BITS & 1;
}

// What the longest word's digits can hold, or 0 in radix 10.
int digit_bits(const struct list *list);
bool is_padded(const struct list *list);
struct tally words_longer_than(const struct list *list, int bits);

// Refuses a few words that are longer than all the rest: a lost comma or a doubled digit must not
// change how every other word is read.
void check_no_stray_word(const struct list *list, int bits);

// Reads COE, MIF, Intel HEX, $readmemh or $readmemb. Gives false if the text starts like none of
// them.
bool read_memory_list(struct list *list);

// The ROM of a Verilog or VHDL file. Gives false if the text is neither.
bool read_hdl_rom(struct list *list);

// Reads the next array of C, or bare 0x.. numbers. Gives false if there is no more.
bool read_c_array(struct list *list);

// For the readers.
void scan_word(struct list *list, size_t address);
void set_word(struct list *list, size_t address, uint32_t value);
void copy_word(struct list *list, size_t to, size_t from);
bool accept_hex_prefix(struct source *source);
bool is_mif(struct source source);
void read_mif(struct list *list);
void read_intel_hex(struct list *list);
bool read_readmem(struct list *list);

#endif
