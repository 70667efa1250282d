#include "formats/encoding/users_text.h"

#include "formats/encoding/source.h"

#include <string.h>

// No-break spaces come with text pasted from a handout, and marks with files that were joined.
static const char *without_invisibles(const char *text)
{
    static const char NO_BREAK_SPACE[] = "\u00A0", MARK[] = "\uFEFF";
    char *clean = arena_alloc(strlen(text) + 1, 1), *out = clean;
    while (*text) {
        if (starts_with(text, NO_BREAK_SPACE)) {
            text += strlen(NO_BREAK_SPACE);
            *out++ = ' ';
        } else if (starts_with(text, MARK)) {
            text += strlen(MARK);
        } else {
            *out++ = *text++;
        }
    }
    return clean;
}

void (*before_users_text)(const char *path);

const char *read_users_text(const char *path)
{
    if (before_users_text)
        before_users_text(path);
    if (is_empty_file(path))
        return "";
    return without_invisibles(decode_listing(read_file(path, LARGEST_FILE)).start);
}
