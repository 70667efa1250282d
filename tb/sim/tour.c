// What `make sim` shows of a design where it can open no window.
#include "sim/options.h"

#include "base/memory.h"

#include <limits.h>

enum {
    MOST_STOPS = 5,
    STEPS_A_STOP = 3
};

// Keys to type, frames to wait, and the name of the picture to take then.
struct stop {
    const char *keys;
    unsigned frames;
    const char *name;
};

static const struct stop SHELL_TOUR[MOST_STOPS + 1] = {
    {"c 1+2*3<Enter>", 0, "shell"},           {"<C-l>txt<Enter>", 2, "txt"},
    {"q<C-u>graphics<Enter>", 1, "graphics"}, {"<Esc>image<Enter>", 1, "image"},
    {"<Esc>matrix<Enter>", 60, "matrix"},
};
static const struct stop SERIAL_TOUR[] = {
    {"echo This is $TERM; stty size; ls --color /<Enter>", 30, "serial"}, {0}};
static const struct stop LATER_FRAME[] = {{"", 30, "frame"}, {0}}; // a command takes time to start
static const struct stop ONE_FRAME[] = {{"", 0, "frame"}, {0}};

static const struct stop *choose_tour(const struct options *options)
{
    if (options->step_count > 0 || options->mouse || !design.font_set)
        return ONE_FRAME;
    if (options->command)
        return LATER_FRAME;
    return design_is_terminal() ? SERIAL_TOUR : SHELL_TOUR;
}

void tour_plan(struct options *options)
{
    static char paths[MOST_STOPS][PATH_MAX];
    const struct stop *tour = choose_tour(options);
    if (tour == SERIAL_TOUR)
        options->command = "exec sh"; // the user's own shell may take long to start

    const size_t room = options->step_count + (size_t)MOST_STOPS * STEPS_A_STOP;
    options->steps = or_exit(realloc(options->steps, room * sizeof *options->steps));
    printf("There is no display, so no window opens. %s:\n",
           *tour->keys ? "Typing a short tour instead" : "Taking a picture instead");
    for (int i = 0; tour[i].name; i++) {
        snprintf(paths[i], sizeof paths[i], "%s/%s.png", options->tour_dir, tour[i].name);
        printf("  %s\n", paths[i]);
        struct step *steps = options->steps;
        if (*tour[i].keys)
            steps[options->step_count++] = (struct step){.kind = STEP_TYPE, .text = tour[i].keys};
        steps[options->step_count++] = (struct step){.kind = STEP_FRAMES, .number = tour[i].frames};
        steps[options->step_count++] = (struct step){.kind = STEP_SCREENSHOT, .text = paths[i]};
    }
    fflush(stdout);
}
