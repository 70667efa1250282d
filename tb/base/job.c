#include "base/job.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LINE_SIZE = 8192
};

struct cleanup {
    void (*release)(void *);
    void *thing;
    struct cleanup *next;
};

static jmp_buf way_out;
static struct cleanup *cleanups;
static char refusal[LINE_SIZE];
static char notes[4 * LINE_SIZE];

const char *run_job(void (*work)(void *), void *argument)
{
    refusal[0] = notes[0] = '\0';
    if (setjmp(way_out) == 0)
        work(argument);
    while (cleanups) {
        struct cleanup *done = cleanups;
        cleanups = done->next;
        done->release(done->thing);
        free(done);
    }
    return refusal[0] ? refusal : NULL;
}

const char *try_step(void (*step)(void *), void *argument)
{
    jmp_buf outer;
    memcpy(outer, way_out, sizeof outer);
    if (setjmp(way_out) == 0)
        step(argument);
    memcpy(way_out, outer, sizeof outer);
    if (!refusal[0])
        return NULL;
    const char *line = text_of("%s", refusal);
    refusal[0] = '\0';
    return line;
}

// File names and quoted input may hold line ends and escapes, which must not reach the terminal.
static void format_line(char line[LINE_SIZE], const char *format, va_list arguments)
{
    vsnprintf(line, LINE_SIZE, format, arguments);
    for (; *line; line++)
        if ((unsigned char)*line < ' ' || *line == '\x7F')
            *line = '?';
}

void refuse(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    format_line(refusal, format, arguments);
    va_end(arguments);
    longjmp(way_out, 1);
}

void note(const char *format, ...)
{
    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    format_line(line, format, arguments);
    va_end(arguments);
    size_t used = strlen(notes);
    snprintf(notes + used, sizeof notes - used, "%s\n", line);
}

const char *job_notes(void)
{
    return notes;
}

void at_job_end(void (*release)(void *), void *thing)
{
    struct cleanup *cleanup = malloc(sizeof *cleanup);
    if (!cleanup) {
        release(thing);
        refuse("out of memory");
    }
    *cleanup = (struct cleanup){release, thing, cleanups};
    cleanups = cleanup;
}

void *arena_alloc(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory)
        refuse("out of memory");
    at_job_end(free, memory);
    return memory;
}

char *text_of(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        refuse("out of memory");
    at_job_end(free, text);
    return text;
}
