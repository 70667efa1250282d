// Before <stdnoreturn.h>, whose macro would change its attributes.
#include <tcl.h>

#include "import/vivado/interpreter.h"

#include "formats/encoding/users_text.h"
#include "import/project/paths.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    LONGEST_CAUSE = 160,
    LONGEST_QUOTE = 4096,
};

static struct record *record; // Tcl's panic handler is given no pointer

static noreturn void end(enum ending ending)
{
    record->ending = ending;
    _exit(0);
}

// Tcl panics when it gets no memory, or when a value passes 2 GiB.
static noreturn void give_up(const char *format, ...)
{
    (void)format;
    end(OUT_OF_MEMORY);
}

// Scripts seldom quote their paths. So that the place of the design cannot break them, they see its
// odd characters as @@ and two digits.
static const char *escaped(const char *path)
{
    struct draft *draft = open_draft();
    for (const unsigned char *c = (const unsigned char *)path; *c; c++)
        fprintf(draft->out, isalnum(*c) || strchr("/._-", *c) ? "%c" : "@@%02X", *c);
    return close_draft(draft);
}

static const char *unescaped(const char *word)
{
    if (!strstr(word, "@@"))
        return word;
    char *plain = text_of("%s", word), *out = plain;
    while (*word) {
        if (starts_with(word, "@@") && strspn(word + 2, "0123456789ABCDEF") >= 2) {
            *out++ = (char)strtol((char[]){word[2], word[3], '\0'}, NULL, 16);
            word += strlen("@@00");
        } else {
            *out++ = *word++;
        }
    }
    *out = '\0';
    return plain;
}

static void add_fact(const char *kind, const char *first, const char *second, const char *third)
{
    const size_t room = RECORD_SIZE - record->used;
    const int size =
        snprintf(record->facts + record->used, room, "%d%c%s%c%s%c%s%c%s", record->line, 0, kind, 0,
                 unescaped(first), 0, unescaped(second), 0, unescaped(third));
    if (size < 0 || (size_t)size >= room)
        end(OUT_OF_MEMORY);
    record->used += (size_t)size + 1;
}

// vivado::fact KIND WORD...
static int fact_command(void *unused, Tcl_Interp *tcl, int count, const char *words[])
{
    (void)unused, (void)tcl;
    if (count > 1)
        add_fact(words[1], count > 2 ? words[2] : "", count > 3 ? words[3] : "",
                 count > 4 ? words[4] : "");
    return TCL_OK;
}

static const char *seen_as(const struct project *project, const char *root, const char *path)
{
    if (!lies_in(project->folder, path))
        return escaped(path);
    return text_of("%s/%s", root, path_within(project->folder, path));
}

// vivado::files
static int files_command(void *data, Tcl_Interp *tcl, int count, const char *words[])
{
    (void)count, (void)words;
    const struct project *project = data;
    const char *root = escaped(absolute_path(project->folder));
    EACH (path, project->files)
        Tcl_AppendElement(tcl, seen_as(project, root, *path));
    return TCL_OK;
}

static void read_in_place(void *argument)
{
    const char **path = argument;
    *path = read_users_text(*path);
}

// vivado::text_of PATH
static int text_command(void *data, Tcl_Interp *tcl, int count, const char *words[])
{
    const struct project *project = data;
    const char *text = listed_path(project->folder, count > 1 ? unescaped(words[1]) : "");
    const char *problem = has_text(project->files, text)
                              ? try_step(read_in_place, &text)
                              : text_of("%s is no file of the design", base_name(text));
    Tcl_SetObjResult(tcl, Tcl_NewStringObj(problem ? problem : text, -1));
    return problem ? TCL_ERROR : TCL_OK;
}

static Tcl_Interp *safe_interpreter(const struct script *script)
{
    Tcl_SetPanicProc(give_up);
    Tcl_FindExecutable(NULL);
    Tcl_Interp *tcl = Tcl_CreateSlave(Tcl_CreateInterp(), "design", true);
    if (!tcl)
        end(UNFINISHED);
    void *project = (void *)script->project;
    Tcl_CreateCommand(tcl, "vivado::fact", fact_command, NULL, NULL);
    Tcl_CreateCommand(tcl, "vivado::files", files_command, project, NULL);
    Tcl_CreateCommand(tcl, "vivado::text_of", text_command, project, NULL);
    const char *root = escaped(absolute_path(script->project->folder));
    const char *path = seen_as(script->project, root, script->path);
    Tcl_SetVar(tcl, "vivado::script", path, TCL_GLOBAL_ONLY);
    if (Tcl_EvalEx(tcl, script->stubs, -1, TCL_EVAL_GLOBAL) != TCL_OK) {
        add_fact("stop", text_of("vivado.tcl: %s", Tcl_GetStringResult(tcl)), "", "");
        end(FINISHED);
    }
    Tcl_LimitSetCommands(tcl, MOST_COMMANDS);
    Tcl_LimitTypeSet(tcl, TCL_LIMIT_COMMANDS);
    return tcl;
}

static void add_fault(const char *cause, const char *command)
{
    const char *line = text_before(text_of("%.*s", LONGEST_CAUSE, cause), "\n");
    add_fact("fault", line, text_of("%.*s", LONGEST_QUOTE, command), "");
}

static const char *syntax_fault(int error)
{
    switch (error) {
    case TCL_PARSE_MISSING_BRACKET:
        return "this [ is never closed; add the ]";
    case TCL_PARSE_MISSING_BRACE:
    case TCL_PARSE_MISSING_VAR_BRACE:
        return "this { is never closed; add the }";
    case TCL_PARSE_MISSING_QUOTE:
        return "this \" is never closed; add the \"";
    case TCL_PARSE_MISSING_PAREN:
        return "this ( is never closed; add the )";
    default:
        return "a word goes on after its closing } or \"; put a space there";
    }
}

// Tcl wants a semicolon before a comment that follows a command; people leave it out.
static const char *stray_comment(const char *start, const char *end)
{
    for (const char *at = start + 1; at < end; at++)
        if (*at == '#' && strchr(" \t]}", at[-1]) && Tcl_CommandComplete(text_between(start, at)))
            return at;
    return NULL;
}

static const char *past_comments(const char *at)
{
    while (*(at += strspn(at, " \t\n\v\f;")) == '#')
        for (; *at && *at != '\n'; at++)
            at += at[0] == '\\' && at[1];
    return at;
}

// Runs the command at `start`, and gives where the next may be.
static const char *run_command(Tcl_Interp *tcl, const char *start, const char *text_end,
                               bool is_xdc)
{
    Tcl_Parse parse;
    const bool whole = Tcl_ParseCommand(NULL, start, (int)(text_end - start), 0, &parse) == TCL_OK;
    const char *next = whole ? parse.commandStart + parse.commandSize : strchrnul(start, '\n');
    const char *comment = is_xdc ? stray_comment(start, next) : NULL;
    if (whole)
        Tcl_FreeParse(&parse);
    const char *stop = comment ? comment : next;
    const char *command = text_between(start, stop);
    const char *glued = is_xdc && !whole ? strstr(command, "}[get_") : NULL;
    if (!whole && !comment && !glued) {
        add_fault(syntax_fault(parse.errorType), command);
        return next;
    }
    if (comment)
        add_fact("remark", "Tcl takes a # after a command for more of it; write ;# there", "", "");
    if (glued) {
        add_fact("remark", "Tcl needs a space between } and [; put one there", "", "");
        command = text_of("%.*s} %s", (int)(glued - command), command, glued + 1);
    }

    const int result = Tcl_EvalEx(tcl, command, -1, TCL_EVAL_GLOBAL);
    if (Tcl_LimitExceeded(tcl))
        end(OUT_OF_COMMANDS);
    if (result == TCL_ERROR)
        add_fault(Tcl_GetStringResult(tcl), command);
    return comment ? strchrnul(comment, '\n') : next;
}

// One command at a time, as Vivado reads constraints: a bad one does not stop the rest.
static void run_script(void *argument)
{
    const struct script *script = argument;
    Tcl_Interp *tcl = safe_interpreter(script);
    const char *text_end = strchr(script->text, '\0'), *counted = script->text;
    const bool is_xdc = has_extension(script->path, "xdc");
    record->line = 1;
    for (const char *at = script->text; *(at = past_comments(at));) {
        for (; counted < at; counted++)
            record->line += *counted == '\n';
        at = run_command(tcl, at, text_end, is_xdc);
    }
}

void interpret(const struct script *script, struct record *shared)
{
    record = shared;
    end(try_step(run_script, (void *)script) ? OUT_OF_MEMORY : FINISHED);
}
