#include "base/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

void add_arguments(texts *list, const char *const *arguments)
{
    for (; *arguments; arguments++)
        APPEND(*list, *arguments);
}

texts words_of(const char *command)
{
    texts words = {0};
    char *rest = NULL;
    for (char *word = strtok_r(text_of("%s", command), " \t", &rest); word;
         word = strtok_r(NULL, " \t", &rest))
        APPEND(words, word);
    return words;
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
