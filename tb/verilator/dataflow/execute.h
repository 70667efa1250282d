// Runs statements on nodes in place of values. An integer's assignments only change the node that
// stands for it. What changes an array, and what the graph has no operation for, becomes an action.
#ifndef VERILATOR_DATAFLOW_EXECUTE_H
#define VERILATOR_DATAFLOW_EXECUTE_H

#include "verilator/dataflow/plan.h"

struct binding {
    struct variable *variable;
    struct node *value;
};
typedef LIST_OF(struct binding) bindings;

// A variable within one phase.
struct variable_state {
    struct node *value;  // of an integer that has been set, or NULL
    bool unfinished;     // statements that are still to come make its settled value
    struct action *open; // takes more stores into this array, until it is read
    size_t visit;
    struct node *other; // while two branches are joined
};

struct execution {
    struct plan *plan;
    int phase;
    trigger_set triggers; // of the present block
    struct node *path;    // the condition under which the present statement runs
    LIST_OF(struct variable_state *) states;
    size_t unroll_until; // while a loop is unrolled: the number of nodes at which that fails
    size_t turns;        // and how many it has had
    bindings undo;       // the values that assignments have replaced
};

struct execution start_phase(struct plan *plan, int phase);
struct variable_state *state_of(struct execution *execution, const struct variable *variable);
void execute(struct execution *execution, statements block);

// The same, but the integers that it sets keep their values unless one of the triggers has fired.
void execute_when_fired(struct execution *execution, statements block);

struct node *value_of_variable(struct execution *execution, struct variable *variable);
struct node *read_of(struct execution *execution, struct variable *variable, nodes subscripts);

// Goes on under one more condition, up to leave_branch.
struct branch {
    struct node *outer_path;
    nodes assumed;
};
struct branch enter_branch(struct execution *execution, struct node *condition);
void leave_branch(struct execution *execution, struct branch branch);

// Adds the action that stores an integer's value.
void store_integer(struct execution *execution, struct variable *variable, struct node *value);

// convert.c: a tree's value, with the bits outside the mask at 0.
struct node *value_of(struct execution *execution, const struct expression *expression,
                      uint64_t mask);
nodes subscripts_in(struct execution *execution, const struct expression *element);
bool is_plain_element(const struct expression *expression); // an integer, by integer subscripts

// Has the tree worked out as it is written, by an action of its own.
struct node *value_by_code(struct execution *execution, const struct expression *expression);

#endif
