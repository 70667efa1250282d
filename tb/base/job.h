// A conversion is one job. It either finishes or is refused with one line, from any depth;
// both ways, all that it took is given back. So readers hold no clean-up code.
#ifndef BASE_JOB_H
#define BASE_JOB_H

#include "base/memory.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>

#define PRINTS(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

// Runs work(argument). Gives NULL, or the line that it was refused with.
const char *run_job(void (*work)(void *), void *argument);

// Within a job: runs step(argument), and gives NULL or the line that it was refused with. Either
// way the job goes on, and keeps what the step took.
const char *try_step(void (*step)(void *), void *argument);

noreturn void refuse(const char *format, ...) PRINTS(1);

// Tells the user of a choice made for them. Notes are held back, so that a refusal stands alone.
void note(const char *format, ...) PRINTS(1);
const char *job_notes(void);

// Zeroed memory, and formatted text, that last until the job ends.
void *arena_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
char *text_of(const char *format, ...) PRINTS(1) __attribute__((returns_nonnull));

// Has release(thing) called when the job ends: last asked, first called.
void at_job_end(void (*release)(void *), void *thing);

#endif
