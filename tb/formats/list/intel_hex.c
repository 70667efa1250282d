// Intel HEX, which Quartus also uses for memories. There an address counts words, not bytes.
#include "formats/list/list.h"

enum {
    DATA,
    END_OF_FILE,
    SEGMENT,
    SEGMENT_START,
    UPPER_ADDRESS,
    LINEAR_START
};

struct record {
    const char *at;
    unsigned size, kind;
    size_t address;
    uint8_t bytes[UINT8_MAX];
};

static unsigned scan_byte(struct source *source, unsigned *sum)
{
    unsigned byte = 0;
    for (int i = 0; i < 2; i++, source->at++) {
        if (digit_value(*source->at) >= 16)
            refuse_unexpected(source, "a hexadecimal digit");
        byte = byte << 4 | digit_value(*source->at);
    }
    *sum += byte;
    return byte;
}

static struct record scan_record(struct source *source)
{
    skip(source, SPACES);
    struct record record = {.at = source->at};
    if (!accept_text(source, ":"))
        refuse_unexpected(source, "a record of Intel HEX");
    unsigned sum = 0;
    record.size = scan_byte(source, &sum);
    record.address = scan_byte(source, &sum) << 8;
    record.address |= scan_byte(source, &sum);
    record.kind = scan_byte(source, &sum);
    for (unsigned i = 0; i < record.size; i++)
        record.bytes[i] = (uint8_t)scan_byte(source, &sum);
    scan_byte(source, &sum);
    if (sum % 256)
        refuse_at(source, record.at, "this record's checksum is wrong");
    if (record.kind > LINEAR_START)
        refuse_at(source, record.at, "Intel HEX has no record of type %u", record.kind);
    return record;
}

// Gives false at the end. `base` is what the records so far have set it to.
static bool next_data(struct source *source, size_t *base, struct record *record)
{
    while ((*record = scan_record(source)).kind != END_OF_FILE) {
        const size_t value = (size_t)record->bytes[0] << 8 | record->bytes[1];
        if (record->kind == SEGMENT || record->kind == UPPER_ADDRESS)
            *base = value << (record->kind == SEGMENT ? 4 : 16);
        if (record->kind == DATA && record->size) {
            record->address += *base;
            return true;
        }
    }
    return false;
}

// The first record's bytes, shared among the addresses up to the second.
static unsigned word_size(struct source source)
{
    struct record first, second;
    size_t base = 0;
    if (!next_data(&source, &base, &first) || !next_data(&source, &base, &second))
        return 1;
    const size_t step = second.address - first.address;
    return step && first.size % step == 0 ? first.size / step : 1;
}

void read_intel_hex(struct list *list)
{
    struct source *source = &list->source;
    const unsigned size = word_size(*source);
    if (size > LIMB_BITS / 8)
        refuse_at(source, source->at, "Intel HEX is read with words of up to %d bits, not %u",
                  LIMB_BITS, 8 * size);
    // As in a $readmemh file, since 12 bits take two bytes too.
    list->radix = 16;
    list->fewest_digits = list->most_digits = 2 * (size_t)size;
    struct record record;
    for (size_t base = 0; next_data(source, &base, &record);) {
        if (record.size % size)
            refuse_at(source, record.at, "this record holds no whole words of %u bytes", size);
        uint32_t word = 0;
        for (unsigned i = 0; i < record.size; i++) {
            word = (i % size ? word << 8 : 0) | record.bytes[i];
            if ((i + 1) % size == 0)
                set_word(list, record.address + i / size, word);
        }
    }
}
