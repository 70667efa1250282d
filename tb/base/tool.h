// Running other programs. No shell comes between, so arguments stay text.
#ifndef BASE_TOOL_H
#define BASE_TOOL_H

#include "base/list.h"

#include <sys/types.h>

struct tool {
    texts arguments;    // the program, then its arguments
    const char *log;    // takes what it prints; NULL for the terminal
    const char *output; // takes its standard output instead, or NULL
    const char *folder; // to run in, or NULL
    unsigned seconds;   // of processor time, after which it is ended; 0 for no limit
};

#define ADD_ARGUMENTS(list, ...) add_arguments(list, (const char *[]){__VA_ARGS__, NULL})
void add_arguments(texts *list, const char *const *arguments);

// A command such as CXX, which may hold options, cut at its spaces.
texts words_of(const char *command);

// wait_for and run_tool give whether it ended with status 0.
pid_t start_tool(struct tool tool);
bool wait_for(pid_t process);
bool run_tool(struct tool tool);

// Prints a step of the build, as make's rules do.
void progress(const char *step, const char *subject);

#endif
