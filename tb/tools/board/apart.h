// Work in a process of its own. What it takes and locks is given back when it ends, and its crash
// is only an error.
#ifndef TOOLS_BOARD_APART_H
#define TOOLS_BOARD_APART_H

#include <stddef.h>
#include <sys/types.h>

// Like fork, but the child does not outlive this process.
pid_t fork_dependant(void);

// Runs step(argument) as a job. Prints its notes and gives NULL, or gives the line that it was
// refused with, which lasts until the next call.
const char *run_apart(void (*step)(void *), void *argument);

// Zeroed memory in which such a step can leave results.
void *take_shared(size_t size);

#endif
