#include "devices/seven_segment.h"
#include "tests/devices/suites.h"

#include <math.h>

// `lit` names segments by their letters; h is the point.
static struct lit_digits pins_for(unsigned digits, const char *lit)
{
    uint64_t shape = 0;
    for (; *lit; lit++)
        shape |= 1U << (*lit - 'a');
    return (struct lit_digits){digits, shape * 0x0101010101010101};
}

static const char *text_of(const struct seven_segment *display)
{
    static char text[DIGITS + 1];
    seven_segment_read(display, text);
    return text;
}

// Each digit has a millisecond, three times round. `shapes` are from the left.
static struct seven_segment scanned(const char *const shapes[DIGITS])
{
    struct seven_segment display = {0};
    for (int ms = 0; ms < 3 * DIGITS; ms++)
        seven_segment_watch(&display, pins_for(1U << ms % DIGITS, shapes[DIGITS - 1 - ms % DIGITS]),
                            ms * 1e-3);
    return display;
}

static void digits_are_read_through_their_multiplexing(void)
{
    struct seven_segment display = scanned(
        (const char *[]){"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc"});
    EXPECT_TEXT(text_of(&display), "01234567");
    EXPECT(fabs(display.refresh - 8e-3) < 1e-9);
    EXPECT(!display.overlapped);
    display = scanned(
        (const char *[]){"abcdefg", "abcdfg", "abcefg", "cdefg", "adef", "bcdeg", "adefg", "aefg"});
    EXPECT_TEXT(text_of(&display), "89ABCDEF");
}

static void dark_digits_strange_shapes_and_points_are_told_apart(void)
{
    const struct seven_segment display =
        scanned((const char *[]){"", "g", "", "", "", "", "bch", "bc"});
    EXPECT_TEXT(text_of(&display), " ?    11");
    EXPECT(display.shapes[1] & SEGMENT_POINT && !(display.shapes[0] & SEGMENT_POINT));
}

static void a_digit_that_loses_its_turn_goes_dark(void)
{
    struct seven_segment display = {0};
    seven_segment_watch(&display, pins_for(0x81, "bc"), 0.001);
    EXPECT(display.overlapped);
    seven_segment_watch(&display, pins_for(0x01, "abc"), 0.017);
    EXPECT_TEXT(text_of(&display), "1      7");
    seven_segment_watch(&display, pins_for(0x01, "abc"), 0.05);
    EXPECT_TEXT(text_of(&display), "       7");
}

void test_seven_segment(void)
{
    RUN(digits_are_read_through_their_multiplexing);
    RUN(dark_digits_strange_shapes_and_points_are_told_apart);
    RUN(a_digit_that_loses_its_turn_goes_dark);
}
