// The window: the monitor's picture, and the board's panel under it. All of it runs on the main
// thread, as SDL asks.
#ifndef SIM_WINDOW_H
#define SIM_WINDOW_H

#include "sim/follow.h"
#include "sim/options.h"
#include "sim/paint.h"
#include "sim/remote.h"
#include <SDL.h>

struct window;

// False if there is no display to open one on.
bool window_possible(void);

// Opens as the saved state has it, if that is of a window. Complains and gives NULL on failure.
struct window *window_open(const struct options *options, struct remote *remote,
                           const struct saved_state *saved_state);
void window_remember(const struct window *window, struct saved_state *saved_state);
void window_close(struct window *window);

// Returns when the user closes it, the board's thread has finished, or there is a new build.
void window_run(struct window *window, struct follower *follower);

// focus.c

// Asks the window manager not to focus it. To be called while it is still hidden.
void focus_decline(SDL_Window *window);

// notice.c

// Resizes the canvas's picture to suit; or leaves it alone, if there is nothing to say.
void notice_draw(const struct canvas *canvas, int width, const char *build_error,
                 const struct readings *readings);

#endif
