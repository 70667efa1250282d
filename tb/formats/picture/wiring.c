// Which end of a word a design sends to the screen's red.
#include "formats/picture/project.h"

#include <ctype.h>
#include <string.h>

#include "formats/encoding/scan.h"

enum {
    LONGEST_LINE = 200
};

// "b", "vga_b", "b_out" or "VGABlue"; not "scored".
static bool names_channel(const char *name, const char *channel)
{
    const char *parted = text_of("_%s_", name);
    const char *word = strcasestr(parted, channel);
    bool starts_a_word = word && (isupper((uint8_t)*word) || strchr("_a", word[-1]));
    return starts_a_word || strcasestr(parted, text_of("_%c_", *channel)) ||
           strcasestr(parted, text_of("_vga%c_", *channel));
}

// The signal that the line assigns to or connects, before `at`; or "".
static const char *signal_before(const char *start, const char *at)
{
    const char *line = at;
    while (line > start && line[-1] != '\n' && line[-1] != ';' && at - line < LONGEST_LINE)
        line--;
    const char *text = text_between(line, at);
    if (strstr(text, "//") || strstr(text, "--"))
        return "";
    struct source source = {.at = text};
    skip(&source, SPACES);
    accept_keyword(&source, "assign");
    skip(&source, SPACES);
    accept_text(&source, ".");
    return text_of("%.*s", (int)word_length(&source), source.at);
}

bool has_at_top(const char *text, const char *channel)
{
    static const char *const slices[] = {"[11:8]", "[11: 8]", "[ 11: 8 ]",    "[11 : 8]",
                                         "[11]",   "[ 11 ]",  "(11 downto 8)"};
    enum {
        MOST_SLICES = 256
    };
    for (size_t i = 0; i < COUNT_OF(slices); i++) {
        const char *at = text;
        for (int seen = 0; seen < MOST_SLICES && (at = strstr(at, slices[i])); seen++, at++)
            if (names_channel(signal_before(text, at), channel))
                return true;
    }
    return false;
}

const char *source_with_blue_first(const char *picture)
{
    const char *found = NULL;
    for (const struct project_file *file = files_around(picture); file; file = file->next) {
        // In a folder of downloads, the neighbours are other people's.
        const char *text = file->in_project ? file->source.start : NULL;
        if (text && has_at_top(text, "red"))
            return NULL;
        if (text && !found && has_at_top(text, "blue"))
            found = file->path;
    }
    return found;
}
