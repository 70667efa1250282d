// Estimates of how often each node changes, made from the design's structure alone. They decide
// what is cached and what runs together, so a wrong one costs speed and changes no result.
//
// A rate is in times for each period of the crystal.
#ifndef VERILATOR_DATAFLOW_RATES_H
#define VERILATOR_DATAFLOW_RATES_H

#include "verilator/dataflow/plan.h"

// Of a node, or of a variable.
struct estimate {
    double change; // the rate of its fastest bit
    double *bits;  // and of each, up to the highest that may be 1
    double truth;  // the chance that a boolean is 1
    double range;  // the values that a counter goes through; 0 for what is no counter
    double busy;   // the rate of its fastest input: it may have to be worked out that often
    double sure;   // the same, leaving out what it only tests or seldom reads

    // The register that makes it change, and a bit for each number of clocks by which it follows
    const struct variable *source;
    uint32_t delays;
    uint64_t counters; // a hash of the registers among its inputs that step by themselves

    const struct action *action; // the busiest of those that write a variable

    // A register's next value, and the nodes on the ways from the register to that (counters.c)
    struct node *next;
    const struct variable *owner;
    const struct variable *copied; // for a read: the register that this one takes its values from
    double clock;                  // the rate of that register's clock
    double fixed_truth;            // of a counter's test for its end; or 0
    double writes;                 // the chance that it is not the register's own value
    double steps;                  // and that it is a new value made from that
    int step_bit;      // from 1: the highest bit of what is added or subtracted; 0 for no count
    bool ends_count;   // a choice on the counter's own value
    bool wraps, stops; // a register that counts to a limit, and starts again or stays there
};

double rate_of_triggers(const struct plan *plan, trigger_set triggers);
double rate_of_action(const struct plan *plan, const struct action *action); // of its triggers

// How much of the time a condition has that outcome, erring towards more.
double chance_of(const struct node *condition, bool outcome);

// Whether a register may be the one that counts the pixels of a line.
bool counts_a_line(const struct estimate *rates);
bool is_timer(const struct estimate *rates); // it counts further than that

// Sets `busy`, `source` and `delays` from the operands'.
void estimate_busy(struct node *node);

// Whether the node reads that register, or its copy, as in `count <= next` with `next <= count +
// 1`.
bool is_read_of(const struct node *node, const struct variable *variable);

// Sets each `next`, `copied`, `owner` and `fixed_truth`, and the counters' ranges.
void find_counters(struct plan *plan);

// Whether a boolean compares a value with the same value one clock before.
bool detects_edge(struct plan *plan, const struct node *node);

// caching.c

// Sizes and costs are in instructions.
struct weight {
    double size; // of its code, down to cached nodes and variables
    double cost; // of one run of that, which takes only some branches
};

// For each node, by its number.
struct weight *weigh_nodes(const struct plan *plan);

// How much of the time that it is worked out a node needs that operand.
double chance_of_operand(const struct node *node, size_t place);

// Caches the tests that seldom change though their inputs do, such as `timer == LIMIT`, where much
// logic would otherwise run for them.
void cache_tests(struct plan *plan);

#endif
