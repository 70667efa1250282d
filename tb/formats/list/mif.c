// Quartus's MIF: "KEY = value;" pairs, then "address : words;" and "[first..last] : words;".
#include "formats/list/list.h"

enum {
    BLANKS = MIF_COMMENTS | C_COMMENTS
};

struct mif {
    struct list *list;
    struct source *source;
    size_t depth;
    unsigned address_radix;
    size_t filled; // by ranges, which may overlap
};

bool is_mif(struct source source)
{
    skip(&source, BLANKS);
    return accept_keyword(&source, "WIDTH") || accept_keyword(&source, "DEPTH") ||
           accept_keyword(&source, "ADDRESS_RADIX") || accept_keyword(&source, "DATA_RADIX");
}

static unsigned scan_radix(struct source *source)
{
    static const struct {
        const char *name;
        unsigned radix;
    } radixes[] = {{"BIN", 2}, {"OCT", 8}, {"DEC", 10}, {"UNS", 10}, {"HEX", 16}};
    for (size_t i = 0; i < COUNT_OF(radixes); i++)
        if (accept_keyword(source, radixes[i].name))
            return radixes[i].radix;
    refuse_unexpected(source, "BIN, OCT, DEC, UNS or HEX");
}

static bool accept_key(struct source *source, const char *key)
{
    if (!accept_keyword(source, key))
        return false;
    expect_text(source, BLANKS, "=");
    skip(source, BLANKS);
    return true;
}

static void read_setting(struct mif *mif)
{
    struct source *source = mif->source;
    const char *at = source->at;
    if (accept_key(source, "WIDTH")) {
        uint32_t bits = scan_number(source, 10);
        if (bits == 0 || bits > WIDEST_WORD)
            refuse_at(source, at, "WIDTH is %u; words have 1 to %d bits", bits, WIDEST_WORD);
        mif->list->bits = (int)bits;
    } else if (accept_key(source, "DEPTH")) {
        mif->depth = scan_number(source, 10);
        if (mif->depth > LIST_LIMIT && mif->depth > mif->list->wanted_count)
            refuse_at(source, at, "DEPTH is %zu; the limit is %d words", mif->depth, LIST_LIMIT);
    } else if (accept_key(source, "ADDRESS_RADIX")) {
        mif->address_radix = scan_radix(source);
    } else if (accept_key(source, "DATA_RADIX")) {
        mif->list->radix = scan_radix(source);
    } else {
        refuse_unexpected(source, "WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX or CONTENT");
    }
    expect_text(source, BLANKS, ";");
}

static size_t scan_address(const struct mif *mif)
{
    skip(mif->source, BLANKS);
    const char *at = mif->source->at;
    size_t address = scan_number(mif->source, mif->address_radix);
    if (address >= mif->depth)
        refuse_at(mif->source, at, "address %zu is past DEPTH, %zu", address, mif->depth);
    return address;
}

// Reads the words up to the semicolon into the addresses from `first`, and gives their number.
static size_t read_values(const struct mif *mif, size_t first, size_t end)
{
    struct list *list = mif->list;
    size_t address = first;
    expect_text(mif->source, BLANKS, ":");
    skip(mif->source, BLANKS);
    do {
        if (address == end)
            refuse_unexpected(mif->source, "\";\"");
        bool negative =
            list->radix == 10 && list->bits <= LIMB_BITS && accept_text(mif->source, "-");
        scan_word(list, address);
        if (negative)
            set_word(list, address, -word_at(list, address) & ((1ULL << list->bits) - 1));
        address++;
        skip(mif->source, BLANKS | COMMAS);
    } while (!accept_text(mif->source, ";"));
    return address - first;
}

// Its words repeat until it is full.
static void read_range(struct mif *mif)
{
    enum {
        MOST_OVERLAPS = 64
    };
    const char *at = mif->source->at;
    size_t first = scan_address(mif);
    expect_text(mif->source, BLANKS, "..");
    size_t last = scan_address(mif);
    expect_text(mif->source, BLANKS, "]");
    if (last < first)
        refuse_at(mif->source, at, "this range runs backwards");
    mif->filled += last - first + 1;
    if (mif->filled > MOST_OVERLAPS * mif->depth)
        refuse_at(mif->source, at, "the ranges fill the memory over %d times", MOST_OVERLAPS);
    size_t period = read_values(mif, first, last + 1);
    for (size_t address = first + period; address <= last; address++)
        copy_word(mif->list, address, address - period);
}

void read_mif(struct list *list)
{
    struct source *source = &list->source;
    struct mif mif = {list, source, .address_radix = 16};
    list->radix = 16;
    for (skip(source, BLANKS); !accept_keyword(source, "CONTENT"); skip(source, BLANKS))
        read_setting(&mif);
    if (!list->bits || !mif.depth)
        refuse_at(source, source->at, "no %s before CONTENT", mif.depth ? "WIDTH" : "DEPTH");
    skip(source, BLANKS);
    if (!accept_keyword(source, "BEGIN"))
        refuse_unexpected(source, "BEGIN");

    while (skip(source, BLANKS)) {
        if (accept_keyword(source, "END")) {
            list->depth = mif.depth;
            return;
        }
        if (accept_text(source, "["))
            read_range(&mif);
        else
            read_values(&mif, scan_address(&mif), mif.depth);
    }
    refuse_unexpected(source, "END");
}
