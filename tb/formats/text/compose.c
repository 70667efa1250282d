// Joins letters and the accents that follow them, as macOS and some web pages part them.
#include "formats/text/text.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "formats/encoding/unicode.h"

// Past the characters of no width: accents, and the vowels and finals of Hangul.
static const char *skip_marks(const char *at)
{
    enum {
        MOST_MARKS = 30 // Unicode's own limit for text in streams
    };
    const char *next = at;
    for (int count = 0; *at && count < MOST_MARKS; count++, at = next) {
        uint32_t code = next_code(&next);
        if (is_control(code) || code_width(code) > 0)
            break;
    }
    return at;
}

// Only letters with marks are normalised: NFC would also change the ohm sign and some ideographs.
struct source composed(struct source source)
{
    char *text = arena_alloc(strlen(source.at) + 1, 1), *out = text;
    while (*source.at) {
        const char *letter = source.at;
        next_code(&source.at);
        const char *end = skip_marks(source.at);
        uint8_t *joined = NULL;
        ptrdiff_t length = end == source.at
                               ? 0
                               : utf8proc_map((const uint8_t *)letter, end - letter, &joined,
                                              UTF8PROC_COMPOSE | UTF8PROC_STABLE);
        if (length > 0 && length <= end - letter)
            out = mempcpy(out, joined, length);
        else
            out = mempcpy(out, letter, end - letter);
        free(joined);
        source.at = end;
    }
    return source_of(source.path, text);
}
