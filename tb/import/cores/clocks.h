// What a Clocking Wizard's outputs do, from its settings and from CLK_MHZ.
#ifndef IMPORT_CORES_CLOCKS_H
#define IMPORT_CORES_CLOCKS_H

#include "import/cores/settings.h"

enum {
    MOST_OUTPUTS = 7
};

struct clock {
    const char *port;
    int number;   // from 1, as in clk_out1
    bool used;    // the design connects it
    double mhz;   // 0 while it is not known
    double phase; // degrees
    double duty;  // the fraction of a period that it is high
};

struct wizard {
    const char *name;
    bool described; // it has no .xci, so its frequencies come from CLK_MHZ
    LIST_OF(struct clock) clocks;
};
typedef LIST_OF(struct wizard) wizards;

double input_mhz_of(const struct core *core);

// Fills in each clock's frequency, phase and duty.
void find_waveforms(const struct core *core, struct wizard *wizard);

// Refuses a list that does not give each frequency that is not known.
void apply_clk_mhz(const struct request *request, wizards all);

#endif
