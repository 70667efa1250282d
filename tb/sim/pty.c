#include "sim/pty.h"

#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <pty.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    // Enough to keep the fastest line busy between two exchanges, and little enough that Ctrl-C
    // soon stops a flood on a slow one.
    PIECE = 512,
    // More than a pseudo-terminal holds. Output beyond it is from a job that the command left.
    MOST_LAST_WORDS = 1 << 16,
};

struct pty {
    int master;
    pid_t child;
    bool exited, ended;
    size_t last_words;    // bytes read since it exited
    uint8_t typed[PIECE]; // what the command has not yet had room for
    size_t typed_count;
};

// Programs take these for the terminal that they are on, or for their make: but they describe
// where the simulator was started. A star stands for any ending.
static bool is_stale(const char *name)
{
    static const char *const STALE[] = {"COLUMNS",
                                        "LINES",
                                        "COLORTERM",
                                        "COLORFGBG",
                                        "TERMCAP",
                                        "TERM_PROGRAM*",
                                        "TERM_SESSION_ID",
                                        "TERMINAL_EMULATOR",
                                        "LC_TERMINAL*",
                                        "WINDOWID",
                                        "XTERM_*",
                                        "VTE_VERSION",
                                        "GNOME_TERMINAL_*",
                                        "KONSOLE_*",
                                        "KITTY_*",
                                        "ALACRITTY_*",
                                        "WEZTERM_*",
                                        "GHOSTTY_*",
                                        "ITERM_*",
                                        "WT_SESSION",
                                        "WT_PROFILE_ID",
                                        "TERMINATOR_*",
                                        "TILIX_ID",
                                        "TERMINOLOGY",
                                        "MLTERM",
                                        "INSIDE_EMACS",
                                        "VIM_TERMINAL",
                                        "TMUX",
                                        "TMUX_PANE",
                                        "STY",
                                        "ZELLIJ",
                                        "ZELLIJ_PANE_ID",
                                        "ZELLIJ_SESSION_NAME",
                                        "MAKEFLAGS",
                                        "MFLAGS",
                                        "MAKELEVEL"};
    for (size_t i = 0; i < COUNT_OF(STALE); i++)
        if (fnmatch(STALE[i], name, 0) == 0)
            return true;
    return false;
}

static void forget_outer_terminal(void)
{
    char **kept = environ;
    for (char **setting = environ; *setting; setting++) {
        char name[64];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(*setting, "="), *setting);
        if (!is_stale(name))
            *kept++ = *setting;
    }
    *kept = NULL;
}

static _Noreturn void become(const char *command)
{
    forget_outer_terminal();
    setenv("TERM", "xterm-256color", true);
    for (int number = 1; number < NSIG; number++)
        signal(number, SIG_DFL); // a background job of a script ignores Ctrl-C

    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_iflag |= IUTF8;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    }

    const char *shell = getenv("SHELL");
    if (!command && shell && *shell) {
        execlp(shell, shell, NULL);
        dprintf(STDERR_FILENO, "cannot run %s: %s\n", shell, strerror(errno));
    }
    execl("/bin/sh", "sh", command ? "-c" : NULL, command, NULL);
    _exit(127);
}

struct pty *pty_open(const char *command, int rows, int columns)
{
    prctl(PR_SET_CHILD_SUBREAPER, 1); // so that what the command leaves is ours to clear away

    const struct winsize size = {.ws_row = rows, .ws_col = columns};
    int master;
    const pid_t child = forkpty(&master, NULL, NULL, &size);
    if (child < 0)
        return NULL;
    if (child == 0)
        become(command);
    fcntl(master, F_SETFL, O_NONBLOCK);

    struct pty *pty = allocate(1, sizeof *pty);
    *pty = (struct pty){.master = master, .child = child};
    return pty;
}

// Gives the number of processes in the session. A shell puts each job in a group of its own, and
// only /proc lists them.
static int signal_session(pid_t session, int number)
{
    while (waitpid(-1, NULL, WNOHANG) > 0)
        continue;
    int count = 0;
    DIR *processes = opendir("/proc");
    for (const struct dirent *entry; processes && (entry = readdir(processes));) {
        const pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        if (process > 0 && getsid(process) == session && kill(process, number) == 0)
            count++;
    }
    if (processes)
        closedir(processes);
    return count;
}

void pty_close(struct pty *pty)
{
    enum {
        PAUSE_US = 10000,
        POLITE_PAUSES = 100,
        MOST_PAUSES = 200
    };
    if (!pty)
        return;
    close(pty->master);
    signal_session(pty->child, SIGHUP);
    for (int pauses = 0; pauses < MOST_PAUSES; pauses++) {
        if (signal_session(pty->child, pauses < POLITE_PAUSES ? SIGCONT : SIGKILL) == 0)
            break;
        usleep(PAUSE_US);
    }
    free(pty);
}

static void pass_input(struct pty *pty, struct serial_port *port)
{
    pty->typed_count +=
        serial_receive(port, pty->typed + pty->typed_count, sizeof pty->typed - pty->typed_count);
    const ssize_t taken = pty->typed_count ? write(pty->master, pty->typed, pty->typed_count) : 0;
    if (taken > 0) {
        pty->typed_count -= taken;
        memmove(pty->typed, pty->typed + taken, pty->typed_count);
    }
}

static void pass_output(struct pty *pty, struct board *board)
{
    // The child stays unreaped, so that its number goes on naming its session.
    siginfo_t news = {0};
    if (!pty->exited && waitid(P_PID, pty->child, &news, WEXITED | WNOHANG | WNOWAIT) == 0)
        pty->exited = news.si_pid != 0;

    uint8_t bytes[PIECE];
    const ssize_t count = read(pty->master, bytes, sizeof bytes);
    if (count > 0)
        board_input(board, (struct board_input){&SERIAL_PORT, .data = bytes, count});
    if (pty->exited) {
        pty->last_words += count > 0 ? count : 0;
        pty->ended = count <= 0 || pty->last_words > MOST_LAST_WORDS;
    }
}

void pty_exchange(struct pty *pty, struct board *board)
{
    struct serial_port *port = board_serial(board);
    pass_input(pty, port);
    if (!pty->ended && serial_unsent(port) < PIECE)
        pass_output(pty, board);
}

bool pty_ended(const struct pty *pty)
{
    return pty->ended;
}
