// Allocation for callers that could do nothing about its failure.
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline void *or_exit(void *memory)
{
    if (!memory) {
        fputs("out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

// Zeroed memory.
static inline void *allocate(size_t count, size_t size)
{
    return or_exit(calloc(count, size));
}

// NULL for NULL.
static inline void *duplicate(const void *memory, size_t size)
{
    return memory ? memcpy(allocate(size + 1, 1), memory, size) : NULL;
}

#endif
