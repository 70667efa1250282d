// A VGA monitor. It finds the mode and the picture from hsync and vsync alone.
#ifndef DEVICES_MONITOR_H
#define DEVICES_MONITOR_H

#include "devices/device.h"
#include "devices/faults.h"

// After this many frames it has judged the signal; after this long with none, its absence.
enum {
    MONITOR_SETTLING_FRAMES = 4
};
#define MONITOR_PATIENCE_SECONDS 0.25

// All that it knows. A frame ends at the leading edge of vsync.
struct monitor_view {
    uint64_t frames;
    struct timing timing;      // of the last frame; all zeros with no signal
    struct spills spills;      // the same
    struct picture picture;    // the same; empty where a monitor would show none
    unsigned still_frames;     // how many frames before it had this picture too
    unsigned frames_to_settle; // until it has judged the signal since the last excuse
    struct faults faults;      // since power-up, each as it was first seen at its worst
    struct faults present;     // of the signal as it was last judged
    pins_out dead_pin;         // the sync pin that does not pulse, where that is the present fault
    struct picture raster;     // the last frame as raster_copy gives it, if that was asked for
};

// Called after each frame, and when the signal is lost, on the thread that feeds the monitor.
typedef void monitor_listener(void *context, const struct monitor_view *view);

struct monitor;

// `pins` are those that its advice names.
struct monitor *monitor_open(double clock_hz, struct sync_pins pins, monitor_listener *listener,
                             void *context);
void monitor_close(struct monitor *monitor);
void monitor_snapshot(struct monitor *monitor, struct snapshot *snapshot);

// Whether frames from now on are kept whole, in the view's raster.
void monitor_keep_raster(struct monitor *monitor, bool keep);

// Takes a sample for each clock.
void monitor_feed(struct monitor *monitor, const pins_out *samples, size_t count);

// Someone has touched the board, so sync may stumble now; or stop, while they hold a button.
void monitor_excuse(struct monitor *monitor, bool held);

const struct monitor_view *monitor_view(const struct monitor *monitor);

// Clocks until the present frame ends, if it is like the last two; else 0.
uint64_t monitor_clocks_to_go(const struct monitor *monitor);

// video_cable.c

struct video_cable;
extern const struct device_kind VIDEO_CABLE;

// Returns when the monitor has seen every sample. Until time passes, it is the caller's.
struct monitor *cable_flush(struct video_cable *cable);

#endif
