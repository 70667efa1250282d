#include "base/arena.h"

#include "base/errors.h"

#include <string.h>

static struct cleanup {
    void (*release)(void *);
    void *thing;
    struct cleanup *next;
} * cleanups;

void at_job_end(void (*release)(void *), void *thing)
{
    struct cleanup *cleanup = malloc(sizeof *cleanup);
    if (!cleanup) {
        release(thing);
        refuse("out of memory");
    }
    *cleanup = (struct cleanup){release, thing, cleanups};
    cleanups = cleanup;
}

void release_arena(void)
{
    while (cleanups) {
        struct cleanup *done = cleanups;
        cleanups = done->next;
        done->release(done->thing);
        free(done);
    }
}

void *arena_alloc(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory)
        refuse("out of memory");
    at_job_end(free, memory);
    return memory;
}

void *arena_copy(const void *bytes, size_t size)
{
    return memcpy(arena_alloc(1, size), bytes, size);
}
