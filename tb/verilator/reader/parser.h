// Reads a function of Verilator's C++ into a tree. Code of an unknown form is refused.
#ifndef VERILATOR_READER_PARSER_H
#define VERILATOR_READER_PARSER_H

#include "verilator/reader/tree.h"

// A function of the root, with those that it calls written out in it. Each reading has locals of
// its own.
statements parse_function(struct program *program, const struct generated_function *function);

// The rest is shared by the parser's files.

struct parser {
    struct program *program;
    const char *at;
    const char *instance; // what `vlSelf` stands for
    struct table locals;  // and a flag for each label
    statements *block;    // takes the statements that are read
    variables *jumps;     // the flags of the labels that jumps have been read for, but not reached
    int depth;            // of calls
};

noreturn void give_up(const struct parser *parser);
bool sees(struct parser *parser, const char *text); // after any spaces, comments and debugging aids
bool skips(struct parser *parser, const char *text);
void must_skip(struct parser *parser, const char *text);
const char *scan_name(struct parser *parser);

struct expression *parse_expression(struct parser *parser);
struct expression *parse_place(struct parser *parser); // a variable, a part of one, or a call

// Up to the closing brace, or the end of the function.
statements parse_block(struct parser *parser);

// The functions of Verilator's runtime.

// Sets a call's type. Gives whether its result is all that it does.
bool type_call(struct expression *call);

// A call or a method as a statement. One that is not known may set each variable that it is given.
struct statement *call_statement(struct expression *call);

#endif
