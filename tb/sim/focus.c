// Showing a window without taking the keyboard from the one in which the user types.
#include "sim/window.h"

#include <SDL_syswm.h>

#ifdef SDL_VIDEO_DRIVER_X11
// SDL 2 has no call for it. Xlib is looked up as SDL does it, so that no program needs it to start.
void focus_decline(SDL_Window *window)
{
    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    if (!SDL_GetWindowWMInfo(window, &system) || system.subsystem != SDL_SYSWM_X11)
        return;
    void *xlib = SDL_LoadObject("libX11.so.6");
    if (!xlib)
        return;
    Atom (*intern)(Display *, const char *, Bool) = SDL_LoadFunction(xlib, "XInternAtom");
    int (*change)(Display *, Window, Atom, Atom, int, int, const void *, int) =
        SDL_LoadFunction(xlib, "XChangeProperty");

    const long NEVER = 0; // the time at which the user asked for the window
    Display *display = system.info.x11.display;
    change(display, system.info.x11.window, intern(display, "_NET_WM_USER_TIME", False),
           XA_CARDINAL, 32, PropModeReplace, &NEVER, 1);
    SDL_UnloadObject(xlib);
}
#else
void focus_decline(SDL_Window *window)
{
    (void)window;
}
#endif
