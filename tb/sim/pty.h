// The computer behind the serial port: a command on a pseudo-terminal.
#ifndef SIM_PTY_H
#define SIM_PTY_H

#include "devices/board.h"

struct pty;

// Starts `command` in sh; or, if it is NULL, the user's shell. NULL, with errno, on failure.
struct pty *pty_open(const char *command, int rows, int columns);

// Hangs up, and ends what still runs on the terminal.
void pty_close(struct pty *pty);

// Moves what is ready, both ways, and never waits.
void pty_exchange(struct pty *pty, struct board *board);

// Whether the command has ended, and the port has been given all that it wrote.
bool pty_ended(const struct pty *pty);

#endif
