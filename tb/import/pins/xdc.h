// The package pins in a constraint file. All else in it is left to Vivado.
#ifndef IMPORT_PINS_XDC_H
#define IMPORT_PINS_XDC_H

#include "import/project/project.h"

struct assignment {
    const char *ports; // as given to get_ports
    const char *pin;
    struct place place;
};

struct complaint {
    struct place place; // without a path where the text has it
    const char *text;
};
typedef LIST_OF(struct complaint) complaints;

struct xdc {
    const char *path;
    LIST_OF(struct assignment) assignments;
    texts pull_ups;     // as given to get_ports
    complaints faults;  // commands that did nothing
    complaints remarks; // commands that Vivado would not take, and that were taken
    bool incomplete;    // it could not be read to its end; the last fault says why
};
typedef LIST_OF(struct xdc) xdcs;

// Never refuses: a broken file matters only if it is used.
struct xdc read_xdc(const char *home, const struct project *project, const char *path);

// Every constraint file of the project, in its order. They are read once for each project.
xdcs read_xdcs(const char *home, const struct project *project);

noreturn void refuse_for(const struct complaint *fault);

// In get_ports only * and ? are special.
bool fits_pattern(const char *pattern, const char *name, bool any_case);

#endif
