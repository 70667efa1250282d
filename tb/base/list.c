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

bool has_pointer(const void *pointers, size_t count, const void *wanted)
{
    for (size_t i = 0; i < count; i++)
        if (memcmp((const char *)pointers + i * sizeof wanted, &wanted, sizeof wanted) == 0)
            return true;
    return false;
}
