// The command line. All of it is checked before anything runs.
#ifndef SIM_OPTIONS_H
#define SIM_OPTIONS_H

#include "base/status.h"
#include "model/model.h"

#include <stdbool.h>
#include <stdio.h>

enum step_kind {
    STEP_TYPE,
    STEP_FRAMES,
    STEP_SCREENSHOT,
    STEP_RASTER,
    STEP_TEXT,
    STEP_PANEL,
    STEP_REPORT,
    STEP_SEND,
    STEP_UNTIL,
    STEP_FINISH,
    STEP_SWITCHES,
    STEP_PRESS,
    STEP_HOLD,
    STEP_RELEASE,
    STEP_MOVE,
    STEP_CLICK,
    STEP_WHEEL,
    STEP_KINDS,
};

// An option that is carried out in its turn.
struct step {
    enum step_kind kind;
    const char *text; // its argument
    uint64_t number;  // frames, or pins
    FILE *file;       // to send
    unsigned mouse_button;
    int right, down, notches; // of the mouse
};

static inline bool step_is_of_mouse(const struct step *step)
{
    return step->mouse_button || step->kind == STEP_MOVE || step->kind == STEP_WHEEL;
}

struct options {
    struct step *steps;
    size_t step_count;
    struct model_options model;
    bool headless, tolerant, mouse, help;
    const char *command;  // for the serial port, or NULL
    const char *tour_dir; // or NULL
    unsigned scale;       // 0 to suit the desktop
    int follow;           // a descriptor, or -1
};

// Complains of the first that is wrong. Free them either way.
enum status options_read(struct options *options, int argc, char **argv);
void options_free(struct options *options);

bool options_have(const struct options *options, enum step_kind kind);
void options_print_help(void);

// Whether the design is a terminal for a computer on its serial port.
static inline bool design_is_terminal(void)
{
    return design.baud > 0 && design.font_set;
}

// tour.c

// Adds the tour to the options' steps; or, if the user gave steps, one last screenshot.
// Says which files it will write.
void tour_plan(struct options *options);

// values.c

// Fills the step in from its kind and its text.
enum status read_step(const char *option, struct step *step);

enum status read_number(const char *option, const char *text, uint64_t least, uint64_t most,
                        uint64_t *number);

const char *button_names(void); // of the board, as "A, B or C"

// Leaves the file as it was, or absent.
enum status check_writable(const char *path);

// Of an option that needs the design to have something.
enum status require(bool present, const char *option, const char *what);

#endif
