// A design's logic as a graph of operations on unsigned integers. Equal operations are one node,
// and each is simplified as it is made. A node is made after its operands, and has a higher number.
#ifndef VERILATOR_DATAFLOW_GRAPH_H
#define VERILATOR_DATAFLOW_GRAPH_H

#include "verilator/reader/scheduler.h"

enum op {
    OP_NUMBER,
    OP_READ,  // a variable; its operands are the subscripts
    OP_FIRED, // whether any of some triggers has fired
    OP_AND,
    OP_OR,
    OP_XOR,
    OP_ADD,
    OP_SUB,
    OP_MUL,
    OP_LEFT,
    OP_RIGHT,
    OP_EQUAL,
    OP_LESS,
    OP_CHOICE, // condition ? first : second
    OP_CALL,
};

// As the version of a variable: its value between two turns of the scheduler.
enum {
    SETTLED = 0
};

typedef LIST_OF(struct node *) nodes;

struct node {
    enum op op;
    bool wide;      // it works modulo 2^64, and not 2^32
    uint64_t value; // the number, the version that is read, or the triggers
    struct variable *variable;
    const char *function;
    nodes operands;

    size_t number;
    uint64_t possible;            // the bits that may be 1
    bool unsettled;               // it rests on a value that exists only within a turn
    trigger_set changes[REGIONS]; // the triggers after which it may be different

    // Left by the passes
    enum outcome assumed;    // execute.c: by the branches around the present statement
    size_t users;            // liveness.c: 0 for a dead node
    struct estimate *rates;  // rates.c
    bool cached;             // caching.c
    struct group *group;     // caching.c: the one that works a cached node out
    struct variable *kept;   // order.c: where its value can be read
    struct placement *place; // branches.c
    size_t visit;
};

struct graph {
    nodes nodes;
    struct node **buckets;
    size_t room;
    size_t visits; // a pass takes the next number to mark the nodes that it has seen
};

struct node *number_node(struct graph *graph, uint64_t value);
struct node *read_node(struct graph *graph, struct variable *variable, uint64_t version,
                       nodes subscripts, const trigger_set *written);
struct node *fired_node(struct graph *graph, trigger_set triggers);
struct node *call_node(struct graph *graph, const char *function, bool wide, nodes operands);

// The node as given, with no simplification.
struct node *plain_node(struct graph *graph, enum op op, bool wide, struct node *first,
                        struct node *second, struct node *third);

// The same operation as `like`, on other operands.
struct node *node_like(struct graph *graph, const struct node *like, nodes operands);

// simplify.c
struct node *operation(struct graph *graph, enum op op, bool wide, struct node *a, struct node *b);
struct node *choice(struct graph *graph, struct node *condition, struct node *a, struct node *b);
struct node *masked(struct graph *graph, struct node *node, uint64_t mask);
struct node *is_not_zero(struct graph *graph, struct node *node);
struct node *negation(struct graph *graph, struct node *boolean);

struct node *operand_of(const struct node *node, size_t place); // NULL where it has none
bool is_number(const struct node *node);
bool is_boolean(const struct node *node);
bool is_logical(const struct node *node);                 // && or ||
struct node *negated_by(const struct node *node);         // b for !b, or NULL
bool reads_integer(const struct node *node);              // a variable with no subscripts
const struct node *field_source(const struct node *node); // v for (v >> 3) & 7, or NULL
uint64_t divisor_of(const struct node *node);             // 40 for v / 40, 8 for v >> 3, or 0

#endif
