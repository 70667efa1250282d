// A board for each test, and the words that tests use to work it and to say what it should show.
#ifndef TESTS_XTERM_SUPPORT_DESK_H
#define TESTS_XTERM_SUPPORT_DESK_H

#include "devices/board.h"
#include "tests/check.h"
#include "tests/nexys_a7.h"
#include "tests/typing.h"

// Runs test(board) on a board of its own, which shows its first screen.
#define RUN_ON_BOARD(test)                           \
    do {                                             \
        if (check_begin(#test)) {                    \
            struct board *board_ = power_up(MEM, 0); \
            test(board_);                            \
            power_down(board_);                      \
            check_end();                             \
        }                                            \
    } while (0)

#define MEM "mem" // the committed memory files

// xterm at 640x480
enum {
    COLUMNS = 80,
    ROWS = 30,
    PROMPT_ROW = 6,
    PROMPT_COLUMNS = 7,
    LONGEST_LINE = 255,
};

enum {
    LED_SHIFT = 1 << 0,
    LED_CTRL = 1 << 1,
    LED_ALT = 1 << 2,
    LED_CAPS_LOCK = 1 << 3,
    LED_NUM_LOCK = 1 << 4,
    LED_KEY_DOWN = 1 << 5,
    LED_BAD_FRAME = 1 << 6,
    LED_DROPPED = 1 << 7,
};

// The keyboard starts at full speed. A seed other than 0 fills the registers of a `quick` model.
struct board *power_up(const char *mem_dir, unsigned random_seed);

// Fails the test if the monitor has ever seen a fault.
void power_down(struct board *b);

// These run until the result is on the monitor.
void type(struct board *b, const char *script);
void send_bytes(struct board *b, const char *hex); // "E0 F0 12"
void settle(struct board *b);                      // for what is queued
void reset(struct board *b);

// These let no time pass.
void queue_keys(struct board *b, const char *script);
void queue_bytes(struct board *b, const char *hex);

void run_frames(struct board *b, int count);

// From the end of a frame, runs until the beam starts this line of the picture.
void run_to_line(struct board *b, int y);

#define EXPECT_ROW(b, row, want) EXPECT_TEXT(board_screen(b)->text[row], want)

// The rows from `first` on are those given, and any below them are empty.
#define EXPECT_ROWS(b, first, ...) \
    check_rows(__FILE__, __LINE__, b, first, (const char *[]){__VA_ARGS__, NULL})

#define EXPECT_CURSOR(b, row, column) check_cursor(__FILE__, __LINE__, b, row, column)

// LEDs 7 to 0.
#define EXPECT_LEDS(b, want) EXPECT_INT(board_leds(b) & 0xFF, want)

bool check_rows(const char *file, int line, struct board *b, int first, const char *const *rows);
bool check_cursor(const char *file, int line, struct board *b, int row, int column);

#endif
