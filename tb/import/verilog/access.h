// Who reads and writes each signal of a module, and what has happened to it before.
#ifndef IMPORT_VERILOG_ACCESS_H
#define IMPORT_VERILOG_ACCESS_H

#include "import/verilog/tree.h"

enum access_kind {
    READ,
    BLOCKING, // or driven by an `assign`, a gate or an instance
    NONBLOCKING,
};

// What may have come earlier in the same run of a process.
enum history {
    AFTER_BLOCKING = 1,
    AFTER_NONBLOCKING = 2,
    AFTER_EARLY_READ = 4, // a read that itself came after a <=
};

struct access {
    struct span span; // the name, and for a write its selects
    enum access_kind kind;
    unsigned history;
    const struct scope *scope;
    struct process *process;     // NULL in an instance, a gate or a declaration
    struct statement *statement; // likewise
    const void *driver;          // the process, the instance, the gate or the declaration
    struct symbol *routine;      // the task or function that it is in, or NULL
    bool in_loop;
    bool counts; // it is in a `for` that counts with this signal
};

// Fills the lists of accesses of the unit's symbols and processes.
void find_accesses(struct unit *unit);

static inline struct symbol *accessed(const struct access *access)
{
    return access->span.first->symbol;
}

static inline bool is_in(const struct access *access, enum process_kind kind)
{
    return access->process && access->process->kind == kind;
}

// Whether it is the only target of a plain = or <=.
bool is_plain_write(const struct access *access);

// Whether it is in a task or function that other processes call too, so that it cannot be edited
// for the sake of one.
bool is_shared(const struct access *access);

// The signals that a process writes, each once.
typedef LIST_OF(struct symbol *) symbols;
symbols written_by(const struct process *process);

// Whether anything but that process can see the signal.
bool is_seen_outside(const struct symbol *symbol, const struct process *process);

// The port that a link of the instance goes to; NULL where that is not known.
struct symbol *linked_port(const struct instance *instance, const struct link *link);

#endif
