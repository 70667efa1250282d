// Arrays that grow, and last until the job ends. An empty one is all zeros.
#ifndef BASE_LIST_H
#define BASE_LIST_H

#include "base/arena.h"

#define LIST_OF(type)         \
    struct {                  \
        __typeof__(type) *at; \
        size_t count, room;   \
    }

// Growing moves the items, so a pointer to one lasts until the next APPEND.
#define APPEND(list, ...)                                                                   \
    do {                                                                                    \
        const __typeof__(*(list).at) appended = __VA_ARGS__;                                \
        (list).at =                                                                         \
            with_room((list).at, (list).count, &(list).room, sizeof(__typeof__(appended))); \
        (list).at[(list).count++] = appended;                                               \
    } while (0)

// `item` points to each in turn.
// NOLINTBEGIN(bugprone-macro-parentheses): `item` is a name that is being declared
#define EACH(item, list) \
    for (__typeof__(*(list).at) *item = (list).at; item && item < (list).at + (list).count; item++)
// NOLINTEND(bugprone-macro-parentheses)

#define APPEND_ALL(list, more)                       \
    do {                                             \
        const __typeof__(more) appended_list = more; \
        EACH (appended_item, appended_list)          \
            APPEND(list, *appended_item);            \
    } while (0)

// For a list of pointers.
#define CONTAINS(list, pointer) has_pointer((list).at, (list).count, pointer)

void *with_room(void *items, size_t count, size_t *room, size_t item_size)
    __attribute__((returns_nonnull));
bool has_pointer(const void *pointers, size_t count, const void *wanted);

#endif
