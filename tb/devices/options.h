// What is plugged into a board, and who is told of what.
#ifndef DEVICES_OPTIONS_H
#define DEVICES_OPTIONS_H

#include "model/model.h"

struct board;
struct monitor_view;

struct board_options {
    struct model_options model;
    bool threaded;    // the monitor works on a second thread
    bool mouse;       // is plugged in, in place of the keyboard
    bool logs_inputs; // for board_replay

    // Or NULL. Called after each frame, and when the signal is lost, on the monitor's thread.
    void (*on_frame)(void *context, const struct monitor_view *view);

    // Or NULL. Called after each millisecond of the board's time, to move bytes and press keys.
    // Once it gives false, no more time passes.
    bool (*on_tick)(void *context, struct board *board);
    void *context; // for both
};

#endif
