// Sizes as people write them: "Height: 20, Width: 32", "WIDTH = 64", "32x20", "32 * 20".
#include <stdlib.h>
#include <string.h>

#include "formats/picture/pixels.h"

enum {
    HEAD_SIZE = 2048 // of the text: comments on the size come first, or last
};

static bool fits(struct size size, const struct run *run, bool exactly)
{
    if (size.width < 2 || size.height < 2 || size.width > SIDE_LIMIT || size.height > SIDE_LIMIT)
        return false;
    size_t area = size.width * size.height;
    return exactly ? area == run->count : area >= run->needed && area <= run->room;
}

// The number after the next such label, or 0 where there is no more.
static size_t next_labelled(const char **text, const char *english, const char *chinese)
{
    enum {
        LONGEST_GAP = 12
    };
    for (; **text; ++*text) {
        if (!starts_with_any_case(*text, english) && !starts_with(*text, chinese))
            continue;
        size_t gap = strcspn(++*text, "0123456789\n");
        size_t number = gap <= LONGEST_GAP ? strtoul(*text + gap, NULL, 10) : 0;
        if (number)
            return number;
    }
    return 0;
}

// A MIF's own WIDTH is among the labels, so each width is tried.
static struct size labelled_size(const char *text, const struct run *run, bool exactly)
{
    struct size size = {.height = next_labelled(&(const char *){text}, "height", "高")};
    while ((size.width = next_labelled(&text, "width", "宽")) && !fits(size, run, exactly))
        continue;
    return size;
}

static struct size product_size(const char *text, const struct run *run, bool exactly)
{
    while (*(text += strcspn(text, "0123456789"))) {
        char *end;
        struct size size = {.width = strtoul(text, &end, 10)};
        struct source rest = {.at = end + strspn(end, " ")};
        text = end;
        if (accept_text(&rest, "x") || accept_text(&rest, "X") || accept_text(&rest, "*") ||
            accept_text(&rest, "×") || accept_text(&rest, "by"))
            size.height = strtoul(rest.at + strspn(rest.at, " "), NULL, 10);
        if (fits(size, run, exactly))
            return size;
    }
    return (struct size){0};
}

struct size stated_size(const struct list *list, const struct run *run)
{
    const char *text = list->source.start, *path = list->source.path;
    size_t length = strlen(text);
    const char *ends = length <= 2 * (size_t)HEAD_SIZE
                           ? text
                           : text_of("%.*s\n%s", HEAD_SIZE, text, text + length - HEAD_SIZE);
    const char *name = basename(path);
    for (int exactly = 1; exactly >= 0; exactly--) {
        struct size size = labelled_size(ends, run, exactly);
        if (!size.width)
            size = product_size(ends, run, exactly);
        size.origin = "from a comment";
        if (!size.width) {
            size = product_size(name, run, exactly);
            size.origin = "from the file's name";
        }
        if (size.width)
            return size;
    }
    return (struct size){0};
}

size_t words_per_line(const struct list *list)
{
    size_t length = 0, total = 0;
    for (struct source line = {.at = list->source.start}; *line.at;) {
        size_t words = 0;
        // A MIF's line starts with its address.
        const char *colon = line.at + strcspn(line.at, ":;\n");
        if (list->depth)
            line.at = *colon == ':' ? colon + 1 : colon;
        for (line.at += strspn(line.at, " \t,"); digit_value(*line.at) < list->radix; words++) {
            line.at += word_length(&line);
            line.at += strspn(line.at, " \t,");
        }
        if (words && (words == 1 || (length && words != length)))
            return 0;
        length = words ? words : length;
        total += words;
        line.at = strchrnul(line.at, '\n');
        line.at += *line.at != '\0';
    }
    return total == list->count ? length : 0;
}
