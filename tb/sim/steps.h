// Carrying out the options that take their turn.
#ifndef SIM_STEPS_H
#define SIM_STEPS_H

#include "sim/session.h"

// Sets the switches as the window of an earlier build had them.
void keep_switches(struct session *session);

// Gives the session's new status. After a step has failed, only reports are still printed.
enum status take_step(struct session *session, const struct step *step);

// Runs as many frames as the monitor still needs to judge the signal.
enum status settle(struct session *session);

#endif
