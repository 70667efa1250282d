#include "import/pins/xdc.h"

#include "boards/board.h"
#include "import/vivado/sandbox.h"

#include <ctype.h>
#include <string.h>

enum {
    MOST_FILES = 200,
    MOST_STOPS = 2,          // each costs seconds
    MOST_ASSIGNMENTS = 5000, // no package has half as many pins
};

struct reading {
    const char *home;
    const struct project *project;
    struct xdc xdc;
};

// As in Vivado, led\[0\] is led[0].
static const char *unescaped(const char *pattern)
{
    char *plain = text_of("%.300s", pattern), *out = plain;
    for (const char *in = plain; *in; in++)
        if (*in != '\\')
            *out++ = *in;
    *out = '\0';
    return plain;
}

static void add_assignment(struct xdc *xdc, const struct fact *fact)
{
    const char *pin = package_pin(fact->words[1]);
    if (xdc->assignments.count == MOST_ASSIGNMENTS)
        refuse_in(fact->place, "over %d pins are given; no board has that many", MOST_ASSIGNMENTS);
    if (pin)
        APPEND(xdc->assignments, {unescaped(fact->words[0]), pin, fact->place});
    else
        APPEND(xdc->faults,
               {fact->place,
                text_of("\"%.40s\" is no package pin; one looks like E3 or N17", fact->words[1])});
}

static void read_facts(void *argument)
{
    struct reading *reading = argument;
    struct xdc *xdc = &reading->xdc;
    const facts said = run_tcl(reading->home, reading->project, xdc->path);
    EACH (fact, said) {
        if (is_fact(fact, "pin"))
            add_assignment(xdc, fact);
        else if (is_fact(fact, "pull-up") && xdc->pull_ups.count < MOST_ASSIGNMENTS)
            APPEND(xdc->pull_ups, unescaped(fact->words[0]));
        else if (is_fact(fact, "remark"))
            APPEND(xdc->remarks, {fact->place, fact->words[0]});
        else if (is_fact(fact, "fault") || is_fact(fact, "stop"))
            APPEND(xdc->faults, {fact->place, fact->words[0]});
        xdc->incomplete |= is_fact(fact, "stop");
    }
}

struct xdc read_xdc(const char *home, const struct project *project, const char *path)
{
    struct reading reading = {home, project, {.path = path}};
    const char *problem = try_step(read_facts, &reading);
    if (problem) {
        APPEND(reading.xdc.faults, {.text = problem});
        reading.xdc.incomplete = true;
    }
    return reading.xdc;
}

// Three steps ask for the same files.
static struct memo {
    const void *constraints;
    xdcs files;
} memo;

static void forget(void *unused)
{
    (void)unused;
    memo = (struct memo){0};
}

xdcs read_xdcs(const char *home, const struct project *project)
{
    if (memo.constraints == project->constraints.at)
        return memo.files;
    if (project->constraints.count > MOST_FILES)
        refuse("%s holds over %d constraint files; name the folder of one design", project->folder,
               MOST_FILES);
    xdcs files = {0};
    int stops = 0;
    EACH (path, project->constraints) {
        const struct xdc xdc = read_xdc(home, project, *path);
        const struct complaint *last = xdc.incomplete ? &xdc.faults.at[xdc.faults.count - 1] : NULL;
        if (last && last->place.path && ++stops > MOST_STOPS)
            refuse_for(last);
        APPEND(files, xdc);
    }
    at_job_end(forget, NULL);
    memo = (struct memo){project->constraints.at, files};
    return files;
}

void refuse_for(const struct complaint *fault)
{
    if (!fault->place.path)
        refuse("%s", fault->text);
    refuse_in(fault->place, "%s", fault->text);
}

bool fits_pattern(const char *pattern, const char *name, bool any_case)
{
    const char *after_star = NULL, *star_took = NULL;
    while (*name) {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_took = name;
        } else if (*pattern == '?' || *pattern == *name ||
                   (any_case &&
                    tolower((unsigned char)*pattern) == tolower((unsigned char)*name))) {
            pattern++;
            name++;
        } else if (after_star) {
            pattern = after_star;
            name = ++star_took;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}
