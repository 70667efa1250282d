// Texts and fonts, written in the many forms that users have them in.
#include <stdlib.h>
#include <uchar.h>

#include "tests/convert/forms.h"

enum {
    ASCII_COUNT = 95,
    HZK16_GLYPHS = 87 * 94,
    BLANK_ROWS = 2,
    ASCENT = 12
};

struct glyph glyph_for(uint32_t code, int cells)
{
    struct glyph glyph = {.cells = cells};
    uint64_t seed = code;
    for (int y = BLANK_ROWS; code != ' ' && y < CELL_HEIGHT; y++)
        glyph.rows[y] = random_below(&seed, 0x10000) & (cells == WIDE ? 0xFFFF : 0xFF00);
    return glyph;
}

static size_t count_of(int cells)
{
    return cells == WIDE ? COUNT_OF(WIDE_SAMPLE) - 1 : ASCII_COUNT;
}

static uint32_t nth_code(size_t n, int cells)
{
    return cells == WIDE ? WIDE_SAMPLE[n] : ' ' + n;
}

static unsigned gb2312_of(uint32_t code)
{
    struct bytes utf8 = {0};
    put_utf8(&utf8, code);
    struct bytes pair = encoded(utf8, "GB2312");
    unsigned number = pair.data[0] << 8 | pair.data[1];
    free(pair.data);
    return number;
}

static void put_glyph(struct bytes *file, uint32_t code, int cells)
{
    struct glyph glyph = glyph_for(code, cells);
    for (int y = 0; y < CELL_HEIGHT; y++)
        put_raw(file, (uint8_t[]){glyph.rows[y] >> 8, glyph.rows[y] & 0xFF}, cells);
}

static void put_raw_font(struct bytes *file, int cells)
{
    uint32_t codes[HZK16_GLYPHS] = {0};
    for (size_t n = 0; n < count_of(cells); n++) {
        uint32_t code = nth_code(n, cells);
        unsigned pair = cells == WIDE ? gb2312_of(code) - 0xA1A1 : 0;
        codes[cells == WIDE ? (pair >> 8) * 94 + (pair & 0xFF) : code] = code;
    }
    for (size_t i = 0; i < (cells == WIDE ? HZK16_GLYPHS : 256); i++)
        put_glyph(file, codes[i] ? codes[i] : ' ', cells);
}

static void put_rows(struct bytes *file, uint32_t code, int cells, int first, const char *after)
{
    struct glyph glyph = glyph_for(code, cells);
    for (int y = first; y < CELL_HEIGHT; y++)
        put(file, "%0*X%s", 2 * cells, glyph.rows[y] >> (cells == WIDE ? 0 : 8), after);
}

static void put_hex(struct bytes *file, int cells)
{
    for (size_t n = 0; n < count_of(cells); n++) {
        put(file, "%04X:", nth_code(n, cells));
        put_rows(file, nth_code(n, cells), cells, 0, "");
        put(file, "\n");
    }
}

static void put_bdf(struct bytes *file, int cells, uint64_t *seed)
{
    bool chinese = cells == WIDE && random_below(seed, 2);
    int width = cells * CELL_WIDTH, descent = CELL_HEIGHT - ASCENT;
    int cropped = random_below(seed, 2) ? BLANK_ROWS : 0;
    put(file, "STARTFONT 2.1\nCOMMENT 字体\nFONT test\nSIZE 16 75 75\n");
    put(file, "FONTBOUNDINGBOX %d 16 0 -%d\nSTARTPROPERTIES 4\n", width, descent);
    put(file, "FONT_ASCENT %d\nFONT_DESCENT %d\n", ASCENT, descent);
    put(file, "CHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%d\"\nENDPROPERTIES\nCHARS %zu\n",
        chinese ? "GB2312.1980" : "ISO10646", !chinese, count_of(cells));
    for (size_t n = 0; n < count_of(cells); n++) {
        uint32_t code = nth_code(n, cells);
        put(file, "STARTCHAR c%zu\nENCODING %u\nSWIDTH 500 0\nDWIDTH %d 0\n", n,
            chinese ? gb2312_of(code) & 0x7F7F : code, width);
        put(file, "BBX %d %d 0 -%d\nBITMAP\n", width, CELL_HEIGHT - cropped, descent);
        put_rows(file, code, cells, cropped, "\n");
        put(file, "ENDCHAR\n");
    }
    put(file, "ENDFONT%s", ONE_OF(seed, "\n", ""));
}

static void put_listing(struct bytes *file, uint64_t *seed)
{
    bool is_array = random_below(seed, 2);
    const char *prefix = ONE_OF(seed, "0x", "0X");
    put(file, "%s", is_array ? "// 字库\nconst char font[96 * 16] = {\n" : "");
    for (uint32_t code = ' '; code <= DEL; code++) {
        for (int y = 0; y < CELL_HEIGHT; y++)
            put(file, "%s%02x,", prefix, glyph_for(code, NARROW).rows[y] >> 8);
        put(file, " // 0x%02X '%c'\n", code, code < DEL ? (char)code : ' ');
    }
    put(file, "%s", is_array ? "};\n" : "");
}

// The glyphs are in reverse, so that only the table can place them.
static void put_psf(struct bytes *file, int version)
{
    enum {
        COUNT = 256,
        HAS_TABLE_1 = 2,
        HAS_TABLE_2 = 1
    };
    const uint32_t header[] = {0x864AB572, 0, 32, HAS_TABLE_2, COUNT, 16, CELL_HEIGHT, CELL_WIDTH};
    if (version == 1)
        put_raw(file, (uint8_t[]){0x36, 0x04, HAS_TABLE_1, CELL_HEIGHT}, 4);
    for (size_t i = 0; version == 2 && i < COUNT_OF(header); i++)
        put_little_endian(file, header[i], 4);
    for (int code = COUNT - 1; code >= 0; code--)
        put_glyph(file, code, NARROW);
    for (int code = COUNT - 1; code >= 0; code--) {
        if (version == 1)
            put_little_endian(file, code, 2);
        else
            put_utf8(file, code);
        put_little_endian(file, 0xFFFF, version == 1 ? 2 : 1);
    }
}

struct bytes font_of(enum font_form form, int cells, uint64_t *seed)
{
    struct bytes file = {0};
    if (form == RAW)
        put_raw_font(&file, cells);
    else if (form == HEX)
        put_hex(&file, cells);
    else if (form == BDF)
        put_bdf(&file, cells, seed);
    else if (form == LISTING)
        put_listing(&file, seed);
    else
        put_psf(&file, form == PSF1 ? 1 : 2);
    return file;
}

bool is_text_form(enum font_form form)
{
    return form == HEX || form == BDF || form == LISTING;
}

struct bytes any_prose(uint64_t *seed)
{
    struct bytes text = {0};
    for (uint32_t lines = 1 + random_below(seed, 6); lines > 0; lines--) {
        for (uint32_t words = random_below(seed, 8); words > 0; words--)
            put(&text, "%s",
                ONE_OF(seed, "the ", "1+2 ", "数字", "逻辑，", "南京大学", "“终端”", "\t", "é",
                       "\x1B[1;31m", "\x1B[38;5;214m", "\x1B[0m"));
        put(&text, "%s\n", ONE_OF(seed, "the end.", "完成了。"));
    }
    return text;
}

struct bytes any_foreign_prose(uint64_t *seed, const char **encoding)
{
    static const char *const languages[][9] = {
        {"GBK", "数字电路", "显示器", "我们的实验", "南京大学", "春眠不觉晓", "，", "。", "饕餮"},
        {"BIG5", "數位電路", "顯示器", "我們的實驗", "臺灣大學", "春眠不覺曉", "，", "。", "你好"},
        {"SHIFT_JIS", "こんにちは", "デジタル回路", "画面に", "東京大学の", "表示します", "、",
         "。", "実験です"},
        {"EUC-KR", "안녕하세요 ", "디지털 회로 ", "화면에 ", "서울대학교 ", "표시합니다", ", ",
         ". ", "실험을 "},
        {"CP1252", "Grüße ", "déjà vu ", "el niño ", "São Paulo ", "l’été ", "5 € ", "“så” ",
         "20°C "},
        {"CP1251", "Привет ", "экран ", "цифровая схема ", "это ", "работа ", ", ", ". ", "текст "},
    };
    const char *const *language = languages[random_below(seed, COUNT_OF(languages))];
    *encoding = language[0];
    struct bytes text = bytes_of(ONE_OF(seed, "", "VGA: "));
    put(&text, "%s", language[1 + random_below(seed, 5)]);
    for (uint32_t words = 1 + random_below(seed, 6); words > 0; words--)
        put(&text, "%s", language[1 + random_below(seed, 8)]);
    put(&text, "!\n");
    return text;
}
