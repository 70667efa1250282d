#include "base/errors.h"

#include <errno.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    LINE_SIZE = 8192
};

static jmp_buf way_out;
static char refusal[LINE_SIZE];
static char notes[4 * LINE_SIZE];

const char *run_job(void (*work)(void *), void *argument)
{
    refusal[0] = notes[0] = '\0';
    if (setjmp(way_out) == 0)
        work(argument);
    release_arena();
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

void refuse_errno(const char *path)
{
    refuse("%s: %s", path, strerror(errno));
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

const char *place_text(struct place place)
{
    if (place.line && place.column)
        return text_of("%s:%d:%d", place.path, place.line, place.column);
    return place.line ? text_of("%s:%d", place.path, place.line) : place.path;
}

void print_notes(bool refused)
{
    for (const char *line = job_notes(); *line;) {
        const size_t length = strcspn(line, "\n");
        if (!refused || memmem(line, length, "add TOP=", strlen("add TOP=")) ||
            memmem(line, length, "add USE=", strlen("add USE=")))
            fprintf(stderr, "%.*s\n", (int)length, line);
        line += length + (line[length] != '\0');
    }
}
