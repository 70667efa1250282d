// The simulator: the design that is linked in, on a board, with or without a window.
#include "sim/options.h"
#include "sim/session.h"
#include "sim/window.h"

#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

static atomic_int caught_signal;

static void note_signal(int number)
{
    caught_signal = number;
    session_interrupt();
}

// The command on the serial port is to be ended, and a waveform closed, before we go.
static void catch_signals(void)
{
    const struct sigaction action = {.sa_handler = note_signal};
    const int numbers[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (signal(numbers[i], SIG_IGN) != SIG_IGN) // as under nohup
            sigaction(numbers[i], &action, NULL);
}

static void die_of_caught_signal(void)
{
    if (caught_signal) {
        signal(caught_signal, SIG_DFL);
        raise(caught_signal);
    }
}

// The folder `mem` beside the program itself, whichever link it was started by.
static const char *own_mem_dir(void)
{
    static const char NAME[] = "/mem";
    static char path[PATH_MAX + sizeof NAME];
    char *slash = readlink("/proc/self/exe", path, PATH_MAX) > 0 ? strrchr(path, '/') : NULL;
    if (!slash)
        return "mem";
    memcpy(slash, NAME, sizeof NAME);
    return path;
}

static void *run_board(void *context)
{
    struct session *session = context;
    while (session_advance(session))
        continue;
    if (session->remote)
        remote_finish(session->remote);
    return NULL;
}

static enum status run_in_window(struct session *session, struct follower *follower,
                                 struct saved_state *saved_state)
{
    struct window *window = window_open(session->options, session->remote, saved_state);
    if (!window)
        return STATUS_WRONG_CALL;
    pthread_t thread;
    const int problem = pthread_create(&thread, NULL, run_board, session);
    if (!problem) {
        window_run(window, follower);
        remote_halt(session->remote);
        pthread_join(thread, NULL);
    }
    window_remember(window, saved_state);
    saved_state->switches = (int)(board_controls(session->board) >> design.board.first_switch);
    window_close(window);
    return problem ? complain(STATUS_WRONG_CALL, "cannot start a thread: %s", strerror(problem))
                   : session->status;
}

// For the simulator that is about to become this one.
static enum status show_that_it_starts(struct options *options)
{
    const double SECONDS = 1e-4;
    struct session session;
    options->model.trace_path = NULL;
    if (!freopen("/dev/null", "w", stdout))
        return STATUS_WRONG_CALL;
    const enum status status = session_open(&session, options, NULL, NULL);
    if (status == STATUS_OK)
        board_run_seconds(session.board, SECONDS);
    session_close(&session);
    return status;
}

static enum status simulate(struct options *options, char **arguments)
{
    if (!options->model.mem_dir)
        options->model.mem_dir = own_mem_dir();
    struct saved_state saved_state;
    const enum start start = follow_start(&saved_state);
    if (start == START_ON_TRIAL)
        return show_that_it_starts(options);

    const bool windowed = !options->headless && window_possible();
    if (!options->headless && !windowed) {
        if (!options->tour_dir)
            return complain(STATUS_WRONG_CALL, "there is no display for a window; use --headless");
        tour_plan(options);
    }

    catch_signals();
    struct follower follower = {.pipe = options->follow, .arguments = arguments};
    struct remote *remote = windowed ? remote_open(options->model.mem_dir) : NULL;
    struct session session;
    enum status status =
        session_open(&session, options, remote, start == START_RESUMED ? &saved_state : NULL);
    if (status == STATUS_OK && windowed) {
        status = run_in_window(&session, &follower, &saved_state);
    } else if (status == STATUS_OK) {
        run_board(&session);
        status = session.status;
    }
    session_close(&session);
    if (remote)
        remote_close(remote);
    else if (!caught_signal)
        follow_listen(&follower, true);
    return follower.program[0] && !caught_signal ? follow_become(&follower, &saved_state) : status;
}

int main(int argc, char **argv)
{
    struct options options;
    enum status status = options_read(&options, argc, argv);
    if (status == STATUS_OK && options.help)
        options_print_help();
    else if (status == STATUS_OK)
        status = simulate(&options, argv);
    options_free(&options);
    die_of_caught_signal();
    return (int)status;
}
