// A place in a user's file, and the messages that start with one.
#ifndef BASE_PLACE_H
#define BASE_PLACE_H

#include "base/job.h"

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
