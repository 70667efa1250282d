// Reads the boards' tables. docs/boards.md has the format.
#include "boards/board.h"

#include "base/errors.h"
#include "formats/encoding/users_text.h"

#include <ctype.h>
#include <string.h>

#define DEFAULT_BOARD "nexys-a7"

enum {
    MOST_PADS = 2000,
    USUAL_LAMPS = 16, // a word keeps that many bits for LEDs or switches, or more for more
    MOST_SWITCHES = 18,
    MOST_LEDS = 32,
    MOST_COLOUR_PINS = 16,
    LONGEST_NAME = 24,
    MOST_MHZ = 1000,
};

// The lines that are just a name and its pins. lay_out places those whose bit is 0 here.
// clang-format off
static const struct signal SIGNALS[] = {
    {"clock",        WORD_CLOCK, 0,                1,           1,             false, 0},
    {"PS2_CLK",      WORD_IN,    PIN_PS2_CLK,      1,           1,             false, 0},
    {"PS2_DATA",     WORD_IN,    PIN_PS2_DATA,     1,           1,             false, 0},
    {"UART_TXD_IN",  WORD_IN,    PIN_UART_TXD_IN,  1,           1,             false, 0},
    {"UART_RTS",     WORD_IN,    PIN_UART_RTS,     1,           1,             false, 0},
    {"SW",           WORD_IN,    0,                USUAL_LAMPS, MOST_SWITCHES, false, 0},
    {"VGA_B",        WORD_OUT,   1U << 0,          4,           4,             false, 0},
    {"VGA_G",        WORD_OUT,   1U << 4,          4,           4,             false, 0},
    {"VGA_R",        WORD_OUT,   1U << 8,          4,           4,             false, 0},
    {"VGA_HS",       WORD_OUT,   PIN_VGA_HS,       1,           1,             false, 0},
    {"VGA_VS",       WORD_OUT,   PIN_VGA_VS,       1,           1,             false, 0},
    {"UART_RXD_OUT", WORD_OUT,   PIN_UART_RXD_OUT, 1,           1,             true,  0},
    {"UART_CTS",     WORD_OUT,   PIN_UART_CTS,     1,           1,             false, 0},
    {"LED",          WORD_PANEL, 0,                USUAL_LAMPS, MOST_LEDS,     false, 0},
    {"AN",           WORD_PANEL, 0,                DIGITS,      DIGITS,        true,  0},
    {"SEG",          WORD_PANEL, 0,                7,           7,             true,  0},
    {"DP",           WORD_PANEL, 0,                1,           1,             true,  0},
};

// The first version of the format had these words, each with one pin. They stand for a line.
static const struct {
    const char *word, *line;
    bool active_low;
} FIRST_VERSION[] = {
    {"CLK100MHZ",  "clock 100 %s",                 false},
    {"BTNC",       "button BTNC %s 1,1 BTNC",      false},
    {"BTNL",       "button BTNL %s 2,1",           false},
    {"BTNU",       "button BTNU %s 2,2",           false},
    {"BTND",       "button BTND %s 2,3",           false},
    {"BTNR",       "button BTNR %s 2,4",           false},
    {"CPU_RESETN", "button CPU_RESETN %s 2,5 CPU", true},
};
// clang-format on

struct reading {
    struct board *board;
    struct place place;
    int digits;
    unsigned cells; // of the panel, a bit for each that has a button
};

static struct signal *add_signal(struct board *board, struct signal signal)
{
    struct signal *added = memcpy(arena_alloc(1, sizeof signal), &signal, sizeof signal);
    APPEND(board->signals, added);
    return added;
}

// A control's word has the level on its pin, so there `!` gives the level at rest.
static void add_pads(struct reading *reading, struct signal *signal, struct pad pad, texts words)
{
    struct board *board = reading->board;
    if (signal && signal->pins)
        refuse_in(reading->place, "%s is in the table twice", signal->name);
    if (!words.count)
        refuse_in(reading->place, "this line names no pin");
    const bool is_control =
        signal && signal->word == WORD_IN && !(signal->lowest_bit & (PIN_FIRST_CONTROL - 1));
    EACH (word, words) {
        const bool marked = signal && **word == '!';
        *(is_control ? &pad.rests_high : &pad.inverted) = marked;
        pad.pin = package_pin(*word + marked);
        if (!pad.pin)
            refuse_in(reading->place, "\"%.40s\" is no package pin; one looks like E3 or N17",
                      *word);
        if (pad_on(board, pad.pin))
            refuse_in(reading->place, "pin %s is in the table twice", pad.pin);
        if (signal && signal->pins == signal->room)
            refuse_in(reading->place, "%s has room for %d pin%s; %s", signal->name, signal->room,
                      signal->room == 1 ? "" : "s",
                      is_colour(signal) ? "for more, put a line such as \"colour 5 6 5\" before it"
                                        : "put the rest on a line \"low NAME: PINS\"");
        if (board->pads.count == MOST_PADS)
            refuse_in(reading->place, "over %d pins", MOST_PADS);
        pad.signal = signal;
        pad.bit = signal ? signal->pins++ : 0;
        APPEND(board->pads, pad);
    }
}

static texts after(texts words, size_t count)
{
    return (texts){words.at + count, words.count > count ? words.count - count : 0, 0};
}

// The number in words[index], if it is in that range; else 0.
static double number_in(texts words, size_t index, double least, double most)
{
    char *end = "";
    const double number = index < words.count ? strtod(words.at[index], &end) : 0;
    return !*end && number >= least && number <= most ? number : 0;
}

// clock MHZ PIN
static void read_clock(struct reading *reading, texts words)
{
    struct board *board = reading->board;
    board->mhz = number_in(words, 0, 1, MOST_MHZ);
    if (!board->mhz)
        refuse_in(reading->place, "a clock has from 1 to %d MHz and a pin, as in \"clock 50 P11\"",
                  MOST_MHZ);
    char *name = text_of("CLK%gMHZ", board->mhz);
    if (strchr(name, '.'))
        *strchr(name, '.') = '_';
    if (signal_named(board, name))
        refuse_in(reading->place, "%s is in the table twice", name);
    board->signals.at[0]->name = name;
    add_pads(reading, board->signals.at[0], (struct pad){0}, after(words, 1));
}

// colour RED GREEN BLUE
static void read_colour(struct reading *reading, texts words)
{
    static const char *const NAMES[] = {"VGA_R", "VGA_G", "VGA_B"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        struct signal *signal = signal_named(reading->board, NAMES[i]);
        signal->room = (int)number_in(words, i, 1, MOST_COLOUR_PINS);
        if (!signal->room || signal->pins > signal->room || words.count != COUNT_OF(NAMES))
            refuse_in(reading->place,
                      "give the pins of red, green and blue, up to %d each, as in \"colour 5 6 5\"",
                      MOST_COLOUR_PINS);
    }
}

static bool take_cells(struct reading *reading, const struct button *button)
{
    if (button->row < 0 || button->row >= BUTTON_ROWS || button->column < 0 ||
        button->column >= BUTTON_COLUMNS || button->columns > BUTTON_COLUMNS ||
        button->column + button->columns > (button->row ? BUTTON_COLUMNS : TOP_BUTTON_COLUMNS))
        return false;
    const unsigned cells = ((1U << button->columns) - 1)
                           << (button->row * BUTTON_COLUMNS + button->column);
    const bool free = !(reading->cells & cells);
    reading->cells |= cells;
    return free;
}

// Without a place, it gets the first free one, from the bottom row up.
static void place_button(struct reading *reading, struct button *button, const char *place)
{
    if (place && strlen(place) == strlen("1,1") && place[1] == ',') {
        button->row = place[0] - '1';
        button->column = place[2] - '1';
        if (take_cells(reading, button))
            return;
    }
    for (button->row = BUTTON_ROWS - 1; button->row >= 0 && !place; button->row--)
        for (button->column = 0; button->column < BUTTON_COLUMNS; button->column++)
            if (take_cells(reading, button))
                return;
    refuse_in(reading->place,
              "the panel has no room for %s there; its places are 1,1 to 1,%d and 2,1 to 2,%d, and "
              "this label takes %d",
              button->name, TOP_BUTTON_COLUMNS, BUTTON_COLUMNS, button->columns);
}

// button NAME PIN [ROW,COLUMN [LABEL]]
static void read_button(struct reading *reading, texts words)
{
    struct board *board = reading->board;
    const char *name = words.count ? words.at[0] : "";
    const size_t length = strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    if (words.count < 2 || words.count > 4 || name[length] || length > LONGEST_NAME ||
        !isupper((unsigned char)*name))
        refuse_in(reading->place, "a button has a name in capitals and a pin, and may have a place "
                                  "and a label, as in \"button KEY0 !B8 2,1 K0\"");
    if (signal_named(board, name))
        refuse_in(reading->place, "%s is in the table twice", name);
    if (is_in_list(name, "LEFT MIDDLE RIGHT"))
        refuse_in(reading->place, "%s is a button of the mouse; call this one BTN_%s", name, name);
    struct button button = {name, PIN_FIRST_CONTROL << board->buttons.count,
                            .label = words.count > 3 ? words.at[3] : name + length - 1};
    button.columns = (int)strnlen(button.label, LONGEST_NAME) / 2 + 1;
    place_button(reading, &button, words.count > 2 ? words.at[2] : NULL);
    APPEND(board->buttons, button);
    add_pads(reading, add_signal(board, (struct signal){name, WORD_IN, button.pin, 1, .room = 1}),
             (struct pad){0}, (texts){words.at + 1, 1, 0});
}

// digit A B C D E F G [POINT]
static void read_digit(struct reading *reading, texts words)
{
    if (reading->digits == DIGITS || words.count < SEGMENTS - 1)
        refuse_in(reading->place, "up to %d digits have a line each, with the pins of a to g",
                  DIGITS);
    const struct signal digit = {text_of("HEX%d", reading->digits),
                                 WORD_SEGMENTS,
                                 (uint64_t)1 << SEGMENTS * reading->digits,
                                 SEGMENTS,
                                 SEGMENTS,
                                 .rests_high = true};
    if (signal_named(reading->board, digit.name))
        refuse_in(reading->place, "%s is the name of this digit, and of a button", digit.name);
    reading->digits++;
    add_pads(reading, add_signal(reading->board, digit), (struct pad){0}, words);
}

static const char *trimmed(const char *start, const char *end)
{
    start += strspn(start, " \t");
    while (end > start && isspace((unsigned char)end[-1]))
        end--;
    return text_of("%.*s", end > start ? (int)(end - start) : 0, start);
}

// low DEVICE: PINS, or the same with `high`
static void read_device(struct reading *reading, const char *level, const char *rest)
{
    const char *colon = strchr(rest, ':');
    if (!colon)
        refuse_in(reading->place, "a colon is missing, as in \"%s Pmod JA: C17 D18\"", level);
    const bool high = strcasecmp(level, "high") == 0;
    add_pads(reading, NULL, (struct pad){.device = trimmed(rest, colon), .rests_high = high},
             words_of(colon + 1));
}

static const char *in_present_version(struct place place, const char *line)
{
    const texts words = words_of(line);
    for (size_t i = 0; i < COUNT_OF(FIRST_VERSION); i++) {
        if (strcasecmp(words.at[0], FIRST_VERSION[i].word) != 0)
            continue;
        if (words.count != 2)
            refuse_in(place, "%s has room for 1 pin, and needs one", FIRST_VERSION[i].word);
        const bool marked = *words.at[1] == '!';
        return text_of(FIRST_VERSION[i].line,
                       text_of("%s%s", marked != FIRST_VERSION[i].active_low ? "!" : "",
                               words.at[1] + marked));
    }
    return line;
}

static void read_line(struct reading *reading, const char *line)
{
    static const struct {
        const char *word;
        void (*read)(struct reading *, texts);
    } LINES[] = {{"clock", read_clock},
                 {"colour", read_colour},
                 {"button", read_button},
                 {"digit", read_digit}};
    struct board *board = reading->board;
    const char *rest = line + strcspn(line, " \t"), *word = trimmed(line, rest);
    for (size_t i = 0; i < COUNT_OF(LINES); i++)
        if (strcasecmp(word, LINES[i].word) == 0) {
            LINES[i].read(reading, words_of(rest));
            return;
        }
    if (strcasecmp(word, "low") == 0 || strcasecmp(word, "high") == 0) {
        read_device(reading, word, rest);
    } else if (strcasecmp(word, "name") == 0) {
        board->name = trimmed(rest, strchr(rest, '\0'));
    } else if (strcasecmp(word, "also") == 0) {
        for (const char *end; *rest; rest = end + (*end != '\0'))
            APPEND(board->other_names, trimmed(rest, end = strchrnul(rest, ',')));
    } else if (strcasecmp(word, "parts") == 0) {
        board->parts = words_of(rest);
    } else if (signal_named(board, word)) {
        add_pads(reading, signal_named(board, word), (struct pad){0}, words_of(rest));
    } else {
        texts names = {0};
        for (size_t i = 0; i < COUNT_OF(SIGNALS); i++)
            APPEND(names, SIGNALS[i].name);
        refuse_in(reading->place,
                  "\"%.40s\" starts no line of a table; one starts with name, also, parts, low, "
                  "high, colour, button, digit, %s",
                  word, joined(names, ", "));
    }
}

// The switches end at the top of their word, and the panel's signals follow each other.
static void lay_out(struct board *board)
{
    uint64_t next = 1;
    EACH (each, board->signals) {
        struct signal *signal = *each;
        if (!is_colour(signal) && signal->pins > signal->width)
            signal->width = signal->pins;
        if (signal->word == WORD_IN && !signal->lowest_bit)
            signal->lowest_bit = (uint64_t)1 << (32 - signal->width);
        if (signal->word == WORD_PANEL) {
            signal->lowest_bit = next;
            next <<= signal->width;
        }
    }
}

struct board read_board(const char *path)
{
    struct board board = {.id = stem_of(path), .name = ""};
    struct reading reading = {&board, .place = whole_file(path)};
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++)
        add_signal(&board, SIGNALS[i]);
    const char *text = read_users_text(path);
    for (const char *end; *text; text = end + (*end != '\0')) {
        end = strchrnul(text, '\n');
        reading.place.line++;
        const char *line = trimmed(text, text + strcspn(text, "#\n"));
        if (words_of(line).count)
            read_line(&reading, in_present_version(reading.place, line));
    }
    if (!*board.name)
        board.name = board.id;
    EACH (signal, board.signals)
        if (((*signal)->word == WORD_CLOCK || is_sync(*signal) || is_colour(*signal)) &&
            !(*signal)->pins)
            refuse("%s: a board needs a line for %s", path, (*signal)->name);
    if (reading.digits && signal_named(&board, "AN")->pins + signal_named(&board, "SEG")->pins +
                              signal_named(&board, "DP")->pins)
        refuse("%s: digits have either AN, SEG and DP, or lines of their own", path);
    lay_out(&board);
    return board;
}

boards known_boards(const char *home)
{
    const char *folder = text_of("%s/tb/boards", home);
    const char *first = text_of("%s/" DEFAULT_BOARD ".board", folder);
    boards known = {0};
    APPEND(known, read_board(first));
    const texts paths = files_in(folder, "*.board");
    EACH (path, paths)
        if (strcmp(*path, first) != 0)
            APPEND(known, read_board(*path));
    return known;
}

// "Basys 3", "basys3" and "BASYS-3" are one name.
static bool same_name(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " -_");
        b += strspn(b, " -_");
        if (!*a || tolower((unsigned char)*a) != tolower((unsigned char)*b))
            return !*a && !*b;
    }
}

const struct board *named_board(const char *name, boards known)
{
    if (!*name)
        return NULL;
    texts ids = {0};
    EACH (board, known) {
        bool named = same_name(board->id, name) || same_name(board->name, name);
        EACH (other, board->other_names)
            named |= same_name(*other, name);
        if (named)
            return board;
        APPEND(ids, board->id);
    }
    if (!is_file(name = from_home(name)))
        refuse("BOARD: %s is no board and no file; name one of %s, or the path of a board's table",
               name, joined(ids, ", "));
    struct board *board = arena_alloc(1, sizeof *board);
    *board = read_board(name);
    return board;
}
