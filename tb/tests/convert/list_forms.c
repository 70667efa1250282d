// Lists of words, written in the many forms that users have them in.
#include <ctype.h>

#include "tests/convert/forms.h"

struct list {
    struct bytes file;
    const uint16_t *colours;
    size_t count;
    int bits;
    unsigned radix;
    bool padded;
    uint64_t *seed;
};

static void put_number(struct list *list, uint32_t value, unsigned radix, int fewest_digits)
{
    char digits[32];
    char *first = digits + sizeof digits;
    for (; value || fewest_digits > 0; value /= radix, fewest_digits--)
        *--first = "0123456789abcdef"[value % radix];
    put_raw(&list->file, first, digits + sizeof digits - first);
}

static uint32_t word_of(const struct list *list, size_t index)
{
    uint32_t word = list->colours[index];
    uint32_t red = word >> 8, green = word >> 4 & 15, blue = word & 15;
    if (list->bits == 16)
        word = (red << 1 | red >> 3) << 11 | (green << 2 | green >> 2) << 5 | blue << 1 | blue >> 3;
    if (list->bits == 24)
        word = red * 0x110000 + green * 0x1100 + blue * 0x11;
    return word;
}

static void put_word(struct list *list, size_t index)
{
    int full = list->radix == 2 ? list->bits : list->radix == 16 ? list->bits / 4 : 1;
    put_number(list, word_of(list, index), list->radix, list->padded ? full : 1);
}

static void put_coe(struct list *list)
{
    uint64_t *seed = list->seed;
    const char *equals = ONE_OF(seed, "=", " = ");
    const char *separator = ONE_OF(seed, ",", ",\n", " ", "\n", ", ", "\t", ",\n; 注释, 12\n");
    list->radix = (unsigned[]){2, 10, 16}[random_below(seed, 3)];
    put(&list->file, "%s", ONE_OF(seed, "", "; Image width: 100\n;图片\n", "\n\n"));
    put(&list->file, "memory_initialization_radix%s%u;%smemory_initialization_vector%s", equals,
        list->radix, ONE_OF(seed, "\n", " ", " a comment\n"), equals);
    put(&list->file, "%s", ONE_OF(seed, "", "\n"));
    for (size_t i = 0; i < list->count; i++) {
        put(&list->file, "%s", i ? separator : "");
        put_word(list, i);
    }
    put(&list->file, "%s", ONE_OF(seed, ";", ";\n", "", ",", ",\n;\n", "\n", ";\n; the end\n"));
}

static void put_mif_entries(struct list *list, unsigned address_radix)
{
    for (size_t i = 0, end; i < list->count; i = end) {
        for (end = i + 1; end < list->count && list->colours[end] == list->colours[i];)
            end++;
        bool is_range = end > i + 1;
        put(&list->file, "%s", is_range ? "[" : "  ");
        put_number(list, i, address_radix, 1);
        if (is_range) {
            put(&list->file, "..");
            put_number(list, end - 1, address_radix, 1);
        }
        put(&list->file, "%s", is_range ? "]: " : " : ");
        put_word(list, i);
        while (!is_range && end < list->count && random_below(list->seed, 3) == 0) {
            put(&list->file, " ");
            put_word(list, end++);
        }
        put(&list->file, ";%s", ONE_OF(list->seed, "\n", " ", " -- 1 : 2;\n", " % 3 :\n4; %\n"));
    }
}

static void put_mif(struct list *list)
{
    static const char *const names[] = {"BIN", "OCT", "DEC", "UNS", "HEX"};
    static const unsigned radixes[] = {2, 8, 10, 10, 16};
    uint32_t address = random_below(list->seed, COUNT_OF(names));
    uint32_t data = random_below(list->seed, COUNT_OF(names));
    list->radix = radixes[data];
    put(&list->file, "%s", ONE_OF(list->seed, "", "-- 图片\n", "% Quartus\nII %\n"));
    put(&list->file, "DEPTH = %zu;\nWIDTH=%d;\nADDRESS_RADIX=%s;\nDATA_RADIX = %s;\n", list->count,
        list->bits, names[address], names[data]);
    put(&list->file, "CONTENT%sBEGIN\n", ONE_OF(list->seed, " ", "\n"));
    put_mif_entries(list, radixes[address]);
    put(&list->file, "END;%s", ONE_OF(list->seed, "", "\n"));
}

static void put_readmem(struct list *list)
{
    list->radix = list->padded && random_below(list->seed, 3) == 0 ? 2 : 16;
    put(&list->file, "%s", ONE_OF(list->seed, "", "// 图片\n", "/* 640\n480 */ "));
    size_t start = random_below(list->seed, 2) ? random_below(list->seed, list->count) : 0;
    for (size_t i = 0; i < list->count; i++) {
        size_t address = (start + i) % list->count;
        if (start && (address == start || address == 0))
            put(&list->file, "@%zx\n", address);
        put_word(list, address);
        put(&list->file, "%s", ONE_OF(list->seed, "\n", "\n", " ", " // 0\n"));
    }
}

// As Quartus writes it: addresses count words.
static void put_intel_hex(struct list *list)
{
    const size_t size = (list->bits + 7) / 8, most = list->count > 8 && list->padded ? 4 : 1;
    for (size_t first = 0; first < list->count; first += most) {
        const size_t words = list->count - first < most ? list->count - first : most;
        if (first % 0x10000 == 0 && first)
            put(&list->file, ":02000004%04zX%02zX\n", first >> 16, -(6 + (first >> 16)) & 0xFF);
        size_t sum = words * size + (first >> 8) + first;
        put(&list->file, ":%02zX%04zX00", words * size, first & 0xFFFF);
        for (size_t i = 0; i < words * size; i++) {
            const unsigned byte =
                word_of(list, first + i / size) >> 8 * (size - 1 - i % size) & 0xFF;
            put(&list->file, "%02X", byte);
            sum += byte;
        }
        put(&list->file, "%02zX\n", -sum & 0xFF);
    }
    put(&list->file, ":00000001FF\n");
}

struct bytes any_list(const uint16_t *colours, size_t count, uint64_t *seed)
{
    static void (*const formats[])(struct list *) = {put_coe, put_mif, put_readmem, put_intel_hex};
    struct list list = {.colours = colours, .count = count, .seed = seed};
    list.bits = (int[]){12, 16, 24}[random_below(seed, 3)];
    list.padded = random_below(seed, 2);
    formats[random_below(seed, COUNT_OF(formats))](&list);
    uint32_t letter_case = random_below(seed, 3);
    for (uint8_t *at = list.file.data; letter_case && at < list.file.data + list.file.size; at++)
        if (*at < DEL)
            *at = letter_case == 1 ? toupper(*at) : tolower(*at);
    return saved_another_way(list.file, seed);
}
