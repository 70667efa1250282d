#include "base/process.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

void add_arguments(texts *list, const char *const *arguments)
{
    for (; *arguments; arguments++)
        APPEND(*list, *arguments);
}

static bool redirect(const char *path, int descriptor)
{
    const int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    return file >= 0 && dup2(file, descriptor) >= 0;
}

static noreturn void become(const struct tool *tool)
{
    enum {
        NOT_FOUND = 127
    };
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    if (tool->seconds)
        setrlimit(RLIMIT_CPU, &(struct rlimit){tool->seconds, tool->seconds});
    if ((!tool->log ||
         (redirect(tool->log, STDERR_FILENO) && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0)) &&
        (!tool->output || redirect(tool->output, STDOUT_FILENO)) &&
        (!tool->folder || chdir(tool->folder) == 0))
        execvp(tool->arguments.at[0], (char *const *)tool->arguments.at);
    dprintf(STDERR_FILENO, "cannot run %s: %s\n", tool->arguments.at[0], strerror(errno));
    _exit(NOT_FOUND);
}

pid_t start_tool(struct tool tool)
{
    APPEND(tool.arguments, NULL);
    fflush(NULL);
    const pid_t process = fork();
    if (process < 0)
        refuse("cannot run %s: %s", tool.arguments.at[0], strerror(errno));
    if (process == 0)
        become(&tool);
    return process;
}

bool wait_for(pid_t process)
{
    int status = 0;
    while (waitpid(process, &status, 0) < 0)
        if (errno != EINTR)
            return false;
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

bool run_tool(struct tool tool)
{
    return wait_for(start_tool(tool));
}

void progress(const char *step, const char *subject)
{
    printf("  %-8s %s\n", step, subject);
    fflush(stdout);
}

bool install_packages(const char *home, const char *group)
{
    struct tool setup = {0};
    ADD_ARGUMENTS(&setup.arguments, text_of("%s/scripts/setup.sh", home), group);
    return run_tool(setup);
}

pid_t fork_child(void)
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

void *shared_alloc(size_t size)
{
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        refuse("out of memory");
    return memory;
}

const char *run_job_in_child(void (*step)(void *), void *argument)
{
    enum {
        LINE_SIZE = 2 * PATH_MAX
    };
    static char line[LINE_SIZE];
    char *answer = shared_alloc(LINE_SIZE);
    const pid_t child = fork_child();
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

const char *environment_or(const char *name, const char *otherwise)
{
    const char *value = getenv(name);
    return value && *value ? value : otherwise;
}

void raise_stack_limit(size_t bytes)
{
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < bytes) {
        stack.rlim_cur = stack.rlim_max < bytes ? stack.rlim_max : bytes;
        setrlimit(RLIMIT_STACK, &stack);
    }
}
