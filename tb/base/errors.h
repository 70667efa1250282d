// Errors and notes for the user. A build or a conversion is one job. It either finishes, or is
// refused from any depth with one line; both ways, its arena is released.
#ifndef BASE_ERRORS_H
#define BASE_ERRORS_H

#include "base/strings.h"

#include <stdnoreturn.h>

// Runs work(argument). Gives NULL, or the line that it was refused with.
const char *run_job(void (*work)(void *), void *argument);

// Within a job: runs step(argument), and gives NULL or the line that it was refused with. Either
// way the job goes on, and keeps what the step allocated.
const char *try_step(void (*step)(void *), void *argument);

noreturn void refuse(const char *format, ...) PRINTS(1);
noreturn void refuse_errno(const char *path); // "PATH: No such file or directory"

// Tells the user of a choice made for them. Notes are held back, so that a refusal stands alone.
void note(const char *format, ...) PRINTS(1);
const char *job_notes(void);

// A place in a user's file.
struct place {
    const char *path;
    int line, column; // from 1; 0 where not known
};

// "PATH:LINE:COLUMN", as far as that is known.
const char *place_text(struct place place);

#define refuse_in(place, ...) refuse("%s: %s", place_text(place), text_of(__VA_ARGS__))
#define note_in(place, ...) note("%s: note: %s", place_text(place), text_of(__VA_ARGS__))

// Prints the notes of the job that has ended. Before a refusal only those that offer another top or
// file, as that choice may be its cause.
void print_notes(bool refused);

static inline struct place whole_file(const char *path)
{
    return (struct place){.path = path};
}

#endif
