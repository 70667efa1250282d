// What passes between the window's thread and the board's: keys and buttons one way, pictures and
// lamps the other. It also holds the board to real time.
#ifndef SIM_REMOTE_H
#define SIM_REMOTE_H

#include "devices/board.h"
#include "devices/verdict.h"

// What the window shows, beside the picture.
struct readings {
    uint32_t leds;
    uint8_t digits[DIGITS]; // as seven_segment has them
    pins_in controls;       // pressed or on
    unsigned lamps;         // the keyboard's
    char mode[32];          // empty with no picture
    bool faulty;            // at any time since power-up

    // Of the signal as it is now.
    bool judged;
    struct verdict verdict;
    char fault[FAULT_TEXT_SIZE];  // the worst, or empty
    char advice[FAULT_TEXT_SIZE]; // the same with the control that fixes it, or empty

    double board_seconds;
    bool finished; // the board's thread has no more to do
};

struct remote;

// `mem_dir` holds the font for labels.
struct remote *remote_open(const char *mem_dir);
void remote_close(struct remote *remote);

const struct font *remote_font(const struct remote *remote); // or NULL

// The window's side

void remote_input(struct remote *remote, struct board_input input); // takes a copy of its data
void remote_ask_for_raster(struct remote *remote, bool raster);     // in place of the picture
void remote_halt(struct remote *remote);

// What the monitor's part of the window shows.
struct scene {
    struct picture picture; // as picture_resize makes it
    bool is_raster;
};

// Waits a moment for a new scene. If one comes, swaps it with `scene` and gives true.
bool remote_take_scene(struct remote *remote, struct scene *scene, double seconds);
struct readings remote_readings(struct remote *remote);

// The board's side

// To be called on each tick; sleeps where the board is ahead. False once it is to halt.
bool remote_serve(struct remote *remote, struct board *board);
void remote_post_frame(struct remote *remote, const struct monitor_view *view);
void remote_post_advice(struct remote *remote, const char *advice);
void remote_finish(struct remote *remote);

#endif
