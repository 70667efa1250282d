#include "formats/font/glyph_set.h"

#include <string.h>

#include "formats/font/font.h"
#include "formats/list/write.h"

enum {
    SHELL_GLYPH_BITS = 10,
    SERIAL_GLYPH_BITS = 14,
    FIRST_KATAKANA = 0xFF71,
    FIRST_ROUND_END = 0xE0B4,
    ROUND_ENDS = 4
};

struct glyph_set {
    const char *name;
    int glyph_bits;
    const struct font *own[WIDE + 1]; // the user's, by cells
    const struct font *terminus, *unifont;
    uint8_t (*cells)[CELL_HEIGHT];
    unsigned used;
    uint16_t numbers[CODE_COUNT];
    const char *first_borrowed;
    unsigned borrowed;
};

// What the serial terminal stores beside GB2312, as far as the fonts have it.
static const uint32_t serial_ranges[][2] = {
    {0x00A0, 0x017F}, // Latin-1, Latin Extended-A
    {0x0192, 0x0192}, // florin
    {0x0218, 0x021B}, // Romanian
    {0x02C6, 0x02DD}, // accents
    {0x0384, 0x03CE}, // Greek
    {0x0400, 0x045F}, // Cyrillic
    {0x0490, 0x0491}, // Ukrainian
    {0x2000, 0x2044}, // punctuation
    {0x2070, 0x208E}, // superscripts, subscripts
    {0x20AC, 0x20AC}, // euro
    {0x2122, 0x2122}, // trade mark
    {0x2190, 0x2265}, // arrows, mathematics
    {0x22EE, 0x22EF}, // ellipses
    {0x2302, 0x232B}, // technical signs, keys
    {0x23BA, 0x23BD}, // DEC's scan lines
    {0x23CE, 0x23CE}, // return key
    {0x23F4, 0x23FA}, // play, pause, stop
    {0x2409, 0x240D}, // DEC's control pictures
    {0x2423, 0x2424}, // space, new line
    {0x2500, 0x25FF}, // box drawing, blocks, geometric shapes
    {0x2600, 0x2612}, // weather, ballot boxes
    {0x2630, 0x263C}, // trigrams, faces
    {0x2660, 0x266F}, // cards, music
    {0x2699, 0x26A1}, // gear, warning
    {0x2713, 0x2718}, // ticks, crosses
    {0x276E, 0x276F}, // prompts' angles
    {0x2794, 0x279C}, // prompts' arrows
    {0x27E8, 0x27E9}, // angle brackets
    {0x2800, 0x28FF}, // braille, which draws graphs
    {0xE0A0, 0xE0B3}, // Powerline
};

// What fills the room that GB2312 leaves, the most wanted first.
static const uint32_t *const serial_extras[] = {
    // Chinese and Japanese signs; those of prompts and build tools; letters, mathematics and money
    U"〇ー・〜〆〒゛゜ゝゞヽヾ",
    U"➤➡⬅⬆⬇⟵⟶⟳ℹ✚✢✦✧✱✳✶✻✽❖❤⬢⬤⎿⏻⚑☠",
    U"♻✅❌✨❓❗⭐⛔⌛⏳",
    U"ẞəℓ⅓⅔⊂⊃⊆⊇⊕⊗⋅⟦⟧₩₪₫₴₹₺₽",
    // Vietnamese
    U"ƠơƯưẠạẢảẤấẦầẨẩẪẫẬậẮắẰằẲẳẴẵ",
    U"ẶặẸẹẺẻẼẽẾếỀềỂểỄễỆệỈỉỊịỌọỎỏ",
    U"ỐốỒồỔổỖỗỘộỚớỜờỞởỠỡỢợỤụỦủỨứ",
    U"ỪừỬửỮữỰựỲỳỴỵỶỷỸỹ",
    // In use, but not in GB2312; then common traditional forms
    U"啰镕瞭囧喆堃玥珺祎昇旻垚",
    U"這個們來為國說時會對過學體後發開無麼經現點還種樣動問長實",
    U"將從見當進與兩關機間頭業電話書車東門語愛區號灣臺網頁檔資",
    U"訊設錯誤確認選擇請輸數據顯應該讓嗎沒裡於並給別總結統處變",
    U"員產務義報場題氣記計論讀寫聽買賣謝歡樂風飛馬龍華漢簡傳價",
    U"條連線視組級項難親覺觀許識試調談證議負費質較載轉輕辦達運",
    U"遠邊錢陽際離雙須預類驗萬歲歷權構標極決準滿熱獨環畫盡眾節",
    U"紅約細終絡續編聯腦術裝複製規覽軟啟執刪",
};

static void store(struct glyph_set *set, unsigned number, struct glyph glyph)
{
    for (int y = 0; y < CELL_HEIGHT; y++) {
        set->cells[number][y] = glyph.rows[y] >> 8;
        if (glyph.cells == WIDE)
            set->cells[number + 1][y] = (uint8_t)glyph.rows[y];
    }
}

static bool looks_like_another(const struct glyph_set *set, const struct glyph *narrow)
{
    uint8_t cell[CELL_HEIGHT];
    for (int y = 0; y < CELL_HEIGHT; y++)
        cell[y] = narrow->rows[y] >> 8;
    for (unsigned number = ' '; number < set->used; number++)
        if (memcmp(cell, set->cells[number], sizeof cell) == 0)
            return true;
    return false;
}

static const struct glyph *glyph_of_width(const struct font *font, uint32_t code, int cells)
{
    const struct glyph *glyph = find_glyph(font, code);
    return glyph && glyph->cells == cells ? glyph : NULL;
}

// Powerline's half discs, which neither default font has: right, its outline, left, its outline.
static struct glyph round_end(uint32_t code)
{
    const bool outline = code & 1, left = code & 2;
    struct glyph glyph = {.cells = NARROW};
    for (int y = 0; y < CELL_HEIGHT; y++)
        for (int x = 0; x < CELL_WIDTH; x++) {
            // From the centre of the disc to that of the pixel, in half pixels.
            const int across = 2 * (left ? CELL_WIDTH - 1 - x : x) + 1;
            const int down = 2 * y + 1 - CELL_HEIGHT, squared = across * across + down * down;
            const int outer = CELL_HEIGHT, inner = outline ? outer - 2 : 0;
            if (squared <= outer * outer && squared > inner * inner)
                glyph.rows[y] |= 0x8000 >> x;
        }
    return glyph;
}

// The user's font, else Terminus, else Unifont. Text is read back from the screen's pixels, so
// Unifont also stands in where Terminus draws two characters alike; and for the whole of Greek
// and Cyrillic, so that their words stay in one style.
static struct glyph choose_glyph(const struct glyph_set *set, uint32_t code)
{
    int cells = code_width(code);
    const struct glyph *own = glyph_of_width(set->own[cells], code, cells);
    if (own)
        return *own;
    if (code - FIRST_ROUND_END < ROUND_ENDS)
        return round_end(code);
    const struct glyph *terminus = glyph_of_width(set->terminus, code, cells);
    const struct glyph *unifont = find_glyph(set->unifont, code);
    bool greek_or_cyrillic = code >= 0x370 && code < 0x530;
    if (terminus &&
        (code < DEL || !unifont || !(greek_or_cyrillic || looks_like_another(set, terminus))))
        return *terminus;
    return unifont ? align_with_terminus(fit_glyph(*unifont, cells), code) : (struct glyph){0};
}

static bool has_room(const struct glyph_set *set, int cells)
{
    return set->used + cells <= 1U << set->glyph_bits;
}

// Does nothing if no font has the character.
static void add(struct glyph_set *set, uint32_t code)
{
    struct glyph glyph = choose_glyph(set, code);
    if (!glyph.cells)
        return;
    store(set, set->used, glyph);
    set->numbers[code] = set->used;
    set->used += glyph.cells;
}

// A dotted frame, which no font uses for a character.
static struct glyph wide_replacement(void)
{
    struct glyph glyph = {.cells = WIDE};
    for (int y = 2; y < CELL_HEIGHT - 2; y++)
        glyph.rows[y] = y % 2 ? 0x4000 : 0x0002;
    glyph.rows[1] = 0x5554;
    glyph.rows[CELL_HEIGHT - 2] = 0x2AAA;
    return glyph;
}

static struct glyph_set *new_set(const char *name, int glyph_bits, const struct font *narrow,
                                 const struct font *wide)
{
    struct glyph_set *set = arena_alloc(1, sizeof *set);
    set->name = name;
    set->glyph_bits = glyph_bits;
    set->own[NARROW] = narrow;
    set->own[WIDE] = wide;
    set->terminus = read_terminus();
    set->unifont = read_unifont();
    set->cells = arena_alloc(1U << glyph_bits, sizeof *set->cells);

    store(set, WIDE_REPLACEMENT, wide_replacement());
    for (uint32_t code = ' '; code < DEL; code++) {
        store(set, code, choose_glyph(set, code));
        set->numbers[code] = code;
    }
    store(set, NARROW_REPLACEMENT, choose_glyph(set, REPLACEMENT));
    set->numbers[REPLACEMENT] = NARROW_REPLACEMENT;
    set->used = FIRST_FREE;
    return set;
}

static struct glyph mirrored(struct glyph narrow)
{
    struct glyph mirror = {.cells = NARROW};
    for (int y = 0; y < CELL_HEIGHT; y++)
        for (int x = 0; x < CELL_WIDTH; x++)
            if (narrow.rows[y] & 0x8000 >> x)
                mirror.rows[y] |= 0x0100 << x;
    return mirror;
}

static void note_missing_ascii(const struct font *font)
{
    uint32_t first = 0;
    int count = 0;
    for (uint32_t code = '!'; font && code < DEL; code++)
        if (!glyph_of_width(font, code, NARROW) && count++ == 0)
            first = code;
    if (count)
        note("%s: lacks %d of ASCII, from %s; the default fonts fill in", font->path, count,
             code_name(first));
}

struct glyph_set *new_shell_set(const struct font *narrow, const struct font *wide)
{
    struct glyph_set *set = new_set("shell", SHELL_GLYPH_BITS, narrow, wide);
    note_missing_ascii(narrow);
    for (unsigned number = FIRST_RAIN; number < ' '; number++)
        store(set, number, mirrored(choose_glyph(set, FIRST_KATAKANA + number - FIRST_RAIN)));
    return set;
}

static void add_if_possible(struct glyph_set *set, uint32_t code)
{
    if (!set->numbers[code] && code_width(code) > 0 && has_room(set, code_width(code)))
        add(set, code);
}

// Where two characters look alike the first keeps its glyph, so the common ones come first.
struct glyph_set *new_serial_set(const struct font *narrow, const struct font *wide)
{
    struct glyph_set *set = new_set("serial", SERIAL_GLYPH_BITS, narrow, wide);
    for (size_t i = 0; i < COUNT_OF(serial_ranges); i++)
        for (uint32_t code = serial_ranges[i][0]; code <= serial_ranges[i][1]; code++)
            add_if_possible(set, code);
    for (uint32_t code = 0; code <= UINT16_MAX; code++)
        if (in_gb2312(code))
            add_if_possible(set, code);
    for (uint32_t code = FIRST_ROUND_END; code < FIRST_ROUND_END + ROUND_ENDS; code++)
        add_if_possible(set, code);
    for (size_t i = 0; i < COUNT_OF(serial_extras); i++)
        for (const uint32_t *code = serial_extras[i]; *code; code++)
            add_if_possible(set, *code);
    return set;
}

bool offer_glyph(void *glyph_set, uint32_t code, const struct source *source, const char *at)
{
    struct glyph_set *set = glyph_set;
    int cells = code_width(code);
    if (set->numbers[code] || cells == 0)
        return true;
    if (!choose_glyph(set, code).cells)
        return false;
    const struct font *own = set->own[cells];
    if (!has_room(set, cells))
        refuse_at(source, at,
                  "%s is one different character too many: %u wide ones fit beside ASCII",
                  code_name(code), ((1U << set->glyph_bits) - FIRST_FREE) / WIDE);
    add(set, code);
    if (own && !glyph_of_width(own, code, cells) && set->borrowed++ == 0)
        set->first_borrowed =
            text_of("%s: %s is not in %s", place_of(source, at), code_name(code), own->path);
    return true;
}

void need_glyph(struct glyph_set *set, uint32_t code, const struct source *source, const char *at)
{
    const struct font *own = set->own[code_width(code)];
    if (!offer_glyph(set, code, source, at))
        refuse_at(source, at, "%s is not in %s%sthe default fonts", code_name(code),
                  own ? own->path : "", own ? " or " : "");
}

void note_borrowed_glyphs(struct glyph_set *set, bool wanted)
{
    if (wanted && set->borrowed)
        note("%s; the default fonts draw it%s", set->first_borrowed,
             set->borrowed > 1 ? text_of(" and %u more", set->borrowed - 1) : "");
    set->borrowed = 0;
}

void write_glyph_set(const struct glyph_set *set, const char *folder)
{
    const size_t bank_glyphs = 1024;
    for (size_t bank = 0; bank * bank_glyphs < 1U << set->glyph_bits; bank++)
        write_memory(folder, text_of("%s_font_%zx", set->name, bank),
                     (const uint8_t *)&set->cells[bank * bank_glyphs],
                     bank_glyphs * sizeof *set->cells);
    write_code_table(open_memory(folder, text_of("%s_codes", set->name)), set->numbers,
                     set->glyph_bits);
}
