#include "devices/monitor.h"

#include "base/memory.h"
#include "devices/samples.h"

#include <string.h>

// Seconds. Outside these, a period of vsync is no frame.
static const double SHORTEST_FRAME = 0.001, LONGEST_FRAME = 0.1;

struct monitor {
    double clock_hz;
    monitor_listener *listener;
    void *context;
    struct monitor_view view;
    pixel *spare_pixels;

    // The pins since an edge of vsync. Two stretches make a frame if the first, the pulse, is
    // the shorter.
    pins_out *samples;
    int capacity;
    struct frame frame;
    bool from_an_edge;
    pins_out last;

    uint64_t silent_clocks; // since the last frame
    struct silence silence;
    bool steady, button_held, keeps_raster;
    struct sync_pins pins;
};

struct monitor *monitor_open(double clock_hz, struct sync_pins pins, monitor_listener *listener,
                             void *context)
{
    const size_t most_pixels = (size_t)WIDEST_PICTURE * TALLEST_PICTURE;
    struct monitor *monitor = allocate(1, sizeof *monitor);
    monitor->clock_hz = clock_hz;
    monitor->listener = listener;
    monitor->context = context;
    monitor->view.picture.pixels = allocate(most_pixels, sizeof(pixel));
    monitor->spare_pixels = allocate(most_pixels, sizeof(pixel));
    monitor->capacity = (int)(LONGEST_FRAME * clock_hz);
    monitor->samples = allocate(monitor->capacity + 1, sizeof(pins_out));
    monitor->frame.samples = monitor->samples;
    monitor->pins = pins;
    monitor_excuse(monitor, false);
    return monitor;
}

void monitor_close(struct monitor *monitor)
{
    free(monitor->view.picture.pixels);
    free(monitor->view.raster.pixels);
    free(monitor->spare_pixels);
    free(monitor->samples);
    free(monitor);
}

// All its memory stays where it is, but for the raster's.
void monitor_snapshot(struct monitor *monitor, struct snapshot *snapshot)
{
    struct picture *raster = &monitor->view.raster, live = *raster;
    SNAPSHOT_BEFORE(snapshot, monitor, keeps_raster);
    picture_resize(&live, raster->width, raster->height);
    *raster = live;
    snapshot_bytes(snapshot, raster->pixels, picture_bytes(raster));
    snapshot_bytes(snapshot, monitor->view.picture.pixels, picture_bytes(&monitor->view.picture));
    snapshot_bytes(snapshot, monitor->samples, monitor->frame.clocks * sizeof(pins_out));
}

void monitor_keep_raster(struct monitor *monitor, bool keep)
{
    monitor->keeps_raster = keep;
    picture_resize(&monitor->view.raster, 0, 0);
}

static void end_silence(struct monitor *monitor)
{
    monitor->silent_clocks = 0;
    monitor->silence = (struct silence){0};
}

void monitor_excuse(struct monitor *monitor, bool held)
{
    monitor->view.frames_to_settle = MONITOR_SETTLING_FRAMES;
    monitor->view.dead_pin = 0;
    monitor->button_held = held;
    monitor->steady = false;
    end_silence(monitor);
}

const struct monitor_view *monitor_view(const struct monitor *monitor)
{
    return &monitor->view;
}

uint64_t monitor_clocks_to_go(const struct monitor *monitor)
{
    // A frame is over when the first sample of the next has come.
    const int to_go = monitor->view.timing.frame_clocks + 1 - monitor->frame.clocks;
    return monitor->steady && to_go > 0 ? to_go : 0;
}

// Shows what is in spare_pixels.
static void show(struct monitor *monitor, struct picture picture)
{
    struct monitor_view *view = &monitor->view;
    const bool still = picture.width == view->picture.width &&
                       picture.height == view->picture.height &&
                       memcmp(picture.pixels, view->picture.pixels, picture_bytes(&picture)) == 0;
    view->still_frames = still ? view->still_frames + 1 : 0;
    monitor->spare_pixels = view->picture.pixels;
    view->picture = picture;
    if (monitor->listener)
        monitor->listener(monitor->context, view);
}

static void acquit(struct monitor_view *view)
{
    view->present.seen = 0;
    view->dead_pin = 0;
}

static void judge(struct monitor *monitor, const struct timing *timing)
{
    struct monitor_view *view = &monitor->view;
    acquit(view);
    if (!monitor->steady) {
        if (view->frames_to_settle == 0)
            faults_of_change(&view->present, &view->timing, timing);
    } else if (!timing->mode) {
        view->dead_pin = faults_of_no_lines(&view->present, timing, monitor->pins);
    } else {
        faults_of_timing(&view->present, timing);
        if (timing_in_range(timing))
            faults_of_colour(&view->present, timing, &view->spills);
    }
    faults_merge(&view->faults, &view->present);
}

static void end_frame(struct monitor *monitor)
{
    struct monitor_view *view = &monitor->view;
    const struct timing timing = timing_measure(&monitor->frame, monitor->clock_hz, &view->timing);
    struct picture picture = {.pixels = monitor->spare_pixels};
    view->spills = (struct spills){0};
    if (timing_in_range(&timing))
        view->spills = raster_scan(&monitor->frame, &timing, &picture);
    if (monitor->keeps_raster && timing.mode)
        raster_copy(&monitor->frame, &timing, &view->raster);

    monitor->steady = timing_is_even(&timing) && timing_equal(&timing, &view->timing);
    if (view->frames_to_settle > 0)
        view->frames_to_settle--;
    judge(monitor, &timing);

    view->timing = timing;
    view->frames++;
    end_silence(monitor);
    show(monitor, picture);
}

static void vsync_changes(struct monitor *monitor)
{
    struct frame *frame = &monitor->frame;
    const int first = frame->vsync_clocks, second = frame->clocks - first;
    const bool whole = first <= second && frame->clocks >= SHORTEST_FRAME * monitor->clock_hz;
    monitor->silence.vsync_edges++;

    if (monitor->from_an_edge && first == 0) {
        frame->vsync_clocks = frame->clocks;
    } else if (monitor->from_an_edge && !whole) { // the second may be the pulse
        frame->before = monitor->samples[first - 1];
        memmove(monitor->samples, monitor->samples + first, second * sizeof(pins_out));
        frame->clocks = frame->vsync_clocks = second;
    } else {
        if (monitor->from_an_edge)
            end_frame(monitor);
        frame->before = monitor->last;
        frame->clocks = frame->vsync_clocks = 0;
        monitor->from_an_edge = true;
    }
}

static void record(struct monitor *monitor, const pins_out *samples, size_t count)
{
    struct frame *frame = &monitor->frame;
    if (count > (size_t)(monitor->capacity - frame->clocks))
        monitor->from_an_edge = false;
    if (monitor->from_an_edge) {
        pins_copy(monitor->samples + frame->clocks, samples, count,
                  PIN_VGA_COLOUR | PIN_VGA_HS | PIN_VGA_VS);
        frame->clocks += (int)count;
    }
}

// Once a frame is overdue, the screen goes dark and hsync is counted, to tell what is wrong.
static void endure_silence(struct monitor *monitor, const pins_out *samples, size_t count)
{
    monitor->silent_clocks += count;
    if (monitor->silent_clocks <= (uint64_t)monitor->capacity) {
        monitor->silence.vsync_edges = 0;
        return;
    }

    struct silence *silence = &monitor->silence;
    pins_out level = monitor->last;
    for (size_t i = 0; (i += pins_steady_for(samples + i, count - i, PIN_VGA_HS, level)) < count;) {
        silence->hsync_edges++;
        level = samples[i];
    }
    silence->seconds = (double)monitor->silent_clocks / monitor->clock_hz;
    silence->counted_seconds += (double)count / monitor->clock_hz;
    silence->levels = samples[count - 1];

    struct monitor_view *view = &monitor->view;
    const bool gives_up =
        !silence->named && !monitor->button_held &&
        (double)monitor->silent_clocks >= MONITOR_PATIENCE_SECONDS * monitor->clock_hz - 1;
    const bool goes_dark = view->timing.frame_clocks > 0;
    if (gives_up || goes_dark)
        acquit(view);
    if (gives_up) {
        silence->named = true;
        view->dead_pin = faults_of_silence(&view->present, silence, monitor->pins);
        faults_merge(&view->faults, &view->present);
    }
    monitor->steady = false;
    view->timing = (struct timing){0};
    view->frames_to_settle = MONITOR_SETTLING_FRAMES;
    if (gives_up || goes_dark)
        show(monitor, (struct picture){.pixels = monitor->spare_pixels});
}

void monitor_feed(struct monitor *monitor, const pins_out *samples, size_t count)
{
    while (count > 0) {
        if ((samples[0] ^ monitor->last) & PIN_VGA_VS)
            vsync_changes(monitor);
        const size_t run = pins_steady_for(samples, count, PIN_VGA_VS, samples[0]);
        record(monitor, samples, run);
        endure_silence(monitor, samples, run);
        monitor->last = samples[run - 1];
        samples += run;
        count -= run;
    }
}
