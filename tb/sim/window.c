#include "sim/window.h"

#include "base/clock.h"
#include "base/memory.h"
#include "sim/input.h"

enum {
    FIRST_WIDTH = 640,
    FIRST_HEIGHT = 480,
    COLOURS = 1 << 12,
};

struct window {
    SDL_Window *sdl;
    struct remote *remote;
    struct input input;
    struct panel panel;
    unsigned chosen_scale;
    uint32_t colours[COLOURS];

    struct scene scene;
    struct readings readings;
    SDL_Surface *monitor, *strip, *notice; // unscaled; the last may be NULL
    bool fitted_to_raster;
    struct layout layout; // as it was last drawn
    bool monitor_stale, panel_stale, notice_stale, all_stale;

    double title_at, title_board_seconds; // when the speed was last taken
};

bool window_possible(void)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    if (getenv("SDL_VIDEODRIVER"))
        return SDL_Init(SDL_INIT_VIDEO) == 0;

    // Left to itself, SDL would fall back on a driver that shows nothing.
    static const char *const DRIVERS[][2] = {{"DISPLAY", "x11"}, {"WAYLAND_DISPLAY", "wayland"}};
    for (size_t i = 0; i < COUNT_OF(DRIVERS); i++) {
        const char *display = getenv(DRIVERS[i][0]);
        if (display && *display && SDL_VideoInit(DRIVERS[i][1]) == 0)
            return true;
    }
    return false;
}

static SDL_Surface *new_canvas(int width, int height)
{
    return or_exit(SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGB888));
}

static SDL_Point size_of(const SDL_Surface *surface)
{
    return (SDL_Point){surface->w, surface->h};
}

static SDL_Point natural_size(const struct window *window)
{
    return layout_natural_size(size_of(window->monitor), window->fitted_to_raster,
                               window->chosen_scale);
}

// Gives the window's place and size.
static SDL_Rect start_from(struct window *window, const struct saved_state *kept)
{
    if (kept->width == 0) {
        window->monitor = new_canvas(FIRST_WIDTH, FIRST_HEIGHT);
        const SDL_Point size = natural_size(window);
        return (SDL_Rect){SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y};
    }
    window->monitor = new_canvas(kept->picture_width, kept->picture_height);
    window->fitted_to_raster = kept->shows_raster;
    if (kept->shows_raster) {
        window->panel.shows_raster = true;
        remote_ask_for_raster(window->remote, true);
    }
    return (SDL_Rect){kept->x, kept->y, kept->width, kept->height};
}

struct window *window_open(const struct options *options, struct remote *remote,
                           const struct saved_state *saved_state)
{
    // X11 takes pixels as they are. OpenGL would cost a core where it is done in software.
    if (strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0)
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");

    struct window *window = allocate(1, sizeof *window);
    window->remote = remote;
    window->panel = (struct panel){.font = remote_font(remote), .has_mouse = options->mouse};
    window->input = (struct input){.remote = remote, .panel = &window->panel};
    window->chosen_scale = options->scale;
    window->strip = new_canvas(PANEL_WIDTH, PANEL_HEIGHT);
    window->layout.times = 1;
    window->all_stale = true;
    window->title_at = real_seconds();
    for (int colour = 0; colour < COLOURS; colour++)
        window->colours[colour] = colour_in_24_bits(colour);

    const SDL_Rect box = start_from(window, saved_state);
    window->sdl = SDL_CreateWindow(design.top, box.x, box.y, box.w, box.h,
                                   SDL_WINDOW_RESIZABLE | SDL_WINDOW_HIDDEN);
    if (!window->sdl || !SDL_GetWindowSurface(window->sdl)) {
        complain(STATUS_WRONG_CALL, "cannot open a window: %s", SDL_GetError());
        window_close(window);
        return NULL;
    }
    SDL_SetWindowMinimumSize(window->sdl, PANEL_WIDTH, FIRST_HEIGHT / 2 + PANEL_HEIGHT);
    if (saved_state->width && !saved_state->has_focus)
        focus_decline(window->sdl);
    SDL_ShowWindow(window->sdl);
    SDL_StopTextInput(); // or an input method would keep keys for itself
    return window;
}

void window_remember(const struct window *window, struct saved_state *saved_state)
{
    // A window manager puts the corner of its frame at the place that a new window asks for.
    int top = 0, left = 0;
    SDL_GetWindowBordersSize(window->sdl, &top, &left, NULL, NULL);
    SDL_GetWindowPosition(window->sdl, &saved_state->x, &saved_state->y);
    saved_state->x -= left;
    saved_state->y -= top;
    SDL_GetWindowSize(window->sdl, &saved_state->width, &saved_state->height);
    saved_state->picture_width = window->monitor->w;
    saved_state->picture_height = window->monitor->h;
    saved_state->has_focus = SDL_GetKeyboardFocus() == window->sdl;
    saved_state->shows_raster = window->fitted_to_raster;
}

void window_close(struct window *window)
{
    if (window->sdl)
        SDL_DestroyWindow(window->sdl);
    SDL_FreeSurface(window->monitor);
    SDL_FreeSurface(window->strip);
    SDL_FreeSurface(window->notice);
    free(window->scene.picture.pixels);
    free(window);
    SDL_VideoQuit();
    SDL_Quit();
}

static void copy_picture(const struct window *window, const struct picture *picture,
                         SDL_Surface *canvas)
{
    for (int y = 0; y < picture->height; y++) {
        uint32_t *row = (uint32_t *)canvas->pixels + (size_t)y * canvas->pitch / sizeof *row;
        const pixel *pixels = picture->pixels + (size_t)y * picture->width;
        for (int x = 0, width = picture->width; x < width; x++)
            row[x] = window->colours[pixels[x] & PIN_VGA_COARSE] ^
                     (window->colours[pixels[x] >> PIN_FINE_SHIFT] & 0x0F0F0F);
    }
}

// A raster's size changes with its faults, and the window does not follow that.
static void fit_new_scene(struct window *window)
{
    const struct scene *scene = &window->scene;
    SDL_FreeSurface(window->monitor);
    window->monitor = new_canvas(scene->picture.width, scene->picture.height);
    window->all_stale = true;
    if (scene->is_raster && window->fitted_to_raster)
        return;
    window->fitted_to_raster = scene->is_raster;
    const SDL_Point size = natural_size(window);
    SDL_SetWindowSize(window->sdl, size.x, size.y);
    SDL_SetWindowPosition(window->sdl, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
}

static void paint_monitor(struct window *window)
{
    struct picture *picture = &window->scene.picture, blank = {0};
    window->monitor_stale = true;
    if (picture->width == 0) {
        picture_resize(picture = &blank, window->monitor->w, window->monitor->h);
        panel_write(&(struct canvas){&blank, window->panel.font}, "No signal");
    } else if (picture->width != window->monitor->w || picture->height != window->monitor->h) {
        fit_new_scene(window);
    }
    copy_picture(window, picture, window->monitor);
    free(blank.pixels);
}

static void paint_notice(struct window *window, const struct follower *follower)
{
    struct picture picture = {0};
    notice_draw(&(struct canvas){&picture, window->panel.font}, PANEL_WIDTH, follower->error,
                &window->readings);
    window->all_stale |= window->notice || picture.pixels;
    SDL_FreeSurface(window->notice);
    window->notice = picture.pixels ? new_canvas(picture.width, picture.height) : NULL;
    if (window->notice)
        copy_picture(window, &picture, window->notice);
    free(picture.pixels);
}

static void draw_monitor(struct window *window, SDL_Surface *surface)
{
    // Leaving pixels out would lose the very lines that a raster is to show.
    SDL_Rect box = window->layout.picture;
    const bool smooth = window->fitted_to_raster && box.w < window->monitor->w;
    if (!smooth || SDL_SoftStretchLinear(window->monitor, NULL, surface, &box) != 0)
        SDL_BlitScaled(window->monitor, NULL, surface, &box);
    if (window->notice) {
        box = (SDL_Rect){window->layout.panel.x, 0, window->layout.panel.w,
                         window->notice->h * window->layout.times};
        SDL_BlitScaled(window->notice, NULL, surface, &box);
    }
}

static void draw(struct window *window)
{
    SDL_Surface *surface = SDL_GetWindowSurface(window->sdl);
    if (!surface)
        return;
    window->layout =
        layout_in(size_of(surface), size_of(window->monitor), window->fitted_to_raster);

    SDL_Rect changed[2];
    int count = 0;
    if (window->all_stale)
        SDL_FillRect(surface, NULL,
                     SDL_MapRGB(surface->format, PANEL_COLOUR >> 16, PANEL_COLOUR >> 8 & 0xFF,
                                PANEL_COLOUR & 0xFF));
    if (window->all_stale || window->monitor_stale) {
        draw_monitor(window, surface);
        if (SDL_IntersectRect(&window->layout.picture, &surface->clip_rect, &changed[count]))
            count++;
    }
    if (window->all_stale || window->panel_stale) {
        struct picture picture = {0};
        panel_draw(&(struct canvas){&picture, window->panel.font}, &window->panel,
                   &window->readings);
        copy_picture(window, &picture, window->strip);
        free(picture.pixels);
        changed[count] = window->layout.panel;
        SDL_BlitScaled(window->strip, NULL, surface, &changed[count++]);
    }
    if (window->all_stale)
        SDL_UpdateWindowSurface(window->sdl);
    else if (count > 0)
        SDL_UpdateWindowSurfaceRects(window->sdl, changed, count);
    window->all_stale = window->monitor_stale = window->panel_stale = false;
}

// Gives whether the verdict or its words have changed.
static bool look_at_board(struct window *window)
{
    const struct readings now = remote_readings(window->remote), *before = &window->readings;
    const bool news =
        now.judged != before->judged || now.verdict.effect != before->verdict.effect ||
        now.verdict.all_black != before->verdict.all_black || strcmp(now.mode, before->mode) != 0 ||
        strcmp(now.fault, before->fault) != 0 || strcmp(now.advice, before->advice) != 0;
    window->panel_stale |= now.leds != before->leds || now.controls != before->controls ||
                           now.lamps != before->lamps ||
                           memcmp(now.digits, before->digits, DIGITS) != 0;
    window->readings = now;
    return news;
}

static void update_title(struct window *window)
{
    const struct readings *readings = &window->readings;
    const double now = real_seconds(), seconds = now - window->title_at;
    if (seconds < 1)
        return;
    char title[256];
    snprintf(title, sizeof title, "%s - %s - %.0f%% of real time%s", design.top,
             readings->mode[0] ? readings->mode : "no signal",
             100 * (readings->board_seconds - window->title_board_seconds) / seconds,
             readings->faulty ? " - faults: see the terminal" : "");
    SDL_SetWindowTitle(window->sdl, title);
    window->title_at = now;
    window->title_board_seconds = readings->board_seconds;
}

// False once the user has closed the window.
static bool handle_events(struct window *window)
{
    const struct panel before = window->panel;
    for (SDL_Event event; SDL_PollEvent(&event);) {
        if (event.type == SDL_QUIT)
            return false;
        window->all_stale |= event.type == SDL_WINDOWEVENT;
        input_take(&window->input, &event, &window->layout, size_of(window->monitor));
    }
    window->panel_stale |= window->panel.grabbed != before.grabbed ||
                           window->panel.shows_raster != before.shows_raster;
    return true;
}

void window_run(struct window *window, struct follower *follower)
{
    const double LONGEST_WAIT = 0.008; // seconds, and so the most that a key is late
    paint_monitor(window);
    while (handle_events(window) && !window->readings.finished && !follower->program[0]) {
        if (remote_take_scene(window->remote, &window->scene, LONGEST_WAIT))
            paint_monitor(window);
        const bool of_board = look_at_board(window), of_build = follow_listen(follower, false);
        if (of_board || of_build) {
            window->panel.building = follower->building;
            window->panel_stale = true;
            paint_notice(window, follower);
        }
        draw(window);
        update_title(window);
    }
}
