// Text is drawn here from the default font, and must be read back.
#include "devices/screen.h"
#include "tests/devices/suites.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

struct style {
    uint16_t ink, paper;
    bool underline, strike;
    enum cursor_shape cursor; // on the first cell
};

static const struct style PLAIN = {.ink = 0xBBB};

static struct font *font;
static pixel pixels[WIDEST_PICTURE * TALLEST_PICTURE];
static struct picture picture = {.pixels = pixels};
static struct screen screen;
static int scale;

static void clear(int width, int height, int pixel_size)
{
    picture.width = width;
    picture.height = height;
    scale = pixel_size;
    memset(pixels, 0, picture_bytes(&picture));
}

static void draw_cell(int row, int column, const struct glyph *glyph, struct style style)
{
    for (int i = 0; i < 16 * scale; i++)
        for (int j = 0; j < 8 * scale; j++) {
            const int y = i / scale, x = j / scale;
            const bool ink = glyph->rows[y] << x & 0x80 || (style.underline && y == 15) ||
                             (style.strike && y == 8);
            const bool cursor = style.cursor == CURSOR_BLOCK ||
                                (style.cursor == CURSOR_BAR && x < 2) ||
                                (style.cursor == CURSOR_UNDERLINE && y >= 14);
            pixels[(row * 16 * scale + i) * picture.width + column * 8 * scale + j] =
                cursor ? (ink ? 0x000 : 0xFB0) : (ink ? style.ink : style.paper);
        }
}

static void draw(int row, int column, const char32_t *text, struct style style)
{
    for (; *text; text++) {
        const struct glyph *glyph = font_glyph(font, *text);
        for (int half = 0; half < glyph->width; half++) {
            draw_cell(row, column++, glyph + half, style);
            style.cursor = CURSOR_NONE;
        }
    }
}

static void all_of_ascii_is_read_in_plain_and_doubled_modes(void)
{
    static const int MODES[][5] = {{640, 480, 1, 80, 30},
                                   {800, 600, 1, 100, 37},
                                   {1280, 1024, 2, 80, 32},
                                   {1920, 1080, 2, 120, 33}};
    for (size_t i = 0; i < COUNT_OF(MODES); i++) {
        clear(MODES[i][0], MODES[i][1], MODES[i][2]);
        const int columns = MODES[i][3], last_row = MODES[i][4] - 1;
        char want[2][81] = {"", ""};
        for (int code = ' '; code <= '~'; code++) {
            const int place = code - ' ';
            draw(place < 80 ? 0 : last_row, place % 80, (const char32_t[]){code, 0}, PLAIN);
            want[place / 80][place % 80] = (char)code;
        }
        screen_read(&screen, &picture, font);
        EXPECT_INT(screen.columns, columns);
        EXPECT_INT(screen.rows, last_row + 1);
        EXPECT_TEXT(screen.text[0], want[0]);
        EXPECT_TEXT(screen.text[1], "");
        EXPECT_TEXT(screen.text[last_row], want[1]);
        EXPECT_INT(screen.cursor, CURSOR_NONE);
    }
}

static void wide_and_narrow_characters_mix(void)
{
    clear(640, 480, 1);
    draw(0, 1, U"a一二，é─│我爱交大。 z", PLAIN);
    draw(1, 76, U"\U0001F600\u0E01", PLAIN); // neither has a glyph
    screen_read(&screen, &picture, font);
    EXPECT_TEXT(screen.text[0], " a一二，é─│我爱交大。 z");
    EXPECT(screen.cells[0][2].width == 2 && screen.cells[0][3].width == 0);
    EXPECT(screen.cells[1][76].glyph == 0 && screen.cells[1][78].glyph == 127);
}

static void every_chinese_character_is_read(void)
{
    const char32_t TWIN = U'丨'; // has the pixels of ▕ and a space
    int count = 0, wrong = 0;
    for (char32_t code = 0x4E00; code < 0xA000;) {
        char32_t text[30][41] = {0};
        for (int place = 0; place < 30 * 40 && code < 0xA000; code++)
            if (font_glyph(font, code)->code == code) {
                text[place / 40][place % 40] = code;
                place++;
            }
        clear(640, 480, 1);
        for (int row = 0; row < 30; row++)
            draw(row, 0, text[row], PLAIN);
        screen_read(&screen, &picture, font);
        for (size_t row = 0; row < 30; row++)
            for (size_t i = 0; text[row][i]; i++, count++)
                wrong += screen.cells[row][2 * i].code != text[row][i] && text[row][i] != TWIN;
    }
    EXPECT(count > 6763); // GB2312's, and some common ones beyond it
    EXPECT_INT(wrong, 0);
}

static void colours_and_lines_are_read(void)
{
    static const struct style STYLES[] = {
        {0xF00, 0x00F, false, false, CURSOR_NONE}, {0x000, 0xBBB, true, false, CURSOR_NONE},
        {0x123, 0x124, false, true, CURSOR_NONE},  {0xFFF, 0x000, true, true, CURSOR_NONE},
        {0xFB0, 0x000, false, false, CURSOR_NONE},
    };
    for (size_t i = 0; i < COUNT_OF(STYLES); i++) {
        clear(640, 480, 1);
        draw(3, 0, U"x中", STYLES[i]);
        screen_read(&screen, &picture, font);
        EXPECT_TEXT(screen.text[3], "x中");
        for (const struct cell *cell = screen.cells[3]; cell < screen.cells[3] + 3; cell++)
            EXPECT_THAT(cell->ink == STYLES[i].ink && cell->paper == STYLES[i].paper &&
                            cell->underline == STYLES[i].underline &&
                            cell->strike == STYLES[i].strike,
                        "style %zu reads as %03X on %03X", i, cell->ink, cell->paper);
        EXPECT_INT(screen.cursor, CURSOR_NONE);
    }
}

static void the_cursor_is_found_and_hides_no_character(void)
{
    for (enum cursor_shape shape = CURSOR_UNDERLINE; shape <= CURSOR_BLOCK; shape++) {
        for (char32_t code = ' '; code <= '~' + 1; code++) {
            const char32_t text[] = {code <= '~' ? code : U'中', 0};
            clear(64, 48, 1);
            draw(2, 5, text, (struct style){.ink = 0xBBB, .paper = code % 2 * 4, .cursor = shape});
            screen_read(&screen, &picture, font);
            EXPECT_INT(screen.cells[2][5].code, text[0]);
            EXPECT_INT(screen.cursor, shape);
            EXPECT(screen.cursor_row == 2 && screen.cursor_column == 5);
        }
    }
}

static void one_wrong_pixel_is_no_character(void)
{
    clear(640, 480, 1);
    draw(0, 0, U"AAA", PLAIN);
    pixels[0] = PLAIN.ink;
    pixels[8] = 0x001;
    screen_read(&screen, &picture, font);
    EXPECT_TEXT(screen.text[0], "\uFFFD\uFFFDA");
    EXPECT_INT(screen.cells[0][0].glyph, NO_GLYPH);

    clear(1280, 1024, 2);
    pixels[1280 + 1] = PLAIN.ink;
    screen_read(&screen, &picture, font);
    EXPECT_TEXT(screen.text[0], "\uFFFD");
}

static void a_missing_font_is_named(void)
{
    char error[200] = "";
    EXPECT(!font_open("no-such", "shell", error, sizeof error));
    EXPECT_TEXT(error, "cannot read no-such/shell_codes.mem: No such file or directory");
}

void test_screen(void)
{
    char error[200];
    font = font_open("mem", "serial", error, sizeof error);
    if (!font) {
        puts(error);
        exit(EXIT_FAILURE);
    }
    RUN(all_of_ascii_is_read_in_plain_and_doubled_modes);
    RUN(wide_and_narrow_characters_mix);
    RUN(every_chinese_character_is_read);
    RUN(colours_and_lines_are_read);
    RUN(the_cursor_is_found_and_hides_no_character);
    RUN(one_wrong_pixel_is_no_character);
    RUN(a_missing_font_is_named);
    font_close(font);
}
