#include "base/status.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>

enum status complain(enum status status, const char *format, ...)
{
    char line[ERROR_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    // It may quote the user's text, which must not break the line or steer their terminal.
    for (char *c = line; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = '?';
    fflush(stdout);
    fprintf(stderr, "%s: %s\n", program_invocation_short_name, line);
    return status;
}
