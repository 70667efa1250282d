// The monitor as a device. It may work on a thread of its own, so that the model has a core to
// itself.
#ifndef DEVICES_VIDEO_CABLE_H
#define DEVICES_VIDEO_CABLE_H

#include "devices/device.h"
#include "devices/monitor.h"

struct video_cable;
extern const struct device_kind VIDEO_CABLE;

// Returns when the monitor has seen every sample. Until time passes, it is the caller's.
struct monitor *cable_flush(struct video_cable *cable);

#endif
