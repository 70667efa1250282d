#include "base/place.h"

#include <stdio.h>
#include <string.h>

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
