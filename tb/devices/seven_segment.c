#include "devices/seven_segment.h"

#include "base/memory.h"

// Seconds that a digit seems to stay lit. One that waits longer for its turn flickers.
static const double PERSISTENCE = 0.025;

void seven_segment_watch(struct seven_segment *display, struct lit_digits lit, double now)
{
    const uint8_t selected = lit.selected;
    for (int digit = 0; digit < DIGITS; digit++) {
        if (selected >> digit & 1) {
            if (!(display->selected >> digit & 1)) {
                if (display->turn[digit] > 0)
                    display->refresh = now - display->turn[digit];
                display->turn[digit] = now;
            }
            display->shapes[digit] = (uint8_t)(lit.shapes >> SEGMENTS * digit);
            display->seen[digit] = now;
        } else if (now - display->seen[digit] > PERSISTENCE) {
            display->shapes[digit] = 0;
        }
    }
    display->overlapped |= (selected & (selected - 1)) != 0;
    display->selected = selected;
}

void seven_segment_read(const struct seven_segment *display, char text[DIGITS + 1])
{
    static const char CHARACTERS[] = "0123456789ABCDEF ?";
    static const uint8_t SHAPES[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F,
                                     0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71, 0x00};
    for (int i = 0; i < DIGITS; i++) {
        const int shape = display->shapes[DIGITS - 1 - i] & ~SEGMENT_POINT;
        const uint8_t *found = memchr(SHAPES, shape, sizeof SHAPES);
        text[i] = CHARACTERS[found ? (size_t)(found - SHAPES) : sizeof SHAPES];
    }
    text[DIGITS] = '\0';
}

static void *plug_in(const struct device_setup *setup)
{
    return duplicate(&(struct seven_segment){.design = setup->design},
                     sizeof(struct seven_segment));
}

static void snapshot_digits(void *display, struct snapshot *snapshot)
{
    snapshot_bytes(snapshot, display, sizeof(struct seven_segment));
}

// A digit's pin that has no port is not driven low.
static void watch(void *device, const struct batch *batch)
{
    const uint64_t EACH_DIGIT = 0x0101010101010101;
    struct seven_segment *display = device;
    const struct board_facts *board = &display->design->board;
    const pins_panel low = (~batch->panel & display->design->panel) >> board->first_select;
    struct lit_digits lit = {(uint8_t)low, (uint8_t)(low >> DIGITS) * EACH_DIGIT};
    if (board->own_segments)
        lit = (struct lit_digits){(uint8_t)(board->panel >> board->first_select), ~batch->segments};
    seven_segment_watch(display, lit, batch->seconds);
}

const struct device_kind SEVEN_SEGMENT = {
    .open = plug_in, .close = free, .snapshot = snapshot_digits, .watch = watch};
ADD_DEVICE(SEVEN_SEGMENT)
