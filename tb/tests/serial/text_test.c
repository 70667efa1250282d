// Characters, and what must not show as any.
#include "tests/serial/expect.h"
#include "tests/serial/suites.h"
#include "tests/serial/terminals/desk.h"

#include <iconv.h>
#include <wchar.h>

enum {
    NARROW_REPLACEMENT_GLYPH = 127,
    WIDE_REPLACEMENT_GLYPH = 0,
};

static void expect_glyphs(struct terminal *t, const wchar_t *codes, size_t count)
{
    const struct font *font = board_font(t->board, NULL, 0);
    const size_t a_page = (size_t)(t->rows - 1) * t->columns / 2 - 1;
    struct bytes page = {0};
    for (size_t i = 0; i < count; i++) {
        const struct glyph *glyph = font_glyph(font, codes[i]);
        EXPECT_THAT(glyph && glyph->number > NARROW_REPLACEMENT_GLYPH &&
                        glyph->width == wcwidth(codes[i]),
                    "U+%04X has no glyph of its width", (unsigned)codes[i]);
        bytes_print(&page, "%lc", (wint_t)codes[i]);
        if ((i + 1) % a_page == 0 || i + 1 == count) {
            expect_examples(t, &(struct example){"a page", page.data, page.data}, 1);
            bytes_cut(&page, 0);
        }
    }
    bytes_free(&page);
}

static void all_of_gb2312_shows(struct terminal *t)
{
    enum {
        SIDE = 94,
        FIRST_BYTE = 0xA1,
        CHARACTERS = 7445
    };
    static wchar_t codes[SIDE * SIDE];
    char *out = (char *)codes;
    size_t room = sizeof codes;
    iconv_t decoder = iconv_open("WCHAR_T", "GB2312");
    for (int i = 0; i < SIDE * SIDE; i++) {
        char pair[] = {(char)(FIRST_BYTE + i / SIDE), (char)(FIRST_BYTE + i % SIDE)}, *in = pair;
        iconv(decoder, &in, &(size_t){sizeof pair}, &out, &room); // adds nothing for a gap
    }
    iconv_close(decoder);
    if (EXPECT_INT((wchar_t *)out - codes, CHARACTERS))
        expect_glyphs(t, codes, CHARACTERS);
}

static void latin_1_boxes_and_blocks_show(struct terminal *t)
{
    static const struct {
        wchar_t first, last;
    } RANGES[] = {{L'¡', L'¬'}, {L'®', L'ÿ'}, {L'─', L'▟'}};
    wchar_t codes[256];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(RANGES); i++)
        for (wchar_t code = RANGES[i].first; code <= RANGES[i].last; code++)
            codes[count++] = code;
    expect_glyphs(t, codes, count);
}

static void what_users_meet_most_shows(struct terminal *t)
{
    static const wchar_t CODES[] = L"〇ー・➤⬆ℹ✚✅❌✨ếơư₹啰镕體學這項\uE0B4\uE0B6";
    expect_glyphs(t, CODES, wcslen(CODES));
}

static void line_drawing_is_decs(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"the whole set", "\e(0^_`abcdefghijklmnopqrstuvwxyz{|}~A",
         "^ ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·A"},
        {"other sets are ASCII", "\e(0\e(Aq\e(=q\e(hq", "qqq"},
        {"SO and SI", "\e)0q\x0Eq\x0Fq", "q─q"},
        {"other characters are as they were", "\e(0é中", "é中"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_missing_glyph_is_a_replacement_of_its_width(struct terminal *t)
{
    static const int GLYPHS[] = {NARROW_REPLACEMENT_GLYPH,
                                 WIDE_REPLACEMENT_GLYPH,
                                 WIDE_REPLACEMENT_GLYPH + 1,
                                 WIDE_REPLACEMENT_GLYPH,
                                 WIDE_REPLACEMENT_GLYPH + 1,
                                 NARROW_REPLACEMENT_GLYPH,
                                 'x'};
    send_text(t, RESET "अ가😀\U0010FFFDx");
    board_run_frames(t->board, 2);
    const struct screen *screen = board_screen(t->board);
    for (size_t column = 0; column < COUNT_OF(GLYPHS); column++)
        EXPECT_INT(screen->cells[0][column].glyph, GLYPHS[column]);
}

static void combining_marks_take_no_cell(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"after a letter", "e\u0301\u0323x", "ex"},
        {"after a wide character", "中\uFE0Fx", "中x"},
        {"alone", "\u0301\u200B\u200D\U000E0100x", "x"},
        {"in the last column", "\e[80Ge\u0301", "\e[80Ge"},
        {"before a deferred wrap", "\e[80Ge\u0301x", "\e[80Gex"},
        {"while inserting", "ab\r\e[4he\u0301", "eab\e[2G"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

// The counts are those of the Unicode Standard, 3.9, "substitution of maximal subparts".
static void broken_utf8_shows_replacements(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"stray continuations", "\x80\xBFx", "��x"},
        {"cut short", "\xC3x\xE4\xB8y\xF0\x9F\x98z", "�x�y�z"},
        {"cut short by another", "\xE4\xB8\xE4\xB8\xAD", "�中"},
        {"cut short by a sequence", "\xE4\xB8\e[5Gx", "�   x"},
        {"cut short by a control", "\xE4\r\nx", "�\r\nx"},
        {"overlong", "\xC0\xAF\xC1\xBF.\xE0\x9F\xBF.\xF0\x8F\xBF\xBF", "����.���.����"},
        {"an overlong ESC", "\xC0\x9B[2J", "��[2J"},
        {"surrogates", "\xED\xA0\x80\xED\xBF\xBF", "������"},
        {"past U+10FFFF", "\xF4\x90\x80\x80.\xF5\x80.\xFE\xFF", "����.��.��"},
        {"valid, next to those", "\xE0\xA0\x80.\xED\x9E\xA3.\xF0\x90\x80\x80", "�.\uD7A3.�"},
        {"C1 controls",
         "a\xC2\x9B"
         "2J\xC2\x85\xC2\x90z",
         "a2Jz"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void unknown_sequences_leave_no_trace(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"controls", "a\x01\x05\a\x11\x13\x1C\x7Fz", "az"},
        {"escapes", "a\e%G\e F\e#6\e*0\e$)C\el\e\\\e~z", "az"},
        {"markers", "a\e[>2J\e[>4;2m\e[=1c\e[<1;1H\e[?4m\e[>1Tz", "az"},
        {"intermediates", "a\e[2 J\e[1$r\e[0%m\e[2 !q\e[1\"q\e[?25$l\e[ 2Jz", "az"},
        {"a marker out of place", "a\e[2?J\e[?;?25lz", "az"},
        {"colons", "a\e[2:1J\e[5:5Hz", "az"},
        {"CAN and SUB", "a\e[2\x18J\e]0;\x1Az\eP\x18!", "aJz!"},
        {"a string cut off by a sequence", "a\e]0;title\e[Cz", "a z"},
        {"controls in strings", "a\e]0;\r\n\b\a\eP\r\n\a.\e\\z", "az"},
        {"text in strings", "a\e]0;本末\xFF\a\e_本\e\\z", "az"},
        {"ST as U+009C", "a\eP.\xC2\x9Cz", "az"},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void sequences_may_be_of_any_length(struct terminal *t)
{
    static const struct {
        const char *start, *middle, *end, *plain;
        int times;
    } LONG_ONES[] = {
        {"\e]52;c;", "QUJD", "\a", "az", 17000}, // past a 16-bit count
        {"\e]0;", "中 ", "\e\\", "az", 1300},
        {"\ePq", "#0;2~-", "\e\\", "az", 900},
        {"\e_", "x", "\e\\", "az", 5000},
        {"\e^", "x", "\e\\", "az", 5000},
        {"\eX", "x", "\e\\", "az", 5000},
        {"\e[", "1;", "y", "az", 2500},
        {"\e", " ", "D", "az", 5000},
        {"\e[", "0", "3C", "a   z", 5000},
        {"\e[", "9", "D", "z", 5000},
        {"\e[2;3", ";9", "H", "a\e[2;3Hz", 2500},
        {"\e[", "1;", "4;7m", "a\e[1;4mz", 31}, // the first 32 parameters count
    };
    for (size_t i = 0; i < COUNT_OF(LONG_ONES); i++) {
        struct bytes sent = {0};
        bytes_print(&sent, "a%s", LONG_ONES[i].start);
        bytes_repeat(&sent, LONG_ONES[i].middle, LONG_ONES[i].times);
        bytes_print(&sent, "%sz", LONG_ONES[i].end);
        expect_examples(t, &(struct example){legible(sent.data, 9), sent.data, LONG_ONES[i].plain},
                        1);
        bytes_free(&sent);
    }
}

static void the_board_goes_by_the_standards_where_xterm_does_not(struct terminal *t)
{
    static const struct example EXAMPLES[] = {
        {"REP repeats any character", "中\e[2bé\e[b", "中中中éé"},
        {"SD 0 is SD 1", "a\e[0T", "\na\e[1;2H"},
        {"CBT cancels a deferred wrap", "\e[80Ga\e[Zb", "\e[80Ga\e[73Gb"},
        {"DECRC stays within the margins", "\e[?6h\e7\e[5;10r\e8x", "\e[5Hx"},
        {"RIS clears both screens", "\e[?47ha\ec\e[?47h", ""},
        {"DECCRA copies no half of a wide character", "中文字\e[1;2;1;5;1;2;1$v",
         "中文字\r\n 文\e[1;7H"},
        {"the printer's text is dropped", "\e[5ia\ecb\e[5ic\e[2J\e[4id", "bd"},
        {"ICH pushes all of a wide character out", "\e[79G中\r\e[@", ""},
    };
    expect_examples(t, EXAMPLES, COUNT_OF(EXAMPLES));
}

void run_text_tests(struct terminal *terminal)
{
    RUN(all_of_gb2312_shows, terminal);
    RUN(latin_1_boxes_and_blocks_show, terminal);
    RUN(what_users_meet_most_shows, terminal);
    RUN(line_drawing_is_decs, terminal);
    RUN(a_missing_glyph_is_a_replacement_of_its_width, terminal);
    RUN(combining_marks_take_no_cell, terminal);
    RUN(broken_utf8_shows_replacements, terminal);
    RUN(unknown_sequences_leave_no_trace, terminal);
    RUN(sequences_may_be_of_any_length, terminal);
    RUN(the_board_goes_by_the_standards_where_xterm_does_not, terminal);
}
