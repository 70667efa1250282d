#include "sim/follow.h"

#include "base/memory.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

// It holds TRIAL, or the saved state as numbers.
#define VARIABLE "XTERMINAL_FOLLOWS"
static const char TRIAL[] = "trial";

static void add_error(struct follower *follower, const char *text)
{
    const size_t length = strlen(follower->error);
    snprintf(follower->error + length, sizeof follower->error - length, "%s%s", length ? "\n" : "",
             text);
    follower->building = false;
}

// This process has other threads, so the copy may only set its descriptors and go.
static pid_t start_trial(const char *program, char **arguments, int errors)
{
    enum {
        MOST_SECONDS = 30
    };
    size_t count = 0;
    while (environ[count])
        count++;
    char *environment[count + 2], setting[sizeof VARIABLE + sizeof TRIAL];
    snprintf(setting, sizeof setting, VARIABLE "=%s", TRIAL);
    environment[0] = setting;
    memcpy(environment + 1, environ, (count + 1) * sizeof *environ);

    const pid_t child = fork();
    if (child == 0) {
        dup2(errors, STDERR_FILENO);
        alarm(MOST_SECONDS);
        execve(program, arguments, environment);
        _exit(127);
    }
    return child;
}

// A design can compile and yet fail to start, as where a memory file is missing.
static bool powers_up(struct follower *follower, const char *program)
{
    FILE *errors = tmpfile();
    const pid_t child = errors ? start_trial(program, follower->arguments, fileno(errors)) : -1;
    int status = -1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;

    char last[ERROR_SIZE];
    snprintf(last, sizeof last, "%.900s does not start", program);
    if (errors) {
        rewind(errors);
        while (fgets(last, sizeof last, errors))
            last[strcspn(last, "\n")] = '\0';
        fclose(errors);
    }
    if (status != 0) {
        add_error(follower, last);
        complain(STATUS_OK, "the last good design runs on: %s", last);
    }
    return status == 0;
}

static const char *after(const char *line, const char *word)
{
    return strncmp(line, word, strlen(word)) == 0 ? line + strlen(word) : NULL;
}

static void take_line(struct follower *follower, const char *line)
{
    const char *error = after(line, "error: "), *program = after(line, "run ");
    if (error) {
        add_error(follower, error);
    } else if (program || strcmp(line, "building") == 0) {
        follower->error[0] = '\0';
        follower->building = true;
    }
    if (program && powers_up(follower, program))
        snprintf(follower->program, sizeof follower->program, "%.*s", PATH_MAX - 1, program);
}

// A byte at a time, as what follows "run" is for the next program.
bool follow_listen(struct follower *follower, bool wait)
{
    bool news = false;
    struct pollfd ready = {.fd = follower->pipe, .events = POLLIN};
    while (follower->pipe >= 0 && !follower->program[0] && poll(&ready, 1, wait ? -1 : 0) > 0) {
        char byte;
        if (read(follower->pipe, &byte, 1) != 1) {
            follower->pipe = -1;
        } else if (byte == '\n') {
            follower->line[follower->line_length] = '\0';
            follower->line_length = 0;
            take_line(follower, follower->line);
            news = true;
        } else if (follower->line_length + 1 < sizeof follower->line) {
            follower->line[follower->line_length++] = byte;
        }
    }
    return news;
}

// The saved state is all numbers, and travels as a list.
union numbers {
    struct saved_state saved_state;
    int list[sizeof(struct saved_state) / sizeof(int)];
};

enum status follow_become(const struct follower *follower, const struct saved_state *saved_state)
{
    const union numbers numbers = {*saved_state};
    char text[COUNT_OF(numbers.list) * sizeof " -2147483648"];
    for (size_t i = 0, length = 0; i < COUNT_OF(numbers.list); i++)
        length += snprintf(text + length, sizeof text - length, " %d", numbers.list[i]);
    setenv(VARIABLE, text, true);
    fflush(NULL);
    execv(follower->program, follower->arguments);
    return complain(STATUS_WRONG_CALL, "cannot run %s: %s", follower->program, strerror(errno));
}

enum start follow_start(struct saved_state *saved_state)
{
    char *text = getenv(VARIABLE);
    *saved_state = (struct saved_state){0};
    if (!text)
        return START_AFRESH;
    if (strcmp(text, TRIAL) == 0)
        return START_ON_TRIAL;

    union numbers numbers;
    for (size_t i = 0; i < COUNT_OF(numbers.list); i++)
        numbers.list[i] = (int)strtol(text, &text, 10);
    *saved_state = numbers.saved_state;
    unsetenv(VARIABLE);
    return START_RESUMED;
}
