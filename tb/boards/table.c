#include "boards/table.h"

#include "base/errors.h"
#include "base/process.h"
#include "formats/encoding/users_text.h"

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

enum {
    MOST_PADS = 2000
};

const char *package_pin(const char *text)
{
    char *pin = text_of("%.8s", text);
    for (char *at = pin; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    const size_t letters = strspn(pin, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const size_t digits = strspn(pin + letters, "0123456789");
    const bool fits = letters >= 1 && letters <= 2 && digits >= 1 && digits <= 2;
    return fits && !pin[letters + digits] ? pin : NULL;
}

const struct pad *pad_on(const struct board *board, const char *pin)
{
    EACH (pad, board->pads)
        if (pin && strcmp(pad->pin, pin) == 0)
            return pad;
    return NULL;
}

const struct pad *pad_of(const struct board *board, const struct signal *signal, int bit)
{
    EACH (pad, board->pads)
        if (pad->signal == signal && pad->bit == bit)
            return pad;
    return NULL;
}

const struct signal *signal_on(const struct board *board, const char *pin)
{
    const struct pad *pad = pad_on(board, pin);
    return pad ? pad->signal : NULL;
}

const char *pin_of(const struct board *board, const char *signal)
{
    return pad_of(board, signal_named(signal), 0)->pin;
}

bool has_part(const struct board *board, const char *part)
{
    EACH (pattern, board->parts)
        if (fnmatch(*pattern, part, FNM_CASEFOLD) == 0)
            return true;
    return false;
}

static void add_pads(struct board *board, struct place place, struct pad pad, const char *pins)
{
    const texts words = words_of(pins);
    if (!words.count)
        refuse_in(place, "this line names no pin");
    EACH (word, words) {
        pad.inverted = pad.signal && **word == '!';
        pad.pin = package_pin(*word + pad.inverted);
        if (!pad.pin)
            refuse_in(place, "\"%.40s\" is no package pin; one looks like E3 or N17", *word);
        if (pad_on(board, pad.pin))
            refuse_in(place, "pin %s is in the table twice", pad.pin);
        if (pad.signal && pad.bit == pad.signal->width)
            refuse_in(place, "%s has room for %d pin%s; put the rest on a line \"low NAME: PINS\"",
                      pad.signal->name, pad.bit, pad.bit == 1 ? "" : "s");
        if (board->pads.count == MOST_PADS)
            refuse_in(place, "over %d pins", MOST_PADS);
        APPEND(board->pads, pad);
        pad.bit++;
    }
}

static const char *trimmed(const char *start, const char *end)
{
    start += strspn(start, " \t");
    while (end > start && isspace((unsigned char)end[-1]))
        end--;
    return text_of("%.*s", end > start ? (int)(end - start) : 0, start);
}

static noreturn void refuse_word(struct place place, const char *word)
{
    texts names = {0};
    for (const struct signal *signal = signals; signal->name; signal++)
        APPEND(names, signal->name);
    refuse_in(
        place,
        "\"%.40s\" starts no line of a table; one starts with name, also, parts, low, high, %s",
        word, joined(names, ", "));
}

static void read_line(struct board *board, struct place place, const char *line)
{
    const char *rest = line + strcspn(line, " \t"), *word = trimmed(line, rest);
    const struct signal *signal = signal_named(word);
    if (signal) {
        if (pad_of(board, signal, 0))
            refuse_in(place, "%s is in the table twice", signal->name);
        add_pads(board, place, (struct pad){.signal = signal}, rest);
    } else if (strcasecmp(word, "low") == 0 || strcasecmp(word, "high") == 0) {
        const char *colon = strchr(rest, ':');
        if (!colon)
            refuse_in(place, "a colon is missing, as in \"%s Pmod JA: C17 D18\"", word);
        const bool high = strcasecmp(word, "high") == 0;
        add_pads(board, place, (struct pad){.device = trimmed(rest, colon), .rests_high = high},
                 colon + 1);
    } else if (strcasecmp(word, "name") == 0) {
        board->name = trimmed(rest, strchr(rest, '\0'));
    } else if (strcasecmp(word, "also") == 0) {
        for (const char *end; *rest; rest = end + (*end != '\0'))
            APPEND(board->other_names, trimmed(rest, end = strchrnul(rest, ',')));
    } else if (strcasecmp(word, "parts") == 0) {
        board->parts = words_of(rest);
    } else {
        refuse_word(place, word);
    }
}

struct board read_board(const char *path)
{
    struct board board = {.id = stem_of(path), .name = ""};
    struct place place = {path, 0, 0};
    const char *text = read_users_text(path);
    for (const char *end; *text; text = end + (*end != '\0')) {
        end = strchrnul(text, '\n');
        place.line++;
        const size_t length = strcspn(text, "#\n");
        if (strspn(text, " \t") < length)
            read_line(&board, place, trimmed(text, text + length));
    }
    if (!*board.name)
        board.name = board.id;
    for (const struct signal *signal = signals; signal->name; signal++)
        if ((signal->word == WORD_CLOCK || is_sync(signal) || is_colour(signal)) &&
            !pad_of(&board, signal, 0))
            refuse("%s: a board needs a line for %s", path, signal->name);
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
