// The fast path of a design with any clocks. docs/fast-path.md tells what each pass is for.
//
//   read_scheduler -> bind_ports -> split_arrays -> build_graph -> find_live -> estimate_rates
//   -> reorder_conditions -> choose_groups -> order_groups -> add_intervals -> add_dirty_flags ->
//   write_plan
#ifndef VERILATOR_DATAFLOW_PLAN_H
#define VERILATOR_DATAFLOW_PLAN_H

#include "verilator/dataflow/graph.h"
#include "verilator/edges.h"

// Each region runs in three phases.
enum stage {
    CLOCKED_STAGE,       // registers take their next values; what is settled is what it starts with
    COMBINATIONAL_STAGE, // latches and arrays follow them; what is settled is what it ends with
    SIGNAL_STAGE,        // the signals that blocks wait on are looked at
    STAGES
};

enum {
    SAMPLE_PHASE = REGIONS * STAGES, // works out the pins that are read at each sample
    PANEL_PHASE,                     // and the others, at the end of a run
    PHASES
};

// The triggers of ICO, and of the last two phases.
enum {
    CLOCK_LEVELS = 1,
    NEW_INPUTS = 2,
    ASKED = 1
};

// Where blocks run once (scheduler.h), their triggers are this far above the others.
enum {
    ONCE_SHIFT = MOST_TRIGGERS / 2
};

// if (condition) variable[subscripts] = value; or else: if (condition) code
struct store {
    struct node *condition; // NULL for always
    struct variable *variable;
    nodes subscripts;
    struct node *value;
    statements code;
};
typedef LIST_OF(struct store) stores;

struct write {
    struct variable *variable;
    bool whole;
};

// Gives one or more variables their next version.
struct action {
    int phase;
    trigger_set triggers;
    size_t order; // in Verilator's code
    stores stores;
    LIST_OF(struct write) writes;
    nodes arrays;  // those that its code reads
    bool in_place; // it stores into an array or runs code, and so stays apart from other actions
    bool has_effects, live;
    struct group *group;
};
typedef LIST_OF(struct action *) actions;

enum pace {
    ALWAYS_RUN, // it has no dirty flag
    OFTEN_RUN,  // it follows the pixels
    MAYBE_RUN,  // it is busy in some modes, as a timer is
    SELDOM_RUN,
};

// The values of a variable for which a group need not run again (intervals.c).
struct interval {
    struct variable *variable;
    struct variable *start, *reach; // a value is within if `value - start <= reach`
    struct variable *room;          // the reach, while the group runs
    bool counts, useless;
};

// Actions or cached nodes that run together, behind one dirty flag.
struct group {
    size_t number;
    trigger_set triggers[PHASES];
    actions actions;
    nodes cached;
    enum pace pace;
    double rate, clock; // by estimate: how often its inputs change, and its triggers fire
    const struct variable *source; // and the register that they follow,
    int delay;                     // by this many clocks at most
    double sure;                   // the part of that rate which no interval can save
    LIST_OF(struct interval *) intervals;
    size_t flag;  // its number among the flags
    bool fires;   // triggers
    bool written; // it has its code
    statements code;
};
typedef LIST_OF(struct group *) groups;

// What the passes know of a variable.
struct usage {
    trigger_set written[REGIONS]; // by the blocks of these triggers
    bool combinational;           // no clocked block sets any of it
    bool stored;                  // otherwise it is a wire, which is worked out where it is used
    struct node *definition;      // of a wire
    actions writers[PHASES];
    const struct signal *signal; // whose last value it is
    bool live;
    struct estimate *rates;
    bool overwritten;     // statements.c: on the way to the statement that is being written
    struct variable *old; // and where its earlier value is then
};

struct plan {
    struct program *program;
    signals signals;
    blocks blocks;

    size_t clocks;
    trigger_set fires[2 * MOST_CLOCKS]; // by each edge itself
    edge_set wanted;
    edge_set data_edges; // of the clocks whose levels are read
    bool has_crystal;    // as its first clock
    uint64_t at_rest;    // the usual levels of the inputs
    bool runs_once;      // some blocks do

    struct graph graph;
    LIST_OF(struct usage *) usages;
    actions actions;
    nodes live;
    double trigger_rates[MOST_TRIGGERS];

    groups groups;
    groups order[PHASES];
    size_t flags;
    struct variable *fired, *next; // in a group's code: the triggers that ran it, and that it fires
};

enum {
    FLAGS_A_WORD = 32
};

// Of a group's triggers, those that fire most often: its clock, without its reset.
trigger_set main_triggers(const struct plan *plan, const struct group *group, int phase);

size_t plan_words(const struct plan *plan); // that hold the dirty flags

struct usage *usage_of(struct plan *plan, const struct variable *variable);
int phase_of(enum region region, enum stage stage);

// A variable as it is after that many of the actions that write it in a phase.
uint64_t version_in(int phase, size_t writes);
size_t writes_before(struct plan *plan, const struct node *read, int phase);

// Each place in an action that holds a node.
typedef LIST_OF(struct node **) node_slots;
node_slots inputs_of(struct action *action);

// A variable of our own that lasts, or one that is local to a group.
struct variable *add_integer(struct plan *plan, const char *name, uint64_t possible,
                             enum role role);
void give_storage(struct variable *variable);

// The passes

void bind_ports(struct plan *plan, const struct scheduler *scheduler, texts clock_ports);
void split_arrays(struct plan *plan);
void build_graph(struct plan *plan);
void find_live(struct plan *plan);
void estimate_rates(struct plan *plan);
void reorder_conditions(struct plan *plan);
void choose_groups(struct plan *plan);
void order_groups(struct plan *plan);
void add_intervals(struct plan *plan);
void add_dirty_flags(struct plan *plan);
const char *write_plan(struct plan *plan);

// Code for some stores, which all read their variables as they were before any of them. A node is
// worked out only on the paths that use it.
statements code_for(struct plan *plan, stores all);

// A use of a variable in a group's code, with the bits that matter there.
struct use {
    struct variable *variable;
    uint64_t bits_read; // 0 where it is written
    bool written, in_loop;
};

void for_each_use(statements block, void (*visit)(struct use use, void *context), void *context);

#endif
