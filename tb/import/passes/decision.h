// Statements that only compare a few values with constants and assign what follows: a sprite or a
// font that is written as one `if` or `case` a pixel.
#ifndef IMPORT_PASSES_DECISION_H
#define IMPORT_PASSES_DECISION_H

#include "import/verilog/tree.h"

enum {
    MOST_KEYS = 6,
    MOST_TARGETS = 16,
    MOST_VARYING = 16, // values of a target that are not constant
};

// An expression that is compared. Its constants all have one width and sign, as these decide how
// the expression itself is worked out.
struct key {
    const char *text;
    int bits;
    bool is_signed;
    int64_t lowest, highest; // of its constants
};

// A range of values for each key.
struct box {
    int64_t low[MOST_KEYS], high[MOST_KEYS];
};
typedef LIST_OF(struct box) boxes;

struct box everything(void);
struct box common_part(struct box box, const struct box *other);

struct target {
    const char *text;
    const struct token *name, *sign;
    spans values; // each once
    struct table numbers;
    int varying;
};

struct node {
    enum {
        IN_ORDER,   // all of its children
        FIRST_TRUE, // of its children
        ASSIGN,
    } kind;
    boxes when; // as a child of FIRST_TRUE
    LIST_OF(struct node) children;
    size_t target;
    uint32_t value; // from 1
};

struct decision {
    struct key keys[MOST_KEYS];
    size_t key_count;
    struct target targets[MOST_TARGETS];
    size_t target_count, assignments;
    struct node root;
};

// Each adds to the decision's root, and gives whether the statement was of that form.
bool add_statement(struct decision *decision, const struct statement *statement);
bool add_arms_from(struct decision *decision, const struct statement *chain, size_t first);

// Whether a value that it works from is one that it assigns.
bool reads_a_target(const struct decision *decision, struct span span);

// A decision, worked out for every combination of its keys' values.
struct decision_table {
    size_t cells;                    // the first key changes slowest
    uint32_t *numbers[MOST_TARGETS]; // for each cell, which value the target gets; 0 for none
};

// A key has one more position at each end, for all that lies below or above its constants.
static inline int64_t size_of(const struct key *key)
{
    return key->highest - key->lowest + 3;
}

// Gives false where that would take too much time or memory.
bool tabulate(const struct decision *decision, struct decision_table *table);

#endif
