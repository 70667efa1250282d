// Steps through Verilator's C++ for the parser, past spaces, comments and debugging aids.
#include "verilator/reader/parser.h"

#include <string.h>

noreturn void give_up(const struct parser *parser)
{
    const int SHOWN = 40, line = (int)strcspn(parser->at, "\n");
    refuse("Verilator wrote code of a form that is not known here: %.*s",
           line < SHOWN ? line : SHOWN, parser->at);
}

// Gives the place after a comment or a line that every function has, or else the same place.
static const char *after_filler(const char *text)
{
    static const char *const LINES[] = {"//",
                                        "VL_DEBUG_IF(",
                                        "if (false && vlSelf)",
                                        "(void)vlSelf;",
                                        "Vboard__Syms* const",
                                        "auto& vlSelfRef",
                                        "auto &vlSelfRef"};
    for (size_t i = 0; i < COUNT_OF(LINES); i++)
        if (starts_with(text, LINES[i]))
            return strchrnul(text, '\n');
    if (*text == '#' && starts_with(text, "#ifdef VL_DEBUG") && strstr(text, "#endif"))
        return strchrnul(strstr(text, "#endif"), '\n');
    return text + strspn(text, " \n");
}

bool sees(struct parser *parser, const char *text)
{
    for (const char *next; (next = after_filler(parser->at)) != parser->at;)
        parser->at = next;
    return starts_with(parser->at, text);
}

bool skips(struct parser *parser, const char *text)
{
    const bool seen = sees(parser, text);
    parser->at += seen ? strlen(text) : 0;
    return seen;
}

void must_skip(struct parser *parser, const char *text)
{
    if (!skips(parser, text))
        give_up(parser);
}

const char *scan_name(struct parser *parser)
{
    sees(parser, "");
    const size_t length = name_length(parser->at);
    if (!length)
        give_up(parser);
    parser->at += length;
    return memcpy(arena_alloc(length + 1, 1), parser->at - length, length);
}
