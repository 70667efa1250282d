// What the parser makes of Verilog: its structure down to statements. Expressions stay runs of
// tokens, and are left to Verilator to check.
#ifndef IMPORT_VERILOG_TREE_H
#define IMPORT_VERILOG_TREE_H

#include "base/table.h"
#include "import/verilog/token.h"

struct scope {
    struct scope *outer;
    struct table symbols;
    bool procedural; // of a block of statements, a task or a function
    bool generated;  // in a branch or a loop of `generate`, so perhaps not there at all
};

enum symbol_kind {
    SIGNAL,
    PARAMETER,
    CONSTANT, // a localparam, an enum's member or a genvar
    TYPE,
    ROUTINE, // a task or a function
    LABEL,   // of an instance
};

enum port_way {
    NO_PORT,
    PORT_IN,
    PORT_OUT,
    PORT_BOTH,
};

// One name of a declaration, as in `reg signed [7:0] NAME [0:3] = VALUE`.
struct declarator {
    struct symbol *symbol;
    struct token *name;
    struct span type;  // without its direction
    struct span range; // its packed dimensions
    struct span dimensions, value;
    bool complete; // nothing may be declared of it again
    bool net;
};

struct symbol {
    const char *name;
    enum symbol_kind kind;
    enum port_way way;
    struct scope *scope;
    struct unit *unit;
    struct declarator declared; // the declaration that gives its type

    // Of a routine.
    bool is_function;
    struct statement *body;
    LIST_OF(struct symbol *) arguments;

    // For access.h.
    LIST_OF(struct access *) accesses;
    LIST_OF(const struct process *) callers;
    unsigned history;
    int entered; // loops that count with it, or calls of it, around the present statement
};

enum statement_kind {
    NOTHING, // that reads or writes
    BLOCK,
    ASSIGNMENT,
    IF,
    CASE,
    LOOP,
    CALL,
    OTHER, // reads its subject
};

// A branch, with no test for `else` and `default`; a block's statement; or a loop's body.
struct arm {
    struct span test;
    struct statement *body;
};

struct statement {
    enum statement_kind kind;
    struct span span;
    struct token *sign;  // an assignment's operator, or the keyword of a case or a loop
    struct span target;  // of an assignment
    struct span subject; // an assignment's value, a case's selector, a loop's test, a whole call
    LIST_OF(struct arm) arms;
    struct statement *start, *step; // of a `for`; blocks
};

enum process_kind {
    CLOCKED,
    COMBINATIONAL,
    INITIAL,
    CONTINUOUS,
};

struct process {
    enum process_kind kind;
    struct span span;
    struct span events; // from its @; empty if it has none
    struct statement *body;
    struct scope *scope;
    LIST_OF(struct access *) accesses;
};

struct link {
    struct token *port; // NULL where it goes by position
    struct span value;
};
typedef LIST_OF(struct link) links;

struct instance {
    struct token *module, *name; // no name is NULL
    struct token *open;          // the ( of its ports
    struct span settings;        // # and its parameters
    links parameters, ports;
    bool by_wildcard; // .*
    struct scope *scope;
    struct unit *unit; // its module, once the hierarchy has chosen one
};

enum unit_kind {
    MODULE, // or an interface, or a primitive
    PACKAGE,
    LOOSE_ITEM, // a declaration outside of both
};

struct unit {
    enum unit_kind kind;
    const char *name; // "" for a loose item
    struct span span;
    struct scope *scope;
    const char *problem; // why it could not be parsed, or NULL
    const struct token *stop;

    LIST_OF(struct token *) ports;
    LIST_OF(struct declarator) declarators;
    LIST_OF(struct process) processes;
    LIST_OF(struct instance) instances;
    LIST_OF(struct symbol *) routines;
    spans gates;     // the terminals of `and`, `buf` and their kin
    bool given_z;    // as one of its parameters
    bool overridden; // something sets its parameters
};
typedef LIST_OF(struct unit *) units;

// The names in a file mean what `everywhere` has for them, unless they are declared nearer.
// A file that is not SystemVerilog by its name is still read as that where it has to be.
units parse_file(tokens file, bool system_verilog, struct scope *everywhere);

// Applies its edits, and parses it anew. What pointed into it is then out of date.
void reparse(struct unit *unit);

// Gives each name its symbol.
void resolve_names(struct unit *unit);

static inline struct place place_of(const struct unit *unit)
{
    return unit->span.first->place;
}

static inline bool is_array(const struct symbol *symbol)
{
    return length_of(symbol->declared.dimensions) > 0;
}

#endif
