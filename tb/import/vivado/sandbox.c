#include "import/vivado/sandbox.h"

#include "base/process.h"
#include "formats/encoding/users_text.h"
#include "import/vivado/interpreter.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    PROCESSOR_SECONDS = 2,
    WAITING_SECONDS = 60, // should it find a way to sleep
    MEMORY_MIB = 128,
};

static size_t present_memory(void)
{
    char pages[32] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    if (file) {
        if (!fgets(pages, sizeof pages, file))
            pages[0] = '\0';
        fclose(file);
    }
    return strtoull(pages, NULL, 10) * (size_t)sysconf(_SC_PAGESIZE);
}

static void set_limit(int resource, size_t limit)
{
    setrlimit(resource, &(struct rlimit){limit, limit});
}

// Tcl's own limits are looked at only between commands, and one command can take hours or
// gigabytes.
static void limit_this_process(void)
{
    const int nowhere = open("/dev/null", O_RDWR);
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        dup2(nowhere, descriptor);
    set_limit(RLIMIT_AS, present_memory() + (size_t)MEMORY_MIB * MIB);
    set_limit(RLIMIT_FSIZE, 0);
    set_limit(RLIMIT_CORE, 0);
    signal(SIGPROF, SIG_DFL);
    signal(SIGALRM, SIG_DFL);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = PROCESSOR_SECONDS}, NULL);
    alarm(WAITING_SECONDS);
}

static void unmap(void *record)
{
    munmap(record, sizeof(struct record));
}

static const char *next_word(const char **at)
{
    const char *word = *at;
    *at += strlen(word) + 1;
    return word;
}

static facts facts_in(const struct record *record, const char *path)
{
    facts list = {0};
    for (const char *at = record->facts; at < record->facts + record->used;) {
        struct fact fact = {.place = {path, (int)strtol(next_word(&at), NULL, 10), 0}};
        fact.kind = next_word(&at);
        for (int i = 0; i < FACT_WORDS; i++)
            fact.words[i] = next_word(&at);
        APPEND(list, fact);
    }
    return list;
}

static const char *why_stopped(enum ending ending, int status)
{
    const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (ending == OUT_OF_COMMANDS)
        return text_of("stopped after %d commands; does a loop never end?", MOST_COMMANDS);
    if (signal == SIGPROF || signal == SIGALRM)
        return text_of("stopped after %d seconds; does a loop never end?", PROCESSOR_SECONDS);
    if (ending == OUT_OF_MEMORY)
        return text_of("stopped, as this needs over %d MiB of memory", MEMORY_MIB);
    return "Tcl broke down on this command; simplify or remove it";
}

facts run_tcl(const char *home, const struct project *project, const char *path)
{
    const char *stubs = text_of("%s/tb/import/vivado/vivado.tcl", home);
    const struct script script = {project, path, read_users_text(path), read_users_text(stubs)};
    struct record *record = shared_alloc(sizeof *record);
    at_job_end(unmap, record);

    const pid_t process = fork();
    if (process < 0)
        refuse("cannot start a process to read %s: %s", path, strerror(errno));
    if (process == 0) {
        limit_this_process();
        interpret(&script, record);
    }
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;

    facts list = facts_in(record, path);
    if (record->ending != FINISHED)
        APPEND(list,
               {{path, record->line, 0}, "stop", {why_stopped(record->ending, status), "", ""}});
    return list;
}

bool is_fact(const struct fact *fact, const char *kind)
{
    return strcmp(fact->kind, kind) == 0;
}
