#include "tools/board/apart.h"

#include "base/place.h"
#include "base/tool.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

enum {
    LINE_SIZE = 2 * PATH_MAX
};

pid_t fork_dependant(void)
{
    const pid_t parent = getpid();
    fflush(NULL);
    const pid_t child = fork();
    if (child < 0)
        refuse("cannot start a process: %s", strerror(errno));
    if (child == 0 && (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent))
        _exit(EXIT_FAILURE);
    return child;
}

void *take_shared(size_t size)
{
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        refuse("out of memory");
    return memory;
}

const char *run_apart(void (*step)(void *), void *argument)
{
    static char line[LINE_SIZE];
    char *answer = take_shared(LINE_SIZE);
    const pid_t child = fork_dependant();
    if (child == 0) {
        dup2(STDERR_FILENO, STDOUT_FILENO); // the standard output is the simulator's alone
        const char *refusal = run_job(step, argument);
        print_notes(refusal != NULL);
        if (refusal)
            snprintf(answer, LINE_SIZE, "%s", refusal);
        fflush(NULL);
        _exit(EXIT_SUCCESS);
    }
    const bool ended_well = wait_for(child);
    snprintf(line, sizeof line, "%s",
             ended_well ? answer : "the build broke off; it may have run out of memory");
    munmap(answer, LINE_SIZE);
    return *line ? line : NULL;
}
