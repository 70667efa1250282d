// Turns Verilator's first error into one line about the user's own file.
#include "base/files.h"
#include "import/import.h"
#include "verilator/verilate.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// What Verilator's message holds; and ours, around the name that it quotes.
static const struct wording {
    const char *theirs, *before, *after;
} WORDINGS[] = {
    {"Output port is connected to a constant",
     "this output is tied to a constant; leave its brackets empty, as in .dp()", NULL},
    {"Can't find definition of variable", "",
     " is not declared; check its spelling, or declare it"},
    {"Can't find definition of task/function", "there is no task or function ", ""},
    {"Parameter pin not found", "this module has no parameter ", "; check its spelling"},
    {"Parameter not found", "this module has no parameter ", "; check its spelling"},
    {"Pin not found: '__pinNumber", "this instance has more connections than its module has ports",
     NULL},
    {"Pin not found", "this module has no port ", "; check its spelling, or remove the connection"},
    {"Duplicate pin connection", "port ", " is connected twice; remove one"},
    {"Duplicate declaration", "", " is declared twice; rename one"},
};

static const char *quoted_name(const char *message)
{
    const char *close = strrchr(message, '\''), *open = close;
    while (open && open > message && *--open != '\'')
        continue;
    return open && open < close ? text_of("%.*s", (int)(close - open - 1), open + 1) : "";
}

// A stand-in refuses a setting by holding a module that is missing, and whose name says why.
static const char *refused_setting(const char *message)
{
    char *name = text_of("%s", quoted_name(message));
    const bool is_xilinx = starts_with(name, "XILINX_");
    if (!strstr(message, "module") ||
        (!is_xilinx && !starts_with(name, "MMCM_") && !starts_with(name, "PLL_")))
        return NULL;
    name += is_xilinx ? strlen("XILINX_") : 0;
    // An underscore between capitals is part of a parameter's name.
    for (char *at = name + 1; *at; at++)
        if (*at == '_' &&
            (at - name <= 4 || islower((unsigned char)at[-1]) || !isupper((unsigned char)at[1])))
            *at = ' ';
    return name;
}

static const char *reworded(const struct request *request, const char *message)
{
    for (const struct wording *each = WORDINGS; each < WORDINGS + COUNT_OF(WORDINGS); each++)
        if (strstr(message, each->theirs))
            return each->after ? text_of("%s%s%s", each->before, quoted_name(message), each->after)
                               : each->before;
    const char *setting = refused_setting(message);
    return setting ? setting : text_of("%s (more in %s)", message, verilators_log(request));
}

// The token that the first "design.sv:LINE:COLUMN" in the text points to, or NULL.
static const struct printed_token *token_named(const struct printed *design, const char *text)
{
    char *at = strstr(text, PRINTED_DESIGN ":");
    if (!at)
        return NULL;
    const long line = strtol(at + strlen(PRINTED_DESIGN ":"), &at, 10);
    return printed_at(design, (int)line, *at == ':' ? (int)strtol(at + 1, NULL, 10) : 0);
}

void explain_error(const struct request *request, const struct printed *design)
{
    const char *log = read_own_text(verilators_log(request)), *error = strstr(log, "%Error");
    if (!error)
        refuse("Verilator ended without a word; it may have run out of memory");
    const char *line = text_before(error, "\n");
    // %Error-CODE: FILE:LINE:COLUMN: MESSAGE
    const char *message = strstr(line, ": ") ? strstr(line, ": ") + 2 : line;
    const char *after_place = strstr(message, ": ");
    if (after_place && isdigit((unsigned char)after_place[-1]))
        message = after_place + 2;

    const struct printed_token *found = token_named(design, line);
    if (found && found->unit->problem && strstr(message, "syntax error"))
        refuse_in(found->unit->stop->place, "%s", found->unit->problem);
    if (found && strstr(message, "syntax error"))
        refuse_in(found->token->place, "syntax error at \"%.40s\"", found->token->text);
    refuse_in(found ? found->token->place : whole_file(request->design), "%s",
              reworded(request, message));
}
