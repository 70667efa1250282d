#include "verilator/reader/generated.h"

#include "base/files.h"

#include <ctype.h>
#include <string.h>

static const char *name_before(const char *line, const char *bracket)
{
    const char *start = bracket;
    while (start > line && (isalnum((unsigned char)start[-1]) || strchr("_:~", start[-1])))
        start--;
    return text_between(start, bracket);
}

// A function starts and ends in the first column, and its heading takes one line.
void add_source_file(struct generated *code, struct generated_file file)
{
    static const char OPENING[] = ") {";
    const ptrdiff_t opening = sizeof OPENING - 1;
    APPEND(code->files, file);
    for (const char *line = file.text, *end; (end = strchr(line, '\n')); line = end + 1) {
        if (!isalpha((unsigned char)*line) || end - line < opening ||
            memcmp(end - opening, OPENING, opening) != 0)
            continue;
        const char *closing = strstr(end, "\n}\n");
        if (!closing)
            return;
        const char *bracket = strchr(line, '(');
        APPEND(code->functions,
               {.name = name_before(line, bracket),
                .parameters = text_of("%.*s", (int)(end - opening - bracket - 1), bracket + 1),
                .body = text_of("%.*s", (int)(closing - end), end + 1),
                .cold = file.cold});
        end = closing;
    }
}

struct generated read_generated(const char *cpp_folder)
{
    struct generated code = {0};
    const texts headers = files_in(cpp_folder, "Vboard*.h");
    EACH (path, headers)
        put(&code.headers, stem_of(*path), (void *)read_own_text(*path));
    const texts paths = files_in(cpp_folder, "Vboard*.cpp");
    EACH (path, paths)
        add_source_file(&code, (struct generated_file){*path, read_own_text(*path),
                                                       strstr(base_name(*path), "Slow.cpp")});
    return code;
}

const char *header_of(const struct generated *code, const char *class_name)
{
    const char *text = look_up(&code->headers, class_name);
    return text ? text : "";
}

const struct generated_function *function_named(const struct generated *code, const char *name)
{
    EACH (function, code->functions)
        if (strcmp(function->name, name) == 0)
            return function;
    return NULL;
}

const struct generated_function *root_function(const struct generated *code, const char *name)
{
    return function_named(code, text_of(ROOT_CLASS "___%s", name));
}
