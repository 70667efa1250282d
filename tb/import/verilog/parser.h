// What the parts of the parser share. It drops, as edits, what synthesis passes over: delays,
// assertions, specify blocks and stray semicolons.
#ifndef IMPORT_VERILOG_PARSER_H
#define IMPORT_VERILOG_PARSER_H

#include "import/verilog/tree.h"

#include <setjmp.h>

struct parser {
    struct token *at;
    struct unit *unit;
    struct scope *scope;
    bool system_verilog;
    int depth;
    jmp_buf way_out;
};

// Gives up on the unit. `wanted` is what should have come, or NULL.
noreturn void fail(struct parser *parser, const char *wanted);

struct token *advance(struct parser *parser);
bool accept(struct parser *parser, const char *text);
struct token *expect(struct parser *parser, const char *text);
struct token *expect_name(struct parser *parser);
void skip_label(struct parser *parser); // as in `end : name`

// From `first` to where the parser is.
struct span since(const struct parser *parser, struct token *first);

// What is in the brackets that open here.
struct span read_brackets(struct parser *parser);

// Up to the first of `ends` that is in no brackets and belongs to no ?.
struct span read_expression(struct parser *parser, const char *ends);

void skip_past(struct parser *parser, const char *text);
void drop_delay(struct parser *parser);

// Around whatever nests.
void enter_scope(struct parser *parser, bool procedural);
void leave_scope(struct parser *parser);
void go_deeper(struct parser *parser);

struct symbol *declare(struct parser *parser, struct token *name, enum symbol_kind kind);
bool at_declaration(const struct parser *parser);
void read_declaration(struct parser *parser);
void read_loop_variable(struct parser *parser); // as in `for (int i`; leaves the name unread
void read_header_list(struct parser *parser, enum symbol_kind kind); // of ports or parameters
void read_routine(struct parser *parser);

struct statement *read_statement(struct parser *parser);
struct statement *read_statements(struct parser *parser, const char *ends);
struct statement *read_assignment(struct parser *parser, const char *ends);
struct span read_events(struct parser *parser);

void read_item(struct parser *parser);

#endif
