#include "verilator/reader/printer.h"

#include <inttypes.h>

enum {
    DEEPEST_INDENT = 40
};

const char *spelling_of(const struct variable *variable)
{
    return variable->role == TEMPORARY ? text_of("%s_%zu", variable->name, variable->number)
                                       : variable->path;
}

// Each % in the pattern is the next operand, a * is all the rest, and a # is the expression's text.
static void print_pattern(FILE *out, const char *pattern, const struct expression *expression)
{
    const size_t count = expression->operands.count;
    for (size_t next = 0; *pattern; pattern++) {
        if (*pattern == '#')
            fputs(expression->text, out);
        else if (*pattern == '%')
            print_expression(out, expression->operands.at[next++]);
        else if (*pattern != '*')
            fputc(*pattern, out);
        while (*pattern == '*' && next < count) {
            print_expression(out, expression->operands.at[next++]);
            fputs(next < count ? ", " : "", out);
        }
    }
}

void print_expression(FILE *out, const struct expression *expression)
{
    static const char *const SUFFIXES[] = {[INT] = "", [U32] = "U", [U64] = "ULL"};
    static const char *const CASTS[] = {"", [INT] = "(int)", [U32] = "(IData)", [U64] = "(QData)"};
    static const char *const PATTERNS[] = {
        [TEXT] = "#",         [CAST] = "(#)%",          [UNARY] = "(# %)",
        [BINARY] = "(% # %)", [CHOICE] = "(% ? % : %)", [ELEMENT] = "%[%]",
        [FIELD] = "%.#",      [METHOD] = "%.#(*)",      [CALL] = "#(*)",
    };
    const bool is_set = root_use(expression) && root_use(expression)->access != READ;
    if (is_known(expression) && !is_set) {
        fprintf(out, "%" PRIu64 "%s", expression->bits.value, SUFFIXES[expression->type]);
    } else if (chosen_in(expression)) {
        fputs(CASTS[expression->type], out);
        print_expression(out, chosen_in(expression));
    } else if (expression->variable && expression->late) {
        fprintf(out, "old_%zu", expression->variable->number);
    } else if (expression->variable) {
        fputs(spelling_of(expression->variable), out);
    } else {
        // Some of the runtime's functions are macros, whose type follows their operands'.
        fputs(expression->kind == CALL ? CASTS[expression->type] : "", out);
        print_pattern(out, PATTERNS[expression->kind], expression);
    }
}

static void print_block(FILE *out, statements block, int depth);

static void start_line(FILE *out, int depth, const char *text)
{
    fprintf(out, "%*s%s", depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT, "", text);
}

static void print_if(FILE *out, const struct statement *statement, int depth)
{
    if (statement->outcome != UNDECIDED) {
        print_block(out, statement->outcome == HOLDS ? statement->then : statement->otherwise,
                    depth);
        return;
    }
    // Compilers limit the depth of braces, so a chain of `else if` has none of its own.
    for (start_line(out, depth, "if (");; start_line(out, depth, "} else if (")) {
        print_expression(out, statement->value);
        fputs(") {\n", out);
        print_block(out, statement->then, depth + 1);
        const struct statement *next =
            statement->otherwise.count == 1 ? statement->otherwise.at[0] : NULL;
        if (!next || next->kind != IF || next->dropped || next->outcome != UNDECIDED)
            break;
        statement = next;
    }
    if (statement->otherwise.count) {
        start_line(out, depth, "} else {\n");
        print_block(out, statement->otherwise, depth + 1);
    }
    start_line(out, depth, "}\n");
}

static void print_loop(FILE *out, const struct statement *loop, int depth)
{
    start_line(out, depth, "for (;;) {\n");
    print_block(out, loop->otherwise, depth + 1);
    start_line(out, depth + 1, "if (!");
    print_expression(out, loop->value);
    fputs(") break;\n", out);
    print_block(out, loop->then, depth + 1);
    start_line(out, depth, "}\n");
}

static void print_simple(FILE *out, const struct statement *statement, int depth)
{
    start_line(out, depth, "");
    if (statement->target) {
        print_expression(out, statement->target);
        fputs(" = ", out);
    }
    print_expression(out, statement->value);
    fputs(";\n", out);
}

static void print_block(FILE *out, statements block, int depth)
{
    EACH (each, block) {
        const struct statement *statement = *each;
        if (statement->dropped)
            continue;
        if (statement->kind == IF)
            print_if(out, statement, depth);
        else if (statement->kind == LOOP)
            print_loop(out, statement, depth);
        else
            print_simple(out, statement, depth);
    }
}

void print_statements(FILE *out, statements block)
{
    print_block(out, block, 1);
}

void print_constants(FILE *out, const struct program *program)
{
    EACH (each, program->variables)
        if ((*each)->role == CONSTANT && (*each)->path == (*each)->name)
            fprintf(out, "extern const %s %s;\n", (*each)->declared_type, (*each)->name);
}
