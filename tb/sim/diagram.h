// The raster view: a whole frame with its blanking, measured and labelled.
#ifndef SIM_DIAGRAM_H
#define SIM_DIAGRAM_H

#include "devices/monitor.h"
#include "sim/paint.h"

// Whether the monitor has kept a frame to draw.
static inline bool diagram_possible(const struct monitor_view *view)
{
    return view->timing.mode && view->raster.width > 0;
}

// Resizes the canvas's picture to suit.
void diagram_draw(const struct canvas *canvas, const struct monitor_view *view);

#endif
