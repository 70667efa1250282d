// What the board needs of each thing on its pins. A file that uses ADD_DEVICE is all that a new
// device takes: the board opens, drives, saves and closes every kind that is linked in.
#ifndef DEVICES_DEVICE_H
#define DEVICES_DEVICE_H

#include "base/snapshot.h"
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

struct device_setup {
    const struct design *design;
    const struct board_options *options;
    double clock_hz;
};

// The pins of some clocks that have been run.
struct batch {
    const pins_out *out;
    size_t clocks;

    // At their end
    double seconds;
    pins_in ps2_wires; // as model_ps2_lines gives them
    pins_panel panel;
    pins_segments segments;
};

// Something that the user does.
struct board_input {
    const struct device_kind *device; // NULL for the board's own buttons and switches
    int action;                       // as the device's header lists them
    unsigned code;                    // of a key or a button; or pins
    int amounts[3];
    const void *data;
    size_t size;
};

// Each function is given what `open` gave. All but `open`, `close` and `snapshot` may be NULL.
struct device_kind {
    void *(*open)(const struct device_setup *setup); // gives NULL where it is not plugged in
    void (*close)(void *device);
    void (*snapshot)(void *device, struct snapshot *snapshot);
    void (*take)(void *device, const struct board_input *input);

    // For each batch, in this order
    size_t (*most_clocks)(void *device);
    bool (*is_driving)(void *device); // if not, `drive` is left out
    void (*drive)(void *device, pins_in *in, size_t clocks);
    pins_out *(*reserve)(void *device, size_t clocks); // one device has the memory for the outputs
    void (*watch)(void *device, const struct batch *batch);

    bool drives_first; // it writes whole words, where the others change only their own pins
};

enum {
    MOST_DEVICES = 32
};

// Ends with NULL.
extern const struct device_kind *device_kinds[MOST_DEVICES + 1];
void add_device_kind(const struct device_kind *kind);

#define ADD_DEVICE(kind)                                      \
    __attribute__((constructor)) static void add_##kind(void) \
    {                                                         \
        add_device_kind(&(kind));                             \
    }

#endif
