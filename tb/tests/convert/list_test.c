// COE, MIF and $readmemh files.
#include <stdlib.h>
#include <string.h>

#include "tests/convert/attempt.h"
#include "tests/convert/forms.h"
#include "tests/convert/suites.h"

#define COE "memory_initialization_radix=16;\nmemory_initialization_vector=\n"
#define MIF "WIDTH=12;\nDEPTH=4;\nCONTENT BEGIN\n"

static const struct layout four_words = {ROWS, 4, 1, .bits = 0};
static uint16_t source[SCREEN_PIXELS], got[SCREEN_PIXELS];

static void every_style_of_list_gives_its_colours(unsigned rounds)
{
    for (uint64_t round = 0; round < 5ULL * rounds; round++) {
        uint64_t seed = round;
        struct layout layout = {.order = random_below(&seed, 2) ? ROWS : COLUMNS};
        size_t width = layout.width = 4 + random_below(&seed, 9);
        size_t height = layout.height = 4 + random_below(&seed, 9);
        free(random_picture(width, height, source, &seed).pixels);
        size_t count = width * height;
        bool same =
            EXPECT_ACCEPTED(try_picture(any_list(source, count, &seed), layout, got, count));
        for (size_t i = 0; i < count; i++)
            same &= got[i] == source[layout.order == ROWS ? i : i % width * height + i / width];
        if (!EXPECT_THAT(same, "seed %ju", (uintmax_t)round))
            return;
    }
}

static void expect_colours(const char *text, const char *want)
{
    char colours[32];
    EXPECT_ACCEPTED(try_picture(bytes_of(text), four_words, got, 4));
    snprintf(colours, sizeof colours, "%03X %03X %03X %03X", got[0], got[1], got[2], got[3]);
    EXPECT_TEXT(colours, want);
}

static void words_have_12_16_or_24_bits(void)
{
    expect_colours("f00 0f0 00f 123", "F00 0F0 00F 123");
    expect_colours("0f00 00f0 000f 0123", "F00 0F0 00F 123");
    expect_colours("f800 07e0 001f 8410", "F00 0F0 00F 888");
    expect_colours("f000 0780 001e 1106", "F00 0F0 00F 123");
    expect_colours("ff0000 00ff00 0000ff 112233", "F00 0F0 00F 123");
    expect_colours("000000 000011 000022 0000ff", "000 001 002 00F");
}

static void mif_ranges_repeat_and_later_words_win(void)
{
    expect_colours(MIF "[0..3] : A B; END;", "00A 00B 00A 00B");
    expect_colours(MIF "[0..3] : 0; 2 : F; END;", "000 000 00F 000");
    expect_colours("DATA_RADIX=DEC;" MIF "0 : -1 -2048 2047 0; END;", "FFF 800 7FF 000");
}

static void faults_in_lists_have_a_place_and_a_cause(void)
{
    static const char *const cases[][2] = {
        {COE "1,2,\n3g,4;", ":4:2: \"g\" in \"3g\" is not a digit of radix 16"},
        {COE "1,2，3,4;", ":3:4: expected a number, not U+FF0C (，)"},
        {COE "1,2,3", ":3:6: the list ends after 3 words; 4x1 needs 4"},
        {COE "1,2,3,4,5;", ":3:9: too many words"},
        {COE "1,1000000,3,4;", ":3:3: this word has more than 24 bits"},
        {"memory_initialization_radix=2;\nmemory_initialization_vector=\n012", ":3:3: \"2\""},
        {"memory_initialization_radix=7;", ":1:29: the radix is 7"},
        {"memory_initialization_radix=16;\n", ":2:1: the file ends where memory_initialization_v"},
        {MIF "[0..3] : 1;\n", ":5:1: the file ends where END should be"},
        {":020000000F00EE\n", ":1:1: this record's checksum is wrong"},
        {":020000000F00EF\n", ":2:1: the file ends where a record"},
        {MIF "4 : 1;", ":4:1: address 4 is past DEPTH, 4"},
        {MIF "0 : 1000;", ":4:5: this word has more than 12 bits"},
        {MIF "[3..1] : 1;", ":4:2: this range runs backwards"},
        {MIF "% 0 : 1;", ":4:1: this comment has no closing %"},
        {"WIDTH=0;", ":1:1: WIDTH is 0; words have 1 to 2048 bits"},
        {"12345678 9ABCDEF0 12345678 9ABCDEF0", "words of 32 bits are no known colours"},
        {"@FFFFFFFF 1", ":1:11: too many words: the limit is 4194304"},
        {"DEPTH=4000000000;", ":1:1: DEPTH is 4000000000"},
        {"1 2 @3 4", "no word for address 2"},
        {"1 2 xxx 4", ":1:5: \"x\" in \"xxx\""},
        {"Hello", ":1:1: not a PNG, JPEG, BMP, COE, MIF or $readmemh file"},
        {"GIF89a", "the file is GIF"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        EXPECT_REFUSED(try_picture(bytes_of(cases[i][0]), four_words, NULL, 0), cases[i][1]);
}

static void a_lost_comma_does_not_change_the_width_of_all_words(void)
{
    struct bytes file = bytes_of(COE);
    for (int i = 0; i < 100; i++)
        put(&file, i == 50 ? "ABC123,\n" : "ABC,\n");
    EXPECT_REFUSED(try_picture(file, (struct layout){ROWS, 10, 10, .bits = 0}, NULL, 0),
                   ":53:1: this word has more bits than the others");
}

// A column_length of 0 writes rows.
static void expect_order_found(const char *name, size_t column_length)
{
    struct bytes file = {0};
    size_t count = column_length ? SCREEN_WIDTH * column_length : SCREEN_PIXELS;
    for (size_t i = 0; i < count; i++) {
        size_t at = column_length ? i % column_length * SCREEN_WIDTH + i / column_length : i;
        put(&file, "%03X\n", at < SCREEN_PIXELS ? source[at] : 0);
    }
    EXPECT_ACCEPTED(try_picture(file, (struct layout){0}, got, SCREEN_PIXELS));
    EXPECT_THAT(memcmp(got, source, sizeof got) == 0, "%s, columns of %zu", name, column_length);
    EXPECT(strstr(job_notes(), column_length ? "taken as columns" : "taken as rows"));
}

static void expect_every_order_found(const char *name)
{
    expect_order_found(name, 0);
    expect_order_found(name, SCREEN_HEIGHT);
    expect_order_found(name, 512);
}

static void the_order_is_found_from_smoothness(void)
{
    EXPECT_ACCEPTED(try_picture(read_bytes("mem/sources/photo.png"), (struct layout){0}, source,
                                SCREEN_PIXELS));
    expect_every_order_found("the photograph");
    for (int i = 0; i < SCREEN_PIXELS; i++)
        source[i] = i % SCREEN_WIDTH / 70 * 0x193;
    expect_every_order_found("bars");
    for (int i = 0; i < SCREEN_PIXELS; i++)
        source[i] = 0xF00 >> i / SCREEN_WIDTH / 160 * 4;
    expect_every_order_found("bands");
    for (int i = 0; i < SCREEN_PIXELS; i++)
        source[i] = abs(i % SCREEN_WIDTH - 200) + abs(i / SCREEN_WIDTH - 100) < 30 ? 0xFD0 : 0;
    expect_every_order_found("a small diamond on black");
}

void test_lists(unsigned rounds)
{
    RUN(every_style_of_list_gives_its_colours, rounds);
    RUN(words_have_12_16_or_24_bits);
    RUN(mif_ranges_repeat_and_later_words_win);
    RUN(faults_in_lists_have_a_place_and_a_cause);
    RUN(a_lost_comma_does_not_change_the_width_of_all_words);
    RUN(the_order_is_found_from_smoothness);
}
