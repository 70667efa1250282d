// Finding the switch or button that brings a design with no sync to life.
#ifndef DEVICES_NO_SYNC_H
#define DEVICES_NO_SYNC_H

#include "model/model.h"

struct sync_fix {
    enum {
        FIX_NONE,
        FIX_CHANGE, // flip the switch, or keep the button down
        FIX_PRESS,  // press the button, and let it go
    } kind;
    pins_in control;
};

// Tries each of the design's controls, one at a time, starting from the pins `in`. The model is
// restored after each trial. It must not be recording waves.
struct sync_fix find_sync_fix(struct model *model, pins_in in, pins_out dead_pin);

#endif
