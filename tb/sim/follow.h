// --follow FD: the simulator takes news from a program that rebuilds the design. Each piece is a
// line on that descriptor, which is the reading end of a pipe:
//
//   building      a build has begun; the last error is forgotten
//   error: TEXT   it has failed. The design runs on under TEXT; each further line adds to it
//   run PROGRAM   it has succeeded. This process becomes PROGRAM, a simulator, by exec
//
// PROGRAM gets the same arguments and descriptor, and carries out the steps again. The switches
// and the window's place and size are kept. Other lines are ignored, and nothing is written back.
// The simulator ends when its window is closed. With --headless it waits for news after its last
// step, and ends when the pipe is closed.
#ifndef SIM_FOLLOW_H
#define SIM_FOLLOW_H

#include "base/status.h"

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

// What one simulator hands on to the next.
struct saved_state {
    int switches;
    int x, y, width, height;           // of the window; 0 wide where there was none
    int picture_width, picture_height; // that it was fitted to
    int shows_raster, has_focus;
};

struct follower {
    int pipe; // -1 once it is closed, or with no --follow
    char **arguments;
    char line[PATH_MAX + 8];
    size_t line_length;

    bool building;
    char error[2 * ERROR_SIZE]; // lines; empty if there is none
    char program[PATH_MAX];     // empty until there is one to become
};

// Takes the news that has come, and gives whether there was any. It stops at a program to run,
// having made sure that this powers up. With `wait`, only that or the pipe's end stops it.
bool follow_listen(struct follower *follower, bool wait);

// Returns only on failure, having complained.
enum status follow_become(const struct follower *follower, const struct saved_state *saved_state);

// How this process was started.
enum start {
    START_AFRESH,
    START_ON_TRIAL, // it is only to show that it powers up
    START_RESUMED,  // with a saved state
};
enum start follow_start(struct saved_state *saved_state);

#endif
