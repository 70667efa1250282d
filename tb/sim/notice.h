// The note over the top of the picture: why a build failed, or why there is no picture.
#ifndef SIM_NOTICE_H
#define SIM_NOTICE_H

#include "sim/paint.h"
#include "sim/remote.h"

// Resizes the canvas's picture to suit; or leaves it alone, if there is nothing to say.
void notice_draw(const struct canvas *canvas, int width, const char *build_error,
                 const struct readings *readings);

#endif
