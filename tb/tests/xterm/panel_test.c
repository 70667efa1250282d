// The seven-segment digits and the LEDs.
#include "tests/xterm/suites.h"

static const double FASTEST_REFRESH = 1e-3, SLOWEST_REFRESH = 16e-3; // seconds

// Needs no frame, so it is quicker than `type`.
static const char *digits_after(struct board *b, const char *script)
{
    queue_keys(b, script);
    board_run_keyboard(b);
    board_run_seconds(b, 1.1 * board_display(b)->refresh);
    return board_digits(b);
}

static int leds_after(struct board *b, const char *script)
{
    queue_keys(b, script);
    board_run_keyboard(b);
    board_run_seconds(b, 100e-6);
    return (uint8_t)board_leds(b);
}

static void the_digits_take_turns_every_1_to_16_ms(struct board *b)
{
    const struct seven_segment *display = board_display(b);
    EXPECT_THAT(display->refresh >= FASTEST_REFRESH && display->refresh <= SLOWEST_REFRESH,
                "they refresh every %g s", display->refresh);
    EXPECT(!display->overlapped);
}

static void the_digits_show_presses_scan_code_and_ascii(struct board *b)
{
    EXPECT_TEXT(digits_after(b, "a"), "01  1C61");
    EXPECT_TEXT(digits_after(b, "<+RShift>"), "02  59  ");
    EXPECT_TEXT(digits_after(b, "a<-RShift>"), "03  1C41");
    EXPECT_TEXT(digits_after(b, "<Left>"), "04E06B  ");
    EXPECT_TEXT(digits_after(b, "<KPDivide>"), "05E04A2F");
    EXPECT_TEXT(digits_after(b, "<KP4>"), "06  6B34");
    EXPECT_TEXT(digits_after(b, "<C-c>"), "08  2103");
    EXPECT_TEXT(digits_after(b, "<F7>"), "09  83  ");
    EXPECT_TEXT(digits_after(b, "<Enter>"), "0A  5A0D");
}

static const char *ascii_of(const struct key *key)
{
    static const char *const NAMED[][2] = {
        {"Enter", "0D"},   {"KPEnter", "0D"},  {"Esc", "1B"},
        {"BS", "08"},      {"KPDivide", "2F"}, {"KPMultiply", "2A"},
        {"KPMinus", "2D"}, {"KPPlus", "2B"},   {"KPPoint", "2E"},
    };
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (strcmp(key->name, NAMED[i][0]) == 0)
            return NAMED[i][1];
    if (strncmp(key->name, "KP", 2) == 0)
        return text("%02X", key->name[2]);
    return *key->text ? text("%02X", *key->text) : "  ";
}

static void every_key_shows_on_the_digits(struct board *b)
{
    enum {
        USAGES = 256,
        KEYS = 104
    };
    int keys = 0, presses = 0;
    for (unsigned usage = 0; usage < USAGES; usage++) {
        const struct key *key = key_by_usage(usage);
        keys += key != NULL;
        if (!key || key->code == CODE_PAUSE) // which is never held, so is no press
            continue;
        // Twice, so that a lock is left as it was.
        for (int time = 0; time < 2; time++, presses++) {
            keyboard_press(board_keyboard(b), key);
            keyboard_release(board_keyboard(b), key);
        }
        EXPECT_TEXT(digits_after(b, ""), text("%02X%s%02X%s", presses, key->code >> 8 ? "E0" : "  ",
                                              key->code & 0xFF, ascii_of(key)));
    }
    EXPECT_INT(keys, KEYS);
}

static void repeats_do_not_count_as_presses(struct board *b)
{
    EXPECT_TEXT(digits_after(b, "<+a><+a><+a>"), "01  1C61");
    EXPECT_TEXT(digits_after(b, "<+b><+b><-a><+b><-b>"), "02  3262");
    EXPECT_TEXT(digits_after(b, "<+Left><+Left><+KP4><-KP4><-Left>"), "04  6B34");
}

static void what_is_no_key_does_not_count(struct board *b)
{
    queue_keys(b, "a");
    queue_bytes(b, "FA EE 00 FF E0 12 E0 F0 12 E0 59 E0 F0 59 AA");
    EXPECT_TEXT(digits_after(b, ""), "01  1C61");
}

static void the_count_goes_round_after_255(struct board *b)
{
    EXPECT_TEXT(digits_after(b, times(255, "<F1>")), "FF  05  ");
    EXPECT_TEXT(digits_after(b, "<F1>"), "00  05  ");
}

static void leds_show_each_modifier_while_it_is_held(struct board *b)
{
    static const struct {
        const char *name;
        int led;
    } MODIFIERS[] = {{"LShift", LED_SHIFT}, {"RShift", LED_SHIFT}, {"LCtrl", LED_CTRL},
                     {"RCtrl", LED_CTRL},   {"LAlt", LED_ALT},     {"RAlt", LED_ALT}};
    for (size_t i = 0; i < COUNT_OF(MODIFIERS); i++) {
        EXPECT_INT(leds_after(b, text("<+%s>", MODIFIERS[i].name)),
                   MODIFIERS[i].led | LED_KEY_DOWN | LED_NUM_LOCK);
        EXPECT_INT(leds_after(b, text("<-%s>", MODIFIERS[i].name)), LED_NUM_LOCK);
    }
}

static void leds_show_the_locks(struct board *b)
{
    EXPECT_INT(leds_after(b, "<CapsLock>"), LED_CAPS_LOCK | LED_NUM_LOCK);
    EXPECT_INT(leds_after(b, "<NumLock>"), LED_CAPS_LOCK);
    EXPECT_INT(leds_after(b, "<CapsLock>"), 0);
    EXPECT_INT(leds_after(b, "<NumLock>"), LED_NUM_LOCK);
}

static void an_led_is_lit_until_the_last_key_is_up(struct board *b)
{
    EXPECT_INT(leds_after(b, "<+a><+a><+b><-b>"), LED_KEY_DOWN | LED_NUM_LOCK);
    EXPECT_INT(leds_after(b, "<-c>"), LED_KEY_DOWN | LED_NUM_LOCK); // which was never down
    EXPECT_INT(leds_after(b, "<-a>"), LED_NUM_LOCK);
}

static void the_upper_leds_show_every_byte(struct board *b)
{
    for (int byte = 0xFF; byte >= 0; byte--) {
        queue_bytes(b, text("%02X", byte));
        EXPECT_INT(leds_after(b, "") & LED_BAD_FRAME, 0);
        EXPECT_INT(board_leds(b) >> 8, byte);
    }
}

// The slowest thing that the shell does, asked for again and again with three bytes each time.
static void an_led_tells_of_dropped_input_until_reset(struct board *b)
{
    enum {
        MOST_ROUNDS = 2000
    };
    queue_keys(b, text("c 99999999999999999999%s<Enter>", times(116, "/1")));
    int rounds = 0;
    while (rounds < MOST_ROUNDS && !(leds_after(b, "<+Up><+Enter>") & LED_DROPPED))
        rounds++;
    EXPECT_THAT(rounds >= 32 && rounds < MOST_ROUNDS, "it lit after %d rounds", rounds);
    type(b, "<-Up><-Enter>");
    EXPECT_LEDS(b, LED_DROPPED | LED_NUM_LOCK);
    reset(b);
    expect_first_screen(b);
}

void test_panel(void)
{
    RUN_ON_BOARD(the_digits_take_turns_every_1_to_16_ms);
    RUN_ON_BOARD(the_digits_show_presses_scan_code_and_ascii);
    RUN_ON_BOARD(every_key_shows_on_the_digits);
    RUN_ON_BOARD(repeats_do_not_count_as_presses);
    RUN_ON_BOARD(what_is_no_key_does_not_count);
    RUN_ON_BOARD(the_count_goes_round_after_255);
    RUN_ON_BOARD(leds_show_each_modifier_while_it_is_held);
    RUN_ON_BOARD(leds_show_the_locks);
    RUN_ON_BOARD(an_led_is_lit_until_the_last_key_is_up);
    RUN_ON_BOARD(the_upper_leds_show_every_byte);
    RUN_ON_BOARD(an_led_tells_of_dropped_input_until_reset);
}
