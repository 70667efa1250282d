// The variables that Verilator's C++ declares.
#include "verilator/reader/tree.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *type, *port;
    int storage;
} STORES[] = {{"CData", "8(", 8}, {"SData", "16(", 16}, {"IData", "(", 32}, {"QData", "64(", 64}};

// Verilator keeps the bits above a signal's width at 0, but not in every temporary of its own.
static bool is_clean(const struct variable *variable)
{
    static const char *const CLEAN[] = {"__Vdly", "__Vfunc", "__Vtask",
                                        "__Vdfg", "__Vcell", "__Vtrig"};
    for (size_t i = 0; i < COUNT_OF(CLEAN); i++)
        if (is_named(variable, CLEAN[i]))
            return true;
    for (const char *at = variable->name; (at = strstr(at, "__V")); at++)
        if (at - variable->name < (ptrdiff_t)strlen("__DOT") ||
            !starts_with(at - strlen("__DOT"), "__DOT")) // which comes before a user's name
            return false;
    return true;
}

static void find_shape(struct variable *variable)
{
    static const char ARRAY[] = "VlUnpacked<";
    const char *type = variable->declared_type;
    for (; starts_with(type, ARRAY); type += strlen(ARRAY))
        variable->dimensions++;
    if (starts_with(type, "VlWide<")) {
        variable->dimensions++;
        variable->width = variable->storage = 32;
    }
    for (size_t i = 0; i < COUNT_OF(STORES); i++) {
        if (!starts_with(type, STORES[i].type))
            continue;
        const char *range = strstr(type, "/*");
        variable->width = variable->storage = STORES[i].storage;
        if (range && is_clean(variable))
            variable->width = (int)strtol(range + strlen("/*"), NULL, 10) + 1;
    }
}

const char *parse_variable(const char *text, struct variable *variable)
{
    const char *end = text + name_length(text);
    if (end == text || isdigit((unsigned char)*text) || starts_with(text, "goto ") ||
        starts_with(text, "else ") || starts_with(text, "return "))
        return NULL;
    while (starts_with(end, "::"))
        end += strlen("::") + name_length(end + strlen("::"));
    for (int open = 0; *end == '<' || (open && *end && *end != '\n'); end++)
        open += (*end == '<') - (*end == '>');
    if (starts_with(end, "/*") && strstr(end, "*/"))
        end = strstr(end, "*/") + strlen("*/");
    const size_t length = *end == ' ' ? name_length(end + 1) : 0;
    if (!length)
        return NULL;
    *variable = (struct variable){.name = text_of("%.*s", (int)length, end + 1),
                                  .declared_type = text_between(text, end)};
    find_shape(variable);
    return end + 1 + length;
}

// The type ends in a ", length>" for each level of VlUnpacked, with the outermost last.
size_t length_of_array(const struct variable *array, int dimension)
{
    const char *type = array->declared_type;
    for (const char *at = type + strlen(type); at > type; at--)
        if (*at == ',' && dimension-- == 0)
            return strtoul(at + 1, NULL, 10);
    return strtoul(strrchr(type, '<') + 1, NULL, 10);
}

// As `VL_OUT16(pins_out,15,0);`.
static bool read_port(const char *line, struct variable *port)
{
    const bool input = starts_with(line, "VL_IN");
    if (!input && !starts_with(line, "VL_OUT"))
        return false;
    line += strlen(input ? "VL_IN" : "VL_OUT");
    for (size_t i = 0; i < COUNT_OF(STORES); i++) {
        if (!starts_with(line, STORES[i].port))
            continue;
        const char *name = line + strlen(STORES[i].port), *end = name + name_length(name);
        char *comma;
        const long msb = strtol(end + 1, &comma, 10), lsb = strtol(comma + 1, NULL, 10);
        *port = (struct variable){.name = text_between(name, end),
                                  .declared_type = STORES[i].type,
                                  .role = input ? INPUT : OUTPUT,
                                  .width = (int)labs(msb - lsb) + 1,
                                  .storage = STORES[i].storage};
        return true;
    }
    return false;
}

static const char *next_line(const char *text)
{
    const char *end = strchrnul(text, '\n');
    return end + strspn(end, "\n ");
}

static void read_members(struct program *program, const char *class_name, const char *instance)
{
    static const char STATIC[] = "static ", CONSTEXPR[] = "constexpr ";
    for (const char *line = header_of(program->code, class_name); *line; line = next_line(line)) {
        struct variable member;
        const bool is_static = starts_with(line, STATIC);
        line += is_static ? strlen(STATIC) : 0;
        const bool constant = starts_with(line, CONSTEXPR);
        if (!read_port(line, &member)) {
            const char *end = parse_variable(line + (constant ? strlen(CONSTEXPR) : 0), &member);
            if (!end || (*end != ';' && !constant) || starts_with(line, "class "))
                continue;
            member.role = constant ? CONSTANT : REGISTER;
        }
        member.path = text_of("state->%s.%s", instance, member.name);
        struct variable *added = add_variable(program, member);
        put(&program->named, member.path + strlen("state->"), added);
        if (is_static)
            put(&program->named, text_of("%s::%s", class_name, member.name), added);
    }
}

static void read_constants(struct program *program, const char *text)
{
    static const char START[] = "\nextern const ";
    while ((text = strstr(text, START))) {
        struct variable constant;
        text += strlen(START);
        if (!parse_variable(text, &constant) || look_up(&program->named, constant.name))
            continue;
        constant.role = CONSTANT;
        constant.path = constant.name;
        put(&program->named, constant.name, add_variable(program, constant));
    }
}

struct program *open_program(const struct generated *code)
{
    struct program *program = arena_alloc(1, sizeof *program);
    program->code = code;
    // The symbol table has a line such as `Vboard_bus    TOP__first;` for each instance.
    for (const char *line = header_of(code, "Vboard__Syms"); *line; line = next_line(line)) {
        const char *gap = line + name_length(line), *name = gap + strspn(gap, " ");
        if (starts_with(line, "Vboard_") && starts_with(name, "TOP"))
            read_members(program, text_between(line, gap),
                         text_of("%.*s", (int)name_length(name), name));
    }
    EACH (file, code->files)
        read_constants(program, file->text);
    return program;
}

struct variable *root_member(const struct program *program, const char *name)
{
    return look_up(&program->named, text_of("TOP.%s", name));
}

const char *heap_members(const struct generated *code)
{
    const struct program *program = open_program(code);
    texts lines = {0};
    APPEND(lines, "#define EACH_HEAP_MEMBER(f)");
    EACH (each, program->variables) {
        const struct variable *member = *each;
        if (member->role == REGISTER && fnmatch("*@(std::string|VlQueue|VlAssocArray|__struct)*",
                                                member->declared_type, FNM_EXTMATCH) == 0)
            APPEND(lines, text_of("f(%s)", member->path));
    }
    return text_of("%s\n", joined(lines, " \\\n    "));
}
