// xterminal-board: builds a user's design in their cache, and becomes its simulator.
#include "base/files.h"
#include "base/process.h"
#include "base/status.h"
#include "tools/board/board.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum {
    STATUS_NO_DESIGN = STATUS_WRONG_CALL + 1
};

struct command {
    int count;
    char **words;
    int status;
};

static const char *build_and_report(struct request *request)
{
    const char *error = build_simulator(request);
    if (error)
        fprintf(stderr, "%s\n", error);
    return error;
}

// Speaks to the simulator as sim/follow.h says.
static noreturn void keep_building(struct request *request, int news)
{
    const char *program = simulator_command(request).at[0];
    for (;;) {
        wait_for_change();
        dprintf(news, "building\n");
        const char *error = build_and_report(request);
        if (error)
            dprintf(news, "error: %s\n", error);
        else
            dprintf(news, "run %s\n", program);
    }
}

// Gives the descriptor that the simulator is to follow.
static int start_builder(struct request *request)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0 || fcntl(ends[0], F_SETFD, 0) != 0)
        refuse("cannot open a pipe: %s", strerror(errno));
    if (fork_child() == 0) {
        close(ends[0]);
        keep_building(request, ends[1]);
    }
    return ends[0];
}

static noreturn void become_simulator(struct options *options)
{
    texts command = simulator_command(&options->request);
    if (options->watch)
        APPEND(command, text_of("--follow=%d", start_builder(&options->request)));
    APPEND_ALL(command, options->for_simulator);
    APPEND(command, NULL);
    execv(command.at[0], (char *const *)command.at);
    refuse("cannot run %s: %s", command.at[0], strerror(errno));
}

static void work(void *argument)
{
    struct command *command = argument;
    const char *home = folder_of(absolute_path("/proc/self/exe"));
    struct options options = read_options(home, command->count, command->words);
    if (options.help) {
        print_help(home);
        return;
    }

    claim_cache_folders(&options.request);
    if (options.watch)
        start_watching(&options.request);
    while (build_and_report(&options.request)) {
        if (!options.watch) {
            command->status = STATUS_NO_DESIGN;
            return;
        }
        fputs("Waiting for a source to be saved; Ctrl-C ends it.\n", stderr);
        wait_for_change();
    }
    become_simulator(&options);
}

int main(int count, char **words)
{
    struct command command = {count, words, STATUS_OK};
    const char *refusal = run_job(work, &command);
    if (refusal)
        fprintf(stderr, "%s: %s\n", program_invocation_short_name, refusal);
    return refusal ? STATUS_WRONG_CALL : command.status;
}
