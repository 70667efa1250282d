// The side of sandbox.h that runs in the limited process.
#ifndef IMPORT_VIVADO_INTERPRETER_H
#define IMPORT_VIVADO_INTERPRETER_H

#include "import/vivado/sandbox.h"

enum {
    RECORD_SIZE = 8 << 20,
    MOST_COMMANDS = 2000000,
};

enum ending {
    UNFINISHED,
    FINISHED,
    OUT_OF_COMMANDS,
    OUT_OF_MEMORY,
};

// Memory that both processes see, so that it outlasts one that is killed. A fact is its line, its
// kind and its words, each as text with a zero after it.
struct record {
    enum ending ending;
    int line; // of the command that is running
    size_t used;
    char facts[RECORD_SIZE];
};

struct script {
    const struct project *project;
    const char *path, *text;
    const char *stubs;
};

noreturn void interpret(const struct script *script, struct record *record);

#endif
