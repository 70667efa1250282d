// Runs a user's Tcl, and gives what it told Vivado. It runs in a safe interpreter, which has no
// command that reaches a file, a program or the network; and in a process of its own, whose time
// and memory are limited. Vivado's commands are the stubs in vivado.tcl.
#ifndef IMPORT_VIVADO_SANDBOX_H
#define IMPORT_VIVADO_SANDBOX_H

#include "import/project/project.h"

enum {
    FACT_WORDS = 3
};

// The kinds are listed in vivado.tcl. Three more come from here:
//   fault CAUSE COMMAND   a command failed, and the next one was run
//   stop CAUSE            the file ran into a limit, and the rest was not run
//   remark TEXT           Vivado would not take what was taken here
struct fact {
    struct place place;
    const char *kind;
    const char *words[FACT_WORDS]; // "" where it has fewer
};
typedef LIST_OF(struct fact) facts;

// `home` is the request's. `source` and `glob` see the project's files, and no others.
facts run_tcl(const char *home, const struct project *project, const char *path);

bool is_fact(const struct fact *fact, const char *kind);

#endif
