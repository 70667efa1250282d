#include "base/list.h"

#include <string.h>

void *with_room(void *items, size_t count, size_t *room, size_t item_size)
{
    if (items && count < *room)
        return items;
    *room = 2 * count + 4;
    void *larger = arena_alloc(*room, item_size);
    return items ? memcpy(larger, items, count * item_size) : larger;
}

bool has_text(texts list, const char *text)
{
    EACH (each, list)
        if (strcmp(*each, text) == 0)
            return true;
    return false;
}

void add_text_once(texts *list, const char *text)
{
    if (!has_text(*list, text))
        APPEND(*list, text);
}

const char *joined(texts list, const char *between)
{
    size_t size = 1;
    EACH (each, list)
        size += strlen(*each) + strlen(between);
    char *text = arena_alloc(size, 1), *end = text;
    EACH (each, list)
        end = stpcpy(stpcpy(end, each == list.at ? "" : between), *each);
    return text;
}

const char *some_of(texts list, size_t most)
{
    if (list.count <= most)
        return joined(list, ", ");
    const size_t more = list.count - most;
    list.count = most;
    return text_of("%s and %zu more", joined(list, ", "), more);
}
