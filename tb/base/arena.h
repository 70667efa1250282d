// Memory and other resources that last until the job ends (errors.h). They are then all released
// at once, so the code that takes them needs no clean-up.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/memory.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Zeroed memory, and a copy of some bytes.
void *arena_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_copy(const void *bytes, size_t size) __attribute__((returns_nonnull));

// A new object with these initializers, as in ARENA_NEW(struct scope, .outer = outer).
#define ARENA_NEW(type, ...) ((type *)arena_copy(&(type){__VA_ARGS__}, sizeof(type)))

// Has release(thing) called when the job ends: last asked, first called.
void at_job_end(void (*release)(void *), void *thing);
void release_arena(void); // for run_job

#endif
