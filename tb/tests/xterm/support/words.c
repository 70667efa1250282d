#include "tests/xterm/support/words.h"

#include "base/memory.h"

#include <stdarg.h>
#include <string.h>

static char *room_for(size_t length)
{
    static char store[1 << 22];
    static size_t used;
    char *room = or_exit(length < sizeof store - used ? store + used : NULL);
    used += length + 1;
    return room;
}

const char *text(const char *format, ...)
{
    char *made;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&made, format, arguments);
    va_end(arguments);
    made = or_exit(length < 0 ? NULL : made);
    const char *result = memcpy(room_for(length), made, length);
    free(made);
    return result;
}

const char *times(int count, const char *part)
{
    char *result = room_for(count * strlen(part));
    for (char *end = result; count > 0; count--)
        end = stpcpy(end, part);
    return result;
}

const char *filler(int from, int to)
{
    enum {
        GROUP = 10
    };
    char *result = room_for(to - from); // a123456789b123456789c...
    for (int i = from; i < to; i++)
        result[i - from] = (char)(i % GROUP ? '0' + i % GROUP : 'a' + i / GROUP % 26);
    return result;
}
