// What each picture should be, in any mode, from its formula or its source file.
#ifndef TESTS_XTERM_SUPPORT_PICTURES_H
#define TESTS_XTERM_SUPPORT_PICTURES_H

#include "devices/board.h"

enum {
    BLACK = 0x000,
    RED = 0xF00,
    GREEN = 0x0F0,
    BLUE = 0x00F,
    YELLOW = 0xFF0,
    CYAN = 0x0FF,
    MAGENTA = 0xF0F,
    WHITE = 0xFFF,
    GOLD = 0xFD0,
};

enum {
    PHOTO_WIDTH = 640,
    PHOTO_HEIGHT = 480,
    BANNER_WIDTH = 256,
    BANNER_HEIGHT = 64,
};

// The colour at (x, y) of a screen that is `width` by `height`.
typedef uint16_t formula(int x, int y, int width, int height);

formula bars, stripes, bands, grid, gradients, banner, photograph;

// Each looks at every pixel of the last frame.
#define EXPECT_PICTURE(b, want) check_picture(__FILE__, __LINE__, b, #want, want)
#define EXPECT_SAME(b, want) check_same(__FILE__, __LINE__, b, want)

// Call it as a frame ends. The animation started at the board's clock `since`.
#define EXPECT_ANIMATION(b, since) check_animation(__FILE__, __LINE__, b, since)

// A copy of the last frame. Free its pixels.
struct picture snapshot(struct board *b);

bool check_picture(const char *file, int line, struct board *b, const char *name, formula *want);
bool check_same(const char *file, int line, struct board *b, const struct picture *want);
bool check_animation(const char *file, int line, struct board *b, uint64_t since);

#endif
