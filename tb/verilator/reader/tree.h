// Verilator's C++ as a tree of variables, expressions and statements. It is the same for every
// version of Verilator: it has no function calls but the runtime's, no lambdas and no jumps.
#ifndef VERILATOR_READER_TREE_H
#define VERILATOR_READER_TREE_H

#include "verilator/reader/generated.h"

// The C++ type of a value, once promoted.
enum type {
    UNTYPED, // an array, a real number or a string
    INT,
    U32,
    U64
};

enum role {
    REGISTER,  // it lasts from clock to clock
    TEMPORARY, // a local, or a member whose value need not last
    CONSTANT,  // a table or a parameter
    INPUT,     // a port that the wrapper sets
    OUTPUT,    // a port that the wrapper reads
};

struct knowledge {
    bool known, written;
    uint64_t value;
};

struct variable {
    const char *name, *declared_type;
    const char *path; // how C++ reaches it from `state`, the model's symbol table; NULL for a local
    size_t number;    // its place among the program's variables
    enum role role;
    int dimensions;     // the subscripts that lead to an integer
    int width, storage; // of that integer, in bits: of its values, and of its C++ type; or 0

    // Left by fold_edge (idle/edge.h)
    struct knowledge at_start, now;
    bool live, used, read_late; // the last: its old value is read after it was written
};
typedef LIST_OF(struct variable *) variables;

struct program {
    const struct generated *code;
    variables variables;
    struct table named; // members as "TOP.count", and constants
};

// A value as 64 bits, of which some are known. The others are 0 in `value`.
struct bits {
    uint64_t known, value;
};

enum expression_kind {
    NUMBER,
    TEXT, // any other literal
    VARIABLE,
    OLD_VALUE, // of a register, as the clock began
    CAST,
    UNARY,
    BINARY,
    CHOICE,
    ELEMENT,
    FIELD,
    METHOD, // its first operand is the object
    CALL,
};

enum access {
    READ,
    UPDATE, // a part of it may change
    WRITE,  // all of it is replaced
};

struct expression {
    enum expression_kind kind;
    enum type type;
    const char *text; // the operator, the type cast to, the function, the field, or the literal
    int storage;      // of a cast
    struct variable *variable;
    enum access access; // to that variable
    LIST_OF(struct expression *) operands;
    struct bits bits;

    bool late; // left by fold_edge
};

enum outcome {
    UNDECIDED,
    HOLDS,
    FAILS
};

enum statement_kind {
    ASSIGN, // target = value;
    RUN,    // value; which is a call, and sets those of its operands that say so
    IF,     // if (value) then else otherwise
    LOOP,   // for (;;) { otherwise; if (!value) break; then }
};

typedef LIST_OF(struct statement *) statements;

struct statement {
    enum statement_kind kind;
    struct expression *target, *value;
    statements then, otherwise;
    bool has_effects; // it does more than set variables, as $random and $display do

    // Left by simplify_edge and fold_edge
    variables reads, writes;
    struct knowledge *spare; // room for what is known of `writes`
    size_t number;           // among the edge's `if`s
    enum outcome outcome;
    bool idle; // it stores what is there already
    bool dropped;
};

// Variables

struct variable *add_variable(struct program *program, struct variable variable);
struct variable *add_temporary(struct program *program, const char *name, enum type type);
bool is_integer(const struct variable *variable);

// Looks only at Verilator's own words in the name: `__Vdly` in `__Vdly__board__DOT__Vactive`.
bool is_named(const struct variable *variable, const char *part);

// Expressions. Each is made with its type and its known bits, and belongs to one place in a tree.

enum type promoted(int storage);
struct expression *new_expression(enum expression_kind kind, enum type type, const char *text,
                                  struct expression *first, struct expression *second);
struct expression *new_number(uint64_t value, enum type type);
struct expression *new_use(struct variable *variable);
struct expression *new_cast(int storage, struct expression *operand);
struct expression *new_unary(const char *sign, struct expression *operand);
struct expression *new_binary(struct expression *left, const char *sign, struct expression *right);
struct expression *new_choice(struct expression *condition, struct expression *then,
                              struct expression *otherwise);
struct expression *new_element(struct expression *array, struct expression *index);
struct expression *copy_expression(const struct expression *expression); // NULL stays NULL

bool is_operator(const struct expression *expression, const char *sign); // a binary one
bool is_comparison(const struct expression *expression);
bool same_expression(const struct expression *one, const struct expression *other);

bool uses_variable(const struct expression *expression, const struct variable *variable);

// Without the casts around it that keep its value.
struct expression *bare(const struct expression *expression);

// In a[i][j].b, the use of a. NULL where there is no variable.
struct expression *root_use(const struct expression *expression);
struct variable *root_of(const struct expression *expression);

// Statements

struct statement *new_assignment(struct expression *target, struct expression *value);
struct statement *new_if(struct expression *condition, statements then, statements otherwise);
statements only(struct statement *statement);
statements copy_statements(statements block);
bool has_effects(statements block); // any of them, at any depth

// The variable, where a statement gives an integer a whole new value. Otherwise NULL.
struct variable *integer_set_by(const struct statement *statement);

// These call `visit` for each use of a variable, at any depth.
typedef void visitor(struct expression *use, void *context);
void visit_expression(struct expression *expression, visitor *visit, void *context);
void visit_statement(const struct statement *statement, visitor *visit, void *context);
void visit_statements(statements block, visitor *visit, void *context);

// Known bits (bits.c)

uint64_t all_ones(int bits);
int bit_length(uint64_t value);

// Sets an expression's bits from those of its operands.
void work_out(struct expression *expression);

bool is_known(const struct expression *expression);
uint64_t possible_bits(const struct expression *expression); // those that may be 1
enum outcome outcome_of(const struct expression *condition);

// The arm that `a ? b : c` has come down to, or NULL.
struct expression *chosen_in(const struct expression *expression);

// Declarations (declarations.c)

// With the members of the root, of interfaces and of packages, and the tables of constants.
struct program *open_program(const struct generated *code);

// A macro that lists the members which own memory on the heap, such as strings and queues. A copy
// of their bytes is no copy of them.
const char *heap_members(const struct generated *code);

struct variable *root_member(const struct program *program, const char *name); // or NULL

// Reads text that starts as `CData/*2:0*/ state` or `VlUnpacked<VlWide<3>/*64:0*/, 32> words`.
// Gives the place after the name, or NULL where that is no declaration.
const char *parse_variable(const char *text, struct variable *variable);

// The number of elements at that depth of an array, from 0 for the outermost.
size_t length_of_array(const struct variable *array, int dimension);

#endif
