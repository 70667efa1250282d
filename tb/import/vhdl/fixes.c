// Edits to the copies of the user's VHDL that GHDL is given (copies.c).
#include "formats/encoding/users_text.h"
#include "import/vhdl/ghdl.h"

#include <string.h>

#define OUR_PACKAGES "numeric_std std_logic_arith std_logic_unsigned std_logic_signed"

static texts libraries_of(const struct design_unit *unit)
{
    texts names = {0};
    EACH_TOKEN(token, unit->span)
    for (struct token *name = token + 1; is(token, "library") && name->kind == NAME; name += 2) {
        APPEND(names, lower_case(name->text));
        if (!is_name_among(name, "ieee std"))
            replace(only(name), "work");
        if (!is(name + 1, ","))
            break;
    }
    return names;
}

// All libraries but IEEE and STD are one, which also has our packages. An architecture may use a
// library that its entity names.
void fix_libraries(const struct design_unit *unit, const struct fallbacks *fallbacks)
{
    const texts libraries = libraries_of(unit);
    EACH_TOKEN(token, unit->span)
    {
        if (token->kind != NAME || !is(token + 1, ".") || is(token - 1, ".") ||
            is_name(token, "std"))
            continue;
        const bool is_ours = !fallbacks->real_packages && is_name_among(token + 2, OUR_PACKAGES);
        const bool is_library = has_text(libraries, lower_case(token->text)) ||
                                is_among(token - 1, "entity configuration") ||
                                (is(token - 1, "use") && is(token + 3, "."));
        if (is_name(token, "ieee") ? is_ours : is_library)
            replace(only(token), "work");
    }
}

static bool only_reads(struct span mode)
{
    return length_of(mode) && is_name(mode.end - 1, "read_mode") &&
           (length_of(mode) == 1 || (length_of(mode) == 3 && is(mode.first + 1, "=>")));
}

// No mode is left in the copy, so every file is opened for reading, whatever the names mean.
static void make_file_read_only(struct span declaration)
{
    struct token *name = find_outside(declaration, "is"), *open = find_outside(declaration, "open");
    const bool writes =
        is(name + 1, "out") || (open < name && !only_reads((struct span){open + 1, name}));
    if (name == declaration.end)
        return;
    drop((struct span){open < name ? open : name, writes ? declaration.end : name});
    if (is(name + 1, "in"))
        drop(only(name + 1));
}

static void make_call_read_only(struct token *call)
{
    if (!is(call + 1, "("))
        refuse_in(line_of(call->place),
                  "file_open can only be called here, not given another name");
    const spans arguments = split(within(call + 1), ",");
    const struct span last = arguments.at[arguments.count - 1];
    if (arguments.count == 3 && only_reads(last))
        drop((struct span){last.first - 1, last.end});
    else if (arguments.count > 2)
        replace((struct span){call, step_over(call + 1)}, "null");
}

// Paths are mostly of another computer, so GHDL gets a copy of the file under a plain name.
static void copy_file(const struct project *project, struct token *string, data_files *files)
{
    const char *written = text_of("%.*s", (int)strlen(string->text) - 2, string->text + 1);
    const char *dot = strrchr(base_name(written), '.');
    const char *path =
        dot && dot[1] ? find_project_file(project, written, string->place.path) : NULL;
    if (!path)
        return;
    // The string keeps its length, which a generic's type may fix.
    char *name = text_of("%s", written);
    for (char *at = name; *at; at++)
        if (strchr("/\\.", *at) || (unsigned char)*at > '~')
            *at = '_';
    APPEND(*files, (struct data_file){name, read_users_text(path)});
    replace(only(string), text_of("\"%s\"", name));
}

// GHDL takes no letter in a string that is not Latin-1, and reports may be in any language.
static void plain_string(struct token *string)
{
    char *text = text_of("%s", string->text);
    for (char *at = text; *at; at++)
        if ((unsigned char)*at > '~' || (unsigned char)*at < ' ')
            *at = '?';
    replace(only(string), text);
}

void fix_files(const struct project *project, const struct design_unit *unit, data_files *files)
{
    EACH_TOKEN(token, unit->span)
    {
        if (*token->text != '"')
            continue;
        plain_string(token);
        if (!is(token - 1, "report"))
            copy_file(project, token, files);
    }
    EACH_TOKEN(token, unit->span)
    {
        const struct span rest = {token, unit->span.end};
        if (is(token, "file") && !is(token + 1, "of") && !is(token - 1, "("))
            make_file_read_only((struct span){token, find_outside(rest, "; )")});
        if (is_name(token, "file_open"))
            make_call_read_only(token);
    }
}

// As in (i + 3 downto i): both bounds have the same name in them.
static bool is_moving_range(struct span range)
{
    struct token *way = find_outside(range, "to downto");
    for (struct token *left = range.first; left < way; left++)
        for (struct token *right = way; right < range.end; right++)
            if (left->kind == NAME && is_name(right, left->text))
                return true;
    return false;
}

// A GHDL may crash on `&` with a slice whose bounds vary. Inverting it twice makes a plain vector.
void fix_slices(const struct design_unit *unit)
{
    EACH_TOKEN(name, unit->span)
    {
        if (name->kind != NAME || is_among(name - 1, ". '"))
            continue;
        struct token *open = NULL, *end = name + 1;
        for (; is_among(end, "( ."); end = is(end, "(") ? step_over(end) : step_over(end + 1))
            open = is(end, "(") ? end : NULL;
        if (open && (is(name - 1, "&") || is(end, "&")) && is_moving_range(within(open)))
            wrap((struct span){name, end}, "(not (not", "))");
    }
}

static bool needs_dummy_case(struct span process, const struct fallbacks *fallbacks)
{
    enum {
        MANY_TESTS = 16
    };
    int tests = 0;
    bool has_variable = false;
    EACH_TOKEN(token, process)
    {
        if (is_name_among(token, "rising_edge falling_edge event stable") || is(token, "wait") ||
            (fallbacks->shows_z && token->kind == STRING && strchr(token->text, 'Z')))
            return false;
        tests += is(token, "loop") ? MANY_TESTS : is(token, "then");
        has_variable |= is(token, "variable");
    }
    return tests >= MANY_TESTS || has_variable;
}

// GHDL looks for a clock or a latch along every path through a process's `if`s. In a loop that
// takes for ever, and a latch in a variable it drops without a word. It does not look into a
// `case`, so such a process with no clock gets one around it.
void wrap_processes_in_case(const struct design_unit *architecture,
                            const struct fallbacks *fallbacks)
{
    bool any = false;
    struct token *process = NULL, *begin = NULL;
    EACH_TOKEN(token, architecture->span)
    {
        process = is(token, "process") && !is(token - 1, "end") ? token : process;
        begin = is(token, "begin") ? token : begin;
        if (!process || !begin || !is(token, "end") || !is(token + 1, "process") ||
            !needs_dummy_case((struct span){process, token}, fallbacks))
            continue;
        put_after(begin, "case " DUMMY_SELECTOR " is when 0 =>");
        put_before(token, "when 1 => null; when others => null; end case;");
        any = true;
    }
    if (any)
        put_after(find_outside((struct span){architecture->name, architecture->span.end}, "is"),
                  "signal " DUMMY_SELECTOR " : integer range 0 to 2;");
}

static bool is_dummy_case(const struct gate *choice)
{
    const struct net *net = input_of(choice, 0);
    while (net && is_gate(net->gate, "$concat2 $eq $uextend"))
        net = input_of(net->gate, 0);
    return net && strcmp(net->gate->name, DUMMY_SELECTOR) == 0;
}

void drop_dummy_cases(circuits list)
{
    EACH (circuit, list) {
        EACH (each, (*circuit)->gates) {
            struct gate *gate = *each;
            if (!is_gate(gate, "$pmux") || !is_dummy_case(gate))
                continue;
            gate->kind = "$nop";
            gate->inputs.at += FIRST_ARM;
            gate->inputs.count = 1;
        }
    }
}
