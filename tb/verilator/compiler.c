#include "verilator/compiler.h"

#include "base/files.h"
#include "base/process.h"

#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    MOST_AT_ONCE = 8, // each may take a gigabyte
    QUIET_SECONDS = 10,
    PAUSE_NS = 5000000,
};

// The runtime's note has the version, then this folder.
const char *verilator_root(const struct request *request)
{
    const char *identity = read_own_text(text_of("%s/verilator", request->runtime));
    const char *end = strchr(identity, '\n'), *root = end ? end + 1 : "";
    return text_before(root, "\n");
}

texts cxx_command(const struct request *request)
{
    const char *include = text_of("%s/include", verilator_root(request));
    texts command = words_of(request->cxx);
    ADD_ARGUMENTS(&command, "-std=gnu++17", "-isystem", include, "-isystem",
                  text_of("%s/vltstd", include), "-DVL_USER_FATAL", "-DVL_USER_WARN",
                  "-DVL_USER_FINISH", "-DVL_USER_STOP", "-DVL_TIME_CONTEXT", "-w");
    return command;
}

struct unit unit_of(texts command, const char *options, const char *source, const char *object)
{
    struct unit unit = {.object = object};
    APPEND_ALL(unit.command, command);
    APPEND_ALL(unit.command, words_of(options));
    ADD_ARGUMENTS(&unit.command, "-c", source, "-o", object);
    return unit;
}

static const char *log_of(const struct unit *unit)
{
    return text_of("%s.log", unit->object);
}

static const char *failure_of(const struct unit *unit, const char *subject)
{
    const char *log = read_own_text(log_of(unit)), *error = strstr(log, "error");
    const char *cause = error ? error : *log ? log : "it was stopped, perhaps for lack of memory";
    return text_of("%s: %s failed: %.*s (more in %s)", subject, unit->command.at[0],
                   (int)strcspn(cause, "\n"), cause, log_of(unit));
}

static bool has_ended(pid_t process)
{
    siginfo_t child = {0};
    return waitid(P_PID, (id_t)process, &child, WEXITED | WNOHANG | WNOWAIT) != 0 || child.si_pid;
}

static size_t processors(void)
{
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online < 1 ? 1 : online > MOST_AT_ONCE ? MOST_AT_ONCE : (size_t)online;
}

const char *compile_units(units all, const char *subject)
{
    pid_t *running = arena_alloc(all.count + 1, sizeof *running);
    const char *failure = NULL;
    const size_t at_once = processors();
    const time_t start = time(NULL);
    time_t last_word = start;
    for (size_t started = 0, done = 0; done < started || (started < all.count && !failure);) {
        for (; started < all.count && started - done < at_once && !failure; started++)
            running[started] = start_tool((struct tool){.arguments = all.at[started].command,
                                                        .log = log_of(&all.at[started])});
        nanosleep(&(struct timespec){.tv_nsec = PAUSE_NS}, NULL);
        for (size_t i = 0; i < started; i++) {
            if (!running[i] || !has_ended(running[i]))
                continue;
            if (!wait_for(running[i]) && !failure)
                failure = failure_of(&all.at[i], subject);
            running[i] = 0;
            done++;
        }
        if (time(NULL) - last_word >= QUIET_SECONDS) {
            last_word = time(NULL);
            progress("compile", text_of("%s: %zu of %zu parts done after %ld s", subject, done,
                                        all.count, (long)(last_word - start)));
        }
    }
    return failure;
}
