// Processes: other programs, and jobs in a child process. No shell comes between, so arguments
// stay text.
#ifndef BASE_PROCESS_H
#define BASE_PROCESS_H

#include "base/errors.h"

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

// wait_for and run_tool give whether it ended with status 0.
pid_t start_tool(struct tool tool);
bool wait_for(pid_t process);
bool run_tool(struct tool tool);

// Prints a step of the build, as make's rules do.
void progress(const char *step, const char *subject);

// Has scripts/setup.sh install what is missing of a group. Gives whether all is there.
bool install_packages(const char *home, const char *group);

// Like fork, but the child does not outlive this process.
pid_t fork_child(void);

// Runs step(argument) as a job in a child, so that its locks end with it and its crash is only an
// error. Prints its notes and gives NULL, or gives its refusal, which lasts until the next call.
const char *run_job_in_child(void (*step)(void *), void *argument);

// Zeroed memory in which a child can leave results.
void *shared_alloc(size_t size);

const char *environment_or(const char *name, const char *otherwise); // if it is unset or empty
void raise_stack_limit(size_t bytes); // for this process and its children

#endif
