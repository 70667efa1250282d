// Lists whose size and depth must be found.
#include <stdlib.h>
#include <string.h>

#include "tests/convert/attempt.h"
#include "tests/convert/forms.h"
#include "tests/convert/suites.h"

#define COE "memory_initialization_radix=16;\nmemory_initialization_vector=\n"

static const struct layout unknown;
static uint16_t photo[SCREEN_PIXELS], source[SCREEN_PIXELS], got[SCREEN_PIXELS];

// The whole photograph, at another size and shape.
static size_t shrink_photo(size_t width, size_t height)
{
    if (!photo[0])
        EXPECT_ACCEPTED(
            try_picture(read_bytes("mem/sources/photo.png"), unknown, photo, SCREEN_PIXELS));
    for (size_t y = 0; y < height; y++)
        for (size_t x = 0; x < width; x++)
            source[y * width + x] =
                photo[y * SCREEN_HEIGHT / height * SCREEN_WIDTH + x * SCREEN_WIDTH / width];
    return width * height;
}

static struct bytes hex_of(const char *head, size_t count)
{
    struct bytes file = bytes_of(head);
    for (size_t i = 0; i < count; i++)
        put(&file, "%03X\n", source[i]);
    return file;
}

static bool is_read_as(struct bytes file, struct layout layout, size_t width, size_t height)
{
    char size[32];
    snprintf(size, sizeof size, ": %zux%zu, ", width, height);
    return EXPECT_ACCEPTED(try_picture(file, layout, got, width * height)) &&
           strstr(job_notes(), size) && memcmp(got, source, width * height * sizeof *got) == 0;
}

static void the_width_is_where_rows_match_best(unsigned rounds)
{
    for (uint64_t round = 0; round < rounds / 2; round++) {
        uint64_t seed = round;
        size_t width = 24 + random_below(&seed, 60), height = 24 + random_below(&seed, 40);
        struct bytes file = any_list(source, shrink_photo(width, height), &seed);
        if (!EXPECT_THAT(is_read_as(file, unknown, width, height), "seed %ju, %zux%zu: %s",
                         (uintmax_t)round, width, height, job_notes()))
            return;
    }
}

static void dithering_does_not_double_the_width(void)
{
    shrink_photo(SCREEN_WIDTH, SCREEN_HEIGHT); // at its own size it keeps its dithering
    EXPECT(is_read_as(hex_of("", (size_t)SCREEN_WIDTH * 400), unknown, SCREEN_WIDTH, 400));
}

static void a_comment_counts_if_it_agrees_with_the_count(void)
{
    static const char *const comments[] = {("; Height: 3, Width: 5\n" COE), "// 5x3 sprite\n",
                                           "// WIDTH = 5\n// HEIGHT = 3\n", "# 宽5 高3\n",
                                           "// made at 640x480\n// size 5 * 3\n"};
    free(random_picture(5, 3, source, &(uint64_t){1}).pixels);
    for (size_t i = 0; i < COUNT_OF(comments); i++) {
        EXPECT_ACCEPTED(
            try_picture(hex_of(comments[i], 15), (struct layout){.order = ROWS}, got, 15));
        EXPECT_THAT(strstr(job_notes(), "5x3, is from a comment"), "%s", comments[i]);
    }
    EXPECT(is_read_as(hex_of("// 640x480\n", shrink_photo(50, 36)), unknown, 50, 36));
    EXPECT(is_read_as(hex_of("// 40x640\n", shrink_photo(640, 40)), unknown, 640, 40));
    EXPECT(is_read_as(hex_of("// 45x40\n", shrink_photo(50, 36)), unknown, 50, 36));
    EXPECT(is_read_as(hex_of("", shrink_photo(300, 256)), unknown, 300, 256)); // as many as 320x240
}

static void a_size_that_cannot_be_told_is_refused(void)
{
    EXPECT_REFUSED(try_picture(hex_of("", shrink_photo(50, 36) - 7), unknown, NULL, 0),
                   "its lines seem to have 50 pixels, and the last has 43");
    // A row or two of a screen are no small picture.
    memcpy(source, photo + SCREEN_PIXELS / 2, sizeof source / 2);
    for (size_t count = 100; count < 2000; count += 100)
        EXPECT_REFUSED(try_picture(hex_of("", count), unknown, NULL, 0), "the list ends after");
    uint64_t seed = 1;
    for (size_t i = 0; i < 1200; i++)
        source[i] = random_below(&seed, 0x1000);
    EXPECT_REFUSED(try_picture(hex_of("", 1200), unknown, NULL, 0), "with IMAGE_SIZE or --size");
}

static void a_mif_may_be_partly_filled(void)
{
    static const char *const rests[] = {"", "[900..1023] : 0;", "[900..1023] : FFF;"};
    for (size_t i = 0; i < 2 * COUNT_OF(rests); i++) {
        struct bytes file = bytes_of("WIDTH=12; DEPTH=1024; ADDRESS_RADIX=UNS; CONTENT BEGIN\n");
        for (size_t address = 0, count = shrink_photo(36, 25); address < count; address++)
            put(&file, "%zu : %X;\n", address, source[address]);
        put(&file, "%s END;", rests[i / 2]);
        EXPECT(
            is_read_as(file, i % 2 ? (struct layout){.width = 36, .height = 25} : unknown, 36, 25));
    }
    EXPECT_ACCEPTED(try_picture(bytes_of("WIDTH=12; DEPTH=4; CONTENT BEGIN 0 : 1 2; 3 : 4; END;"),
                                (struct layout){ROWS, 4, 1, .bits = 0}, got, 4));
    EXPECT(got[2] == 0 && got[3] == 4 && strstr(job_notes(), "no word is given for address 2"));
}

static void expect_row(const char *text, struct layout layout, const char *want, const char *note)
{
    char colours[32];
    layout.width = 4;
    layout.height = 1;
    EXPECT_ACCEPTED(try_picture(bytes_of(text), layout, got, 4));
    snprintf(colours, sizeof colours, "%03X %03X %03X %03X", got[0], got[1], got[2], got[3]);
    EXPECT_TEXT(colours, want);
    EXPECT_THAT(strstr(job_notes(), note), "%s: %s", text, job_notes());
}

static void words_may_have_few_bits(void)
{
    expect_row("E0 1C 03 FF", unknown, "F00 0F0 00F FFF", "taken as RGB332");
    expect_row("11100000 00011100 00000011 00000001", unknown, "F00 0F0 00F 005", "8-bit");
    expect_row("00 11 88 FF", (struct layout){.bits = 8, .tone = GREY}, "000 111 888 FFF", "8-bit");
    expect_row("0 5 A F", unknown, "000 555 AAA FFF", "4-bit words are taken as grey");
    expect_row("0 1 1 0", unknown, "000 FFF FFF 000", "white on black");
    expect_row("100 010 001 111", unknown, "F00 0F0 00F FFF", "3-bit");
    expect_row("100 010 001 111", (struct layout){.bits = 12}, "100 010 001 111", "12-bit");
    expect_row("000 0F0 00F 011", unknown, "000 0F0 00F 011", "none has more than 8");
    expect_row("E0 1C 03 FF", (struct layout){.bits = 12}, "0E0 01C 003 0FF", "12-bit");
    expect_row("05 AF", (struct layout){.bits = 4}, "000 555 AAA FFF", "4-bit");
    expect_row("1111000000001 1110000100001 1111000000001 1110000100001", unknown,
               "F00 E10 F00 E10", "the lowest of 13 bits");
}

static void grey_is_told_from_rgb332(void)
{
    size_t count = shrink_photo(80, 60);
    for (int grey = 0; grey < 2; grey++) {
        struct bytes file = {0};
        for (size_t i = 0; i < count; i++) {
            unsigned red = source[i] >> 8, green = source[i] >> 4 & 15, blue = source[i] & 15;
            put(&file, "%02X\n",
                grey ? 5 * red + 10 * green + 2 * blue : red / 2 << 5 | green / 2 << 2 | blue / 4);
        }
        EXPECT_ACCEPTED(try_picture(file, unknown, got, count));
        EXPECT(strstr(job_notes(), grey ? "taken as grey" : "taken as RGB332"));
    }
}

static void a_binary_word_may_be_a_row(void)
{
    static const char *const rows[] = {"0000011111100000", "0001111111111000", "0111111100000000"};
    struct bytes file = {0};
    for (size_t y = 0; y < 3; y++) {
        put(&file, "%s\n", rows[y]);
        for (size_t x = 0; x < 16; x++)
            source[y * 16 + x] = rows[y][x] == '1' ? 0xFFF : 0;
    }
    EXPECT(is_read_as(file, unknown, 16, 3));
}

static void a_chequerboard_is_square(void)
{
    enum {
        SIDE = 240,
        SQUARE = 8
    };
    for (size_t i = 0; i < (size_t)SIDE * SIDE; i++)
        source[i] = (i % SIDE / SQUARE + i / SIDE / SQUARE) % 2 ? 0x7C2 : 0x1B0;
    EXPECT(is_read_as(hex_of("", (size_t)SIDE * SIDE), unknown, SIDE, SIDE));
}

static void a_line_of_the_text_may_be_a_row(void)
{
    // Upright strokes match as well two rows on, where the list would be square.
    struct bytes file = {0};
    for (size_t i = 0; i < (size_t)16 * 64; i++) {
        size_t x = i % 16, y = i / 16;
        source[i] = y % 16 > 2 && (x + y / 16) % (3 + y / 16) == 0 && x < 13 ? 0xFFF : 0;
        put(&file, "%d%c", source[i] != 0, x == 15 ? '\n' : ' ');
    }
    EXPECT(is_read_as(file, unknown, 16, 64));
}

static void a_long_line_of_a_mif_is_a_row_however_plain(void)
{
    struct bytes file = bytes_of("WIDTH=12; DEPTH=2000; ADDRESS_RADIX=DEC;\nCONTENT BEGIN\n");
    for (size_t i = 0; i < 2000; i++) {
        source[i] = i == 1234 ? 0 : 0xFFF;
        if (i % 100 == 0)
            put(&file, "%zu:", i);
        put(&file, " %X%s", source[i], i % 100 == 99 ? ";\n" : "");
    }
    put(&file, "END;");
    EXPECT(is_read_as(file, unknown, 100, 20));
}

void test_sprites(unsigned rounds)
{
    RUN(the_width_is_where_rows_match_best, rounds);
    RUN(dithering_does_not_double_the_width);
    RUN(a_comment_counts_if_it_agrees_with_the_count);
    RUN(a_size_that_cannot_be_told_is_refused);
    RUN(a_mif_may_be_partly_filled);
    RUN(words_may_have_few_bits);
    RUN(grey_is_told_from_rgb332);
    RUN(a_binary_word_may_be_a_row);
    RUN(a_long_line_of_a_mif_is_a_row_however_plain);
    RUN(a_chequerboard_is_square);
    RUN(a_line_of_the_text_may_be_a_row);
}
