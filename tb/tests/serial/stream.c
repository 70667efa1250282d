#include "tests/serial/stream.h"

#include "tests/check.h"
#include "tests/serial/terminals/terminal.h"

#include <string.h>
#include <wchar.h>

#define PICK(maker, array) ((array)[below(maker, COUNT_OF(array))])

struct maker {
    struct bytes *out;
    uint64_t seed;
    int rows, columns;
    bool with_sides, narrow;
};

static int below(struct maker *m, int limit)
{
    return (int)random_below(&m->seed, limit);
}

static bool one_in(struct maker *m, int chances)
{
    return below(m, chances) == 0;
}

static char letter_of(struct maker *m, const char *letters)
{
    return letters[below(m, (int)strlen(letters))];
}

// One that suits `range`, or lies at an edge, or is missing.
static void parameter(struct maker *m, int range)
{
    const int edges[] = {0, 1, range - 1, range, range + 1, 64, 255, 256, 257, 9999, 16385};
    const int kind = below(m, 10);
    if (kind < 3)
        bytes_print(m->out, "%d", 1 + below(m, 4));
    else if (kind < 6)
        bytes_print(m->out, "%0*d", one_in(m, 8) ? 7 : 1, 1 + below(m, range));
    else if (kind < 8)
        bytes_print(m->out, "%d", PICK(m, edges));
}

// Ends a sequence, now and then after too many parameters.
static void finish(struct maker *m, char last)
{
    for (int surplus = one_in(m, 8) ? 1 + below(m, 13) : 0; surplus > 0; surplus--) {
        bytes_print(m->out, ";");
        parameter(m, 9);
    }
    bytes_print(m->out, "%c", last);
}

static void counted(struct maker *m, const char *letters, int range)
{
    bytes_print(m->out, "\e[");
    parameter(m, range);
    finish(m, letter_of(m, letters));
}

static void pair(struct maker *m, const char *letters, int first_range, int second_range)
{
    bytes_print(m->out, "\e[");
    parameter(m, first_range);
    if (!one_in(m, 8)) {
        bytes_print(m->out, ";");
        parameter(m, second_range);
    }
    finish(m, letter_of(m, letters));
}

static void character(struct maker *m, bool ascii)
{
    // The last three have no glyph.
    static const wchar_t OTHERS[] = L"中文终端，。汉字あ野火éÿ±Ωж─┼╬█▄░가😀अ";
    wint_t code = ascii ? ' ' + below(m, 95) : OTHERS[below(m, COUNT_OF(OTHERS) - 1)];
    if (m->narrow && wcwidth((wchar_t)code) > 1)
        code = L'é';
    // xterm gives line drawing's blank a cell or none, by what is sent with it.
    bytes_print(m->out, "%lc", code == '_' ? '-' : code);
    if (!ascii && one_in(m, 20))
        bytes_print(m->out, "\u20D7"); // a combining mark
}

static void text(struct maker *m)
{
    const int others_in_8 = one_in(m, 2) ? 0 : below(m, 9);
    for (int left = 1 + below(m, one_in(m, 3) ? 2 * m->columns : 8); left > 0; left--)
        character(m, below(m, 8) >= others_in_8);
}

static void text_at_the_edge(struct maker *m)
{
    bytes_print(m->out, "\e[%dG", m->columns - below(m, 3));
    for (int left = 1 + below(m, 2); left > 0; left--)
        character(m, one_in(m, 2));
}

static void repeat(struct maker *m)
{
    character(m, true);
    if (one_in(m, 8))
        bytes_print(m->out, "\r");
    if (one_in(m, 40))
        bytes_print(m->out, "\e[9999b");
    else
        bytes_print(m->out, "\e[%.*db", below(m, 2), below(m, one_in(m, 4) ? 300 : 5));
}

static void control(struct maker *m)
{
    bytes_print(m->out, "%c", letter_of(m, "\b\b\t\t\n\n\v\f\r\r\a\x0E\x0F\x0F\x18\x1A"));
}

static void escape(struct maker *m)
{
    bytes_print(m->out, "\e%c", letter_of(m, "DDEMMMH7788=>"));
}

static void character_set(struct maker *m)
{
    const char set = letter_of(m, "()");
    bytes_print(m->out, "\e%c%c", set, letter_of(m, "0BB"));
}

static void move(struct maker *m)
{
    if (one_in(m, 2))
        counted(m, "ABEFd", m->rows);
    else
        counted(m, "CDG`", m->columns);
}

static void jump(struct maker *m)
{
    pair(m, "Hf", m->rows, m->columns);
}

static void tabulate(struct maker *m)
{
    const bool back = one_in(m, 3);
    if (back)
        bytes_print(m->out, "\e[C"); // xterm would carry a deferred wrap along
    counted(m, back ? "Z" : "Ig", m->columns / 8);
}

static void edit_cells(struct maker *m)
{
    counted(m, "@PX", m->columns);
}

static void edit_rows(struct maker *m)
{
    counted(m, "LMST", one_in(m, 4) ? m->rows : 3);
    if (bytes_cut_ending(m->out, "[0T")) // xterm takes it for mouse tracking
        bytes_print(m->out, "[T");
}

static void erase(struct maker *m)
{
    static const char *const PARTS[] = {"", "0", "1", "2", "3", "9999"};
    bytes_print(m->out, "\e[%s", PICK(m, PARTS));
    finish(m, letter_of(m, "KKKKKJ"));
}

static void margins(struct maker *m)
{
    pair(m, "r", m->rows, m->rows);
}

static void colour(struct maker *m)
{
    const char mark = letter_of(m, ";:");
    const bool indexed = one_in(m, 2);
    bytes_print(m->out, "%c8%c%d", letter_of(m, "34"), mark, indexed ? 5 : 2);
    if (!indexed && mark == ':' && one_in(m, 2))
        bytes_print(m->out, ":"); // an empty colour space
    for (int left = indexed ? 1 : 3; left > 0; left--)
        bytes_print(m->out, "%c%d", mark, below(m, !indexed ? 256 : one_in(m, 4) ? 16 : 270));
}

static void attributes(struct maker *m)
{
    static const char *const PLAIN[] = {"",   "0",  "0",  "1",  "1",  "2",  "3",  "4",
                                        "5",  "7",  "8",  "9",  "21", "22", "24", "25",
                                        "27", "28", "28", "29", "39", "49", "53", "9999"};
    static const int FIRST_COLOURS[] = {30, 40, 90, 100};
    bytes_print(m->out, "\e[");
    for (int left = 1 + below(m, 4), colours = 0; left > 0; left--) {
        if (one_in(m, 2)) {
            bytes_print(m->out, "%s", PICK(m, PLAIN));
        } else if (one_in(m, 2) && colours++ < 2) {
            colour(m);
        } else {
            const int first = PICK(m, FIRST_COLOURS);
            bytes_print(m->out, "%d", first + below(m, 8));
        }
        bytes_print(m->out, left > 1 ? ";" : "m");
    }
}

static void modes(struct maker *m)
{
    static const char *const ANSI[] = {"4", "4", "20", "0", "", "9999"};
    static const char *const DEC[] = {"1", "5", "6", "6", "7", "7", "7", "25", "0", "", "9999"};
    const bool dec = !one_in(m, 3);
    bytes_print(m->out, dec ? "\e[?" : "\e[");
    for (int left = 1 + one_in(m, 4); left > 0; left--)
        bytes_print(m->out, "%s%s", dec ? PICK(m, DEC) : PICK(m, ANSI), left > 1 ? ";" : "");
    bytes_print(m->out, "%c", letter_of(m, "hl"));
}

static void screens(struct maker *m)
{
    static const int MODES[] = {47, 47, 1047, 1048, 1049};
    const int mode = PICK(m, MODES);
    bytes_print(m->out, "\e[?%d%c", mode, letter_of(m, "hl"));
}

static void cursor_style(struct maker *m)
{
    bytes_print(m->out, "\e[%d q", below(m, 7));
}

static void start_over(struct maker *m)
{
    // Without the CUF, xterm's DECSTR would save a deferred wrap for the top left corner.
    static const char *const WAYS[] = {"\e[C\e[!p", "\e[C\e[!p", "\e#8", RESET};
    bytes_print(m->out, "%s", PICK(m, WAYS));
}

static void oddity(struct maker *m)
{
    static const char *const ODDITIES[] = {
        "\e]0;title\a", "\e]2;标题\e\\", "\eP+r\e\\", "\e[?2004h", "\e[>4;2m", "\e[1;2;3_",
        "\e[22;0;0t",   "\e[3\x18",      "\e[1;\x1A", "\e[2\bC",   "\e[\n2X",  "\e[12\e[C",
        "\e[s",         "\e[u",          "\e[0n",     "\x7F",
    };
    bytes_print(m->out, "%s", PICK(m, ODDITIES));
}

static void sides(struct maker *m)
{
    bytes_print(m->out, "\e[?69%c", letter_of(m, "hhhhhhhl"));
    if (one_in(m, 3)) {
        pair(m, "s", m->columns, m->columns);
    } else {
        const int left = 1 + below(m, m->columns / 2);
        bytes_print(m->out, "\e[%d;%ds", left, left + 1 + below(m, m->columns / 2));
    }
}

// To a corner of the margins or next to it, which a random jump seldom hits.
static void corner(struct maker *m)
{
    static const char *const MOVES[] = {"\r",     "\e[999C",           "\e[99B",
                                        "\e[99A", "\e[H\e[999C\e[99B", "\e[a"};
    bytes_print(m->out, "%s", PICK(m, MOVES));
}

static void move_columns(struct maker *m)
{
    static const char *const ENDINGS[] = {" @", " A", "'}", "'~"};
    if (one_in(m, 3)) {
        bytes_print(m->out, "\e%c", letter_of(m, "6699lmm"));
    } else if (one_in(m, 2)) {
        counted(m, "aaee^", m->rows);
    } else {
        bytes_print(m->out, "\e[");
        parameter(m, m->columns);
        bytes_print(m->out, "%s", PICK(m, ENDINGS));
    }
}

// They fill the scrollback.
static void lines(struct maker *m)
{
    bytes_print(m->out, "%s\e[99B", one_in(m, 2) ? "\e[?69l\e[r" : "");
    for (int left = below(m, 8); left > 0; left--) {
        character(m, one_in(m, 2));
        bytes_print(m->out, "\n");
    }
}

static void any_step(struct maker *m)
{
    static const struct {
        void (*make)(struct maker *);
        int weight;
    } KINDS[] = {
        {text, 50},        {text_at_the_edge, 14},
        {repeat, 6},       {control, 16},
        {escape, 14},      {character_set, 3},
        {move, 14},        {jump, 14},
        {tabulate, 6},     {edit_cells, 14},
        {edit_rows, 5},    {erase, 6},
        {margins, 5},      {attributes, 16},
        {modes, 10},       {screens, 2},
        {start_over, 1},   {oddity, 4},
        {cursor_style, 1}, {sides, 16},
        {corner, 20},      {move_columns, 16},
        {lines, 6},
    };
    enum {
        KINDS_WITH_SIDES = 4 // the last
    };
    int total = 0;
    for (size_t i = 0; i < COUNT_OF(KINDS) - (m->with_sides ? 0 : KINDS_WITH_SIDES); i++)
        total += KINDS[i].weight;
    size_t kind = 0;
    for (int lot = below(m, total); lot >= KINDS[kind].weight; kind++)
        lot -= KINDS[kind].weight;
    KINDS[kind].make(m);
}

void stream_start(struct bytes *out, int seed, int rows)
{
    bytes_print(out, RESET);
    for (int row = 1; row <= rows; row++) { // so that a row in the wrong place shows
        bytes_print(out, "\e[%dH%d", row, row);
        if (seed >= SEEDS_WITH_SIDES) // and a part of one
            bytes_print(out, "%c\e[70b", '0' + row);
    }
}

void stream_step(struct bytes *out, int seed, int step, int rows, int columns)
{
    // Seeds in a row would give numbers in a row, so they are scattered first.
    uint64_t scattered = (uint64_t)(seed * STREAM_STEPS + step) * 0x9E3779B97F4A7C15;
    scattered ^= scattered >> 29;
    any_step(&(struct maker){out, scattered, rows, columns, seed >= SEEDS_WITH_SIDES,
                             seed >= NARROW_SEEDS});
}
