// Maps from texts to things, which last until the job ends. An empty one is all zeros.
#ifndef BASE_TABLE_H
#define BASE_TABLE_H

#include <stddef.h>

struct table {
    struct entry {
        const char *key; // NULL where the entry is free
        void *value;
    } * entries;
    size_t count, room;
};

void *look_up(const struct table *table, const char *key); // or NULL
void put(struct table *table, const char *key, void *value);

// The table's own copy of the first `length` bytes of `text`, made once.
const char *shared_text(struct table *table, const char *text, size_t length);

#endif
