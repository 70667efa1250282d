// Fonts whose layout must be found.
#include <stdlib.h>
#include <string.h>

#include "formats/font/font.h"
#include "tests/convert/attempt.h"
#include "tests/convert/forms.h"
#include "tests/convert/suites.h"

static const struct rom_style plain = {
    IN_ROWS, 8, 16, .word_bits = 8, .count = 128, .container = IN_READMEM};
static struct glyph glyphs[KEPT_CODES];

// Eight rows are doubled, and twelve are centred.
static bool has_its_letters(int height)
{
    for (uint32_t code = ' '; code < DEL; code++) {
        struct glyph stored = letter_for(code, height), want = {.cells = NARROW};
        for (int y = 0; y < (height == 8 ? CELL_HEIGHT : height); y++)
            want.rows[height == 12 ? y + 2 : y] = stored.rows[height == 8 ? y / 2 : y];
        if (memcmp(&glyphs[code], &want, sizeof want) != 0)
            return false;
    }
    return true;
}

static const char *try_as(struct bytes file, const char *text)
{
    struct font_layout layout = {0};
    EXPECT(parse_font_layout(text, &layout));
    return try_font_as(file, NARROW, layout, glyphs);
}

static void every_layout_is_found_and_its_name_gives_the_same(unsigned rounds)
{
    for (uint64_t round = 0; round < rounds / 2; round++) {
        uint64_t seed = round;
        struct rom_style style = any_rom_style(&seed);
        struct bytes file = saved_another_way(rom_of_style(style), &seed);
        bool same =
            EXPECT_ACCEPTED(try_font(file, NARROW, glyphs)) && has_its_letters(style.height);
        char name[64] = "";
        const char *choice = strstr(job_notes(), "taken as ");
        same &= choice && sscanf(choice, "taken as %63[^ ;]", name) == 1;
        if (same && round % 4 == 0)
            same =
                EXPECT_ACCEPTED(try_as(rom_of_style(style), name)) && has_its_letters(style.height);
        if (!EXPECT_THAT(same, "seed %ju: %s", (uintmax_t)round, job_notes()))
            return;
    }
}

static struct bytes raw_of(int height, unsigned count, uint8_t mask)
{
    struct bytes file = {0};
    for (uint32_t code = 0; code < count; code++)
        for (int y = 0; y < height; y++)
            put_little_endian(&file, (letter_for(code, height).rows[y] >> 8) ^ mask, 1);
    return file;
}

static void a_raw_font_of_8x8_is_not_taken_for_half_as_many_of_8x16(void)
{
    EXPECT_ACCEPTED(try_font(raw_of(8, 256, 0), NARROW, glyphs));
    EXPECT(has_its_letters(8) && strstr(job_notes(), "8x8,rows,msb,from=0; rows are doubled"));

    struct bytes no_f = raw_of(8, 256, 0);
    memset(no_f.data + (size_t)'F' * 8, 0, 8);
    EXPECT_REFUSED(try_font(no_f, NARROW, NULL), "give the layout with FONT_LAYOUT");
}

static struct bytes listing_of(struct bytes raw)
{
    struct bytes file = {0};
    for (size_t i = 0; i < raw.size; i++)
        put(&file, "%02X\n", raw.data[i]);
    free(raw.data);
    return file;
}

static void small_letters_are_not_taken_for_capitals(void)
{
    struct bytes raw = raw_of(16, 256, 0);
    const size_t size = CELL_HEIGHT;
    memcpy(raw.data + 'f' * size, raw.data + 'F' * size, size);
    memcpy(raw.data + 'l' * size, raw.data + 'L' * size, size);
    for (size_t y = 0; y < size; y++)
        raw.data['e' * size + y] = raw.data['F' * size + y] | raw.data['L' * size + y];
    raw.data[('z' + ' ') * size] = 0xFF;
    for (size_t count = 96; count <= 224; count += 128) {
        EXPECT_ACCEPTED(
            try_font(listing_of(copy_of(raw.data + ' ' * size, count * size)), NARROW, NULL));
        EXPECT(strstr(job_notes(), "8x16,rows,msb,from=32"));
    }
    free(raw.data);
}

static void ink_may_be_0(void)
{
    EXPECT_ACCEPTED(try_font(listing_of(raw_of(16, 128, 0xFF)), NARROW, glyphs));
    EXPECT(has_its_letters(16));
}

static void a_font_with_no_letters_needs_its_layout(void)
{
    struct rom_style digits = plain;
    digits.first = '0';
    digits.count = 10;
    EXPECT_REFUSED(try_as(rom_of_style(digits), ""), "in no layout do its 160 words of 8 bits");
    EXPECT_ACCEPTED(try_as(rom_of_style(digits), "8x16,from=48"));
    struct glyph seven = letter_for('7', 16);
    EXPECT(memcmp(&glyphs['7'], &seven, sizeof seven) == 0 && !glyphs['A'].cells);
}

static void a_given_layout_outweighs_the_letters(void)
{
    EXPECT_ACCEPTED(try_as(rom_of_style(plain), "lsb"));
    EXPECT_INT(glyphs['L'].rows[4], 0x0200);
    EXPECT(strstr(job_notes(), "no F and L show so"));

    struct rom_style course = {IN_ROWS, 12, 16, 12, .count = 128, .low_bit_first = true};
    EXPECT_ACCEPTED(try_as(rom_of_style(course), "9x16,lsb"));
    EXPECT(has_its_letters(16));
}

static void a_lost_word_is_refused(void)
{
    struct bytes file = rom_of_style(plain);
    size_t line = strlen("00\n"), at = line * CELL_HEIGHT * 'm';
    memmove(file.data + at, file.data + at + line, file.size - at - line);
    file.size -= line;
    EXPECT_REFUSED(try_as(file, ""), "after 2047 words, which are not a whole number of glyphs");
}

static void the_upper_half_is_taken_only_in_code_page_437(void)
{
    for (int is_437 = 0; is_437 < 2; is_437++) {
        struct bytes raw = raw_of(16, 256, 0);
        raw.data[(size_t)0x82 * CELL_HEIGHT] = 0x18;
        memset(raw.data + (size_t)0xC4 * CELL_HEIGHT + 7, 0xFF, is_437 ? 1 : 6);
        EXPECT_ACCEPTED(try_font(listing_of(raw), NARROW, glyphs));
        EXPECT_INT(glyphs[U'é'].rows[0], is_437 ? 0x1800 : 0);
        EXPECT_INT(strstr(job_notes(), "are left out") == NULL, is_437);
    }
}

static void keep_default_font(void *kept)
{
    const struct font *font = read_terminus();
    for (uint32_t code = ' '; code < DEL; code++)
        ((struct glyph *)kept)[code] = *find_glyph(font, code);
}

static const struct glyph *true_glyph(char code)
{
    static struct glyph kept[DEL];
    if (!kept[' '].cells)
        EXPECT_ACCEPTED(run_job(keep_default_font, kept));
    return &kept[(int)code];
}

static struct bytes raw_of_text(const char *text)
{
    struct bytes raw = {0};
    for (; *text; text++)
        for (int y = 0; y < CELL_HEIGHT; y++)
            put_little_endian(&raw, true_glyph(*text)->rows[y] >> 8, 1);
    return raw;
}

static bool has_true_glyphs(const char *text)
{
    while (*text && memcmp(&glyphs[(int)*text], true_glyph(*text), sizeof *glyphs) == 0)
        text++;
    return !*text;
}

#define NUMERALS "0123456789"
#define ALPHABET "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SIGNS " !\"#$%&'()*+,-./"
#define ASCII SIGNS NUMERALS ":;<=>?@" ALPHABET "[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

static void digits_and_capitals_are_found_anywhere(void)
{
    static const struct {
        const char *stored, *taken;
    } fonts[] = {{NUMERALS "SCORE", NUMERALS},
                 {" " ALPHABET, ALPHABET},
                 {NUMERALS ALPHABET "!", NUMERALS ALPHABET},
                 {"@" ALPHABET "[#]^<" SIGNS NUMERALS "ABCDEF", SIGNS NUMERALS ALPHABET},
                 {&ASCII[1], ASCII}};
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        EXPECT_ACCEPTED(try_font(listing_of(raw_of_text(fonts[i].stored)), NARROW, glyphs));
        EXPECT_THAT(has_true_glyphs(fonts[i].taken), "%s: %s", fonts[i].stored, job_notes());
    }
    EXPECT_REFUSED(try_font(listing_of(raw_of_text("AAAAEFAAAAALAAOAAAATAAAAAA")), NARROW, NULL),
                   "in no layout");
    EXPECT_REFUSED(try_font(listing_of(raw_of_text("1234567890GAMEOVER")), NARROW, NULL),
                   "in no layout");
}

static void another_alphabet_is_not_taken_for_small_letters(void)
{
    struct bytes raw = raw_of_text(SIGNS NUMERALS ":;<=>?@" ALPHABET "[\\]^_`"
                                                  "88888888888888888888888888");
    EXPECT_ACCEPTED(try_font(listing_of(raw), NARROW, glyphs));
    EXPECT(!glyphs['o'].cells && strstr(job_notes(), "from code 97 on are left out"));
}

static void noise_has_no_digits(void)
{
    for (uint64_t round = 0; round < 10; round++) {
        uint64_t seed = round;
        struct bytes raw = {0};
        for (size_t i = 0; i < 1000; i++)
            put_little_endian(&raw, random_below(&seed, 0x100), 1);
        EXPECT_REFUSED(try_font(listing_of(raw), NARROW, NULL), "in no layout");
    }
}

static void a_pixel_may_be_a_colour(void)
{
    struct bytes raw = raw_of_text(ASCII), file = {0};
    for (size_t i = 0; i < raw.size * 8; i++)
        put(&file, "%s\n", raw.data[i / 8] & 0x80 >> i % 8 ? "FFF" : "000");
    free(raw.data);
    EXPECT_ACCEPTED(try_font(file, NARROW, glyphs));
    EXPECT(has_true_glyphs(ASCII));
}

static void a_raw_font_from_the_space_may_run_on(void)
{
    struct bytes raw = raw_of_text(ASCII "     ");
    put(&raw, "\n");
    EXPECT_ACCEPTED(try_font(raw, NARROW, glyphs));
    EXPECT(has_true_glyphs(ASCII));
}

static unsigned true_row(int code, int y)
{
    return true_glyph((char)code)->rows[y] >> 8;
}

static void each_glyph_may_have_a_case_of_its_own(void)
{
    struct bytes file = bytes_of("module font; always @* case (code)\n");
    for (int code = 'Z'; code >= '0'; code--) {
        put(&file, code % 2 ? "8'd%d: case (row)\n" : "\"%c\": begin case (row)\n", code);
        for (int y = 0; y < CELL_HEIGHT; y++)
            put(&file, "%d: bits = 8'h%02X;\n", y, true_row(code, y));
        put(&file, "default: bits = 8'h00; endcase %s\n", code % 2 ? "" : "end");
    }
    put(&file, "endcase endmodule");
    EXPECT_ACCEPTED(try_font(file, NARROW, glyphs));
    EXPECT(has_true_glyphs(NUMERALS ALPHABET));
}

static void rows_may_be_chosen_by_conditions(void)
{
    struct bytes file = bytes_of("module font; assign bits =\n");
    for (int i = 0; i < 10 * CELL_HEIGHT; i++)
        put(&file, "a == 8'd%d ? 8'h%02X :\n", i, true_row('0' + i / CELL_HEIGHT, i % CELL_HEIGHT));
    put(&file, "0; endmodule");
    EXPECT_ACCEPTED(try_font(file, NARROW, glyphs));
    EXPECT(has_true_glyphs(NUMERALS));
}

static void an_array_may_name_its_rows(void)
{
    struct bytes file = bytes_of("const char font[][16] = {\n");
    for (int code = '~'; code >= ' '; code--) {
        put(&file, code % 2 ? "['%s%c'] = {" : "[%s%d] = {", code == '\'' ? "\\" : "", code);
        for (int y = 0; y < CELL_HEIGHT; y++)
            put(&file, "0x%02X,", true_row(code, y));
        put(&file, "},\n");
    }
    put(&file, "};");
    EXPECT_ACCEPTED(try_font(file, NARROW, glyphs));
    EXPECT(has_true_glyphs(ASCII));
}

static void glyphs_may_stand_side_by_side(void)
{
    enum {
        ACROSS = 16
    };
    struct bytes file = {0};
    for (int first = ' '; first < DEL; first += ACROSS)
        for (int y = 0; y < CELL_HEIGHT; y++)
            for (int code = first; code < first + ACROSS; code++)
                put(&file, "%02X%s", code < DEL ? true_row(code, y) : 0,
                    code % ACROSS == ACROSS - 1 ? "\n" : "");
    EXPECT_ACCEPTED(try_font(file, NARROW, glyphs));
    EXPECT(has_true_glyphs(ASCII));
}

static struct bytes font_of_only(const char *used)
{
    struct bytes file = {0};
    for (int code = 0; code < 128; code++)
        for (int y = 0; y < CELL_HEIGHT; y++)
            put(&file, "%02X\n", code && strchr(used, code) ? true_row(code, y) : 0);
    return file;
}

static void a_font_may_have_only_the_letters_of_its_messages(void)
{
    EXPECT_ACCEPTED(try_font(font_of_only("GAME OVER LOST"), NARROW, glyphs));
    EXPECT(has_true_glyphs("GAMEOVERLST"));
    EXPECT_REFUSED(try_font(font_of_only("HELLO"), NARROW, glyphs), "give the layout");
}

static void an_arrays_size_is_no_address(void)
{
    static const char *const declarations[] = {"[0:2047] = {", "[2048] = '{"};
    for (size_t form = 0; form < COUNT_OF(declarations); form++) {
        struct bytes file = {0};
        put(&file, "module font; logic [7:0] rom %s", declarations[form]);
        for (int i = 0; i < 128 * CELL_HEIGHT; i++) {
            const int code = i / CELL_HEIGHT;
            put(&file, "%s8'h%02X", i ? ",\n" : "",
                code >= ' ' && code < DEL ? true_row(code, i % CELL_HEIGHT) : 0);
        }
        put(&file, "}; endmodule");
        EXPECT_ACCEPTED(try_font(file, NARROW, glyphs));
        EXPECT(has_true_glyphs(ASCII));
    }
}

// The usual kind, whose addresses count bytes.
static void a_font_may_be_intel_hex(void)
{
    struct bytes file = {0};
    for (unsigned code = 0; code < 128; code++) {
        const unsigned address = code * CELL_HEIGHT;
        unsigned sum = CELL_HEIGHT + (address >> 8) + address;
        put(&file, ":10%04X00", address);
        for (int y = 0; y < CELL_HEIGHT; y++) {
            const unsigned row = code >= ' ' && code < DEL ? true_row((int)code, y) : 0;
            put(&file, "%02X", row);
            sum += row;
        }
        put(&file, "%02X\r\n", -sum & 0xFF);
    }
    put(&file, ":00000001FF\r\n");
    EXPECT_ACCEPTED(try_font(file, NARROW, glyphs));
    EXPECT(has_true_glyphs(ASCII));
}

void test_roms(unsigned rounds)
{
    RUN(every_layout_is_found_and_its_name_gives_the_same, rounds);
    RUN(a_raw_font_of_8x8_is_not_taken_for_half_as_many_of_8x16);
    RUN(small_letters_are_not_taken_for_capitals);
    RUN(ink_may_be_0);
    RUN(a_font_with_no_letters_needs_its_layout);
    RUN(a_given_layout_outweighs_the_letters);
    RUN(a_lost_word_is_refused);
    RUN(digits_and_capitals_are_found_anywhere);
    RUN(another_alphabet_is_not_taken_for_small_letters);
    RUN(noise_has_no_digits);
    RUN(each_glyph_may_have_a_case_of_its_own);
    RUN(rows_may_be_chosen_by_conditions);
    RUN(an_array_may_name_its_rows);
    RUN(glyphs_may_stand_side_by_side);
    RUN(a_font_may_have_only_the_letters_of_its_messages);
    RUN(a_font_may_be_intel_hex);
    RUN(an_arrays_size_is_no_address);
    RUN(a_pixel_may_be_a_colour);
    RUN(a_raw_font_from_the_space_may_run_on);
    RUN(the_upper_half_is_taken_only_in_code_page_437);
}
