// Expands packages.txt, whose first lines give its form.
#include "base/files.h"
#include "import/vhdl/ghdl.h"

#include <string.h>

struct package {
    texts loops; // the `for` lines in force, without that word
    struct draft *head, *body;
};

static const char *with_value(const char *text, char letter, const char *value)
{
    const char mark[] = {'$', letter, '\0'}, *at = strstr(text, mark);
    if (!at)
        return text;
    return text_of("%.*s%s%s", (int)(at - text), text, value, with_value(at + 2, letter, value));
}

static void add_function(const struct package *package, const char *text, size_t loop)
{
    if (loop == package->loops.count) {
        const char *sign = strstr(text, " == ");
        fprintf(package->head->out, "function %.*s;\n", (int)(sign - text), text);
        fprintf(package->body->out, "function %.*s is %s%s; end;\n", (int)(sign - text), text,
                strstr(sign, "begin ") ? "" : "begin return ", sign + strlen(" == "));
        return;
    }
    const texts words = words_of(package->loops.at[loop]);
    const char *letters = words.at[0];
    for (size_t i = 1; i < words.count; i += strlen(letters)) {
        const char *filled = text;
        for (size_t k = 0; letters[k]; k++)
            filled = with_value(filled, letters[k], words.at[i + k]);
        add_function(package, filled, loop + 1);
    }
}

const char *own_package(const struct request *request, const char *name)
{
    struct package package = {.head = open_draft(), .body = open_draft()};
    char *rest =
        text_of("%s", read_own_text(text_of("%s/tb/import/vhdl/packages.txt", request->home)));
    for (char *at = rest; (at = strstr(at, "\n    "));)
        *at = ' ';
    bool is_within = false;
    for (char *line; (line = strsep(&rest, "\n"));) {
        if (starts_with(line, "package "))
            is_within = has_text(words_of(line), name);
        else if (!*line)
            package.loops.count = 0;
        else if (!is_within || *line == '#')
            continue;
        else if (starts_with(line, "for "))
            APPEND(package.loops, line + strlen("for "));
        else if (strstr(line, " == "))
            add_function(&package, line, 0);
        else
            fprintf(package.head->out, "%s\n", line);
    }
    const bool is_base = strcmp(name, "board_bits") == 0;
    const char *text = text_of("library ieee; use ieee.std_logic_1164.all; use %s.all;\n"
                               "package %s is\n%send;\npackage body %s is\n%send;\n",
                               is_base ? "ieee.numeric_std" : "work.board_bits", name,
                               close_draft(package.head), name, close_draft(package.body));
    return with_value(text, 'K', strcmp(name, "std_logic_signed") == 0 ? "signs" : "zeros");
}
