// One run of the board, from power-up to the exit status.
#ifndef SIM_SESSION_H
#define SIM_SESSION_H

#include "sim/follow.h"
#include "sim/options.h"
#include "sim/pty.h"
#include "sim/remote.h"
#include "sim/report.h"

enum phase {
    STARTING,
    TAKING_STEPS,   // those of the command line
    RUNNING_FREELY, // for the user at the window
    ENDED
};

struct session {
    const struct options *options;
    struct board *board;
    struct remote *remote;                 // NULL where there is no window
    struct pty *pty;                       // NULL where no command runs
    const struct saved_state *saved_state; // NULL unless it goes on from an earlier build
    struct meter last_report;
    char no_sync[FAULT_TEXT_SIZE]; // that fault with better advice, or empty
    bool tried;                    // the controls, since a sync pin died
    pins_in tried_from;
    unsigned faults_told; // a bit for each kind
    bool halted;          // by the user
    enum phase phase;
    size_t next_step;
    bool hopeful;       // that there will be a picture
    enum status status; // so far
};

// The session must stay where it is until it is closed. Close it even if this fails.
enum status session_open(struct session *session, const struct options *options,
                         struct remote *remote, const struct saved_state *saved_state);
void session_close(struct session *session);

// Does the next thing: a step of the command line, or after those a tenth of a second for the
// window. False once it has ended: with the last step, or else when the window closes or the
// command ends.
bool session_advance(struct session *session);

// The monitor's faults since power-up. Where there is no sync, the design's controls are tried.
struct faults session_faults(struct session *session);

// Halts every session soon. A signal handler may call it.
void session_interrupt(void);

// advice.c

// Where a sync pin is dead, tries the design's controls. Writes the monitor's fault with the one
// that helps in its advice; or an empty text, if none does.
void advise_on_no_sync(struct board *board, char better[FAULT_TEXT_SIZE]);

// steps.c

// Sets the switches as the window of an earlier build had them.
void keep_switches(struct session *session);

// Gives the session's new status. After a step has failed, only reports are still printed.
enum status take_step(struct session *session, const struct step *step);

// Runs as many frames as the monitor still needs to judge the signal.
enum status settle(struct session *session);

#endif
