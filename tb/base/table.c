#include "base/table.h"

#include "base/strings.h"

#include <string.h>

// The key's hash, then the next entry that is free or has the key.
static struct entry *entry_for(const struct table *table, const char *key, size_t length)
{
    uint64_t hash = hash_bytes(EMPTY_HASH, key, length);
    for (hash ^= hash >> 32;; hash++) {
        struct entry *entry = &table->entries[hash & (table->room - 1)];
        if (!entry->key || (strncmp(entry->key, key, length) == 0 && !entry->key[length]))
            return entry;
    }
}

static void make_room(struct table *table)
{
    if (2 * table->count < table->room)
        return;
    const struct table old = *table;
    table->room = old.room ? 2 * old.room : 8;
    table->entries = arena_alloc(table->room, sizeof *table->entries);
    for (size_t i = 0; i < old.room; i++)
        if (old.entries[i].key)
            *entry_for(table, old.entries[i].key, strlen(old.entries[i].key)) = old.entries[i];
}

void *look_up(const struct table *table, const char *key)
{
    return table->count ? entry_for(table, key, strlen(key))->value : NULL;
}

void put(struct table *table, const char *key, void *value)
{
    make_room(table);
    struct entry *entry = entry_for(table, key, strlen(key));
    table->count += !entry->key;
    *entry = (struct entry){key, value};
}

const char *shared_text(struct table *table, const char *text, size_t length)
{
    make_room(table);
    struct entry *entry = entry_for(table, text, length);
    if (!entry->key) {
        entry->key = memcpy(arena_alloc(length + 1, 1), text, length);
        table->count++;
    }
    return entry->key;
}
